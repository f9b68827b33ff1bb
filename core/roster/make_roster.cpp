#include "roster/make_roster.h"

#include "roster/seams.h"
#include "roster/search/depot_search.h"
#include "roster/search/depots.h"

#include <algorithm>

namespace homeward::roster {
namespace {

/// A numbered crew is the same crew in every roster, so its work in the others binds it here.
void addNumberedCrews(Roster& roster, const Order& order) {
    const DateRange reach = horizonOf(roster, order.others).reach();
    for (const Roster& other : order.others) {
        const bool isNear = other.start < reach.end && other.end() > reach.first;
        for (const Crew& crew : other.crews) {
            if (isNear && !isReplaced(other, roster) && !crew.isListed && !crew.isOutside &&
                !hasList(order.crews, crew.depot) && roster.find(crew) == noCrew) {
                roster.crews.add(crew);
            }
        }
    }
}

/// The roster that began on the same day may be all that is left of the days before.
void inheritHistory(Roster& roster, const Order& order) {
    const auto old = std::ranges::find(order.others, roster.start, &Roster::start);
    if (old == order.others.end()) {
        return;
    }
    std::vector<RosteredRoundTrip> earlier = old->history;
    earlier.insert(earlier.end(), old->carriedIn.begin(), old->carriedIn.end());
    for (RosteredRoundTrip& roundTrip : earlier) {
        const Crew* crew = roundTrip.crew == noCrew ? nullptr : &old->crews[roundTrip.crew];
        if (crew != nullptr && roster.find(*crew) == noCrew && !crew->isListed && !crew->isOutside &&
            !hasList(order.crews, crew->depot)) {
            roster.crews.add(*crew);
        }
        if (crew != nullptr && roster.find(*crew) != noCrew) {
            roundTrip.crew = roster.find(*crew);
            roster.history.push_back(std::move(roundTrip));
        }
    }
}

void dropIdleNumberedCrews(Roster& roster) {
    auto isNeeded = ById<CrewId, bool>::like(roster.crews);
    const auto forEachCrewAtWork = [&](auto visit) {
        for (auto* roundTrips : {&roster.history, &roster.carriedIn, &roster.roundTrips}) {
            for (RosteredRoundTrip& roundTrip : *roundTrips) {
                if (roundTrip.crew != noCrew) {
                    visit(roundTrip.crew);
                }
            }
        }
    };
    forEachCrewAtWork([&](CrewId crew) { isNeeded[crew] = true; });
    ById<CrewId, Crew> kept;
    ById<CrewId, CrewId> newIds;
    for (const CrewId id : roster.crews.ids()) {
        const Crew& crew = roster.crews[id];
        newIds.add(isNeeded[id] || crew.isListed || !crew.absences.empty() ? kept.add(crew) : noCrew);
    }
    forEachCrewAtWork([&](CrewId& crew) { crew = newIds[crew]; });
    roster.crews = std::move(kept);
}

} // namespace

void takeUnusualDates(Roster& roster, const UnusualDates& dates, Date from) {
    roster.unusual.erase(roster.unusual.lower_bound(from), roster.unusual.end());
    roster.unusual.insert(dates.lower_bound(std::clamp(from, roster.start, roster.end())),
                          dates.lower_bound(roster.end()));
}

void takeRoundTrips(Roster& roster, const Order& order, Date from) {
    std::erase_if(roster.roundTrips,
                  [&](const DatedRoundTrip& each) { return roster.dateOf(each) >= from && !each.isExtra(); });
    const std::vector<RosteredRoundTrip> carried =
        from <= roster.start ? std::exchange(roster.carriedIn, {}) : std::vector<RosteredRoundTrip>();
    for (const DatedRoundTrip& each : order.roundTrips) {
        if (DateRange{from, roster.end()}.contains(roster.dateOf(each))) {
            roster.roundTrips.push_back({each});
        } else if (from <= roster.start && roster.carriesIn(each)) {
            const auto same = std::ranges::find(carried, each.legs, &DatedRoundTrip::legs);
            roster.carriedIn.push_back(same == carried.end() ? RosteredRoundTrip{each} : *same);
        }
    }
    if (std::ranges::any_of(roster.roundTrips, &DatedRoundTrip::isExtra)) {
        std::ranges::stable_sort(roster.roundTrips, {}, &DatedRoundTrip::departs);
    }
    takeUnusualDates(roster, order.unusual, from);
}

Roster unstaffedRoster(const Order& order) {
    Roster roster{order.start, order.days, order.rules, order.network, ById<CrewId, Crew>(order.crews)};
    roster.currentFrom = order.start;
    roster.basis = order.basis;
    takeRoundTrips(roster, order, order.start);
    return roster;
}

Roster rosterToFill(const Order& order) {
    Roster roster = unstaffedRoster(order);
    addNumberedCrews(roster, order);
    inheritHistory(roster, order);
    takeHistory(roster, order.others);
    return roster;
}

Roster makeRoster(const Order& order, const Watch& watch) {
    Roster roster = rosterToFill(order);
    Progress progress(roster, watch, order.isTrial);
    staffEachDepot(roster, order.others,
                   [&](DepotId depot) { return staffDepot(roster, depot, order, progress); });
    dropIdleNumberedCrews(roster);
    return roster;
}

bool differsFrom(const Roster& roster, const Order& order) {
    if (!roster.hasRules(order.rules)) {
        return true;
    }
    const auto current = [&](const auto& roundTrips) {
        std::vector<const DatedRoundTrip*> found;
        for (const DatedRoundTrip& roundTrip : roundTrips) {
            if (DateRange{roster.currentFrom, roster.end()}.contains(roster.dateOf(roundTrip)) &&
                !roundTrip.isExtra()) {
                found.push_back(&roundTrip);
            }
        }
        return found;
    };
    return !std::ranges::equal(current(roster.roundTrips), current(order.roundTrips),
                               [](const DatedRoundTrip* x, const DatedRoundTrip* y) { return *x == *y; });
}

} // namespace homeward::roster
