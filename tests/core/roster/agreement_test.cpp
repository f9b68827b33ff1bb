#include "labour/rulebook.h"
#include "pairing/line_network.h"
#include "roster/search/quick_test.h"
#include "support/rosters.h"

#include <gmock/gmock.h>

namespace homeward::roster {
namespace {

using namespace std::chrono_literals;
using test::Dice;

/// On a grid of five minutes, so that limits are often met exactly.
Minutes upTo(Dice& dice, Minutes longest) {
    return 5min * dice.between(1, static_cast<int>(longest / 5min));
}

DatedRoundTrip randomRoundTrip(Dice& dice, Moment departs, Minutes longestLeg) {
    DatedRoundTrip roundTrip;
    for (int legs = dice.oneIn(4) ? dice.between(1, 4) : 2; legs > 0; --legs) {
        const Minutes length = upTo(dice, dice.oneIn(60) ? 40h : longestLeg);
        roundTrip.legs.push_back(
            {.departs = departs, .arrives = departs + length, .breaks = dice.oneIn(6) ? length / 4 : 0min});
        if (DatedLeg& leg = roundTrip.legs.back(); leg.breaks > 0min && dice.oneIn(2)) {
            leg.placedBreaks = {{length / dice.between(2, 4), leg.breaks}};
        }
        if (DatedLeg& leg = roundTrip.legs.back(); leg.breaks == 0min && length < 8h && dice.oneIn(12)) {
            leg.errand = DatedLeg::Errand::Work;
            leg.breaks = length;
        }
        departs += length + 5min + upTo(dice, dice.oneIn(12) ? 16h : 50min);
    }
    return roundTrip;
}

/// Three rosters in a row, across a change of the clocks. The crew has work in the outer two, lawful or not,
/// and the middle one has plenty to choose from.
std::vector<Roster> threeRosters(Dice& dice) {
    const Zone zone{
        2h, {{Zone().startOf(test::monday + Days(dice.between(10, 50))) + 1h, dice.oneIn(2) ? 3h : 1h}}};
    // Among other rules, the breaks of a day seldom decide alone.
    const labour::RuleSet rules = dice.oneIn(25)
                                      ? test::rulesWith("day_breaks=on max_shift=16:00 min_layover=0:05")
                                      : test::randomRules(dice);
    const Minutes longestLeg = dice.pick(std::array{2h, 3h, 5h});
    std::vector<Roster> rosters;
    Date start = test::monday + Days(dice.between(0, 6));
    for (int index = 0; index < 3; ++index, start = rosters.back().end()) {
        Roster& roster = rosters.emplace_back(Roster{
            start, dice.pick(std::array{5, 14, 28, 31}), rules, networkOfLine({zone, zone}), {{"One"}}});
        const Interval time = zone.intervalOf(roster.dates());
        const Minutes longestGap = dice.pick(std::array{40h, 70h, 2000h});
        for (Moment departs = time.begins + upTo(dice, 8h); departs < time.ends;) {
            const DatedRoundTrip roundTrip = randomRoundTrip(dice, departs, longestLeg);
            if (index == 1) {
                roster.roundTrips.push_back({roundTrip});
                departs = dice.oneIn(2) ? roundTrip.arrives() + upTo(dice, 1h) : departs + upTo(dice, 8h);
            } else {
                if (index == 2 || roundTrip.arrives() < time.ends) {
                    roster.roundTrips.push_back({roundTrip, CrewId{0}});
                }
                departs = roundTrip.arrives() + 12h + upTo(dice, longestGap);
            }
        }
    }
    if (dice.oneIn(3)) {
        rosters[1].crews[{}].terms.maxHours = 10h + upTo(dice, 30h);
    }
    if (dice.oneIn(4)) {
        rosters[0].rules = test::rulesWith("");
    }
    return rosters;
}

// A workload grows and shrinks as in the search, so the quick test's habit of looking only around a change is
// tried too.
TEST(QuickTest, AgreesWithTheChecker) {
    std::map<std::string, int> soleCauses;
    for (unsigned seed = 0; seed < 400; ++seed) {
        Dice dice(seed);
        Timeline rosters;
        for (const Roster& each : threeRosters(dice)) {
            rosters.insert(each);
        }
        const DepotWork work(rosters[1], {}, Moment::min(), rosters);
        const QuickTest quick(work);
        Workload workload;
        for (int index = 0; index < work.count(); ++index) {
            if (work[index].isFixed) {
                workload.push_back(index);
            }
        }
        for (int step = 0; step < 200; ++step) {
            const int toggled = dice.pick(work.open());
            if (!labour::allows(rosters[1].crews[{}].terms, *work[toggled].source, work.rules(),
                                work.zone())) {
                continue;
            }
            Workload changed;
            std::ranges::set_symmetric_difference(workload, std::array{toggled}, std::back_inserter(changed));
            Roster roster{rosters[1].start, rosters[1].days, rosters[1].rules, rosters[1].network,
                          rosters[1].crews};
            for (const int index : changed) {
                if (work[index].inRoster) {
                    roster.roundTrips.push_back(
                        {static_cast<const DatedRoundTrip&>(rosters[1].roundTrips[*work[index].inRoster]),
                         CrewId{0}});
                }
            }
            const std::string broken = test::breachesOfItsMaking(roster, rosters);
            const bool isAllowed =
                !quick.faultIn(changed, {work[toggled].departs, work[toggled].departs}, roster.crews[{}]);
            ASSERT_EQ(isAllowed, broken.empty()) << "seed " << seed << ", step " << step << ": " << broken;
            ++soleCauses[broken];
            workload = isAllowed ? changed : workload;
        }
    }
    // Agreement would show nothing for a rule that never decided.
    for (const labour::Rule& rule : labour::rulebook()) {
        EXPECT_TRUE(*rule.breach == 0 || rule.group == labour::Group::Agreement || soleCauses[rule.key] >= 3)
            << rule.key;
    }
    EXPECT_GT(soleCauses[""], 5000);
}

} // namespace
} // namespace homeward::roster
