#include "ui/dates/date_menu.h"

#include "project/date_edits.h"
#include "project/roster_edits.h"
#include "text/dates.h"
#include "ui/common/messages.h"
#include "ui/common/widgets.h"
#include "ui/dates/date_changes.h"
#include "ui/dates/holidays_dialog.h"
#include "ui/dates/run_dialogs.h"
#include "ui/document/desk.h"

#include <QMenu>

namespace homeward::ui {
namespace {

std::optional<DateChange> askToSetHoliday(QWidget* parent, const Project& project, Date date) {
    const auto holiday =
        askHoliday(parent, date, project.holidays.contains(date) ? project.holidays.at(date) : Holiday());
    if (!holiday) {
        return std::nullopt;
    }
    DateChange change{Text::tr("make %1 a holiday").arg(dateText(date)), project};
    change.after.holidays[date] = *holiday;
    return change;
}

std::optional<DateChange> dropHoliday(QWidget* /*parent*/, const Project& project, Date date) {
    DateChange change{Text::tr("make %1 an ordinary day").arg(dateText(date)), project};
    change.after.holidays.erase(date);
    return change;
}

void changeDate(QWidget* parent, Desk& desk, Date date, AskDateChange* ask) {
    auto change = ask(parent, desk.project(), date);
    if (!change) {
        return;
    }
    const auto follow = [&after = change->after, &runs = change->runs, date,
                         now = desk.now()](const Watch& watch) {
        const RepairCall call = reportChange(after, date, runs, now);
        setRosters(after, followNews(operationOf(after, call), call, watch));
    };
    if (runWithProgress(parent, Text::tr("Working…"), Text::tr("The roster was not changed."), follow)) {
        desk.document.edit(change->name, [&](Project& project) { project = change->after; });
    }
}

} // namespace

void fillDateMenu(QMenu& menu, QWidget* parent, Desk& desk, Date date) {
    const Project& project = desk.project();
    if (!faultsInTimetables(project).isEmpty()) {
        menu.addAction(Text::tr("First mend the timetables"))->setEnabled(false);
        return;
    }
    const auto add = [&](const QString& text, AskDateChange* ask) {
        return menu.addAction(text, &menu, [=, &desk] { changeDate(parent, desk, date, ask); });
    };
    const bool hasRuns = !tripsThatRun(project, date).isEmpty();
    const bool isHoliday = project.holidays.contains(date);
    add(Text::tr("Cancel a trip…"), askToCancel)->setEnabled(hasRuns);
    add(Text::tr("Add an extra trip…"), askToAdd);
    add(Text::tr("Retime a trip…"), askToRetime)->setEnabled(hasRuns);
    add(isHoliday ? Text::tr("Change the holiday…") : Text::tr("Make it a holiday…"), askToSetHoliday);
    if (isHoliday) {
        add(Text::tr("Make it an ordinary day"), dropHoliday);
    }
}

} // namespace homeward::ui
