#include "dispatch/cover.h"
#include "labour/rule_choices.h"
#include "project/company.h"
#include "project/crew_edits.h"
#include "project/date_edits.h"
#include "project/edits.h"
#include "project/file/project_file.h"
#include "project/planning.h"
#include "project/roster_edits.h"
#include "report/roster_report.h"
#include "support/companies.h"
#include "support/lines.h"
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
        const std::vector<Repaired> done = repair(project, {.from = monday, .replan = replan});
        const RosterReport report(project.rosters[0], project);
        EXPECT_TRUE(report.breaches().empty());
        EXPECT_EQ(report.roster().uncovered(), 0);
        EXPECT_FALSE(test::isStale(project.rosters[0], project));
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
    shiftTrip(project, test::wayFrom(project, Terminal::B), 0, 15min);
    ASSERT_EQ(solve(test::requestOf(project)).plan->countFrom(Terminal::B), 1);
    EXPECT_TRUE(test::isStale(project.rosters[0], project));
    const std::vector<std::string> made = changes();
    EXPECT_EQ(made.size(), 7U);
    EXPECT_THAT(made, Each(testing::AllOf(HasSubstr("new times"), testing::Not(HasSubstr("→")))));
    EXPECT_FALSE(followsPlan(project, project.rosters[0]));

    setCrews(project, crewsAt(3, 3), toQDate(monday));
    EXPECT_GT(changes(roster::Way::Shortest).size(), 7U);
    EXPECT_GT(project.rosters[0].crewsUsed(depotAt(Terminal::B)), 0);
}

TEST_F(Repair, AnAddedRoundTripChangesNoOther) {
    roster(test::projectOf({"1 6:00 8:00", "2 7:00 9:00"}, {"3 9:30 11:30", "4 10:30 12:30"}), crewsAt(5, 0));
    takeImport(project, test::importedOf(test::projectOf({"5 6:30 8:30 Fri"}, {"6 10:45 12:45 Fri"})),
               {project.shown});
    EXPECT_THAT(changes(), ElementsAre(HasSubstr("Fri 5 Feb, 5+6: new → Crew")));
}

TEST_F(Repair, ALoneRunGoesToTheDepotThatHasACrewToSpare) {
    roster(test::projectOf({"1 6:00 8:00", "2 15:00 17:00"}, {"3 9:00 11:00", "4 18:00 20:00"}),
           crewsAt(4, 0));
    addRun(project, test::wayFrom(project, Terminal::B),
           test::tripsFrom(test::projectOf({}, {"5 11:00 13:00"}), Terminal::B)[0], monday + Days(2));
    EXPECT_THAT(changes(), ElementsAre(HasSubstr("(1)+5: new → Crew")));
}

TEST_F(Repair, ARunThatLosesItsPartnerOpensANeighbourOnlyWhereRidesWouldLeaveWorkUncovered) {
    Project line =
        test::projectOf({"1 6:00 8:00 Wed", "2 6:30 8:30 Wed"}, {"3 9:20 11:20 Wed", "4 9:50 11:50 Wed"});
    const auto id = [&](Terminal from, int row) { return TripDay{test::tripsFrom(line, from)[row].id, {}}; };
    test::lineIn(line).overrules.pin({{id(Terminal::A, 1), id(Terminal::B, 0)}, Terminal::A, {}});
    for (const int crews : {2, 3}) {
        roster(line, crewsAt(crews, 0));
        shiftTrip(project, test::wayFrom(project, Terminal::A), 1, 10min);
        const std::vector<std::string> made = changes();
        EXPECT_EQ(std::ranges::count_if(
                      made, [](const std::string& text) { return text.find("1+4") != std::string::npos; }),
                  crews == 2 ? 1 : 0);
        EXPECT_EQ(std::ssize(project.rosters[0].roundTrips), crews);
    }
}

TEST_F(Repair, AnIllnessThatItsDepotCannotCoverGoesToCrewsOfTheOtherEnd) {
    roster(test::projectOf({"1 6:00 8:00"}, {"3 9:00 11:00"}), crewsAt(2, 2));
    const Date wednesday = monday + Days(2);
    for (const roster::Crew& crew : crewsAt(2, 0)) {
        addAbsence(project, crew, {wednesday, wednesday, true});
    }
    EXPECT_THAT(changes(), testing::Contains(HasSubstr("Tue 2 Feb, (3)+1: new → Crew")));
    for (const DatedRoundTrip& each : project.rosters[0].roundTrips) {
        EXPECT_EQ(each.legs.size(), 2);
    }
}

TEST_F(Repair, ACrewThatChangesDepotMarksTheRosterAndLosesItsWork) {
    std::vector<roster::Crew> crews = crewsAt(3, 0);
    roster(test::projectOf({"1 6:00 8:00"}, {"2 9:00 11:00"}), crews);
    crews[0].depot = depotAt(Terminal::B);
    setCrews(project, crews, toQDate(monday));
    EXPECT_TRUE(test::isStale(project.rosters[0], project));
    EXPECT_THAT(changes(), Each(HasSubstr("Crew 1 → ")));
    EXPECT_EQ(project.rosters[0].crews.size(), 3);
}

