#include "project/company.h"
#include "project/file/project_file.h"
#include "project/import_edits.h"
#include "project/planning.h"
#include "project/record/closing.h"
#include "project/record/fact_edits.h"
#include "project/record/work_edits.h"
#include "project/roster_edits.h"
#include "project/seasons.h"
#include "report/record/bus_words.h"
#include "report/record/record_words.h"
#include "report/roster_exports.h"
#include "support/companies.h"
#include "support/lines.h"
#include "support/rosters.h"
#include "support/rota_town.h"
#include "support/scratch.h"

#include <gmock/gmock.h>

namespace homeward {
namespace {

using namespace std::chrono_literals;
using roster::Basis;
using test::monday;
using testing::AllOf;
using testing::Contains;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

constexpr Date tuesday = monday + Days(1);

class Extras : public testing::TestWithParam<Basis> {
protected:
    void SetUp() override {
        project = test::rotaTown(7);
        project.basis = GetParam();
        depot = project.crews[0].depot;
    }

    void makeWeek() { test::addRoster(project, DateRange::weekOf(monday)); }

    int add(roster::Extra extra, const ExtraTimes& times) {
        extra.depot = depot;
        readExtraTimes(extra, times, project);
        const int id = putExtra(project, extra, Moment::min());
        if (const auto call = coverForExtra(project, id, Moment::min())) {
            repair(project, *call);
        }
        return id;
    }

    RosterReport report() const { return {project.rosters[0], project}; }
    const roster::RosteredRoundTrip& extra() const {
        return *std::ranges::find_if(project.rosters[0].roundTrips, &DatedRoundTrip::isExtra);
    }
    std::ptrdiff_t extras() const {
        return std::ranges::count_if(project.rosters[0].roundTrips, &DatedRoundTrip::isExtra);
    }

    void expectSound() const {
        EXPECT_EQ(project.rosters[0].uncovered(), 0);
        EXPECT_THAT(report().breaches(), IsEmpty());
        EXPECT_FALSE(isOutOfDate(project, 0));
        EXPECT_EQ(parseProject(serializeProject(project), "saved"), project);
    }

    std::vector<std::string> busesOn(Date date) const {
        std::vector<std::string> names;
        std::ranges::transform(busWorkOn(report(), DateRange::of(date)), std::back_inserter(names),
                               &roster::BusWork::bus);
        return names;
    }

