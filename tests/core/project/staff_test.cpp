#include "formats/text_file.h"
#include "import/tables/crew_list.h"
#include "pairing/line_network.h"
#include "planning/staff_plans.h"
#include "project/file/project_file.h"
#include "project/planning.h"
#include "project/roster_edits.h"
#include "report/staff_words.h"
#include "support/companies.h"
#include "support/rosters.h"
#include "support/scratch.h"
#include "text/dates.h"

#include <gmock/gmock.h>

namespace homeward {
namespace {

using namespace std::chrono_literals;
using namespace roster;
using test::monday;
using testing::HasSubstr;

constexpr DateRange week = DateRange::weekOf(monday);

std::vector<Crew> crewsIn(const QString& text, const Project& project = {}) {
    return readCrews(readDelimited(text, {"crews.csv"}), Workplaces(project), {DepotId()}).crews;
}

/// From A it takes 13 h 50, and from B 14 h 10.
Project nearlyEven() {
    return test::projectOf({"1 6:00 8:00"}, {"2 17:50 19:50"});
}

TEST(Staff, ThePlanIsFittedToTheDepotThatHasTheCrews) {
    Project project = nearlyEven();
    project.crews = crewsIn("North,B\nSouth,B\nEast,B");
    const Roster made = rosterFor(plannable(project, week), week, Way::FitCrews);
    EXPECT_EQ(made.uncovered(), 0);
    EXPECT_EQ(made.crewsUsed(depotAt(Terminal::A)), 0);
    storeRoster(project, made);
    EXPECT_THAT(staffLines(RosterReport(made, project)).join(' ').toStdString(),
                HasSubstr("14 h 10 with your crews; 13 h 50 with 2 more in A."));
    EXPECT_FALSE(test::isStale(made, project));
    EXPECT_TRUE(parseProject(serializeProject(project), "saved") == project);

    project.rosters.clear();
    project.crews = crewsIn("North,A\nSouth,A\nEast,B");
    EXPECT_EQ(rosterFor(plannable(project, week), week, Way::FitCrews).longestAway(), 13h + 50min);
}

TEST(Staff, ACompanyMovesSeveralLinesToWhereItsCrewsAre) {
    Project project = test::companyOf({"1 Alder Hub 6:00 8:00", "2 Hub Alder 17:50 19:50",
                                       "3 Brook Hub 6:00 8:00", "4 Hub Brook 17:50 19:50"},
                                      {"Alder", "Brook", "Hub"});
    project.crews = crewsIn("1,Hub\n2,Hub\n3,Hub\n4,Hub\n5,Hub\n6,Hub", project);
    const Roster made = rosterFor(plannable(project, week), week, Way::FitCrews);
    EXPECT_EQ(made.uncovered(), 0);
    EXPECT_TRUE(std::ranges::all_of(made.crews, &Crew::isListed));
}

TEST(Staff, ALongerPlanIsOfferedOnlyIfItSavesACrew) {
    // Apart, each depot needs a second crew for the weekly rest of the first.
    Project project = test::projectOf({"1 6:00 8:00", "2 13:00 15:00"}, {"3 9:00 11:00", "4 10:00 12:00"});
    const DateRange dates{monday, monday + Days(14)};
    const std::vector<CrewPoint> points = crewsAgainstLongest(plannable(project, dates), dates);
    ASSERT_EQ(points.size(), 2U);
    EXPECT_LT(points[0].longest, points[1].longest);
    EXPECT_GT(points[0].total(), points[1].total());
    EXPECT_EQ(
        rosterFor(plannable(withBasing(project, points[1].basing), dates), dates, Way::Shortest).crewsUsed(),
        points[1].total());
    EXPECT_EQ(rosterFor(plannable(project, dates), dates, Way::FewestCrews).longestAway(), points[0].longest);
    project.rules.maxAway = points[1].longest;
    EXPECT_EQ(rosterFor(plannable(project, dates), dates, Way::FewestCrews).crewsUsed(), points[1].total());
}

TEST(Staff, ARecordHasItsNumberHoursAndWishes) {
    Project project;
    project.crews =
        crewsIn("Staff no;Name;Hours a "
                "week;Wishes;Leave\n12;North;37,5;2027-02-03;\n15;North;10;;\n12;North;;;2027-03-01");
    ASSERT_EQ(project.crews.size(), 2U);
    EXPECT_EQ(project.crews[0].weeklyHours, 37h + 30min);
    EXPECT_EQ(project.crews[0].wishes, DateSet{monday + Days(2)});
    EXPECT_EQ(project.crews[0].absences.size(), 1U);
    EXPECT_THAT(crewLabels(project.crews), testing::ElementsAre("North (12)", "North (15)"));
    EXPECT_TRUE(parseProject(serializeProject(project), "saved") == project);
    EXPECT_THAT(test::refusalOf([] { crewsIn("id,name\n1,North\n1,South"); }),
                HasSubstr("crews.csv:3: Another crew has the staff number"));
    EXPECT_THAT(test::refusalOf([] { crewsIn("name,hours\nNorth,full"); }),
                HasSubstr("not a number of hours"));
}

Project twoADay() {
    return test::projectOf({"1 2:00 4:00", "2 12:00 14:00"}, {"3 5:00 7:00", "4 15:00 17:00"});
}

TEST(Staff, WorkIsSharedByTheHoursOfTheContract) {
    Project project = twoADay();
    project.crews = crewsIn("name,hours\nNorth,10\nSouth,40\nEast,\nWest,50");
    const auto loads = loadsOf(makeRoster(test::orderOf(project, toQDate(monday), 28)));
    for (int crew = 0; const int roundTrips : {4, 16, 16, 20}) {
        EXPECT_NEAR(static_cast<double>(loads[static_cast<CrewId>(crew++)].away / 5h), roundTrips, 1);
    }
}

TEST(Staff, WishesAreMetWhereTheOthersCanTakeTheWork) {
    Project project = twoADay();
    project.crews = crewsIn("name,wishes\nNorth,2027-02-03..2027-02-05\nSouth,2027-02-03\nEast,2027-02-10");
    const Roster made = makeRoster(test::orderOf(project, toQDate(monday), 14, 0.3));
    EXPECT_EQ(made.uncovered(), 0);
    EXPECT_EQ(test::breachesOfItsMaking(made), "");
    EXPECT_THAT(staffLines(RosterReport(made, project)).join(' ').toStdString(), HasSubstr("met: 4 of 5"));
}

TEST(Staff, TheNextMonthEvensOutNightsWeekendsAndHolidays) {
    Project project = twoADay();
    project.crews = crewsIn("North\nSouth\nEast\nWest");
    project.holidays = {{monday + Days(2), {}}, {monday + Days(16), {}}};
    Roster first = makeRoster(test::orderOf(project, toQDate(monday), 14, 0.1));
    for (RosteredRoundTrip& each : first.roundTrips) {
        const bool isOdd = (first.dateOf(each) - monday).count() % 2 == 1;
        each.crew = static_cast<CrewId>((loadOf(first, each).nights > 0 ? 0 : 2) + (isOdd ? 1 : 0));
    }
    storeRoster(project, first);
    const Roster second = makeRoster(test::orderOf(project, toQDate(first.end()), 14));
    for (const CrewId crew : second.crews.ids()) {
        const Load both = loadsOf(first)[crew] + loadsOf(second)[crew];
        EXPECT_NEAR(both.nights, 7, 1);
        EXPECT_NEAR(both.weekendDays, 4, 1);
        EXPECT_EQ(both.holidays, 1);
    }
}

} // namespace

} // namespace homeward
