#include "roster/make_roster.h"

#include "roster/changes.h"
#include "roster/seams.h"
#include "roster/search/depot_search.h"
#include "roster/standby.h"

#include <algorithm>
#include <future>

namespace homeward::roster {
namespace {

bool hasList(const std::vector<Crew>& listed, DepotId depot) {
    return std::ranges::count(listed, depot, &Crew::depot) > 0;
}

bool isReplaced(const Roster& old, const Roster& made) {
    return old.start >= made.start && old.end() <= made.end();
}

void addRoundTrips(Roster& roster, const Order& order, Date from) {
    for (const DatedRoundTrip& roundTrip : order.roundTrips) {
        if (DateRange{from, roster.end()}.contains(roster.dateOf(roundTrip))) {
            roster.roundTrips.push_back({roundTrip});
        }
    }
    roster.unusual.erase(roster.unusual.lower_bound(from), roster.unusual.end());
    roster.unusual.insert(order.unusual.lower_bound(std::min(from, roster.end())),
                          order.unusual.lower_bound(roster.end()));
}

void addCarriedIn(Roster& roster, const std::vector<DatedRoundTrip>& earlier) {
    for (const DatedRoundTrip& each : earlier) {
        if (roster.carriesIn(each)) {
            roster.carriedIn.push_back({each});
        }
    }
}

/// A numbered crew is the same crew in every roster, so its work in the others binds it here.
void addNumberedCrews(Roster& roster, const Order& order) {
    const DateRange reach = horizonOf(roster, order.others).reach();
    for (const Roster& other : order.others) {
        const bool isNear = other.start < reach.end && other.end() > reach.first;
        for (const Crew& crew : other.crews) {
            if (isNear && !isReplaced(other, roster) && !crew.isListed && !hasList(order.crews, crew.depot) &&
                roster.find(crew) == noCrew) {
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
        if (crew != nullptr && roster.find(*crew) == noCrew && !crew->isListed &&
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

/// Under a name that no roster has, since a crew of that name would be taken for the same one.
CrewId hire(Roster& roster, DepotId depot, const Timeline& others) {
    const auto letter = static_cast<char>('A' + static_cast<int>(depot));
    for (int number = 1;; ++number) {
        Crew crew{letter + std::to_string(number), depot, {}, false};
        const auto worksIn = [&](const Roster& other) {
            return !isReplaced(other, roster) && other.find(crew) != noCrew;
        };
        if (std::ranges::count(roster.crews, crew.name, &Crew::name) == 0 &&
            std::ranges::none_of(others, worksIn)) {
            return roster.crews.add(std::move(crew));
        }
    }
}

/// Depots share nothing, so each has a thread, and the result is the same as on one.
template <typename Search>
void staffEachDepot(Roster& roster, const Timeline& others, Search search) {
    ById<DepotId, std::future<DepotResult>> searches;
    for (const DepotId depot : roster.network.depots.ids()) {
        searches.add(std::async(std::launch::async, search, depot));
    }
    ById<DepotId, DepotResult> results;
    for (std::future<DepotResult>& each : searches) {
        results.add(each.get());
    }
    for (const DepotId depot : results.ids()) {
        roster.needs[depot] = results[depot].need;
        for (const int index : results[depot].uncovered) {
            roster.roundTrips[index].crew = noCrew;
        }
        for (const DepotResult::Share& share : results[depot].shares) {
            const CrewId crew = share.crew == noCrew ? hire(roster, depot, others) : share.crew;
            for (const int index : share.roundTrips) {
                roster.roundTrips[index].crew = crew;
            }
        }
    }
}

/// Gives those who are on the list no longer.
std::vector<CrewId> takeList(Roster& roster, const std::vector<Crew>& list) {
    std::vector<CrewId> gone;
    for (const CrewId id : roster.crews.ids()) {
        const Crew& crew = roster.crews[id];
        const bool isOnList =
            std::ranges::any_of(list, [&](const Crew& listed) { return roster.find(listed) == id; });
        if (!isOnList && (crew.isListed || hasList(list, crew.depot))) {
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

/// At the same times, under the rules as they are now.
void keepStandbys(Roster& roster, const Roster& old, const std::vector<CrewId>& gone) {
    roster.standbys.clear();
    for (const RosteredRoundTrip& standby : old.standbys) {
        if (!isAbsentFor(roster, standby) && std::ranges::count(gone, standby.crew) == 0) {
            roster.standbys.push_back(standbyFor(roster, standby.crew, standby.away(old.rules)));
            roster.standbys.back().event = standby.event;
        }
    }
}

} // namespace

Roster unstaffedRoster(const Order& order) {
    Roster roster{order.start, order.days, order.rules, order.network, ById<CrewId, Crew>(order.crews)};
    roster.currentFrom = order.start;
    addRoundTrips(roster, order, order.start);
    addCarriedIn(roster, order.roundTrips);
    return roster;
}

Roster makeRoster(const Order& order, const Watch& watch) {
    Roster roster = unstaffedRoster(order);
    addNumberedCrews(roster, order);
    inheritHistory(roster, order);
    takeHistory(roster, order.others);
    Progress progress(roster, watch, order.isTrial);
    staffEachDepot(roster, order.others,
                   [&](DepotId depot) { return staffDepot(roster, depot, order, progress); });
    dropIdleNumberedCrews(roster);
    return roster;
}

Roster repairRoster(const Roster& old, const Order& order, Date from, const Watch& watch) {
    Roster roster = old;
    roster.rules = order.rules;
    roster.network = order.network;
    roster.currentFrom = from;
    roster.boundForAnyPlan = 0;
    const std::vector<CrewId> gone = takeList(roster, order.crews);
    if (from <= roster.start) {
        roster.carriedIn.clear();
        addCarriedIn(roster, order.roundTrips);
    }

    std::erase_if(roster.roundTrips, [&](const DatedRoundTrip& each) { return old.dateOf(each) >= from; });
    const std::size_t firstNew = roster.roundTrips.size();
    addRoundTrips(roster, order, std::max(from, roster.start));
    keepStandbys(roster, old, gone);
    std::vector<CrewId> closed = gone;
    std::ranges::transform(order.undisturbed, std::back_inserter(closed),
                           [&](const Crew& crew) { return roster.find(crew); });

    const std::vector<std::optional<int>> same = sameRoundTrips(old, roster);
    std::vector<std::size_t> held;
    for (std::size_t index = firstNew; index < same.size(); ++index) {
        if (RosteredRoundTrip& now = roster.roundTrips[index]; same[index]) {
            const RosteredRoundTrip& was = old.roundTrips[*same[index]];
            now.crew = was.crew;
            const bool isHeld =
                was.away(old.rules).begins < order.now || std::ranges::count(closed, now.crew) > 0;
            // A lock does not hold a crew to a day on which it is ill.
            now.isLocked = (was.isLocked || isHeld) && now.crew != noCrew && !isAbsentFor(roster, now) &&
                           std::ranges::count(gone, now.crew) == 0;
            if (now.isLocked && !was.isLocked) {
                held.push_back(index);
            }
        }
    }
    Progress progress(roster, watch);
    staffEachDepot(roster, order.others,
                   [&](DepotId depot) { return repairDepot(roster, depot, order, from, closed, progress); });
    for (const std::size_t index : held) {
        roster.roundTrips[index].isLocked = false;
    }
    return roster;
}

bool differsFrom(const Roster& roster, const Order& order) {
    if (roster.rules != order.rules) {
        return true;
    }
    const auto current = [&](const auto& roundTrips) {
        std::vector<const DatedRoundTrip*> found;
        for (const DatedRoundTrip& roundTrip : roundTrips) {
            if (DateRange{roster.currentFrom, roster.end()}.contains(roster.dateOf(roundTrip))) {
                found.push_back(&roundTrip);
            }
        }
        return found;
    };
    return !std::ranges::equal(current(roster.roundTrips), current(order.roundTrips),
                               [](const DatedRoundTrip* x, const DatedRoundTrip* y) { return *x == *y; });
}

} // namespace homeward::roster