    Project project;
    DepotId depot{};
};

TEST_P(Extras, AHireIsCoveredAndReachesEveryExport) {
    makeWeek();
    const auto lines = project.lines;
    const int id = add({.title = "=Oak <b>School", .note = "Gate 2", .from = "Hub", .to = "Zoo"},
                       {tuesday, "09:00", "10:30", "15:00", "16:30", "15"});
    expectSound();
    EXPECT_EQ(project.lines, lines);
    EXPECT_EQ(extra().away(project.rules).length(), 8h);
    EXPECT_THAT(legRows(report()),
                Contains(AllOf(Contains("=Oak <b>School"), Contains("Zoo"), Contains("Hire"))));
    EXPECT_THAT(rosterIcs(report(), project).replace("\r\n ", "").toStdString(),
                AllOf(HasSubstr("Hire: =Oak <b>School"), HasSubstr("Gate 2")));

    repair(project,
           reportIll(project, project.rosters[0].crews[extra().crew], DateRange::of(tuesday), Moment::min()));
    repair(project, {.now = Moment::min(), .from = monday, .replan = roster::Way::Shortest});
    EXPECT_EQ(extras(), 1);
    expectSound();
    removeExtra(project, id);
    EXPECT_EQ(extras(), 0);
}

TEST_P(Extras, TrainingIsWorkAndTakesItsCrewOffTheRoad) {
    makeWeek();
    const auto atWork = std::ranges::find_if(project.rosters[0].roundTrips, [&](const auto& each) {
        return project.rosters[0].dateOf(each) == tuesday;
    });
    const roster::CrewId crew = atWork->crew;
    const roster::Crew who = project.rosters[0].crews[crew];
    add({.isHire = false, .title = "Training", .crew = {who.name}}, {tuesday, "05:00", "13:00"});
    expectSound();
    EXPECT_EQ(extra().crew, crew);
    EXPECT_GE(report().day(crew, 1).hours.otherWork, 8h);

    // Nobody else goes to it.
    repair(project, reportIll(project, who, DateRange::of(tuesday), Moment::min()));
    EXPECT_EQ(extras(), 0);
}

TEST_P(Extras, WorkThatIsBookedAheadIsInTheRosterWhenThatIsMade) {
    add({.title = "Club", .waits = false}, {tuesday, "09:00", "10:00", "20:00", "21:00"});
    add({.isHire = false, .title = "Medical", .crew = {"Crew 1"}}, {tuesday, "09:00", "11:00"});
    makeWeek();
    EXPECT_EQ(extras(), 3);
    expectSound();
}

TEST_P(Extras, AHireThatNoBusOrCrewCanTakeSaysSo) {
    project.crews.resize(1);
    makeWeek();
    setBuses(project, {{"Only", depot}});
    const int id = add({.title = "Club"}, {tuesday, "09:00", "10:00"});
    add({.title = "Choir"}, {tuesday, "09:00", "10:00"});
    const std::string troubles =
        (troublesOfExtra(project, id) + troublesOfExtra(project, id + 1)).join('|').toStdString();
    EXPECT_THAT(troubles, AllOf(HasSubstr("Too few buses are left"),
                                testing::AnyOf(HasSubstr("Hire: Club is uncovered"),
                                               HasSubstr("Hire: Choir is uncovered"))));
    EXPECT_THAT(test::refusalOf([&] {
                    add({.title = "Late"}, {tuesday, "22:00", "01:00"});
                }),
                AllOf(HasSubstr("is not after the start"), HasSubstr("01:30 +1")));
}

TEST_P(Extras, ARunThatALateCrewMissesGoesToAnother) {
    makeWeek();
    const roster::RosteredRoundTrip first = project.rosters[0].roundTrips[0];
    recordRun(project, first.firstDrive(), {0min, 90min});
    EXPECT_FALSE(isOutOfDate(project, 0));
    repair(project, {Zone().startOf(monday) + 7h, monday, monday});
    EXPECT_EQ(project.rosters[0].uncovered(), 0);
    for (const roster::RosteredRoundTrip& each : project.rosters[0].roundTrips) {
        const bool hasSecond = std::ranges::count(each.legs, "2", &DatedLeg::name) > 0 &&
                               project.rosters[0].dateOf(each) == monday;
        EXPECT_FALSE(hasSecond && each.crew == first.crew);
    }
}

TEST_P(Extras, ABusOffTheRoadChangesOnlyItsOwnWork) {
    makeWeek();
    setBuses(project, {{"Red", depot}, {"Blue", depot}, {"Spare", depot}});
    std::vector<std::string> expected = busesOn(tuesday);
    ASSERT_THAT(expected, AllOf(Contains("Red"), Contains("Blue"), testing::Not(Contains("Spare"))));
    giveBus(project, busWorkOn(report(), DateRange::of(monday)).at(0).id, "Blue");
    EXPECT_EQ(busesOn(monday).at(0), "Blue");
    EXPECT_THAT(busShortages(report(), DateRange::of(monday)), IsEmpty());

    setOffRoad(project, "Red", {tuesday});
    const std::vector<std::string> now = busesOn(tuesday);
    for (std::size_t index = 0; index < now.size(); ++index) {
        EXPECT_TRUE(expected[index] == "Red" ? now[index] == "Blue" || now[index] == "Spare"
                                             : now[index] == expected[index])
            << index;
    }
    EXPECT_THAT(test::refusalOf(
                    [&] { giveBus(project, busWorkOn(report(), DateRange::of(tuesday)).at(0).id, "Red"); }),
                HasSubstr("off the road"));
    closeRoster(project, 0, {});
    setBuses(project, {{"New", depot}});
    EXPECT_EQ(busesOn(tuesday), now);
}

INSTANTIATE_TEST_SUITE_P(EachBasis, Extras, testing::Values(Basis::RoundTrips, Basis::Rota));

TEST(OtherWork, CountsAsWorkAndNotAsDriving) {
    const auto breachesUnder = [](const QString& settings) {
        const labour::RuleSet rules = test::rulesWith(settings);
        const Moment begins = Zone().startOf(monday) + 30h;
        const roster::Extra course{.isHire = false, .time = {begins, begins + 8h}};
        return test::breachesOfItsMaking(
            test::workedByOne(rules, {test::roundTripAt(6h, 2h, 1h, 2h),
                                      roster::roundTripsOf(course, networkOfLine({}), rules).at(0)}));
    };
    EXPECT_EQ(breachesUnder("max_week_work=11:59"), "max_week_work");
    EXPECT_EQ(breachesUnder("max_week_work=12:00 max_week_driving=4:00"), "");
}

TEST(Seasons, ANewTimetableFromADateLeavesEarlierRostersAlone) {
    Project project = test::projectOf({"1 06:00 08:00", "2 12:00 14:00"}, {"3 09:00 11:00", "4 15:00 17:00"});
    test::addRoster(project, DateRange::weekOf(monday));
    const Date next = monday + Days(7);
    takeImport(project,
               test::importedOf(test::projectOf({"1 06:00 08:00", "2 12:30 14:30"}, {"3 09:00 11:00"})),
               {project.shown, true, next});
    EXPECT_FALSE(isOutOfDate(project, 0));
    const auto tripsOn = [&](Date date) {
        QStringList found;
        for (const TripRow& trip : project.allTrips()) {
            found << (trip.calendar().runsOn(date)
                          ? QStringList{trip.name + ' ' + fieldKey(trip, TripField::Departs)}
                          : QStringList());
        }
        return found.join(", ");
    };
    EXPECT_EQ(tripsOn(next - Days(1)), "1 06:00, 2 12:00, 3 09:00, 4 15:00");
    EXPECT_EQ(tripsOn(next), "1 06:00, 2 12:30, 3 09:00");
    EXPECT_EQ(project.allTrips().size(), 5);
}

TEST(Seasons, TripsFollowTheirNamedDatesAndKeepTheirOwnCancellations) {
    Project project = test::projectOf({"1 07:00 08:00 Mon-Fri", "2 12:00 14:00"}, {"3 15:00 16:00 Mon-Fri"});
    const auto runs = [&](int trip, int day) {
        return project.allTrips().at(trip).calendar().runsOn(monday + Days(day));
    };
    setField(test::tripsFrom(project, Terminal::A)[0], TripField::ExceptDates, "2027-02-02");
    DateSet school;
    school.add({monday, monday + Days(5)});
    school.add({monday + Days(14), monday + Days(19)});
    nameDates(project, "School days", school, {project.allTrips()[0].id, project.allTrips()[2].id});
    EXPECT_THAT((std::array{runs(0, 0), runs(0, 1), runs(0, 7), runs(2, 14), runs(2, 21), runs(1, 7)}),
                ElementsAre(true, false, false, true, false, true));

    school.add({monday + Days(7), monday + Days(26)});
    nameDates(project, "School days", school);
    EXPECT_THAT((std::array{runs(0, 1), runs(0, 7), runs(2, 21), runs(2, 19)}),
                ElementsAre(false, true, true, false));
    EXPECT_EQ(parseProject(serializeProject(project), "saved").namedDates, project.namedDates);
}

} // namespace

} // namespace homeward
