#include "labour/rule_choices.h"
#include "labour/rulebook.h"
#include "project/crew_edits.h"
#include "project/file/project_file.h"
#include "project/planning.h"
#include "project/roster_edits.h"
#include "roster/handover.h"
#include "support/lines.h"
#include "support/rosters.h"
#include "text/dates.h"

#include <gmock/gmock.h>

namespace homeward::roster {
namespace {

using namespace std::chrono_literals;
using test::breachesOfItsMaking;
using test::orderOf;

Project busyLine() {
    Project project = test::projectOf({"1 05:00 07:10", "2 10:30 12:40", "3 15:00 17:10", "4 21:30 23:40"},
                                      {"5 08:00 10:10", "6 13:30 15:40", "7 18:00 20:10", "8 00:30 02:40"});
    project.zone = "Europe/Kyiv";
    project.usePreset(Preset::EuWorkingTime);
    project.rules = labour::withSuggestedConditions(project.rules);
    project.rules.signOn = 20min;
    project.rules.reducedRests = 3;
    return project;
}

void addRoster(Project& project, QDate start, int length) {
    storeRoster(project, makeRoster(orderOf(project, start, length, 0.02)));
}

void expectLawfulAsOneAndApart(const Project& project) {
    const Roster whole = test::joined(project.rosters);
    EXPECT_EQ(whole.uncovered(), 0);
    EXPECT_TRUE(check(whole).empty()) << breachesOfItsMaking(whole);
    for (const Roster& part : project.rosters) {
        EXPECT_EQ(breachesOfItsMaking(part, project.rosters), "");
    }
}

TEST(Seams, TwelveMonthsPassTheCheckerAsOneYear) {
    Project project = busyLine();
    for (QDate start(2027, 1, 1); start.year() == 2027; start = start.addMonths(1)) {
        addRoster(project, start, start.daysInMonth());
        project = parseProject(serializeProject(project), "p");
    }
    ASSERT_EQ(test::joined(project.rosters).roundTrips.size(), 4U * 365);
    expectLawfulAsOneAndApart(project);
}

TEST(Seams, AnUnchangedLineNeedsAboutAsManyCrewsInEachMonth) {
    Project project = test::largeProject(40, 40, false);
    project.usePreset(Preset::Eu);
    std::vector<int> crews;
    for (int part = 0; part < 4; ++part) {
        storeRoster(project, makeRoster(orderOf(project, QDate(2027, 2, 1).addDays(21LL * part), 21, 0.1)));
        crews.push_back(project.rosters.back().crewsUsed());
    }
    EXPECT_LE(std::ranges::max(crews) - std::ranges::min(crews), 1) << testing::PrintToString(crews);
}

TEST(Seams, WinterIsJudgedByTheWinterClockFromTheSummer) {
    Project project = test::projectOf({"1 21:00 22:00 Fri"}, {"2 22:45 23:30 Fri"});
    project.zone = "Europe/Kyiv";
    project.rules = test::rulesWith("weekends_off=4");
    for (int month = 1; month <= 7; ++month) {
        addRoster(project, {2027, month, 1}, QDate(2027, month, 1).daysInMonth());
    }
    const Roster& july = project.rosters.back();
    const Zone& zone = july.network.zoneOf({});
    EXPECT_EQ(weekdayOf(zone.dateAt(project.rosters.front().roundTrips.front().arrives())), 4);
    EXPECT_EQ(july.crewsUsed(), 1);
}

TEST(Seams, ShortRostersKeepTheRulesOfFourWeeksTogether) {
    Project project = busyLine();
    labour::ruleNamed("average_week_work").set(project.rules, 22h);
    for (int week = 0; week < 4; ++week) {
        addRoster(project, QDate(2027, 2, 3).addDays(7LL * week), 7);
    }
    expectLawfulAsOneAndApart(project);
}

TEST(Seams, AMonthMadeBetweenTwoOthersFitsBoth) {
    Project project = busyLine();
    for (const int month : {3, 1, 2}) {
        addRoster(project, {2027, month, 1}, QDate(2027, month, 1).daysInMonth());
    }
    expectLawfulAsOneAndApart(project);
}

TEST(Seams, ARepairAndAChangeByHandMindTheNextRoster) {
    Project project = busyLine();
    project.rules.depot = Terminal::A;
    for (int number = 0; number < 16; ++number) {
        project.crews.push_back({std::to_string(number)});
    }
    addRoster(project, {2027, 2, 1}, 28);
    addRoster(project, {2027, 3, 1}, 31);

    int refusedForMarchAlone = 0;
    const Roster february = project.rosters[0];
    const Checker withMarch(february, project.rosters);
    const Checker alone(february, {});
    for (int index = 100; index < std::ssize(february.roundTrips); ++index) {
        for (const CrewId crew : february.crews.ids()) {
            if (crew == february.roundTrips[index].crew) {
                continue;
            }
            const bool could = !hindranceTo(withMarch, crew, {index});
            Project changed = project;
            changed.rosters.change(0, [&](Roster& each) { each.roundTrips[index].crew = crew; });
            const std::vector<Breach> breaches = check(changed.rosters[0], changed.rosters);
            EXPECT_EQ(could, std::ranges::count(breaches, crew, &Breach::crew) == 0);
            EXPECT_TRUE(!could || std::ranges::count(check(changed.rosters[1], changed.rosters), crew,
                                                     &Breach::crew) == 0);
            refusedForMarchAlone += !could && !hindranceTo(alone, crew, {index}) ? 1 : 0;
        }
    }
    EXPECT_GT(refusedForMarchAlone, 0);

    const Date ill = february.end() - Days(3);
    addAbsence(project, february.crews[february.roundTrips.back().crew], {ill, ill + Days(2), true});
    const Roster repaired =
        repairRoster(project.rosters[0], orderOf(project, {2027, 2, 1}, 28, 0.1), ill - Days(5));
    storeRoster(project, repaired);
    EXPECT_FALSE(nextRosterNeedsRepair(project, 0));
    EXPECT_EQ(breachesOfItsMaking(repaired, project.rosters), "");
}

TEST(Seams, ANewConditionOwesNothingForTheMonthsBeforeIt) {
    Project project = test::projectOf({"1 06:00 08:00"}, {"2 09:00 11:00"});
    project.zone = "UTC";
    project.rules.weeklyRest.reset();
    project.crews = {{"North"}};
    addRoster(project, {2027, 1, 4}, 28);
    project.rules = test::rulesWith("weekly_rest=none weekends_off=1");
    addRoster(project, {2027, 2, 1}, 28);
    EXPECT_EQ(project.rosters[1].uncovered(), 2);
}

TEST(Seams, HistoryReachesAsFarBackAsTheRulesLookAndOutlivesItsRoster) {
    Project project = test::projectOf({"1 06:00 08:00"}, {"2 09:00 11:00"});
    project.zone = "UTC";
    addRoster(project, {2027, 1, 1}, 31);
    addRoster(project, {2027, 2, 1}, 7);
    EXPECT_TRUE(project.rosters[1].history.empty()) << "January itself has those days";
    const auto withoutJanuary = [&] {
        Project changed = project;
        removeRoster(changed, 0);
        return changed.rosters[0];
    };
    EXPECT_EQ(withoutJanuary().history.size(), 15U);
    project.usePreset(Preset::EuWorkingTime);
    addRoster(project, {2027, 2, 1}, 7);
    Roster alone = withoutJanuary();
    EXPECT_EQ(alone.history.size(), 29U);
    alone.history.back().crew = alone.roundTrips.front().crew;
    alone.rules.rest = 20h;
    EXPECT_THAT(breachesOfItsMaking(alone), testing::HasSubstr("max_shift"));
}

TEST(Seams, ARosterThatIsMadeAgainKeepsTheHistoryOfOneThatWasDeleted) {
    Project project = busyLine();
    addRoster(project, {2027, 2, 1}, 10);
    addRoster(project, {2027, 2, 11}, 10);
    const Roster deleted = project.rosters[0];
    removeRoster(project, 0);
    addRoster(project, {2027, 2, 11}, 11);
    EXPECT_EQ(project.rosters[0].history.size() + project.rosters[0].carriedIn.size(),
              deleted.roundTrips.size());
    EXPECT_EQ(breachesOfItsMaking(project.rosters[0], Timeline(deleted)), "");
}

TEST(Seams, ANumberedCrewNeverTakesTheNameOfAListedOne) {
    Project project = busyLine();
    project.rules.depot = Terminal::A;
    project.crews = {{"A1"}, {"A2"}, {"A3"}};
    addRoster(project, {2027, 2, 1}, 10);
    project.crews.clear();
    addRoster(project, {2027, 2, 11}, 10);
    EXPECT_EQ(project.rosters[1].crews[{}].name, "A4");
    EXPECT_EQ(breachesOfItsMaking(project.rosters[1], project.rosters), "");
}

TEST(Seams, ALaterRosterUnderOtherRulesLeavesTheEarlierOneAsItWas) {
    Project project = busyLine();
    addRoster(project, {2027, 2, 1}, 10);
    project.rules = test::rulesWith("weekly_rest=none");
    addRoster(project, {2027, 2, 11}, 10);
    EXPECT_EQ(breachesOfItsMaking(project.rosters[0], project.rosters), "");
}

TEST(Seams, RunsOfEarlierRoundTripsAreCarriedInAsTheyWereMade) {
    Project project = test::projectOf({"1 22:00 01:00"}, {"2 02:00 05:00"});
    project.zone = "UTC";
    const auto carried = [&](int index) {
        QStringList legs;
        for (const auto& [leg, crew] : carriedInLegs(project.rosters[index], project.rosters)) {
            legs << QString::fromStdString(leg.name) + toQDateTime(leg.departs).toString(" d HH:mm");
        }
        return legs.join(", ").toStdString();
    };
    addRoster(project, {2027, 2, 1}, 7);
    EXPECT_EQ(carried(0), "2 1 02:00");
    test::tripsFrom(project, Terminal::B)[0].departs = {2h + 30min};
    addRoster(project, {2027, 2, 8}, 7);
    EXPECT_EQ(carried(1), "2 8 02:00");
}

} // namespace
} // namespace homeward::roster
