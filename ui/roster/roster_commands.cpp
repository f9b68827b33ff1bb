#include "ui/roster/roster_commands.h"

#include "planning/staff_plans.h"
#include "project/duties/fit_to_crews.h"
#include "project/new_roster.h"
#include "project/planning.h"
#include "project/record/work_edits.h"
#include "project/roster_edits.h"
#include "report/cover_words.h"
#include "report/shift_words.h"
#include "report/staff_words.h"
#include "roster/spans.h"
#include "text/written_dates.h"
#include "ui/common/messages.h"
#include "ui/common/widgets.h"
#include "ui/record/bus_dialogs.h"
#include "ui/record/month_record.h"
#include "ui/record/work_dialogs.h"
#include "ui/roster/carried_dialog.h"
#include "ui/roster/print_dialog.h"
#include "ui/roster/roster_dialogs.h"
#include "ui/roster/roster_exports.h"
#include "ui/rules/conditions_offer.h"

#include <QAction>

namespace homeward::ui {

using namespace roster;

namespace {

/// The project gains the duties that it takes to tell.
bool mayExceedContracts(QWidget* window, Project& project, DateRange dates) {
    QString shortfall;
    const auto addUp = [&](const Watch& watch) {
        plannable(project, dates);
        shortfall = contractsText(weeklyHoursOf(project, dates, watch), project.basis != Basis::RoundTrips);
    };
    return runWithProgress(window, Text::tr("Working…"), Text::tr("The roster was not changed."), addUp) &&
           (shortfall.isEmpty() ||
            ask(window, shortfall,
                Text::tr("The rest will be overtime, or stay uncovered where the crews have max hours."),
                {Text::tr("Make it anyway"), Text::tr("Cancel")}) == 0);
}

} // namespace

RosterCommands::RosterCommands(RosterEditor& editor)
    : QObject(&editor), make(add(Text::tr("Make a roster…"), [this] { makeRoster(); })),
      repair(add(Text::tr("Repair…"), [this] { mend(false); })),
      replan(add(Text::tr("Plan again…"), [this] { mend(true); })),
      print(add(Text::tr("Print…"), [this] { askAndPrint(editor_, dayInView); })),
      exportRoster(add(Text::tr("Roster") + "…", [&editor] { saveRoster(editor); })),
      exportHours(add(Text::tr("Hours for the payroll") + "…", [&editor] { saveHours(editor); })),
      exportCalendars(add(Text::tr("A calendar for each crew") + "…", [&editor] { saveCalendars(editor); })),
      forgetChanges(add(Text::tr("All crews are told"),
                        [this] {
                            desk_.document.edit(Text::tr("clear the list of changes"),
                                                [](Project& project) { noteTold(project); });
                        })),
      nameCarried(add(Text::tr("Crews of the day before") + "…", [&editor] { nameCarriedCrews(editor); })),
      remove(add(Text::tr("Delete this roster"),
                 [this] {
                     desk_.document.edit(Text::tr("delete a roster"),
                                         [&](Project& project) { removeRoster(project, editor_.month()); });
                 })),
      extras(add(Text::tr("Hires and other work") + "…", [&editor] { showExtras(editor); })),
      buses(add(Text::tr("Buses") + "…", [&editor] { editBuses(editor); })),
      pay(add(Text::tr("Pay") + "…", [&editor] { editPay(editor); })),
      publish(add(Text::tr("Publish"), [&editor] { publishShown(editor); })),
      close(add({}, [&editor] { closeOrReopenShown(editor); })),
      history(add(Text::tr("History") + "…", [&editor] { showHistory(editor); })), editor_(editor),
      desk_(editor.desk()) {
    print->setShortcut(QKeySequence::Print);
    connect(&editor, &RosterEditor::changed, this, &RosterCommands::enable);
    connect(&desk_.planner, &Planner::stateChanged, this, &RosterCommands::enable);
    enable();
}

QAction* RosterCommands::add(const QString& text, const std::function<void()>& run) {
    auto* action = new QAction(text, this);
    connect(action, &QAction::triggered, this, run);
    return action;
}

void RosterCommands::enable() {
    const Project& project = desk_.project();
    const auto& report = editor_.report();
    // The line and the week in view say nothing of the others.
    make->setEnabled(project.isDated() || project.hasTransfers
                         ? faultsInTimetables(project).isEmpty()
                         : desk_.planner.isReady() && desk_.planner.solution()->plan);
    for (QAction* action : {repair, replan}) {
        action->setEnabled(report && make->isEnabled());
    }
    for (QAction* action :
         {print, exportRoster, exportHours, exportCalendars, remove, publish, close, history}) {
        action->setEnabled(report != nullptr);
    }
    close->setText(report && report->roster().isClosed ? Text::tr("Open this roster again")
                                                       : Text::tr("Close this roster"));
    nameCarried->setEnabled(report && !report->roster().carriedIn.empty());
    forgetChanges->setEnabled(
        std::ranges::any_of(project.rosters, [](const Roster& each) { return !each.had.empty(); }));
}

void RosterCommands::makeRoster() {
    QWidget* window = editor_.dialogParent();
    Project project = desk_.project();
    const QDate first =
        dayInView && !editor_.hasRosterOn(*dayInView) ? toQDate(*dayInView) : nextRosterStart(project);
    WayChoice choice(!project.crews.empty());
    choice.basis = project.basis;
    if (choice.canFit && mayFitDutiesToCrews(project, fromQDate(first))) {
        // A company has looked at its duties by now, and a single line may never have.
        choice.fitsDuties = project.isSingleLine();
    }
    const auto asked =
        askRosterDates(window, {first, first.addDays(first.daysInMonth() - first.day())}, choice);
    if (!asked) {
        return;
    }
    const DateRange dates{fromQDate(asked->first), fromQDate(asked->second.addDays(1))};
    const bool replaces = gapsIn(project.rosters, dates) != std::vector{dates};
    QString details = localText(dates.first) + " – " + localText(dates.last());
    if (const DateRange past = dates.within({dates.first, desk_.today()});
        past.days() > 0 && gapsIn(project.rosters, past) != std::vector{past}) {
        details +=
            "\n\n" + Text::tr("Days that are over would be planned afresh too, with other crews and other "
                              "hours for the payroll. To keep them, choose Plan again instead.");
    }
    if (replaces && ask(window, Text::tr("Some of these days have a roster. Replace it for those days?"),
                        details, {Text::tr("Replace"), Text::tr("Cancel")}) != 0) {
        return;
    }
    project.basis = choice.basis;
    Roster made;
    if (mayExceedContracts(window, project, dates) &&
        runWithProgress(window,
                        choice.way == Way::FitCrews ? Text::tr("Fitting the plan to your crews…")
                                                    : Text::tr("Looking for the fewest crews…"),
                        Text::tr("The roster was not changed."),
                        [&](const Watch& watch) { made = newRoster(project, dates, choice.way, watch); })) {
        desk_.document.edit(Text::tr("make a roster"), [&](Project& edited) {
            edited = project;
            storeRoster(edited, made);
        });
        editor_.showDate(dates.first);
        Q_EMIT rosterMade();
        const RosterReport& report = *editor_.report();
        if (const std::vector<Call> calls = callsAbout(report, report.roster().had);
            !calls.empty() && !replaces) {
            QStringList lines;
            for (const Call& call : calls) {
                lines << call.crew + ": " + call.lines.join("; ");
            }
            ask(window,
                Text::tr("The new roster lengthens shifts of the roster beside it. Tell these crews."),
                lines.join('\n'), {Text::tr("Close")});
        }
    }
}

void RosterCommands::mend(bool plansAgain) {
    QWidget* window = editor_.dialogParent();
    Project project = desk_.project();
    DateRange dates = editor_.report()->roster().dates();
    dates.first = std::max(dates.first, desk_.today());
    if (dates.days() <= 0) {
        ask(window, Text::tr("This roster is over, and the past stands."),
            Text::tr("To correct who worked, move the work by hand."), {Text::tr("Close")});
        return;
    }
    WayChoice choice(!project.crews.empty());
    choice.basis = editor_.report()->roster().basis;
    const auto from = askDate(window, plansAgain ? Text::tr("Plan again") : Text::tr("Repair the roster"),
                              toQDate(dates.first), {toQDate(dates.first), toQDate(dates.last())},
                              plansAgain ? &choice : nullptr);
    if (!from) {
        return;
    }
    const RepairCall call{.now = desk_.now(),
                          .from = fromQDate(*from),
                          .replan = plansAgain ? std::optional(choice.way) : std::nullopt};
    QStringList headings;
    QStringList lines;
    const auto repairAll = [&](const Watch& watch) {
        const std::vector<Repaired> done = homeward::repair(project, call, watch);
        for (const auto& [index, changes] : done) {
            const RosterReport mended(project.rosters[index], project);
            headings << (done.size() > 1 ? datesTitle(mended.roster().dates()) + ": " : QString()) +
                            repairText(changes, mended);
            if (mended.roster().uncovered() > 0 || plansAgain) {
                headings << mended.summary().join(' ');
            }
            lines << nearestMisses(mended, project.rosters, call.present(mended.roster().network))
                  << changesByCrew(changes, mended);
        }
    };
    if (runWithProgress(window, Text::tr("Working…"), Text::tr("The roster was not changed."), repairAll) &&
        confirmChanges(window, headings.join('\n'), lines)) {
        desk_.document.edit(plansAgain ? Text::tr("plan the roster again") : Text::tr("repair the roster"),
                            [&](Project& edited) { edited = project; });
    }
}

} // namespace homeward::ui
