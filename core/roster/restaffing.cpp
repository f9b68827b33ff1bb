#include "roster/restaffing.h"

#include "roster/changes.h"
#include "roster/search/depots.h"
#include "roster/standby.h"

namespace homeward::roster {
namespace {

/// At the same times, under the rules as they are now. A crew that cannot wait any longer has waited until
/// now.
void keepStandbys(Roster& roster, const Roster& old, const std::vector<CrewId>& gone, Moment now) {
    for (const RosteredRoundTrip& standby : std::exchange(roster.standbys, {})) {
        Interval span = standby.away(old.rules);
        if (isAbsentFor(roster, standby) || std::ranges::count(gone, standby.crew) > 0) {
            span.ends = std::clamp(now, span.begins, span.ends);
        }
        if (span.length() > Minutes(0)) {
            roster.standbys.push_back(standbyFor(roster, standby.crew, span));
            roster.standbys.back().event = standby.event;
        }
    }
}

} // namespace

bool hasLeftTheList(const Crew& crew, const std::vector<Crew>& list) {
    return (crew.isListed || crew.isOutside || hasList(list, crew.depot)) && !crew.isAmong(list);
}

std::vector<CrewId> takeList(Roster& roster, const std::vector<Crew>& list) {
    std::vector<CrewId> gone;
    for (const CrewId id : roster.crews.ids()) {
        const Crew& crew = roster.crews[id];
        const bool isOnList =
            std::ranges::any_of(list, [&](const Crew& listed) { return roster.find(listed) == id; });
        if (!isOnList && !crew.isOutside && (crew.isListed || hasList(list, crew.depot))) {
            gone.push_back(id);
        }
    }
    for (const Crew& crew : list) {
        const CrewId known = roster.find(crew);
        roster.crews[known == noCrew ? roster.crews.add({}) : known] = crew;
    }
    return gone;
}

bool isAbsentFor(const Roster& roster, const RosteredRoundTrip& roundTrip) {
    return std::ranges::any_of(
        roster.crews[roundTrip.crew].timesOff(roster.network.zoneOf(roundTrip.depot)),
        [&](Interval absent) { return roundTrip.away(roster.rules).overlap(absent) > Minutes(0); });
}

void inheritCrews(Roster& mended, const Roster& old, Moment now) {
    const std::vector<std::optional<int>> same = sameRoundTrips(old, mended);
    for (std::size_t index = 0; index < same.size(); ++index) {
        RosteredRoundTrip& roundTrip = mended.roundTrips[index];
        if (same[index] && roundTrip.event == noEvent && roundTrip.departs() >= now &&
            !roundTrip.isStranded) {
            roundTrip.crew = old.roundTrips[*same[index]].crew;
            roundTrip.isLocked = old.roundTrips[*same[index]].isLocked;
            roundTrip.isByHand = old.roundTrips[*same[index]].isByHand;
        }
    }
}

Roster restaff(Roster mended, const Roster& old, const Order& order, const Watch& watch) {
    mended.rules = order.rules;
    mended.network = order.network;
    mended.boundForAnyPlan = 0;
    const std::vector<CrewId> gone = takeList(mended, order.crews);
    keepStandbys(mended, old, gone, order.now);
    std::vector<CrewId> closed = gone;
    std::ranges::copy_if(mended.crews.ids(), std::back_inserter(closed),
                         [&](CrewId crew) { return mended.crews[crew].isOutside; });
    std::ranges::transform(order.undisturbed, std::back_inserter(closed),
                           [&](const Crew& crew) { return mended.find(crew); });

    // The work of a crew that has signed on, was given it by hand or must not be disturbed is locked while
    // the search runs.
    const std::vector<std::optional<int>> same = sameRoundTrips(old, mended);
    std::vector<std::size_t> held;
    for (std::size_t index = 0; index < same.size(); ++index) {
        RosteredRoundTrip& roundTrip = mended.roundTrips[index];
        if (roundTrip.departs() < order.now || roundTrip.crew == noCrew) {
            continue;
        }
        const bool hasSignedOn = same[index] && old.roundTrips[*same[index]].event == roundTrip.event &&
                                 old.roundTrips[*same[index]].away(old.rules).begins < order.now;
        if (isAbsentFor(mended, roundTrip) || std::ranges::count(gone, roundTrip.crew) > 0) {
            // A lock does not hold a crew to a day on which it is ill.
            roundTrip.isLocked = roundTrip.isByHand = false;
        } else if (!roundTrip.isLocked &&
                   (hasSignedOn || roundTrip.isByHand || std::ranges::count(closed, roundTrip.crew) > 0)) {
            roundTrip.isLocked = true;
            held.push_back(index);
        }
    }
    Progress progress(mended, watch);
    staffEachDepot(mended, order.others,
                   [&](DepotId depot) { return repairDepot(mended, depot, order, closed, progress); });
    for (const std::size_t index : held) {
        mended.roundTrips[index].isLocked = false;
    }
    return mended;
}

Roster repairRoster(const Roster& old, Order order, Date from, const Watch& watch) {
    Roster mended = old;
    mended.network = order.network;
    mended.currentFrom = from;
    order.now = std::max(order.now, order.network.startOf(from));
    takeRoundTrips(mended, order, std::max(from, old.start));
    inheritCrews(mended, old, order.now);
    return restaff(std::move(mended), old, order, watch);
}

} // namespace homeward::roster
