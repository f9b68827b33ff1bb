#include "ui/roster/roster_editor.h"

#include "project/roster_edits.h"
#include "text/dates.h"
#include "ui/common/messages.h"
#include "ui/common/widgets.h"
#include "ui/roster/roster_dialogs.h"

#include <QMenu>

namespace homeward::ui {

using namespace roster;

RosterEditor::RosterEditor(Desk& desk, QWidget* parent) : QObject(parent), desk_(desk) {
    connect(&desk.document, &Document::replaced, this, [this] { month_ = -1; });
    connect(&desk.document, &Document::changed, this, &RosterEditor::refresh);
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
    QList<Date> starts;
    for (const Roster& each : project.rosters) {
        // A roster that an undo brings back comes into view.
        month_ = month_ >= 0 && !starts_.contains(each.start) ? static_cast<int>(starts.size()) : month_;
        starts << each.start;
    }
    starts_ = starts;
    month_ = month_ >= 0 && month_ < project.rosters.size() ? month_
                                                            : static_cast<int>(project.rosters.size()) - 1;
    const bool isSame = report_ && month_ >= 0 && report_->roster() == project.rosters.at(month_) &&
                        report_->names() == project.names;
    if (!isSame) {
        report_ = month_ < 0
                      ? nullptr
                      : std::make_shared<const RosterReport>(project.rosters.at(month_), project.names);
        breached_.clear();
        for (const Breach& breach : report_ ? report_->breaches() : std::vector<Breach>()) {
            breached_ << breach.tour;
        }
        chosen_ = report_ && chosen_ < std::ssize(report_->roster().tours) ? chosen_ : std::nullopt;
        couldTake_ = chosen_ ? whoCouldTake(report_->roster(), *chosen_) : std::vector<bool>();
    }
    Q_EMIT changed();
}

void RosterEditor::choose(std::optional<int> tour) {
    chosen_ = tour;
    couldTake_ = tour ? whoCouldTake(report_->roster(), *tour) : std::vector<bool>();
    if (tour) {
        const Tour& dated = report_->roster().tours[*tour];
        const Terminal from = dated.out.passenger ? other(dated.depot) : dated.depot;
        desk_.selection.chooseTrip(from, {(dated.out.passenger ? dated.back : dated.out).trip, std::nullopt});
    }
    Q_EMIT choiceChanged();
}

QString RosterEditor::tooltipOf(int tour) const {
    QStringList lines = report_->tourLines(report_->roster().tours[tour]);
    for (const Breach& breach : report_->breaches()) {
        if (breach.tour == tour) {
            lines << "! " + report_->breachText(breach);
        }
    }
    return lines.join('\n');
}

void RosterEditor::edit(const QString& name, const std::function<void(Roster&)>& change) {
    desk_.document.edit(name.arg(report_->tourName(report_->roster().tours[*chosen_])),
                        [&](Project& project) {
                            Roster changed = project.rosters.at(month_);
                            change(changed);
                            storeRoster(project, changed);
                        });
}

void RosterEditor::give(int crew) {
    edit(Text::tr("give %1 to another crew"), [&](Roster& roster) {
        Tour& moved = roster.tours[*chosen_];
        const auto isInTheWay = [&](const Tour& tour) {
            return crew != noCrew && tour.crew == crew && tour.out.departs < moved.back.arrives &&
                   moved.out.departs < tour.back.arrives;
        };
        if (moved.isLocked || std::ranges::any_of(roster.tours, [&](const Tour& tour) {
                return tour.isLocked && isInTheWay(tour);
            })) {
            return;
        }
        for (Tour& tour : roster.tours) {
            tour.crew = isInTheWay(tour) ? moved.crew : tour.crew;
        }
        moved.crew = crew;
    });
}

void RosterEditor::swapWith(int tour) {
    edit(Text::tr("swap %1"), [&](Roster& roster) {
        if (!roster.tours[*chosen_].isLocked && !roster.tours[tour].isLocked) {
            std::swap(roster.tours[*chosen_].crew, roster.tours[tour].crew);
        }
    });
}

void RosterEditor::toggleLock() {
    const bool isLocked = report_->roster().tours[*chosen_].isLocked;
    edit(isLocked ? Text::tr("unlock %1") : Text::tr("lock %1"),
         [&](Roster& roster) { roster.tours[*chosen_].isLocked = !isLocked; });
}

void RosterEditor::showMenu(QPoint globalPosition) {
    if (!chosen_) {
        return;
    }
    const auto report = report_;
    const Roster& roster = report->roster();
    const Tour& tour = roster.tours[*chosen_];
    QMenu menu(dialogParent());
    QMenu* give = menu.addMenu(Text::tr("Give to"));
    QMenu* swap = menu.addMenu(Text::tr("Swap with"));
    for (const int crew : report->crews()) {
        if (crew == tour.crew || crew == noCrew || roster.crews[crew].depot != tour.depot) {
            continue;
        }
        const QString name = plainMenuText(report->crewName(crew));
        give->addAction(couldTake(crew) ? "✓ " + name : Text::tr("%1 (busy, or against a rule)").arg(name),
                        this, [this, crew] { this->give(crew); });
        for (const int other : report->totals(crew).tours) {
            if (roster.dateOf(roster.tours[other]) == roster.dateOf(tour) && !roster.tours[other].isLocked) {
                swap->addAction(name + ": " + plainMenuText(report->tourName(roster.tours[other])), this,
                                [this, other] { swapWith(other); });
            }
        }
    }
    give->addAction(Text::tr("Nobody"), this, [this] { this->give(noCrew); });
    give->setEnabled(!tour.isLocked);
    swap->setEnabled(!tour.isLocked && !swap->isEmpty());
    if (tour.crew != noCrew) {
        menu.addAction(tour.isLocked ? Text::tr("Unlock") : Text::tr("Lock"), this,
                       &RosterEditor::toggleLock);
        menu.addAction(plainMenuText(Text::tr("%1 is ill…").arg(report->crewName(tour.crew))), this,
                       [&] { reportSick(tour.crew, toQDate(roster.dateOf(tour))); })
            ->setEnabled(desk_.planner.isReady() && desk_.planner.solution()->plan);
    }
    menu.exec(globalPosition);
}

void RosterEditor::reportSick(int crew, QDate from) {
    const auto dates = askDates(dialogParent(), Text::tr("%1 is ill…").arg(report_->crewName(crew)),
                                {from, from.addDays(2)}, Text::tr("Repair"));
    if (!dates) {
        return;
    }
    Project project = desk_.project();
    addAbsence(project, report_->roster().crews[crew].name,
               {fromQDate(dates->first), fromQDate(dates->second), true});
    // A round trip that left earlier may run into the illness.
    QDate first = dates->first;
    for (const int index : report_->totals(crew).tours) {
        const Tour& tour = report_->roster().tours[index];
        const bool runsIn = report_->timeAt(tour.depot, tour.back.arrives).date() >= dates->first;
        first = runsIn ? std::min(first, report_->timeAt(tour.depot, tour.out.departs).date()) : first;
    }
    repairFrom(Text::tr("report an illness"), project, first, dates->second);
}

void RosterEditor::repair() {
    const QDate last = report_->date(report_->roster().days - 1);
    const QDate today = QDate::currentDate();
    if (const auto from = askDate(dialogParent(), Text::tr("Repair the roster"),
                                  today <= last ? std::max(today, report_->date(0)) : report_->date(0),
                                  {report_->date(0), last})) {
        repairFrom(Text::tr("repair the roster"), desk_.project(), *from, last);
    }
}

void RosterEditor::remove() {
    chosen_.reset();
    desk_.document.edit(Text::tr("delete a roster"),
                        [&](Project& project) { project.rosters.remove(month_); });
}

/// Later rosters that begin by `until` are repaired too.
void RosterEditor::repairFrom(const QString& name, Project project, QDate from, QDate until) {
    const SolutionPtr solution = desk_.planner.solution();
    QStringList lines;
    const auto repairEach = [&, first = month_](const Watch& watch) {
        for (qsizetype index = first;
             index < project.rosters.size() && toQDate(project.rosters[index].start) <= until; ++index) {
            const Roster old = project.rosters.at(index);
            const RosterReport repaired(repairRoster(old, *solution,
                                                     orderFor(project, toQDate(old.start), old.days),
                                                     std::max(old.start, fromQDate(from)), watch),
                                        project.names);
            storeRoster(project, repaired.roster());
            for (const Change& change : changesBetween(old, repaired.roster())) {
                lines << repaired.changeText(change);
            }
        }
    };
    if (!runWithProgress(dialogParent(), Text::tr("Working…"), Text::tr("The roster was not changed."),
                         repairEach)) {
        return;
    }
    chosen_.reset();
    desk_.document.edit(name, [&](Project& edited) {
        edited.crews = project.crews;
        edited.rosters = project.rosters;
    });
    showList(dialogParent(),
             Text::tr("The repair made %n change(s).", nullptr, static_cast<int>(lines.size())), lines);
}

} // namespace homeward::ui
