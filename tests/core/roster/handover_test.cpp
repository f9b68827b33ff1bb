#include "dispatch/cover.h"
#include "labour/rule_choices.h"
#include "project/planning.h"
#include "project/roster_edits.h"
#include "report/shift_words.h"
#include "roster/handover.h"
#include "support/lines.h"
#include "support/rosters.h"
#include "text/dates.h"

#include <gmock/gmock.h>

namespace homeward::roster {
namespace {

using namespace std::chrono_literals;
using test::monday;

Project staffed(const labour::RuleSet& rules, int crews) {
    Project project = test::projectOf({"1 5:00 7:00", "2 11:00 13:00", "3 19:00 21:00"},
                                      {"4 8:00 10:00", "5 14:00 16:00", "6 21:50 23:40"});
    project.rules = rules;
    project.rules.depot = Terminal::A;
    project.zone = "UTC";
    project.date = toQDate(monday);
    for (int number = 0; number < crews; ++number) {
        project.crews.push_back({std::to_string(number)});
    }
    storeRoster(project, makeRoster(test::orderOf(project, toQDate(monday), 14, 0.1)));
    return project;
}

TEST(Handover, IsHinderedJustWhenItWouldMakeABreach) {
    const Project project = staffed(labour::presetRuleSet(Preset::Eu), 4);
    const Roster& roster = project.rosters[0];
    ASSERT_TRUE(check(roster).empty());
    const Checker checker(roster, {});
    const RosterReport report(roster, project);
    std::set<bool> verdicts;
    for (const CrewId from : roster.crews.ids()) {
        for (const Shift& shift : report.shifts(from)) {
            for (const CrewId to : roster.crews.ids()) {
                for (const auto ask :
                     to == from ? std::vector<decltype(&offer)>() : std::vector{&offer, &offerSwap}) {
                    const Handover handover = ask(checker, to, shift.roundTrips);
                    Roster after = roster;
                    carryOut(after, handover);
                    EXPECT_EQ(handover.hindrance.has_value(), !check(after).empty())
                        << handoverText(report, handover).toStdString();
                    verdicts.insert(handover.hindrance.has_value());
                }
            }
        }
    }
    EXPECT_EQ(verdicts.size(), 2U);
}

TEST(Handover, AShortRestIsToldWithItsNumbers) {
    Project project = staffed(labour::presetRuleSet(Preset::Eu), 4);
    Roster roster = project.rosters[0];
    std::ranges::for_each(roster.roundTrips, [](auto& each) { each.crew = noCrew; });
    roster.rules.signOn = roster.rules.signOff = 0min;
    roster.roundTrips[2].crew = CrewId{0};
    const auto hindrance = hindranceTo(Checker(roster, {}), CrewId{0}, {3});
    EXPECT_EQ(hindranceText(RosterReport(roster, project), hindrance.value()),
              "Would rest 5 h 20, and needs 11 h 00");
}

TEST(Cover, EveryWayIsLawfulAndLeavesThePastAlone) {
    const Project project = staffed(labour::presetRuleSet(Preset::Eu), 5);
    const Roster& before = project.rosters[0];
    for (int index = 6; index < 24; index += 4) {
        const RosteredRoundTrip& lost = before.roundTrips[index];
        Project told = project;
        const RepairCall call =
            reportIll(told, before.crews[lost.crew], DateRange::of(before.dateOf(lost)), lost.departs() - 1h);
        const Covers covers = waysToCover(operationOf(told, call), call);
        EXPECT_THAT(covers.open, testing::Contains(index));
        EXPECT_EQ(covers.ways.at(0).uncovered, 0);
        for (const Cover& way : covers.ways) {
            const Roster& after = way.rosters[0];
            EXPECT_TRUE(check(after).empty());
            EXPECT_TRUE(std::ranges::equal(std::span(after.roundTrips).first(index),
                                           std::span(before.roundTrips).first(index)));
            EXPECT_FALSE(after.had.empty());
        }
    }
}

} // namespace
} // namespace homeward::roster
