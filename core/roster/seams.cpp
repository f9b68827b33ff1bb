#include "roster/seams.h"

#include "labour/rule_choices.h"

#include <algorithm>

namespace homeward::roster {
namespace {

/// Whatever the rules, so that one which is turned on later finds its history.
constexpr Days leastHistory{15};

bool anyCovers(Others others, Date date) {
    return std::ranges::any_of(others, [&](const Roster& other) { return other.dates().contains(date); });
}

/// For each crew of `other`, the same crew in `roster`.
ById<CrewId, CrewId> sameCrews(const Roster& roster, const Roster& other) {
    ById<CrewId, CrewId> same;
    for (const Crew& crew : other.crews) {
        same.add(roster.find(crew));
    }
    return same;
}

} // namespace

labour::Horizon horizonOf(const Roster& roster, Others others) {
    std::vector<labour::Horizon::Period> periods;
    for (const Roster& other : others) {
        periods.push_back({other.dates(), other.rules});
    }
    return {roster.dates(), roster.rules, periods};
}

std::vector<OutsideWork> outsideWork(const Roster& roster, Others others, const labour::Horizon& horizon) {
    std::vector<OutsideWork> work;
    for (const RosteredRoundTrip& roundTrip : roster.history) {
        if (roundTrip.crew != noCrew && !anyCovers(others, roster.dateOf(roundTrip))) {
            work.push_back({&roundTrip, roundTrip.crew});
        }
    }
    for (const RosteredRoundTrip& standby : roster.standbys) {
        work.push_back({&standby, standby.crew});
    }
    // The roster's last round trips come home after its last date, and the reach counts from then.
    DateRange reach = horizon.reach();
    const Days lookBack = labour::lookBack(roster.rules);
    for (const RosteredRoundTrip& roundTrip : roster.roundTrips) {
        reach.end = std::max(reach.end, roster.network.zoneOf(roundTrip.depot).dateAt(roundTrip.arrives()) +
                                            Days(1) + lookBack);
    }
    for (const Roster& other : others) {
        if (other.dates() == roster.dates()) {
            continue;
        }
        const ById<CrewId, CrewId> same = sameCrews(roster, other);
        const auto add = [&](const RosteredRoundTrip& roundTrip) {
            const Date leaves = other.dateOf(roundTrip);
            const Date returns = other.network.zoneOf(roundTrip.depot).dateAt(roundTrip.arrives());
            if (roundTrip.crew != noCrew && same[roundTrip.crew] != noCrew &&
                !roster.dates().contains(leaves) && returns >= reach.first && leaves < reach.end) {
                work.push_back({&roundTrip, same[roundTrip.crew]});
            }
        };
        std::ranges::for_each(other.roundTrips, add);
        std::ranges::for_each(other.standbys, add);
    }
    return work;
}

void takeHistory(Roster& roster, Others others) {
    const Roster* previous = nullptr;
    for (const Roster& other : others) {
        if (other.start < roster.start && (previous == nullptr || other.start > previous->start)) {
            previous = &other;
        }
    }
    if (previous == nullptr) {
        return;
    }
    const Date since = roster.start - std::max(leastHistory, labour::lookBack(roster.rules));
    const ById<CrewId, CrewId> same = sameCrews(roster, *previous);
    std::vector<RosteredRoundTrip> history;
    for (const auto* roundTrips : {&previous->history, &previous->roundTrips}) {
        for (const RosteredRoundTrip& roundTrip : *roundTrips) {
            if (roundTrip.crew != noCrew && same[roundTrip.crew] != noCrew &&
                previous->dateOf(roundTrip) < roster.start &&
                roster.network.zoneOf(roundTrip.depot).dateAt(roundTrip.arrives()) >= since) {
                history.push_back(roundTrip);
                history.back().crew = same[roundTrip.crew];
            }
        }
    }
    // The days between the two are those of a roster that was deleted.
    for (const RosteredRoundTrip& roundTrip : roster.history) {
        if (roster.dateOf(roundTrip) >= previous->end()) {
            history.push_back(roundTrip);
        }
    }
    roster.history = std::move(history);
}

std::vector<DatedLeg> carriedInLegs(const Roster& roster, Others others) {
    std::vector<DatedLeg> legs;
    const auto add = [&](const DatedRoundTrip& roundTrip) {
        std::ranges::copy_if(roundTrip.legs, std::back_inserter(legs), [&](const DatedLeg& leg) {
            return leg.kind == DatedLeg::Kind::Drive &&
                   roster.dates().contains(roster.network.zones[leg.from].dateAt(leg.departs));
        });
    };
    for (const DatedRoundTrip& roundTrip : roster.carriedIn) {
        if (!anyCovers(others, roster.dateOf(roundTrip))) {
            add(roundTrip);
        }
    }
    for (const Roster& other : others) {
        for (const RosteredRoundTrip& roundTrip : other.roundTrips) {
            if (other.dateOf(roundTrip) < roster.start) {
                add(roundTrip);
            }
        }
    }
    std::ranges::stable_sort(legs, {}, &DatedLeg::departs);
    return legs;
}

} // namespace homeward::roster
