#include "labour/terms.h"
#include "project/date_edits.h"
#include "project/file/project_file.h"
#include "project/new_roster.h"
#include "project/planning.h"
#include "project/roster_edits.h"
#include "roster/checker.h"
#include "support/rosters.h"
#include "support/rota_town.h"

#include <gmock/gmock.h>

namespace homeward {
namespace {

using namespace std::chrono_literals;
using test::dutiesOn;
using test::monday;
using testing::IsEmpty;

constexpr DateRange february{monday, monday + Days(28)};

void expectSound(const Project& project) {
    const roster::Roster all = test::joined(project.rosters);
    EXPECT_EQ(all.uncovered(), 0);
    EXPECT_EQ(test::breachesOfItsMaking(all), "");
}

std::vector<roster::RosteredRoundTrip> workOf(const roster::Roster& roster, const std::string& name) {
    std::vector<roster::RosteredRoundTrip> work;
    std::ranges::copy_if(roster.roundTrips, std::back_inserter(work),
                         [&](const roster::RosteredRoundTrip& each) {
                             return each.crew != roster::noCrew && roster.crews[each.crew].name == name;
                         });
    return work;
}

TEST(RotaMonth, EachCrewWorksItsRowAndThenTheNext) {
    Project project = test::rotaTown(5);
    const roster::Roster month = test::addRoster(project, february);
    ASSERT_EQ(project.rotas.size(), 1);
    const rota::Rota& rota = project.rotas[0];
    ASSERT_EQ(rota.size(), 5);
    for (int row = 0; row < rota.size(); ++row) {
        for (int day = 0; day < 28; ++day) {
            EXPECT_EQ(dutiesOn(month, monday + Days(day))[rota.rows[row].crew.name],
                      rota.rows[(row + day / 7) % 5].cells[day % 7].duty);
        }
    }
    expectSound(project);
    EXPECT_EQ(parseProject(serializeProject(project), "saved"), project);
}

TEST(RotaMonth, TwelveMonthsNeedTheSameCrewsAndPassAsOneYear) {
    Project project = test::rotaTown(0);
    project.zone = "Europe/Kyiv";
    for (unsigned month = 1; month <= 12; ++month) {
        const auto first = std::chrono::year(2027) / std::chrono::month(month) / 1;
        EXPECT_EQ(test::addRoster(project, {Date(first), Date(first + std::chrono::months(1))}).crewsUsed(),
                  5)
            << month;
    }
    expectSound(project);
}

TEST(RotaMonth, AStarterTakesTheRowOfALeaver) {
    Project project = test::rotaTown(6);
    project.crews[1].lastDay = february.last();
    project.crews[5].firstDay = february.end;
    test::addRoster(project, february);
    std::vector<rota::Row> rows = project.rotas[0].since(february.end).rows;
    std::ranges::find(rows, rota::Holder{"Crew 2"}, &rota::Row::crew)->crew = {"Crew 6"};
    test::addRoster(project, {february.end, february.end + Days(31)});
    EXPECT_EQ(project.rotas[0].since(february.end).rows, rows);
    expectSound(project);
}

TEST(RotaMonth, EveryTermBinds) {
    Project project = test::rotaTown(8);
    project.crews[0].terms.maxHours = 16h;
    project.crews[1].terms.worksOn = Weekdays{5, 6};
    project.crews[2].terms.earliest = 8h;
    project.crews[3].terms.latest = 16h;
    project.crews[4].terms.routes = {"3"};
    const roster::Roster month = test::addRoster(project, february);
    expectSound(project);
    EXPECT_THAT(roster::check(month), IsEmpty());
    EXPECT_LE(workOf(month, "Crew 1").size(), 8);
    for (const auto& each : workOf(month, "Crew 2")) {
        EXPECT_GE(weekdayOf(month.dateOf(each)), 5);
    }
    for (const auto& each : workOf(month, "Crew 5")) {
        EXPECT_EQ(each.firstDrive().route, "3");
    }
    EXPECT_FALSE(workOf(month, "Crew 5").empty());
}

TEST(RotaMonth, AnIllnessMovesOnlyTheIllCrewsDuties) {
    Project project = test::rotaTown(8);
    const roster::Roster month = test::addRoster(project, february);
    const DateRange ill{monday + Days(8), monday + Days(11)};
    const roster::Crew crew{dutiesOn(month, ill.first).begin()->first, project.crews[0].depot};
    const std::vector<roster::Change> changes =
        repair(project, reportIll(project, crew, ill, Moment::min())).at(0).changes;
    EXPECT_FALSE(changes.empty());
    for (const roster::Change& change : changes) {
        EXPECT_EQ(change.before, month.find(crew));
        EXPECT_TRUE(ill.contains(month.dateOf(change.roundTrip)));
    }
    expectSound(project);
}

TEST(RotaMonth, ARouteFiveMinutesLaterMovesNobody) {
    Project project = test::rotaTown(5);
    const roster::Roster month = test::addRoster(project, february);
    for (const TripRow& trip : project.allTrips().mid(2, 2)) {
        shiftTripFrom(project, trip.id, monday + Days(7), 5min);
    }
    EXPECT_TRUE(isOutOfDate(project, 0));
    EXPECT_EQ(repair(project, test::repairFrom(monday + Days(7))).at(0).changes.size(), 21);
    EXPECT_FALSE(isOutOfDate(project, 0));
    for (Date date = february.first; date < february.end; ++date) {
        EXPECT_EQ(dutiesOn(project.rosters[0], date), dutiesOn(month, date));
    }
    expectSound(project);
}

TEST(RotaMonth, DutiesThatAreFittedGoToTheDepotThatHasTheCrews) {
    Project line = test::projectOf({"1 5:00 7:00 Mon", "3 10:00 12:00 Mon", "5 15:00 17:00 Mon"},
                                   {"2 7:30 9:30 Mon", "4 12:30 14:30 Mon", "6 17:30 19:30 Mon"});
    line.basis = roster::Basis::Rota;
    line.rules.maxDriving = 4h;
    line.rules.unpaidGap.reset();
    line.crews = {
        {"Crew 1", depotAt(Terminal::A)}, {"Crew 2", depotAt(Terminal::A)}, {"Crew 3", depotAt(Terminal::B)}};
    const auto rowsAtA = [&](roster::Way way) {
        Project project = line;
        newRoster(project, DateRange::weekOf(monday), way);
        const auto rota = std::ranges::find(project.rotas, depotAt(Terminal::A), &rota::Rota::depot);
        return rota == project.rotas.end() ? 0 : rota->size();
    };
    EXPECT_EQ(rowsAtA(roster::Way::Shortest), 3);
    EXPECT_EQ(rowsAtA(roster::Way::FitCrews), 2);
}

TEST(RotaMonth, AMonthWithoutARotaMayComeBetweenTwoWithOne) {
    Project project = test::rotaTown(8);
    for (Date first = monday; const auto basis : {roster::Basis::RoundTrips, roster::Basis::Rota,
                                                  roster::Basis::Duties, roster::Basis::Rota}) {
        project.basis = basis;
        EXPECT_EQ(test::addRoster(project, {first, first + Days(10)}).basis, basis);
        first += Days(10);
    }
    expectSound(project);
}

TEST(RotaMonth, ContractsAreSetAgainstTheWork) {
    Project project = test::rotaTown(3);
    EXPECT_EQ(weeklyHoursOf(project, february).contracts, 0h);
    project.crews[0].weeklyHours = 16h;
    const WeeklyHours hours = weeklyHoursOf(project, february);
    EXPECT_EQ(hours.contracts, 96h);
    EXPECT_GE(hours.work, 21 * 6h);
}

} // namespace

} // namespace homeward
