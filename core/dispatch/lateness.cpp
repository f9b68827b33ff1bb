#include "dispatch/lateness.h"

#include "network/runs.h"
#include "roster/seams.h"

namespace homeward {
namespace {

using namespace roster;

struct NextRun {
    const DatedLeg* run;
    Minutes slack; ///< The delay that the layover before it takes up.
};

/// The runs that follow in the same shift, up to the first of which something is known.
std::vector<NextRun> runsAfter(const Roster& roster, CrewId crew, const DatedLeg& late) {
    std::vector<NextRun> next;
    Moment isFree = late.arrives;
    Minutes slack{};
    for (const RosteredRoundTrip& each : roster.roundTrips) {
        for (const DatedLeg& leg : each.legs) {
            if (each.crew != crew || leg.departs < late.arrives) {
                continue;
            }
            if (leg.signsOn(roster.rules) - isFree >= roster.rules.shortestRest() ||
                leg.kind == DatedLeg::Kind::Ride || roster.facts.of(leg) != RunFact()) {
                return next;
            }
            slack += leg.departs - std::exchange(isFree, leg.arrives);
            if (leg.isRun()) {
                next.push_back(
                    {&leg, std::max(Minutes(0), std::exchange(slack, {}) - roster.rules.minLayover)});
            }
        }
    }
    return next;
}

/// Both are null if the leg has no crew.
std::pair<const Roster*, const RosteredRoundTrip*> driverOf(const Timeline& rosters, const DatedLeg& leg) {
    const Date date = Zone().dateAt(leg.departs);
    for (int index = rosters.indexFrom(date - longestRoundTrip);
         index < rosters.size() && rosters[index].start <= date + Days(1); ++index) {
        for (const RosteredRoundTrip& each : rosters[index].roundTrips) {
            if (each.crew != noCrew && std::ranges::count(each.legs, leg) > 0) {
                return {&rosters[index], &each};
            }
        }
    }
    return {};
}

std::vector<Hold> chainOfHolds(const std::vector<NextRun>& next, Minutes first) {
    std::vector<Hold> holds;
    for (const auto& [run, slack] : next) {
        const Minutes by = holds.empty() ? first : holds.back().by - slack;
        if (by <= Minutes(0)) {
            break;
        }
        holds.push_back({*run, by});
    }
    return holds;
}

std::size_t breachesWithHolds(const Checker& checker, CrewId crew, const std::vector<Hold>& holds) {
    Facts facts = checker.roster().facts;
    for (const auto& [run, by] : holds) {
        facts.runs[RunId::of(run)] = {by, by};
    }
    std::vector<Checker::Worked> work = checker.workOf(crew);
    std::vector<std::shared_ptr<const DatedRoundTrip>> held;
    for (Checker::Worked& each : work) {
        if (const auto worked =
                each.index ? asWorked(*each.planned, each.planned->event, facts, checker.roster().rules)
                           : nullptr) {
            each.roundTrip = held.emplace_back(worked).get();
        }
    }
    return checker.breachesOf(crew, work).size();
}

} // namespace

std::vector<StoredBreach> breachesGained(const Timeline& before, const Timeline& after) {
    std::vector<StoredBreach> gained;
    for (int index = 0; index < after.size(); ++index) {
        if (before.indexOf(after[index]) && (index == 0 || before.indexOf(after[index - 1]))) {
            continue;
        }
        const std::vector<Breach> known = check(before[index], before);
        for (const Breach& breach : check(after[index], after)) {
            const auto isKnown = [&](const Breach& other) {
                return std::tie(other.crew, other.date, other.rule, other.shortfall) ==
                       std::tie(breach.crew, breach.date, breach.rule, breach.shortfall);
            };
            if (std::ranges::none_of(known, isKnown)) {
                gained.push_back({index, breach});
            }
        }
    }
    return gained;
}

std::vector<DatedLeg> runsOn(const Timeline& rosters, Date date) {
    std::map<RunId, DatedLeg> runs;
    for (int index = rosters.indexFrom(date - longestRoundTrip);
         index < rosters.size() && rosters[index].start <= date; ++index) {
        const Roster& stored = rosters[index];
        for (const auto* list : {&stored.carriedIn, &stored.roundTrips}) {
            for (const DatedRoundTrip& each : *list) {
                for (const DatedLeg& leg : each.legs) {
                    const Date own = each.duty && !each.hasNightAway() ? each.duty->date
                                                                       : keyOf(leg, stored.network).second;
                    if (own == date && leg.isRun() && leg.kind != DatedLeg::Kind::Ride) {
                        DatedLeg& known = runs.try_emplace(RunId::of(leg), leg).first->second;
                        known = leg.arrives > known.arrives ? leg : known;
                    }
                }
            }
        }
    }
    std::vector<DatedLeg> all;
    std::ranges::transform(runs, std::back_inserter(all), [](const auto& each) { return each.second; });
    return all;
}

std::vector<Hold> holdsAfter(const Timeline& rosters, const DatedLeg& late) {
    constexpr Minutes longestHold(60);
    const auto [found, own] = driverOf(rosters, late);
    if (own == nullptr) {
        return {};
    }
    const Roster& roster = *found;
    const Checker checker(roster, rosters);
    const std::vector<NextRun> next = runsAfter(roster, own->crew, late);
    std::vector<Hold> best;
    std::size_t fewest = breachesWithHolds(checker, own->crew, best);
    for (Minutes by(1); by <= longestHold && fewest > 0 && !next.empty(); ++by) {
        std::vector<Hold> holds = chainOfHolds(next, by);
        if (const std::size_t count = breachesWithHolds(checker, own->crew, holds); count < fewest) {
            fewest = count;
            best = std::move(holds);
        }
    }
    return best;
}

} // namespace homeward
