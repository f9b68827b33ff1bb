#include "ui/roster/roster_menus.h"

#include "report/shift_words.h"
#include "ui/common/widgets.h"
#include "ui/dates/date_menu.h"
#include "ui/record/fact_dialogs.h"
#include "ui/record/work_dialogs.h"

#include <QMenu>

namespace homeward::ui {

namespace {

using namespace roster;

/// Those of the work's depot, the ones that may have it first.
std::vector<CrewId> colleagues(const RosterEditor& editor) {
    const Roster& roster = editor.report()->roster();
    std::vector<CrewId> crews = editor.report()->crews();
    std::erase_if(crews, [&](CrewId crew) {
        return crew == noCrew ||
               roster.crews[crew].depot != roster.roundTrips[editor.chosen().front()].depot ||
               editor.offerTo(crew) == nullptr;
    });
    std::ranges::stable_sort(crews, {}, [&](CrewId crew) {
        return std::pair(editor.offerTo(crew)->hindrance.has_value(), !editor.offerTo(crew)->back.empty());
    });
    return crews;
}

QString entryOf(const RosterReport& report, const Handover& handover) {
    constexpr qsizetype longest = 110;
    const QString text = report.crewName(handover.to) + " · " + handoverText(report, handover);
    return plainMenuText(text.size() > longest ? text.left(longest) + "…" : text);
}

void fillGiveMenu(QMenu& menu, RosterEditor& editor) {
    menu.setStyleSheet("QMenu { menu-scrollable: 1 }");
    for (const CrewId crew : colleagues(editor)) {
        menu.addAction(editor.markOf(crew) + ' ' + entryOf(*editor.report(), *editor.offerTo(crew)), &editor,
                       [&editor, crew] { editor.give(crew); });
    }
    if (editor.offerTo(noCrew) != nullptr) {
        menu.addAction(Text::tr("Nobody"), &editor, [&editor] { editor.give(noCrew); });
    }
}

void addChosenWork(QMenu& menu, RosterEditor& editor, CrewId owner) {
    QMenu* give = menu.addMenu(Text::tr("Give to"));
    QMenu* swap = menu.addMenu(Text::tr("Swap with"));
    fillGiveMenu(*give, editor);
    swap->setStyleSheet(give->styleSheet());
    for (const CrewId crew : colleagues(editor)) {
        if (const Handover offered = offerSwap(editor.checker(), crew, editor.chosen());
            !offered.back.empty()) {
            swap->addAction((offered.hindrance ? "✗ " : "⇄ ") + entryOf(*editor.report(), offered), &editor,
                            [&editor, crew] { editor.swapWith(crew); });
        }
    }
    give->setEnabled(!editor.isLocked());
    swap->setEnabled(!editor.isLocked() && !swap->isEmpty());
    if (owner != noCrew) {
        menu.addAction(editor.isLocked() ? Text::tr("Unlock") : Text::tr("Lock"), &editor,
                       &RosterEditor::toggleLock);
    }
    menu.addAction(Text::tr("Outside driver") + "…", &editor, [&editor] { askOutsideDriver(editor); })
        ->setEnabled(!editor.isLocked());
    for (const int index : editor.chosen()) {
        if (const Extra* found =
                editor.report()->extraOf(editor.report()->roster().roundTrips[index].legs.front())) {
            QMenu* own = menu.addMenu(plainMenuText(QString::fromStdString(found->title)));
            own->addAction(Text::tr("Change…"), &editor,
                           [&editor, extra = *found] { askToChangeExtra(editor, extra); });
            own->addAction(Text::tr("Remove"), &editor,
                           [&editor, extra = *found] { dropExtra(editor, extra); });
        }
    }
    menu.addSeparator();
}

void addRecordEntries(QMenu& menu, RosterEditor& editor, CrewId crew, Date date) {
    const RosterReport& report = *editor.report();
    for (const Shift& shift : report.shifts(crew)) {
        if (shift.date == date) {
            menu.addAction(Text::tr("What happened") + ", " + signOnText(report, shift) + "…", &editor,
                           [&editor, crew, shift] { askRealTimes(editor, crew, shift); });
        }
    }
    if (!editor.chosen().empty()) {
        menu.addAction(Text::tr("Late bus…"), &editor, [&editor, date] { askLateBus(editor, date); });
    }
    menu.addAction(Text::tr("Swap days") + "…", &editor,
                   [&editor, crew, date] { askToSwapDays(editor, crew, date); });
    menu.addAction(Text::tr("Other work") + "…", &editor, [&editor, date, who = report.roster().crews[crew]] {
        askNewExtra(editor, false, date, who);
    });
}

} // namespace

void showWorkMenu(RosterEditor& editor, CrewId crew, Date date, QPoint globalPosition) {
    const auto report = editor.report();
    QMenu menu(editor.dialogParent());
    if (!editor.chosen().empty()) {
        addChosenWork(menu, editor, crew);
    }
    if (crew != noCrew) {
        addRecordEntries(menu, editor, crew, date);
        const bool isOnStandby =
            std::ranges::any_of(report->roster().standbys, [&](const RosteredRoundTrip& each) {
                return each.crew == crew && report->roster().dateOf(each) == date;
            });
        menu.addAction(isOnStandby ? Text::tr("Take off standby") : Text::tr("Put on standby…"), &editor,
                       [&, isOnStandby] {
                           isOnStandby ? editor.endStandby(crew, date) : editor.putOnStandby(crew, date);
                       });
        menu.addAction(plainMenuText(Text::tr("%1 is ill…").arg(report->crewName(crew))), &editor,
                       [&] { Q_EMIT editor.illnessReported(crew, date); });
        menu.addSeparator();
    }
    fillDateMenu(*menu.addMenu(dateText(date)), editor.dialogParent(), editor.desk(), date);
    menu.exec(globalPosition);
}

void showGiveMenu(RosterEditor& editor, QPoint globalPosition) {
    QMenu menu(editor.dialogParent());
    fillGiveMenu(menu, editor);
    menu.exec(globalPosition);
}

void showDateMenu(RosterEditor& editor, Date date, QPoint globalPosition) {
    QMenu menu(editor.dialogParent());
    fillDateMenu(menu, editor.dialogParent(), editor.desk(), date);
    menu.exec(globalPosition);
}

} // namespace homeward::ui
