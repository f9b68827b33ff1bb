#include "dispatch/mended_duties.h"

#include "dispatch/under_way_duty.h"
#include "planning/roster_orders.h"
#include "roster/restaffing.h"
#include "roster/seams.h"

namespace homeward {
namespace {

using namespace roster;

using DutyKey = std::pair<Date, std::string>;

std::vector<DatedLeg> drivesOf(std::span<const RosteredRoundTrip> work) {
    std::vector<DatedLeg> drives;
    for (const DatedRoundTrip& each : work) {
        std::ranges::copy_if(each.legs, std::back_inserter(drives),
                             [](const DatedLeg& leg) { return leg.kind == DatedLeg::Kind::Drive; });
    }
    std::ranges::stable_sort(drives, {}, &DatedLeg::departs);
    std::ranges::for_each(drives, [](DatedLeg& leg) { leg.followsRest = false; });
    return drives;
}

void sortAsWork(std::vector<RosteredRoundTrip>& work) {
    std::ranges::stable_sort(work, {}, [](const DatedRoundTrip& each) {
        return std::tuple(each.departs(), each.arrives(), each.firstDrive().trip, each.depot);
    });
}

class DutyMender {
public:
    DutyMender(const Operation& operation, const MendedTimeline::Scope& scope, const Watch& watch)
        : operation_(operation), old_(operation.rosters), network_(operation.company.network),
          day_(operation.duties->anyDay()), scope_(scope), watch_(watch),
          first_(old_.indexOn(scope.dates.first).value()), last_(old_.indexOn(scope.dates.last()).value()),
          fresh_{scope.dates.first, old_[last_].end()} {
        for (int index = first_; index <= last_; ++index) {
            for (const RosteredRoundTrip& each : old_[index].roundTrips) {
                if (each.away(old_[index].rules).begins < scope.now) {
                    fresh_.first = std::max(fresh_.first, old_[index].dateOf(each) + Days(1));
                }
            }
        }
    }

    Timeline mended() && {
        constexpr Days margin(daysInWeek);
        const Mender mender(operation_.company,
                            DateRange{scope_.dates.first, fresh_.first}.widenedBy(margin));
        for (int index = old_.indexFrom(scope_.dates.first - longestRoundTrip);
             index < old_.size() && old_[index].start < fresh_.end + longestRoundTrip; ++index) {
            keepOtherDays(index, mender);
        }
        addNewRunsOfBegunDays(mender);
        if (fresh_.days() > 0) {
            takeFreshDays();
        }
        Timeline way = old_;
        for (auto& entry : work_) {
            const Roster& was = old_[entry.first];
            if (entry.first > last_ || !was.hasDuties()) {
                continue;
            }
            way.change(entry.first, [&](Roster& roster) {
                std::vector<RosteredRoundTrip> had = was.roundTrips;
                sortAsWork(had);
                sortAsWork(entry.second);
                if (entry.second != had) {
                    roster.roundTrips = std::move(entry.second);
                    inheritCrews(roster, was, scope_.now);
                }
                if (entry.first >= first_ && !scope_.onlyLooks) {
                    takeUnusualDates(roster, unusualDatesOf(was, operation_.company), scope_.dates.first);
                }
            });
        }
        return way;
    }

private:
    bool isThere(const Roster& roster, CrewId crew, Interval time) const {
        if (scope_.onlyLooks) {
            return true;
        }
        if (crew == noCrew) {
            return false;
        }
        const Crew& known = roster.crews[crew];
        return !isOffAt(operation_, known, network_.zoneOf(known.depot), time);
    }

    void keep(int index, RosteredRoundTrip work) {
        settled_.add(work, network_);
        work_[index].push_back(std::move(work));
    }

    void keepOtherDays(int index, const Mender& mender) {
        const Roster& roster = old_[index];
        work_[index] = {};
        std::ranges::for_each(roster.carriedIn,
                              [&](const DatedRoundTrip& each) { settled_.add(each, network_); });
        for (const RosteredRoundTrip& each : roster.roundTrips) {
            const Date date = roster.dateOf(each);
            if (each.isExtra()) {
                // No other crew can do a crew's own work for it.
                if (!each.isOwnWork() || each.departs() < scope_.now ||
                    isThere(roster, each.crew, each.away(roster.rules))) {
                    work_[index].push_back(each);
                }
            } else if (fresh_.contains(date)) {
                settled_.prefer(each, network_);
                before_[{date, each.duty ? each.duty->name : std::string()}].push_back(each);
            } else if (!each.duty || date >= fresh_.end ||
                       each.arrives() < network_.startOf(scope_.dates.first) || each.isStranded) {
                keep(index, each);
            } else {
                patch(index, each, mender);
            }
        }
    }

