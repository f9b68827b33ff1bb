#include "ui/dates/date_menu.h"

#include "project/date_edits.h"
#include "project/roster_orders.h"
#include "text/dates.h"
#include "ui/common/messages.h"
#include "ui/common/widgets.h"
#include "ui/dates/holidays_dialog.h"
#include "ui/dates/run_dialogs.h"
#include "ui/document/document.h"

#include <QMenu>

namespace homeward::ui {
namespace {

struct DateCommands {
    QWidget* parent;
    Document* document;
    Date date;

    void edit(const QString& name, const std::function<void(Project&)>& change) const {
        const Project before = document->project();
        Project after = before;
        change(after);
        after.shown = before.shown;
        if (runWithProgress(parent, Text::tr("Working…"), Text::tr("The roster was not changed."),
                            [&](const Watch& watch) { followRuns(after, before, watch); })) {
            document->edit(name.arg(dateText(date)), [&](Project& project) { project = after; });
        }
    }

    void cancel() const {
        if (const QList<DirectedTrip> runs = askRunsToCancel(parent, document->project(), date);
            !runs.isEmpty()) {
            edit(Text::tr("cancel %n trip(s) on %1", nullptr, static_cast<int>(runs.size())),
                 [&](Project& project) {
                     for (const auto& [line, from, trip] : runs) {
                         project.shown = line;
                         cancelRun(project, from, trip.id, date);
                     }
                 });
        }
    }

    void add() const {
        if (const auto run = askExtraRun(parent, document->project(), date)) {
            edit(Text::tr("add a trip on %1"), [&](Project& project) {
                project.shown = run->line;
                addRun(project, run->from, run->trip, date);
            });
        }
    }

    void retime() const {
        if (const auto run = askRetimedRun(parent, document->project(), date)) {
            edit(Text::tr("retime a trip on %1"), [&](Project& project) {
                project.shown = run->line;
                retimeRun(project, run->from, run->trip.id, date, run->trip.departs.value.value(),
                          run->trip.arrives.value.value());
            });
        }
    }

    void setHoliday() const {
        const Holidays& holidays = document->project().holidays;
        if (const auto holiday =
                askHoliday(parent, date, holidays.contains(date) ? holidays.at(date) : Holiday())) {
            edit(Text::tr("make %1 a holiday"), [&](Project& project) { project.holidays[date] = *holiday; });
        }
    }

    void dropHoliday() const {
        edit(Text::tr("make %1 an ordinary day"), [&](Project& project) { project.holidays.erase(date); });
    }
};

} // namespace

void fillDateMenu(QMenu& menu, QWidget* parent, Document& document, Date date) {
    const Project& project = document.project();
    if (!faultsInTimetables(project).isEmpty()) {
        menu.addAction(Text::tr("First mend the timetables"))->setEnabled(false);
        return;
    }
    const auto add = [&, commands = DateCommands{parent, &document, date}](
                         const QString& text, void (DateCommands::*run)() const) {
        return menu.addAction(text, &menu, [commands, run] { (commands.*run)(); });
    };
    const bool hasRuns = !tripsThatRun(project, date).isEmpty();
    const bool isHoliday = project.holidays.contains(date);
    add(Text::tr("Cancel a trip…"), &DateCommands::cancel)->setEnabled(hasRuns);
    add(Text::tr("Add an extra trip…"), &DateCommands::add);
    add(Text::tr("Retime a trip…"), &DateCommands::retime)->setEnabled(hasRuns);
    add(isHoliday ? Text::tr("Change the holiday…") : Text::tr("Make it a holiday…"),
        &DateCommands::setHoliday);
    if (isHoliday) {
        add(Text::tr("Make it an ordinary day"), &DateCommands::dropHoliday);
    }
}

} // namespace homeward::ui
