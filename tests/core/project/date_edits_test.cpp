#include "project/date_edits.h"
#include "project/file/project_file.h"
#include "project/planning.h"
#include "project/roster_edits.h"
#include "report/date_words.h"
#include "support/lines.h"
#include "support/rosters.h"
#include "support/scratch.h"
#include "text/dates.h"

#include <gmock/gmock.h>

namespace homeward {
namespace {

using namespace std::chrono_literals;
using test::monday;
using testing::HasSubstr;

class DateEdits : public testing::Test {
protected:
    void SetUp() override {
        project.zone = "UTC";
        project.crews = {{"North"}, {"South"}, {"East"}, {"West"}};
        for (const int start : {0, 7}) {
            storeRoster(project,
                        roster::makeRoster(test::orderOf(project, toQDate(monday + Days(start)), 7, 0.1)));
        }
    }

    void edit(const std::function<void()>& change) {
        change();
        const RepairCall call = test::repairFrom(monday);
        setRosters(project, followNews(operationOf(project, call), call));
        EXPECT_TRUE(parseProject(serializeProject(project), "p") == project);
    }

    void repair() {
        homeward::repair(project, test::repairFrom(monday));
        for (const roster::Roster& each : project.rosters) {
            EXPECT_EQ(each.uncovered(), 0);
            EXPECT_FALSE(test::isStale(each, project));
            EXPECT_TRUE(roster::check(each, project.rosters).empty());
        }
    }

    std::string unusual() const { return unusualLines(project.rosters[0].unusual).join('\n').toStdString(); }

    Project project =
        test::projectOf({"1 6:00 8:00 Mon-Sat", "2 14:00 16:00"}, {"3 9:00 11:00 Mon-Sat", "4 17:00 19:00"});
    Date wednesday = monday + Days(2);
};

TEST_F(DateEdits, ACrewWhoseRunBackIsCancelledRidesHomeAndAllOtherWorkStays) {
    const roster::Timeline before = project.rosters;
    edit([&] { cancelRun(project, test::tripsFrom(project, Terminal::B)[0].id, wednesday); });
    EXPECT_EQ(project.rosters[0].uncovered(), 0);
    for (const roster::RosteredRoundTrip& each : project.rosters[0].roundTrips) {
        EXPECT_EQ(std::ranges::count(before[0].roundTrips, each), each.idle() > 0min ? 0 : 1);
    }
    EXPECT_EQ(project.rosters[0].had.size(), 1U);
    EXPECT_EQ(project.rosters[1].roundTrips, before[1].roundTrips);
    EXPECT_THAT(unusual(), HasSubstr("Wed 3 Feb: cancelled: 3"));
    repair();
}

TEST_F(DateEdits, AddingACancelledRunAgainRestoresTheTimetable) {
    const ByTerminal<Timetable> before = test::tripsOf(project);
    edit([&] { cancelRun(project, before.b[0].id, wednesday); });
    edit([&] { addRun(project, test::wayFrom(project, Terminal::B), before.b[0], wednesday); });
    EXPECT_TRUE(test::tripsOf(project) == before);
    repair();
    EXPECT_EQ(project.rosters[0].roundTrips.size(), 13U);
}

TEST_F(DateEdits, ARetimedRunIsOnThatDateAlone) {
    edit([&] { retimeRun(project, test::tripsFrom(project, Terminal::A)[0].id, wednesday, 330min, 450min); });
    EXPECT_THAT(test::textsOf(test::tripsFrom(project, Terminal::A)),
                testing::ElementsAre("1 05:30 07:30 none", "1 06:00 08:00 Mon-Sat", "2 14:00 16:00"));
    EXPECT_THAT(unusual(), HasSubstr("Wed 3 Feb: at other times: 1"));
    EXPECT_EQ(project.rosters[0].uncovered(), 0);
    repair();
}

TEST_F(DateEdits, AHolidayDropsTheWorkThatDoesNotRun) {
    edit([&] { project.holidays[wednesday] = {"Fair"}; });
    EXPECT_EQ(project.rosters[0].roundTrips.size(), 12U);
    EXPECT_EQ(project.rosters[0].uncovered(), 0);
    EXPECT_EQ(unusual(), "Wed 3 Feb: Fair, runs as Sun.");
    repair();
}

TEST_F(DateEdits, AChangeInTheTimetableDatesOnlyTheRosterThatItTouches) {
    setField(test::tripsFrom(project, Terminal::A)[0], TripField::ExceptDates, "2027-02-11");
    EXPECT_FALSE(test::isStale(project.rosters[0], project));
    EXPECT_TRUE(test::isStale(project.rosters[1], project));
}

TEST_F(DateEdits, ARosterWithoutRunsSaysWhy) {
    for (const Terminal from : terminals) {
        for (TripRow& row : test::tripsFrom(project, from)) {
            setField(row, TripField::LastDate, "2027-02-20");
        }
    }
    EXPECT_THAT(
        test::refusalOf([&] {
            test::orderOf(project, {2027, 4, 1}, 30);
        }),
        HasSubstr("No trip runs from 2027-04-01 to 2027-04-30. The last date of any trip is 2027-02-20."));
}

TEST(FeedDates, TheWarningOfAFeedsEndGoesOnceItsTripsAreExtended) {
    Project project = test::projectOf({"7 06:00 08:00"}, {});
    const DateRange january{fromQDate({2027, 1, 1}), fromQDate({2027, 2, 1})};
    const DateRange february{january.end, fromQDate({2027, 3, 1})};
    project.feed = FeedSource{.path = "feed.zip", .dates = january};
    TripRow& trip = test::tripsFrom(project, Terminal::A).front();
    trip.feedIds = {{"7"}};
    trip.lastDate = {QDate(2027, 2, 27)};
    EXPECT_THAT(feedDatesText(project, february).toStdString(), HasSubstr("The feed runs from"));
    trip.lastDate = {QDate(2027, 2, 28)};
    EXPECT_TRUE(feedDatesText(project, february).isEmpty());
}

} // namespace
} // namespace homeward
