#include "ui/roster/roster_editor.h"

#include "project/company.h"
#include "project/roster_edits.h"
#include "report/date_words.h"
#include "report/staff_words.h"
#include "text/dates.h"
#include "ui/common/messages.h"
#include "ui/common/widgets.h"
#include "ui/dates/date_menu.h"
#include "ui/roster/roster_dialogs.h"

#include <QMenu>

namespace homeward::ui {

using namespace roster;

RosterEditor::RosterEditor(Desk& desk, QWidget* parent) : QObject(parent), desk_(desk) {
    connect(&desk.document, &Document::replaced, this, [this] { month_ = -1; });
    connect(&desk.document, &Document::changed, this, &RosterEditor::refresh);
    connect(&bounds_, &BoundKeeper::sharpened, this, [this] {
        makeReport();
        Q_EMIT changed();
    });
    refresh();
}

QWidget* RosterEditor::dialogParent() const {
    return qobject_cast<QWidget*>(parent())->window();
}

void RosterEditor::showMonth(int index) {
    month_ = index;
    chosen_.reset();
    refresh();
}

void RosterEditor::refresh() {
    const Project& project = desk_.project();
    for (int index = 0; index < project.rosters.size() && month_ >= 0; ++index) {
        // A roster that an undo brings back comes into view.
        month_ = std::ranges::count(std::as_const(seen_), project.rosters[index].start, &Roster::start) == 0
                     ? index
                     : month_;
    }
    month_ = month_ >= 0 && month_ < project.rosters.size() ? month_
                                                            : static_cast<int>(project.rosters.size()) - 1;
    // A change to another roster can make or mend a breach across the seam.
    const bool isSame = report_ && month_ >= 0 && seen_ == project.rosters &&
                        report_->roster().start == project.rosters.at(month_).start &&
                        report_->placeNames() == placeNames(project) &&
                        report_->feedDates() == feedDatesText(project, report_->roster().dates());
    seen_ = project.rosters;
    if (!isSame) {
        makeReport();
    }
    Q_EMIT changed();
}

void RosterEditor::makeReport() {
    const Project& project = desk_.project();
    report_ = month_ < 0
                  ? nullptr
                  : std::make_shared<const RosterReport>(bounds_.follow(project.rosters.at(month_)), project);
    breached_.clear();
    for (const Breach& breach : report_ ? report_->breaches() : std::vector<Breach>()) {
        breached_ << breach.roundTrip;
    }
    chosen_ = report_ && chosen_ < std::ssize(report_->roster().roundTrips) ? chosen_ : std::nullopt;
    findTakers();
}

bool RosterEditor::canRoster() const {
    // The line and the week in view say nothing of the others.
    return desk_.project().isDated() || desk_.project().company
               ? faultsInTimetables(desk_.project()).isEmpty()
               : desk_.planner.isReady() && desk_.planner.solution()->plan;
}

void RosterEditor::findTakers() {
    couldTake_ = chosen_ ? whoCouldTake(report_->roster(), *chosen_, desk_.project().allRosters())
                         : ById<CrewId, bool>();
}

void RosterEditor::choose(std::optional<int> roundTrip) {
    chosen_ = roundTrip;
    findTakers();
    if (roundTrip) {
        const DatedLeg& drive = report_->roster().roundTrips[*roundTrip].firstDrive();
        for (const Terminal from : terminals) {
            if (desk_.project().line().indexOf(from, drive.trip) >= 0) {
                desk_.selection.chooseTrip(from, {drive.trip, std::nullopt});
            }
        }
    }
    Q_EMIT choiceChanged();
}

QString RosterEditor::tooltipOf(int roundTrip) const {
    QStringList lines = report_->roundTripLines(report_->roster().roundTrips[roundTrip]);
    for (const Breach& breach : report_->breaches()) {
        if (breach.roundTrip == roundTrip) {
            lines << "! " + report_->breachText(breach);
        }
    }
    return lines.join('\n');
}

void RosterEditor::edit(const QString& name, const std::function<void(Roster&)>& change) {
    desk_.document.edit(name.arg(report_->roundTripName(report_->roster().roundTrips[*chosen_])),
                        [&](Project& project) {
                            Roster changed = project.rosters.at(month_);
                            change(changed);
                            storeRoster(project, changed);
                        });
}

void RosterEditor::give(CrewId crew) {
    edit(Text::tr("give %1 to another crew"), [&](Roster& roster) {
        RosteredRoundTrip& moved = roster.roundTrips[*chosen_];
        const auto isInTheWay = [&](const RosteredRoundTrip& roundTrip) {
            return crew != noCrew && roundTrip.crew == crew && roundTrip.departs() < moved.arrives() &&
                   moved.departs() < roundTrip.arrives();
        };
        if (moved.isLocked || moved.isStranded ||
            std::ranges::any_of(roster.roundTrips, [&](const RosteredRoundTrip& roundTrip) {
                return roundTrip.isLocked && isInTheWay(roundTrip);
            })) {
            return;
        }
        for (RosteredRoundTrip& roundTrip : roster.roundTrips) {
            roundTrip.crew = isInTheWay(roundTrip) ? moved.crew : roundTrip.crew;
        }
        moved.crew = crew;
    });
}

void RosterEditor::swapWith(int roundTrip) {
    edit(Text::tr("swap %1"), [&](Roster& roster) {
        const auto canMove = [&](int index) {
            return !roster.roundTrips[index].isLocked && !roster.roundTrips[index].isStranded;
        };
        if (canMove(*chosen_) && canMove(roundTrip)) {
            std::swap(roster.roundTrips[*chosen_].crew, roster.roundTrips[roundTrip].crew);
        }
    });
}

void RosterEditor::toggleLock() {
    const bool isLocked = report_->roster().roundTrips[*chosen_].isLocked;
    edit(isLocked ? Text::tr("unlock %1") : Text::tr("lock %1"),
         [&](Roster& roster) { roster.roundTrips[*chosen_].isLocked = !isLocked; });
}

void RosterEditor::showMenu(QPoint globalPosition) {
    if (!chosen_) {
        return;
    }
    const auto report = report_;
    const Roster& roster = report->roster();
    const RosteredRoundTrip& roundTrip = roster.roundTrips[*chosen_];
    QMenu menu(dialogParent());
    QMenu* give = menu.addMenu(Text::tr("Give to"));
    QMenu* swap = menu.addMenu(Text::tr("Swap with"));
    for (const CrewId crew : report->crews()) {
        if (crew == roundTrip.crew || crew == noCrew || roster.crews[crew].depot != roundTrip.depot) {
            continue;
        }
        const QString name = plainMenuText(report->crewName(crew));
        give->addAction(couldTake(crew) ? "✓ " + name : Text::tr("%1 (busy, or against a rule)").arg(name),
                        this, [this, crew] { this->give(crew); });
        for (const int other : report->totals(crew).roundTrips) {
            if (roster.dateOf(roster.roundTrips[other]) == roster.dateOf(roundTrip) &&
                !roster.roundTrips[other].isLocked) {
                swap->addAction(name + ": " + plainMenuText(report->roundTripName(roster.roundTrips[other])),
                                this, [this, other] { swapWith(other); });
            }
        }
    }
    give->addAction(Text::tr("Nobody"), this, [this] { this->give(noCrew); });
    give->setEnabled(!roundTrip.isLocked && !roundTrip.isStranded);
    swap->setEnabled(give->isEnabled() && !swap->isEmpty());
    if (roundTrip.crew != noCrew) {
        menu.addAction(roundTrip.isLocked ? Text::tr("Unlock") : Text::tr("Lock"), this,
                       &RosterEditor::toggleLock);
        menu.addAction(plainMenuText(Text::tr("%1 is ill…").arg(report->crewName(roundTrip.crew))), this,
                       [&] { reportSick(roundTrip.crew, toQDate(roster.dateOf(roundTrip))); })
            ->setEnabled(canRoster());
    }
    menu.addSeparator();
    QMenu* ofDate = menu.addMenu(dateText(roster.dateOf(roundTrip)));
    fillDateMenu(*ofDate, dialogParent(), desk_.document, roster.dateOf(roundTrip));
    connect(ofDate, &QMenu::triggered, this, [this] { choose(std::nullopt); });
    menu.exec(globalPosition);
}

void RosterEditor::showDateMenu(int dayIndex, QPoint globalPosition) {
    QMenu menu(dialogParent());
    fillDateMenu(menu, dialogParent(), desk_.document, report_->roster().start + Days(dayIndex));
    // Its place in the list of round trips may not outlive the change.
    choose(std::nullopt);
    menu.exec(globalPosition);
}

void RosterEditor::reportSick(CrewId crew, QDate from) {
    const auto dates = askDates(dialogParent(), Text::tr("%1 is ill…").arg(report_->crewName(crew)),
                                {from, from.addDays(2)}, Text::tr("Repair"));
    if (!dates) {
        return;
    }
    Project project = desk_.project();
    addAbsence(project, report_->roster().crews[crew],
               {fromQDate(dates->first), fromQDate(dates->second), true});
    // A round trip that left earlier may run into the illness.
    QDate first = dates->first;
    for (const int index : report_->totals(crew).roundTrips) {
        const RosteredRoundTrip& roundTrip = report_->roster().roundTrips[index];
        const DateRange away = report_->roster()
                                   .network.zoneOf(roundTrip.depot)
                                   .datesOf(roundTrip.away(report_->roster().rules));
        first = toQDate(away.end) > dates->first
                    ? std::min(first, toQDate(report_->roster().dateOf(roundTrip)))
                    : first;
    }
    repairFrom(Text::tr("report an illness"), project, {fromQDate(first), fromQDate(dates->second)});
}

std::optional<QDate> RosterEditor::askFirstDay(const QString& title, WayChoice* way) const {
    const QDate last = report_->date(report_->roster().days - 1);
    const QDate today = QDate::currentDate();
    return askDate(dialogParent(), title,
                   today <= last ? std::max(today, report_->date(0)) : report_->date(0),
                   {report_->date(0), last}, way);
}

void RosterEditor::repair() {
    if (const auto from = askFirstDay(Text::tr("Repair the roster"), nullptr)) {
        repairFrom(Text::tr("repair the roster"), desk_.project(), {fromQDate(*from), fromQDate(*from)});
    }
}

void RosterEditor::replan() {
    WayChoice choice(!desk_.project().crews.empty());
    if (const auto from = askFirstDay(Text::tr("Plan again"), &choice)) {
        repairFrom(Text::tr("plan the roster again"), desk_.project(),
                   {fromQDate(*from), fromQDate(*from), choice.way});
    }
}

void RosterEditor::remove() {
    chosen_.reset();
    desk_.document.edit(Text::tr("delete a roster"),
                        [&](Project& project) { project.rosters.remove(month_); });
}

void RosterEditor::repairFrom(const QString& name, Project project, const RepairCall& call) {
    QStringList headings;
    QStringList lines;
    const auto repairAll = [&](const Watch& watch) {
        for (const auto& [index, changes] : homeward::repair(project, call, watch)) {
            const RosterReport mended(project.rosters.at(index), project);
            headings << repairText(changes, mended.roster());
            if (mended.roster().uncovered() > 0 || call.replan) {
                headings << mended.summary().join(' ');
            }
            lines << changesByCrew(changes, mended);
        }
    };
    if (!runWithProgress(dialogParent(), Text::tr("Working…"), Text::tr("The roster was not changed."),
                         repairAll) ||
        !confirmChanges(dialogParent(), headings.join('\n'), lines)) {
        return;
    }
    chosen_.reset();
    desk_.document.edit(name, [&](Project& edited) {
        edited.crews = project.crews;
        edited.rosters = project.rosters;
    });
}

} // namespace homeward::ui