TEST_F(Repair, WithNoCrewToSpareAFewCallsAreOfferedAndNoReshuffle) {
    project = test::largeProject(40, 40, false);
    project.rules = labour::presetRuleSet(Preset::Eu);
    storeRoster(project, roster::makeRoster(test::orderOf(project, toQDate(monday), 14, 1)));
    const RepairCall call = reportIll(project, project.rosters[0].crews[roster::CrewId{3}],
                                      {monday + Days(1), monday + Days(2)}, Zone().startOf(monday));
    const std::vector<Cover> ways = waysToCover(operationOf(project, call), call).ways;
    EXPECT_EQ(ways.front().uncovered, 0);
    EXPECT_THAT(ways, Each(testing::Field(&Cover::moves, testing::Le(30))));
}

TEST_F(Repair, AnIllnessTomorrowGivesAwayNothingThatHasLeftToday) {
    Project line = test::projectOf({"1 18:00 23:00"}, {"2 11:00 16:00"});
    line.zone = "UTC";
    line.rules.depot = Terminal::A;
    roster(line, crewsAt(5, 0));
    const roster::RosteredRoundTrip tonight = project.rosters[0].roundTrips.front();
    const roster::Crew ill = project.rosters[0].crews[tonight.crew];
    const DateRange tomorrow = DateRange::of(monday + Days(1));

    Project toldAtNoon = project;
    repair(toldAtNoon, reportIll(toldAtNoon, ill, tomorrow, Zone().startOf(monday) + 12h));
    EXPECT_EQ(toldAtNoon.rosters[0].uncovered(), 0);
    EXPECT_NE(toldAtNoon.rosters[0].roundTrips.front().crew, tonight.crew);

    repair(project, reportIll(project, ill, tomorrow, Zone().startOf(monday) + 20h));
    const roster::RosteredRoundTrip& away = project.rosters[0].roundTrips.front();
    EXPECT_EQ(away.crew, tonight.crew);
    EXPECT_EQ(away.legs.front(), tonight.legs.front());
    EXPECT_EQ(away.legs.back().kind, DatedLeg::Kind::Ride);
}

TEST_F(Repair, ACrewThatFallsIllOnItsTransferOutDrivesNothing) {
    roster(test::companyOf({"1 Alder Brook 5:00 5:30 Sun", "2 Brook Cove 7:00 8:00 Mon"}, {"Alder"}),
           crewsAt(2, 0));
    const roster::CrewId ill = project.rosters[0].roundTrips.front().crew;
    repair(project, reportIll(project, project.rosters[0].crews[ill], DateRange::of(monday),
                              Zone().startOf(monday) + 7h));
    EXPECT_FALSE(workOn(project.rosters[0], ill, monday).at(0).drives());
    EXPECT_EQ(project.rosters[0].uncovered(), 1);
}

class UnderWay : public Repair {
protected:
    /// Cancels or retimes a trip on Monday, and gives the day of the crew that had it.
    std::vector<std::string> after(const QString& name, Minutes now, std::optional<Minutes> delay = {}) {
        const roster::CrewId crew = crewOf(name);
        const std::vector runs{change(name, delay)};
        repair(project, reportChange(project, monday, runs, Zone().startOf(monday) + now));
        EXPECT_FALSE(test::isStale(project.rosters[0], project));
        EXPECT_TRUE(parseProject(serializeProject(project), "day.homeward").rosters[0].roundTrips ==
                    project.rosters[0].roundTrips);
        std::vector<std::string> legs;
        for (const DatedRoundTrip& each : workOn(project.rosters[0], crew, monday)) {
            for (const DatedLeg& leg : each.legs) {
                legs.push_back((leg.kind == DatedLeg::Kind::Drive ? leg.name : '(' + leg.name + ')') +
                               toQDateTime(leg.departs).toString(" H:mm").toStdString());
            }
        }
        return legs;
    }

private:
    roster::CrewId crewOf(const QString& name) const {
        for (const roster::RosteredRoundTrip& each : project.rosters[0].roundTrips) {
            if (std::ranges::any_of(each.legs, [&](const DatedLeg& leg) {
                    return leg.kind == DatedLeg::Kind::Drive && leg.name == name.toStdString();
                })) {
                return each.crew;
            }
        }
        throw std::out_of_range(name.toStdString());
    }

    ChangedRun change(const QString& name, std::optional<Minutes> delay) {
        const Timetable all = project.allTrips();
        const TripRow trip = *std::ranges::find(all, name, &TripRow::name);
        if (delay) {
            return {trip, retimeRun(project, trip.id, monday, trip.departs.value.value(),
                                    trip.arrives.value.value() + *delay)};
        }
        cancelRun(project, trip.id, monday);
        return {trip};
    }
};

