#include "dispatch/further_cover.h"

#include "duties/dated_duties.h"
#include "pairing/itinerary.h"
#include "pairing/mending.h"
#include "roster/changes.h"
#include "roster/handover.h"
#include "roster/restaffing.h"

#include <functional>
#include <set>

namespace homeward {
namespace {

using namespace roster;

using Replacement = std::vector<RosteredRoundTrip>;

/// `replacementFor` gives what is to take the place of a round trip, or nothing.
template <typename Find>
int replaceOpenWork(Roster& roster, const Timeline& others, const OpenWork& open, const Watch& watch,
                    Find replacementFor) {
    // A depot that is far short of crews would have each of them tried for hundreds.
    constexpr int mostFailures = 12;
    std::vector<RosteredRoundTrip> wanted;
    std::ranges::copy_if(roster.roundTrips, std::back_inserter(wanted), [&](const RosteredRoundTrip& each) {
        return each.crew == noCrew && !each.isStranded && each.departs() >= open.now &&
               open.dates.contains(roster.dateOf(each)) &&
               std::ranges::count(open.passedOver, each.legs, &DatedRoundTrip::legs) == 0;
    });
    int covered = 0;
    int failures = 0;
    for (auto each = wanted.begin(); each != wanted.end() && failures < mostFailures; ++each) {
        watch.check();
        const Replacement found = replacementFor(Checker(roster, others), *each);
        if (found.empty()) {
            ++failures;
            continue;
        }
        roster.roundTrips.erase(std::ranges::find(roster.roundTrips, *each));
        for (const RosteredRoundTrip& work : found) {
            const auto added = roster.roundTrips.insert(
                std::ranges::upper_bound(roster.roundTrips, work.departs(), {}, &DatedRoundTrip::departs),
                work);
            carryOut(roster, {noCrew, work.crew, {static_cast<int>(added - roster.roundTrips.begin())}});
        }
        ++covered;
    }
    return covered;
}

/// The first that may, a spare before the others.
std::optional<CrewId> takerOf(const Checker& checker, const DatedRoundTrip& work, const Operation& operation,
                              const OpenWork& open, const std::function<bool(CrewId)>& isAsked = {}) {
    const Roster& roster = checker.roster();
    std::vector<CrewId> crews = roster.crews.ids();
    std::ranges::stable_partition(crews,
                                  [&](CrewId crew) { return roster.isSpareOn(crew, roster.dateOf(work)); });
    const auto found = std::ranges::find_if(crews, [&](CrewId crew) {
        return roster.crews[crew].depot == work.depot && (!isAsked || isAsked(crew)) &&
               !roster.crews[crew].isAmong(open.undisturbed) &&
               !hasLeftTheList(roster.crews[crew], operation.crews) && !hindranceToNew(checker, crew, work);
    });
    return found == crews.end() ? std::nullopt : std::optional(*found);
}

/// From the start, each piece is the longest that someone can take.
Replacement piecesOf(const Checker& checker, const DatedRoundTrip& duty, const Operation& operation,
                     const OpenWork& open) {
    constexpr std::size_t mostPieces = 4;
    const duties::ServiceDay& day = operation.duties->anyDay();
    const std::vector<DatedLeg> legs = duties::legsOnBuses(duty);
    DutyLabel label = duty.duty.value();
    label.isPart = true;
    std::set<CrewId> couldTakeAll;
    std::ranges::copy_if(
        checker.roster().crews.ids(), std::inserter(couldTakeAll, couldTakeAll.end()), [&](CrewId crew) {
            return checker.roster().crews[crew].depot == duty.depot && !hindranceToNew(checker, crew, duty);
        });
    Replacement pieces;
    for (auto first = legs.begin(); first != legs.end();) {
        const std::size_t known = pieces.size();
        for (auto end = legs.end(); end != first; --end) {
            // A crew on its day off comes in for a piece only if it cannot take the whole duty.
            const auto isAsked = [&](CrewId crew) {
                return std::ranges::count(pieces, crew, &RosteredRoundTrip::crew) == 0 &&
                       (!workOn(checker.roster(), crew, label.date).empty() || !couldTakeAll.contains(crew));
            };
            const bool mayEnd = end == legs.end() || end[-1].bus != end->bus || end[-1].to != end->from ||
                                day.mayLeaveBus(end->from, end->departs - end[-1].arrives);
            const auto piece =
                mayEnd ? duties::dutyFrom(day, duty.depot, std::span(first, end), label) : std::nullopt;
            if (const auto crew = piece && piece->departs() >= open.now
                                      ? takerOf(checker, *piece, operation, open, isAsked)
                                      : std::nullopt) {
                pieces.push_back({*piece, *crew});
                first = end;
                break;
            }
        }
        if (pieces.size() == known || pieces.size() > mostPieces) {
            return {};
        }
    }
    return pieces;
}

std::optional<DatedRoundTrip> roundTripFrom(DepotId depot, const DatedRoundTrip& own, const Roster& roster,
                                            const DatedCompany& company, Moment now) {
    const std::vector<Run> runs =
        runsOf(company, DateRange::of(roster.dateOf(own)).widenedBy(Days(daysInWeek / 2)));
    std::vector<const Run*> driven;
    for (const DatedLeg& leg : own.legs) {
        const auto run = std::ranges::find_if(
            runs, [&](const Run& each) { return each.trip->id == leg.trip && each.departs == leg.departs; });
        if (leg.kind == DatedLeg::Kind::Drive && run == runs.end()) {
            return std::nullopt;
        }
        if (leg.kind == DatedLeg::Kind::Drive) {
            driven.push_back(&*run);
        }
    }
    return driven.empty()
               ? std::nullopt
               : Itineraries(company, runs, roster.start, now).of(depot, driven, company.rules.maxAway);
}

/// Where the rules set no longest shift, the travel must still fit in the one that duties are cut for.
std::optional<DatedRoundTrip> lentDuty(const duties::ServiceDay& day, DepotId depot,
                                       const DatedRoundTrip& work) {
    auto lent = duties::dutyFrom(day, depot, duties::legsOnBuses(work), *work.duty);
    const bool isTooLong = lent && !day.rules.maxShift && !work.hasNightAway() &&
                           lent->away(day.rules).length() > day.rulesOfADuty().maxShift;
    return isTooLong ? std::nullopt : lent;
}

/// Of the round trips that `wayFrom` gives for the depots, the least idle that a crew can take.
template <typename Way>
std::optional<RosteredRoundTrip> fromBestDepot(const Checker& checker, const Operation& operation,
                                               const OpenWork& open, Way wayFrom,
                                               const std::function<bool(CrewId)>& isAsked = {}) {
    const Roster& roster = checker.roster();
    std::optional<RosteredRoundTrip> best;
    for (const DepotId depot : operation.company.network.openDepots()) {
        const std::optional<DatedRoundTrip> way = wayFrom(depot);
        if (!way || way->departs() < open.now || !roster.dates().contains(roster.dateOf(*way)) ||
            (best && best->idle() <= way->idle())) {
            continue;
        }
        if (const auto crew = takerOf(checker, *way, operation, open, isAsked)) {
            best = {*way, *crew};
        }
    }
    return best;
}

Replacement runsAlone(const Checker& checker, const DatedRoundTrip& work, const Operation& operation,
                      const OpenWork& open, const Watch& watch) {
    const Roster& roster = checker.roster();
    const Mender mender(operation.company,
                        DateRange::of(roster.dateOf(work)).widenedBy(Days(daysInWeek / 2)));
    Replacement pieces;
    for (const DatedLeg& leg : work.legs) {
        if (leg.kind == DatedLeg::Kind::Ride) {
            continue;
        }
        const Run* run = leg.kind == DatedLeg::Kind::Drive ? mender.runOf(leg) : nullptr;
        if (run == nullptr) {
            return {};
        }
        const auto withRide = [&](DepotId depot) {
            const LooseRuns alone{
                .runs = {{keyOf(*run, roster.network), depot}}, .leaving = roster.dates(), .now = open.now};
            const DatedRoundTrip way = mender.join(alone, watch).front();
            return way.isStranded ? std::nullopt : std::optional(way);
        };
        const auto piece = fromBestDepot(checker, operation, open, withRide, [&](CrewId crew) {
            return std::ranges::count(pieces, crew, &RosteredRoundTrip::crew) == 0;
        });
        if (!piece) {
            return {};
        }
        pieces.push_back(*piece);
    }
    return pieces;
}

} // namespace

int coverAsOvertime(Roster& roster, const Timeline& others, const Operation& operation, const OpenWork& open,
                    const Watch& watch) {
    return replaceOpenWork(
        roster, others, open, watch, [&](const Checker& checker, const DatedRoundTrip& work) {
            return work.duty && !work.hasNightAway() ? piecesOf(checker, work, operation, open)
                                                     : Replacement();
        });
}

int coverFromOtherDepots(Roster& roster, const Timeline& others, const Operation& operation,
                         const OpenWork& open, const Watch& watch) {
    return replaceOpenWork(
        roster, others, open, watch, [&](const Checker& checker, const DatedRoundTrip& work) {
            if (!work.duty && !operation.company.hasTransfers) {
                return runsAlone(checker, work, operation, open, watch);
            }
            const auto lent = fromBestDepot(checker, operation, open, [&](DepotId depot) {
                return depot == work.depot ? std::nullopt
                       : work.duty         ? lentDuty(operation.duties->anyDay(), depot, work)
                                           : roundTripFrom(depot, work, roster, operation.company, open.now);
            });
            return lent ? Replacement{*lent} : Replacement();
        });
}

} // namespace homeward
