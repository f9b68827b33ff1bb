#include "labour/rule_choices.h"
#include "pairing/line_network.h"
#include "roster/bounds/lower_bound.h"
#include "roster/bounds/prices.h"
#include "roster/bounds/sharpen.h"
#include "roster/bounds/two_moments.h"
#include "roster/changes.h"
#include "support/rosters.h"

#include <gmock/gmock.h>

#include <bit>

namespace homeward::roster {
namespace {

using namespace std::chrono_literals;
using test::Dice;
using test::monday;

/// Some round trips in a few days, or spread over more than a week.
Order tinyOrder(Dice& dice, int count) {
    const labour::RuleSet rules =
        dice.oneIn(2) ? test::randomRules(dice) : labour::presetRuleSet(dice.pick(presets));
    Order order{monday, 14, rules, networkOfLine({})};
    const int days = dice.pick(std::array{1, 3, 9});
    for (int made = 0; made < count; ++made) {
        const auto quarters = [&](int least, int most) { return 15min * dice.between(least, most); };
        const Minutes departs = oneDay * (made % days) + quarters(12, 80);
        const Minutes out = quarters(2, 12);
        const Minutes layover = dice.oneIn(6) ? 13h : quarters(3, 8);
        order.roundTrips.push_back(test::roundTripAt(departs, out, layover, out));
        for (DatedLeg& leg : order.roundTrips.back().legs) {
            leg.trip = static_cast<TripId>(2 * made + static_cast<int>(leg.from) + 1);
        }
    }
    std::ranges::stable_sort(order.roundTrips, {}, &DatedRoundTrip::departs);
    return order;
}

/// For each set of round trips, as bits, whether the checker lets this crew work it.
std::vector<bool> lawfulSets(const Order& order, const Crew& crew) {
    Roster roster = unstaffedRoster(order);
    roster.crews = {crew};
    std::vector<bool> isLawful(1U << roster.roundTrips.size());
    for (unsigned set = 0; set < isLawful.size(); ++set) {
        for (unsigned index = 0; RosteredRoundTrip & each : roster.roundTrips) {
            each.crew = (set >> index++ & 1U) != 0 ? CrewId() : noCrew;
        }
        isLawful[set] = std::ranges::all_of(check(roster), &Breach::isInOneRoundTrip);
    }
    return isLawful;
}

int fewestCrews(const std::vector<bool>& isLawful) {
    std::vector<int> fewest(isLawful.size(), 99);
    fewest[0] = 0;
    for (unsigned set = 1; set < isLawful.size(); ++set) {
        for (unsigned part = set; part > 0; part = (part - 1) & set) {
            fewest[set] = isLawful[part] ? std::min(fewest[set], 1 + fewest[set ^ part]) : fewest[set];
        }
    }
    return fewest.back();
}

void expectToHold(const Certificate& certificate, const std::vector<bool>& isLawful) {
    for (unsigned set = 0; set < isLawful.size(); ++set) {
        long long earned = 0;
        for (const auto& [index, price] : certificate.prices) {
            earned += (set >> index & 1U) != 0 ? price : 0;
        }
        ASSERT_TRUE(!isLawful[set] || earned <= certificate.mostForOne) << "set " << set;
    }
}

TEST(Exhaustive, EveryCertificateHoldsForEveryLawfulWorkloadAndNoBoundPassesTheOptimum) {
    constexpr unsigned cases = 90;
    unsigned met = 0;
    for (unsigned seed = 0; seed < cases; ++seed) {
        SCOPED_TRACE(seed);
        Dice dice(seed);
        const Order order = tinyOrder(dice, 9);
        const std::vector<bool> isLawful = lawfulSets(order, {"Any"});
        const int optimum = fewestCrews(isLawful);
        Roster roster = unstaffedRoster(order);
        const Certificate prices = boundByPrices(roster, DepotId(), optimum + 1, 0.1);
        const Certificate moments = boundByTwoMoments(RelaxedWork(roster, DepotId()), 0);
        expectToHold(prices, isLawful);
        expectToHold(moments, isLawful);
        sharpenBounds(roster, 0.1);
        const int bound = std::max(
            {prices.crews(), moments.crews(), lowerBound(roster, DepotId()), roster.boundForAnyPlan});
        EXPECT_LE(bound, optimum);
        met += bound == optimum ? 1 : 0;
    }
    EXPECT_GT(met, cases * 3 / 4);
}

TEST(Exhaustive, TwoMomentsSeeThatAMorningAndAnEveningDoNotFitIntoOneShift) {
    Order order{monday, 1, test::rulesWith("max_shift=12:00 rest=24:00 min_layover=0:05"), networkOfLine({})};
    for (const Minutes departs : {5h, 5h, 6h, 12h, 12h, 18h, 19h, 19h}) {
        order.roundTrips.push_back(test::roundTripAt(departs, 40min, 10min, 40min));
    }
    EXPECT_EQ(lowerBound(unstaffedRoster(order), DepotId()), 6);
}

/// The least uncovered, and then the fewest round trips that leave their crew.
std::pair<int, int> bestRepair(const Roster& old, const Order& order) {
    const unsigned all = (1U << old.roundTrips.size()) - 1;
    constexpr int never = 99;
    std::vector<int> kept(all + 1, -never); // By the set that the crews so far cover.
    kept[0] = 0;
    for (const CrewId crew : old.crews.ids()) {
        const std::vector<bool> isLawful = lawfulSets(order, order.crews.at(static_cast<std::size_t>(crew)));
        unsigned own = 0;
        for (unsigned index = 0; index < old.roundTrips.size(); ++index) {
            own |= old.roundTrips[index].crew == crew ? 1U << index : 0;
        }
        for (unsigned set = all; set > 0; --set) {
            for (unsigned part = set; part > 0; part = (part - 1) & set) {
                kept[set] = isLawful[part] ? std::max(kept[set], kept[set ^ part] + std::popcount(part & own))
                                           : kept[set];
            }
        }
    }
    std::pair best(never, never);
    for (unsigned set = 0; set <= all; ++set) {
        if (kept[set] >= 0) {
            best = std::min(best, {std::popcount(all ^ set), std::popcount(all) - kept[set]});
        }
    }
    return best;
}

TEST(Exhaustive, ARepairCoversTheMostWithTheFewestMoves) {
    int chains = 0;
    for (unsigned seed = 0; seed < 80; ++seed) {
        SCOPED_TRACE(seed);
        Dice dice(seed);
        Order order = tinyOrder(dice, 8);
        order.effort = 0.05;
        for (int crews = makeRoster(order).crewsUsed() + dice.between(0, 1); crews > 0; --crews) {
            order.crews.push_back({"Crew " + std::to_string(crews)});
        }
        const Roster old = makeRoster(order);
        if (old.uncovered() > 0) {
            continue;
        }
        const RosteredRoundTrip lost = dice.pick(old.roundTrips);
        order.crews.at(static_cast<std::size_t>(lost.crew)).absences = {
            {old.dateOf(lost), old.dateOf(lost), true}};
        order.effort = 0.5;
        const Roster mended = repairRoster(old, order, monday);
        const int moves =
            static_cast<int>(std::ranges::count_if(changesBetween(old, mended), &Change::isMove));
        EXPECT_EQ(std::pair(mended.uncovered(), moves), bestRepair(old, order));
        EXPECT_EQ(test::breachesOfItsMaking(mended), "");
        chains += moves > 2 ? 1 : 0;
    }
    EXPECT_GT(chains, 3);
}

} // namespace

} // namespace homeward::roster
