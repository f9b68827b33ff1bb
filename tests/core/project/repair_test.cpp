#include "project/date_edits.h"
#include "project/edits.h"
#include "project/repair.h"
#include "project/roster_edits.h"
#include "project/roster_orders.h"
#include "report/roster_report.h"
#include "support/companies.h"
#include "support/rosters.h"
#include "support/scratch.h"
#include "text/dates.h"

#include <gmock/gmock.h>

namespace homeward {
namespace {

using namespace std::chrono_literals;
using test::monday;
using testing::Each;
using testing::ElementsAre;
using testing::HasSubstr;

class Repair : public testing::Test {
protected:
    void roster(Project start, const std::vector<roster::Crew>& crews) {
        project = std::move(start);
        project.crews = crews;
        storeRoster(project, roster::makeRoster(test::orderOf(project, toQDate(monday), 7, 0.05)));
        ASSERT_EQ(project.rosters[0].uncovered(), 0);
    }

    std::vector<std::string> changes(std::optional<roster::Way> replan = {}) {
        const std::vector<Repaired> done = repair(project, {monday, monday, replan});
        const RosterReport report(project.rosters[0], project);
        EXPECT_TRUE(report.breaches().empty());
        EXPECT_EQ(report.roster().uncovered(), 0);
        EXPECT_FALSE(isOutOfDate(project.rosters[0], project));
        std::vector<std::string> texts;
        for (const roster::Change& change : done.at(0).changes) {
            texts.push_back(report.changeText(change).toStdString());
        }
        return texts;
    }

    static std::vector<roster::Crew> crewsAt(int inA, int inB) {
        std::vector<roster::Crew> crews;
        crews.reserve(inA + inB);
        for (int made = 0; made < inA + inB; ++made) {
            crews.push_back(
                {"Crew " + std::to_string(made + 1), depotAt(made < inA ? Terminal::A : Terminal::B)});
        }
        return crews;
    }

    Project project;
};

TEST_F(Repair, ARetimedTripKeepsItsPartnerAndItsCrewThoughThePlanTurnsRound) {
    roster(test::projectOf({"1 6:00 8:00"}, {"2 17:55 19:55"}), crewsAt(3, 0));
    shiftTrip(project, Terminal::B, 0, 15min);
    ASSERT_EQ(solve(requestOf(project)).plan->countFrom(Terminal::B), 1);
    EXPECT_TRUE(isOutOfDate(project.rosters[0], project));
    const std::vector<std::string> made = changes();
    EXPECT_EQ(made.size(), 7U);
    EXPECT_THAT(made, Each(testing::AllOf(HasSubstr("new times"), testing::Not(HasSubstr("→")))));
    EXPECT_FALSE(followsPlan(project.rosters[0], project));

    setCrews(project, crewsAt(3, 3), toQDate(monday));
    EXPECT_GT(changes(roster::Way::Shortest).size(), 7U);
    EXPECT_GT(project.rosters[0].crewsUsed(depotAt(Terminal::B)), 0);
}

TEST_F(Repair, AnAddedRoundTripChangesNoOther) {
    roster(test::projectOf({"1 6:00 8:00", "2 7:00 9:00"}, {"3 9:30 11:30", "4 10:30 12:30"}), crewsAt(5, 0));
    addToLine(project, {.trips = test::projectOf({"5 6:30 8:30 Fri"}, {"6 10:45 12:45 Fri"}).line().trips});
    EXPECT_THAT(changes(), ElementsAre(HasSubstr("Fri 5 Feb, 5+6: new → Crew")));
}

TEST_F(Repair, ALoneRunGoesToTheDepotThatHasACrewToSpare) {
    roster(test::projectOf({"1 6:00 8:00", "2 15:00 17:00"}, {"3 9:00 11:00", "4 18:00 20:00"}),
           crewsAt(4, 0));
    addRun(project, Terminal::B, test::projectOf({}, {"5 11:00 13:00"}).line().trips.b[0], monday + Days(2));
    EXPECT_THAT(changes(), ElementsAre(HasSubstr("(1)+5: new → Crew")));
}

TEST_F(Repair, ARunThatLosesItsPartnerOpensANeighbourOnlyWhereRidesWouldLeaveWorkUncovered) {
    Project line =
        test::projectOf({"1 6:00 8:00 Wed", "2 6:30 8:30 Wed"}, {"3 9:20 11:20 Wed", "4 9:50 11:50 Wed"});
    const auto id = [&](Terminal from, int row) { return TripDay{line.line().trips[from][row].id, {}}; };
    line.line().overrules.pin({{id(Terminal::A, 1), id(Terminal::B, 0)}, Terminal::A, {}});
    for (const int crews : {2, 3}) {
        roster(line, crewsAt(crews, 0));
        shiftTrip(project, Terminal::A, 1, 10min);
        const std::vector<std::string> made = changes();
        EXPECT_EQ(std::ranges::count_if(
                      made, [](const std::string& text) { return text.find("1+4") != std::string::npos; }),
                  crews == 2 ? 1 : 0);
        EXPECT_EQ(std::ssize(project.rosters[0].roundTrips), crews);
    }
}

TEST_F(Repair, ACrewThatChangesDepotMarksTheRosterAndLosesItsWork) {
    std::vector<roster::Crew> crews = crewsAt(3, 0);
    roster(test::projectOf({"1 6:00 8:00"}, {"2 9:00 11:00"}), crews);
    crews[0].depot = depotAt(Terminal::B);
    setCrews(project, crews, toQDate(monday));
    EXPECT_TRUE(isOutOfDate(project.rosters[0], project));
    EXPECT_THAT(changes(), Each(HasSubstr("Crew 1 → ")));
    EXPECT_EQ(project.rosters[0].crews.size(), 3);
}

TEST_F(Repair, RandomCompaniesAreWholeAgainAfterAChangeOfTimetable) {
    for (unsigned seed = 0; seed < 12; ++seed) {
        SCOPED_TRACE(seed);
        test::Dice dice(seed);
        project = test::randomCompany(dice);
        storeRoster(project, roster::makeRoster(test::orderOf(project, toQDate(monday), 3, 0.02)));
        const roster::Roster before = project.rosters[0];
        const TripId moved = project.line().trips.a[0].id;
        shiftTripFrom(project, Terminal::A, moved, monday + Days(1), 5min * dice.between(1, 12));
        const std::vector<Repaired> done = repair(project, {monday + Days(1), monday + Days(1)});
        EXPECT_FALSE(isOutOfDate(project.rosters[0], project));
        EXPECT_EQ(test::breachesOfItsMaking(project.rosters[0]), "");
        for (const roster::Change& change : done.at(0).changes) {
            EXPECT_GT(before.dateOf(change.roundTrip), monday);
        }
    }
}

} // namespace

} // namespace homeward