TEST_F(UnderWay, ACrewThatHasRiddenOutToACancelledTripRidesHome) {
    Project line = test::projectOf({"1 6:00 8:00"}, {"2 9:00 11:00", "3 10:00 12:00", "4 11:00 13:00"});
    line.rules.depot = Terminal::A;
    roster(line, crewsAt(5, 0));
    EXPECT_THAT(after("3", 9h + 30min), ElementsAre("(1) 6:00", "(4) 11:00"));
    EXPECT_EQ(project.rosters[0].uncovered(), 0);
}

TEST_F(UnderWay, ACrewWhoseTripBackIsCancelledRidesNoBusThatHasLeft) {
    roster(test::projectOf({"1 5:00 7:00", "2 6:00 8:00", "3 9:00 11:00"},
                           {"4 9:00 11:00", "5 10:00 12:00", "6 13:00 15:00"}),
           crewsAt(5, 0));
    EXPECT_THAT(after("5", 9h + 30min), ElementsAre("2 6:00", "(6) 13:00"));
}

TEST_F(UnderWay, InACompanyALateTripDelaysTheTransferHome) {
    roster(test::companyOf({"1 Alder Brook 5:00 5:30 Sun", "2 Brook Cove 7:00 8:00 Mon"}, {"Alder"}),
           crewsAt(2, 0));
    EXPECT_THAT(after("2", 7h + 30min, 40min), ElementsAre("() 6:30", "2 7:00", "() 8:40"));
}

TEST_F(UnderWay, InACompanyACrewIsBroughtHomeFromACancelledTrip) {
    roster(test::companyOf({"1 Alder Brook 5:00 5:30 Sun", "2 Brook Cove 7:00 8:00 Mon"}, {"Alder"}),
           crewsAt(2, 0));
    EXPECT_THAT(after("2", 6h + 45min), ElementsAre("() 6:30", "() 7:00"));
}

TEST_F(UnderWay, InACompanyNoTransferBeginsInThePast) {
    roster(test::companyOf({"1 Alder Brook 6:00 7:00 Mon", "2 Brook Alder 7:30 8:30 Mon"}, {"Alder"}),
           crewsAt(2, 0));
    EXPECT_THAT(after("1", 6h + 50min, 1h), ElementsAre("1 6:00", "() 8:00"));
    EXPECT_EQ(project.rosters[0].uncovered(), 1);
}

TEST_F(UnderWay, InRandomCompaniesACrewKeepsWhatItHasBegunAndComesHome) {
    int tried = 0;
    for (unsigned seed = 1; seed <= 60; ++seed) {
        SCOPED_TRACE(seed);
        test::Dice dice(seed);
        project = test::randomCompany(dice);
        storeRoster(project, roster::makeRoster(test::orderOf(project, toQDate(monday), 3, 0.02)));
        const roster::Roster old = project.rosters[0];
        if (old.roundTrips.empty()) {
            continue;
        }
        const roster::RosteredRoundTrip was = dice.pick(old.roundTrips);
        const DatedLeg lost = dice.pick(was.legs);
        if (lost == was.legs.front() || lost.kind == DatedLeg::Kind::Transfer) {
            continue;
        }
        ++tried;
        const Moment now = lost.departs;
        cancelRun(project, lost.trip, keyOf(lost, old.network).second);
        repair(project, {now, monday});
        const auto work = workOn(project.rosters[0], was.crew, old.dateOf(was));
        const auto is = std::ranges::find(work, was.departs(), &DatedRoundTrip::departs);
        ASSERT_NE(is, work.end());
        for (const DatedLeg& leg : was.legs) {
            EXPECT_TRUE(leg.departs >= now || std::ranges::count(is->legs, leg) == 1);
        }
        EXPECT_EQ(travelTimesOf(project).between(is->legs.back().to, old.network.depots[was.depot]), 0min);
        EXPECT_FALSE(test::isStale(project.rosters[0], project));
    }
    EXPECT_GE(tried, 10);
}

TEST_F(Repair, RandomCompaniesAreWholeAgainAfterAChangeOfTimetable) {
    for (unsigned seed = 0; seed < 12; ++seed) {
        SCOPED_TRACE(seed);
        test::Dice dice(seed);
        project = test::randomCompany(dice);
        storeRoster(project, roster::makeRoster(test::orderOf(project, toQDate(monday), 3, 0.02)));
        const roster::Roster before = project.rosters[0];
        const TripId moved = test::tripsFrom(project, Terminal::A)[0].id;
        shiftTripFrom(project, moved, monday + Days(1), 5min * dice.between(1, 12));
        const std::vector<Repaired> done = repair(project, test::repairFrom(monday + Days(1)));
        EXPECT_FALSE(test::isStale(project.rosters[0], project));
        EXPECT_EQ(test::breachesOfItsMaking(project.rosters[0]), "");
        for (const roster::Change& change : done.at(0).changes) {
            EXPECT_GT(before.dateOf(change.roundTrip), monday);
        }
    }
}

} // namespace

} // namespace homeward
