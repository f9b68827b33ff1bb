#include "dispatch/cover.h"
#include "project/company.h"
#include "project/company_edits.h"
#include "project/file/project_file.h"
#include "project/planning.h"
#include "project/roster_edits.h"
#include "roster/checker.h"
#include "support/rosters.h"
#include "support/rota_town.h"
#include "support/towns.h"

#include <gmock/gmock.h>

namespace homeward {
namespace {

using namespace std::chrono_literals;
using test::monday;

constexpr DateRange firstWeek{monday, monday + Days(7)};

roster::Crew crewOfFirstDuty(const Project& project) {
    return project.rosters[0].crews[project.rosters[0].roundTrips[0].crew];
}

Covers coversFor(Project& project, Moment now) {
    const RepairCall call = reportIll(project, crewOfFirstDuty(project), DateRange::of(monday), now);
    return waysToCover(operationOf(project, call), call);
}

TEST(DutyRepair, ACrewThatFallsIllAtWorkKeepsWhatItDrove) {
    Project project = test::rotaTown(7);
    test::addRoster(project, firstWeek);
    const roster::CrewId ill = project.rosters[0].roundTrips[0].crew;
    const Covers covers = coversFor(project, Zone().startOf(monday) + 7h);
    ASSERT_FALSE(covers.ways.empty());
    EXPECT_EQ(covers.ways[0].uncovered, 0);
    setRosters(project, covers.ways[0].rosters);

    std::map<std::string, roster::CrewId> drivers;
    for (const roster::RosteredRoundTrip& each : project.rosters[0].roundTrips) {
        for (const DatedLeg& leg : each.legs) {
            if (leg.kind == DatedLeg::Kind::Drive && project.rosters[0].dateOf(each) == monday) {
                EXPECT_TRUE(drivers.emplace(leg.name, each.crew).second) << leg.name;
            }
        }
    }
    EXPECT_EQ(drivers.size(), 6);
    EXPECT_EQ(drivers["1"], ill);
    EXPECT_NE(drivers["2"], ill);
    EXPECT_EQ(parseProject(serializeProject(project), "saved"), project);
}

TEST(DutyRepair, WithNoCrewFreeThePiecesBecomeOvertime) {
    Project project = test::townOf(
        {"1 Hub Hub 06:00 08:00|1||A|1", "2 Hub Hub 10:00 11:00|2||B|2", "3 Hub Hub 12:00 13:00|2||B|2"},
        "eu min_layover=0:05 unpaid_gap=none");
    project.basis = roster::Basis::Duties;
    const DepotId depot = depotsOf(project).openDepots().front();
    project.crews = {{"One", depot}, {"Two", depot}};
    project.rules.maxWorked = 4h;
    test::addRoster(project, DateRange::of(monday));
    ASSERT_EQ(project.rosters[0].roundTrips.size(), 2);
    const Covers covers = coversFor(project, Moment::min());
    ASSERT_FALSE(covers.ways.empty());
    EXPECT_EQ(covers.bare.uncovered, 1);
    EXPECT_EQ(covers.ways[0].uncovered, 0);
    EXPECT_EQ(covers.ways[0].overtime, 1);
    EXPECT_EQ(covers.ways[0].breaches, 0);
}

TEST(DutyRepair, ACrewThatCouldTakeTheWholeDutyIsNotRungForAPiece) {
    Project project = test::townOf({"1 Hub Hub 10:00 11:00", "2 Hub Hub 11:10 12:00"}, "eu min_layover=0:05");
    project.basis = roster::Basis::Duties;
    const DepotId depot = depotsOf(project).openDepots().front();
    project.crews = {{"One", depot}, {"Two", depot}, {"Three", depot}};
    test::addRoster(project, DateRange::of(monday));
    const Covers covers = coversFor(project, Moment::min());
    EXPECT_EQ(covers.ways.size(), 2);
    for (const Cover& way : covers.ways) {
        EXPECT_EQ(way.crewsToRing, covers.ways[0].crewsToRing);
    }
}

TEST(DutyRepair, ACrewOfAnotherDepotComesWithItsTravel) {
    Project project = test::townOf({"1 Hub Hub 06:00 08:00"}, "eu");
    setDepots(project, {"Garage", "Mill"});
    setTravelTime(project, "Mill", "Hub", 40min);
    project.basis = roster::Basis::Duties;
    const std::vector<DepotId> depots = depotsOf(project).openDepots();
    project.crews = {{"One", depots[0]}, {"Two", depots[1]}};
    test::addRoster(project, DateRange::of(monday));
    const Covers covers = coversFor(project, Moment::min());
    ASSERT_FALSE(covers.ways.empty());
    EXPECT_EQ(covers.ways[0].lent, 1);
    const roster::Roster& mended = covers.ways[0].rosters[0];
    EXPECT_EQ(mended.crews[mended.roundTrips.at(0).crew].name, "Two");
    EXPECT_LE(mended.roundTrips[0].departs(), Zone().startOf(monday) + 6h - 40min);
    EXPECT_TRUE(roster::check(mended).empty());
}

TEST(DutyRepair, NoCrewIsLentForLongerThanADutyMayLast) {
    for (const auto& [travel, isLent] : {std::pair(Minutes(2h), true), std::pair(Minutes(3h), false)}) {
        Project project = test::townOf({"1 Hub Hub 06:00 14:00"}, "basic");
        setDepots(project, {"Hub", "Mill"});
        setTravelTime(project, "Mill", "Hub", travel);
        project.basis = roster::Basis::Duties;
        const std::vector<DepotId> depots = depotsOf(project).openDepots();
        project.crews = {{"Far", depots[1]}, {"Ill", depots[0]}};
        test::addRoster(project, DateRange::of(monday));
        repair(project, reportIll(project, project.crews.back(), DateRange::of(monday), Moment::min()));
        EXPECT_EQ(project.rosters[0].uncovered(), isLent ? 0 : 1) << travel.count();
    }
}

TEST(DutyRepair, AChoiceByHandStays) {
    Project project = test::rotaTown(6);
    test::addRoster(project, firstWeek);
    changeRoster(project, 0, [](roster::Roster& roster) {
        std::ranges::for_each(roster.roundTrips,
                              [](roster::RosteredRoundTrip& each) { each.isByHand = true; });
    });
    const roster::Roster before = project.rosters[0];
    const roster::Crew first = crewOfFirstDuty(project);
    const roster::Crew second = before.crews[before.roundTrips[1].crew];
    reportIll(project, second, firstWeek, Moment::min());
    const std::vector<Repaired> done = repair(project, reportIll(project, first, firstWeek, Moment::min()));
    for (const roster::Change& change : done.at(0).changes) {
        EXPECT_THAT(change.before, testing::AnyOf(before.find(first), before.find(second), std::nullopt));
    }
    EXPECT_EQ(test::breachesOfItsMaking(project.rosters[0]), "");
}

} // namespace

} // namespace homeward