    void patch(int index, const RosteredRoundTrip& planned, const Mender& mender) {
        // One that has yet to leave can still go to another crew whole.
        const auto mayWork = [&](const DatedLeg& leg) {
            const bool isMissed = !scope_.onlyLooks && missedUntil(planned, leg, old_[index].facts);
            return !isMissed && (planned.departs() >= scope_.now ||
                                 isThere(old_[index], planned.crew, {leg.departs, leg.arrives}));
        };
        PatchedDuty patched = patchDuty(planned, mender, day_, scope_.now, scope_.corrected, mayWork);
        if (patched.own) {
            keep(index,
                 {std::move(*patched.own), planned.crew, planned.isLocked, planned.event, planned.isByHand});
        }
        std::ranges::for_each(patched.parts, [&](const DatedRoundTrip& part) { keep(index, {part}); });
    }

    void addNewRunsOfBegunDays(const Mender& mender) {
        for (const auto& [key, run] : mender.runs()) {
            if (run->departs < scope_.now ||
                !DateRange{scope_.dates.first, fresh_.first}.contains(key.second) ||
                settled_.runs.contains(key)) {
                continue;
            }
            const DepotId depot = day_.travel.nearestDepot(run->trip->from, day_.network).value_or(DepotId());
            for (const DatedRoundTrip& part : partsFor(
                     std::array{run->leg()}, depot, {'+' + run->trip->name, key.second}, day_, scope_.now)) {
                keep(old_.indexOn(key.second).value(), {part});
            }
        }
    }

    /// It has the same trips, and if it was split or lent then all its crews are still there.
    bool stillServes(int index, const std::vector<RosteredRoundTrip>& had,
                     const DatedRoundTrip& wanted) const {
        const bool isAltered = had.size() > 1 || had.front().depot != wanted.depot ||
                               had.front().isWholeDuty() != wanted.isWholeDuty();
        return isAltered && !wanted.isStranded &&
               drivesOf(had) == drivesOf(std::array{RosteredRoundTrip{wanted}}) &&
               std::ranges::all_of(had, [&](const RosteredRoundTrip& each) {
                   return isThere(old_[index], each.crew, each.away(old_[index].rules));
               });
    }

    void takeFreshDays() {
        settled_.until = fresh_.first;
        for (DatedRoundTrip& wanted : operation_.duties->dutiesOn(fresh_, settled_, watch_).roundTrips) {
            if (!fresh_.contains(wanted.duty->date)) {
                continue;
            }
            const int index = old_.indexOn(wanted.duty->date).value();
            std::vector<RosteredRoundTrip>& work = work_[index];
            const std::vector<RosteredRoundTrip>& had = before_[{wanted.duty->date, wanted.duty->name}];
            if (const auto same =
                    std::ranges::find_if(had, [&](const DatedRoundTrip& each) { return each == wanted; });
                same != had.end()) {
                work.push_back(*same);
            } else if (!had.empty() && stillServes(index, had, wanted)) {
                work.insert(work.end(), had.begin(), had.end());
            } else {
                work.push_back({std::move(wanted)});
            }
        }
    }

    const Operation& operation_;
    const Timeline& old_;
    const Network& network_;
    const duties::ServiceDay& day_;
    const MendedTimeline::Scope& scope_;
    const Watch& watch_;
    int first_; ///< The rosters of the scope.
    int last_;
    DateRange fresh_; ///< Their dates on which nobody has signed on.
    Settled settled_;
    std::map<DutyKey, std::vector<RosteredRoundTrip>> before_; ///< On those dates.
    std::map<int, std::vector<RosteredRoundTrip>> work_;       ///< By roster.
};

} // namespace

Timeline withCurrentDuties(const Operation& operation, const MendedTimeline::Scope& scope,
                           const Watch& watch) {
    return DutyMender(operation, scope, watch).mended();
}

} // namespace homeward
