#include "ui/roster/roster_editor.h"

#include "project/company.h"
#include "project/roster_edits.h"
#include "report/date_words.h"
#include "report/shift_words.h"
#include "roster/standby.h"
#include "ui/common/messages.h"
#include "ui/common/widgets.h"
#include "ui/roster/roster_dialogs.h"

#include <QScopedValueRollback>

namespace homeward::ui {

using namespace roster;

namespace {

int nearestRoster(const Timeline& rosters, Date date) {
    return std::min(rosters.indexFrom(date), rosters.size() - 1);
}

} // namespace

RosterEditor::RosterEditor(Desk& desk, QWidget* parent) : QObject(parent), desk_(desk) {
    connect(&desk.document, &Document::replaced, this, [this] { month_ = -1; });
    connect(&desk.document, &Document::changed, this, &RosterEditor::refresh);
    connect(&desk.selection, &Selection::changed, this, [this] {
        if (!isChoosing_) {
            choose({});
        }
    });
    connect(&bounds_, &BoundKeeper::sharpened, this, [this] {
        makeReport();
        Q_EMIT changed();
    });
    refresh();
}

QWidget* RosterEditor::dialogParent() const {
    return qobject_cast<QWidget*>(parent())->window();
}

const Checker& RosterEditor::checker() const {
    return checker_ ? *checker_ : checker_.emplace(report_->roster(), seen_);
}

void RosterEditor::showMonth(int index) {
    if (std::exchange(month_, index) != index) {
        refresh();
    }
}

void RosterEditor::showDate(Date date) {
    showMonth(nearestRoster(desk_.project().rosters, date));
}

bool RosterEditor::hasRosterOn(Date date) const {
    return desk_.project().rosters.covers(date);
}

void RosterEditor::refresh() {
    const Project& project = desk_.project();
    for (int index = 0; index < project.rosters.size() && month_ >= 0; ++index) {
        // A roster that an undo brings back comes into view.
        if (std::ranges::count(seen_, project.rosters[index].start, &Roster::start) == 0) {
            month_ = index;
        }
    }
    if (month_ < 0 || month_ >= project.rosters.size()) {
        month_ = nearestRoster(project.rosters, desk_.today());
    }

    // A change to another roster can make or mend a breach across the seam.
    const bool isSame = report_ && month_ >= 0 && seen_ == project.rosters &&
                        report_->record() == project.record &&
                        report_->roster().start == project.rosters[month_].start &&
                        report_->placeNames() == placeNames(project) &&
                        report_->feedDates() == feedDatesText(project, report_->roster().dates());
    if (!isSame) {
        makeReport();
    }
    Q_EMIT changed();
}

void RosterEditor::makeReport() {
    const Project& project = desk_.project();
    checker_.reset();
    offers_.clear();
    seen_ = project.rosters;
    const auto before = std::exchange(
        report_,
        month_ < 0 ? nullptr
                   : std::make_shared<const RosterReport>(bounds_.follow(project.rosters[month_]), project));
    breached_.clear();
    for (const Breach& breach : report_ ? report_->breaches() : std::vector<Breach>()) {
        breached_ << breach.roundTrip;
    }
    const auto isStillThere = [&](int index) {
        const auto& now = report_->roster().roundTrips;
        return index < std::ssize(now) && now[index].legs == before->roster().roundTrips[index].legs &&
               now[index].crew == now[chosen_.front()].crew;
    };
    if (!report_ || !std::ranges::all_of(chosen_, isStillThere)) {
        chosen_.clear();
    }
}

void RosterEditor::choose(const Work& work) {
    chosen_ = work;
    pointedAt_.reset();
    offers_.clear();
    if (!work.empty() && !report_->roster().roundTrips[work.front()].isExtra()) {
        const QScopedValueRollback choosing(isChoosing_, true);
        const TripId trip = report_->roster().roundTrips[work.front()].firstDrive().trip;
        if (const auto from = originOf(desk_.line(), trip)) {
            desk_.selection.chooseTrip(*from, {trip, std::nullopt});
        }
    }
    Q_EMIT choiceChanged();
}

std::optional<TripId> RosterEditor::markedTrip() const {
    const auto& trip = desk_.selection.trip(desk_.selection.lead());
    return trip && chosen_.empty() ? std::optional(trip->trip) : std::nullopt;
}

bool RosterEditor::isLocked() const {
    return std::ranges::any_of(chosen_,
                               [&](int index) { return report_->roster().roundTrips[index].isLocked; });
}

const Handover* RosterEditor::offerTo(CrewId crew) const {
    if (chosen_.empty() || report_->roster().roundTrips[chosen_.front()].crew == crew) {
        return nullptr;
    }
    if (!offers_.contains(crew)) {
        offers_[crew] = offer(checker(), crew, chosen_);
    }
    return &offers_[crew];
}

QString RosterEditor::markOf(CrewId crew) const {
    const Handover* offered = crew == noCrew ? nullptr : offerTo(crew);
    return offered == nullptr ? "" : offered->hindrance ? "✗" : offered->back.empty() ? "✓" : "⇄";
}

QStringList RosterEditor::breachLines(const Work& work) const {
    QStringList lines;
    for (const Breach& breach : report_->breaches()) {
        if (std::ranges::count(work, breach.roundTrip) > 0) {
            lines << "! " + report_->breachText(breach);
        }
    }
    return lines;
}

QString RosterEditor::chosenName() const {
    const auto& all = report_->roster().roundTrips;
    return chosen_.size() == 1
               ? report_->roundTripName(all[chosen_.front()])
               : report_->timesText(all[chosen_.front()].legs.front(), all[chosen_.back()].legs.back());
}

void RosterEditor::edit(const QString& name, const std::function<void(Roster&)>& change) {
    desk_.document.edit(name, [&](Project& project) { changeRoster(project, month_, change); });
}

void RosterEditor::give(CrewId crew) {
    if (const Handover* offered = offerTo(crew)) {
        // A copy, since the offers are dropped with each new report.
        handOver(Handover(*offered));
    }
}

void RosterEditor::swapWith(CrewId crew) {
    if (offerTo(crew) != nullptr) {
        handOver(offerSwap(checker(), crew, chosen_));
    }
}

void RosterEditor::handOver(const Handover& handover) {
    const QString name =
        (handover.back.empty() ? Text::tr("give %1 to another crew") : Text::tr("swap %1")).arg(chosenName());
    if (handover.hindrance) {
        const QStringList choices = mayBeForced(handover)
                                        ? QStringList{Text::tr("Give it anyway"), Text::tr("Cancel")}
                                        : QStringList{Text::tr("Close")};
        if (ask(dialogParent(),
                Text::tr("%1 may not take %2.").arg(report_->crewName(handover.to), chosenName()),
                handoverText(*report_, handover) + '.', choices) == choices.size() - 1) {
            return;
        }
    }
    edit(name, [&](Roster& roster) { carryOut(roster, handover, true); });
}

void RosterEditor::toggleLock() {
    const bool locks = !isLocked();
    edit((locks ? Text::tr("lock %1") : Text::tr("unlock %1")).arg(chosenName()), [&](Roster& roster) {
        for (const int index : chosen_) {
            roster.roundTrips[index].isLocked = locks;
        }
    });
}

void RosterEditor::putOnStandby(CrewId crew, Date date) {
    using namespace std::chrono_literals;
    const auto report = report_;
    const Roster& shown = report->roster();
    const Zone& zone = shown.network.zoneOf(shown.crews[crew].depot);
    const auto shift = std::ranges::find(report->shifts(crew), date, &Shift::date);
    const auto workIn = [&](Interval span) {
        Work work = report->totals(crew).roundTrips;
        std::erase_if(
            work, [&](int index) { return shown.roundTrips[index].away(shown.rules).overlap(span) == 0min; });
        return work;
    };
    const auto span = askStandby(
        dialogParent(), Text::tr("%1 on standby, %2").arg(report->crewName(crew), dateText(date)), zone,
        shift != report->shifts(crew).end() ? shift->duty
                                            : Interval{zone.fromLocal(date + 6h), zone.fromLocal(date + 14h)},
        [&](Interval asked) {
            const auto hindrance = hindranceToStandby(checker(), crew, asked, workIn(asked));
            return hindrance ? hindranceText(*report, *hindrance) + '.' : QString();
        });
    if (span) {
        edit(Text::tr("put a crew on standby"), [&](Roster& roster) {
            for (const int index : workIn(*span)) {
                roster.roundTrips[index].crew = noCrew;
                roster.roundTrips[index].isLocked = false;
            }
            roster.standbys.push_back(standbyFor(roster, crew, *span));
        });
    }
}

void RosterEditor::endStandby(CrewId crew, Date date) {
    edit(Text::tr("take a crew off standby"), [&](Roster& roster) {
        std::erase_if(roster.standbys, [&](const RosteredRoundTrip& each) {
            return each.crew == crew && roster.dateOf(each) == date;
        });
    });
}

} // namespace homeward::ui
