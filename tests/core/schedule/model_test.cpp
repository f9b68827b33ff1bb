#include "project/edits.h"
#include "schedule/plan.h"
#include "schedule/warnings.h"
#include "support/lines.h"

#include <gmock/gmock.h>

namespace homeward {
namespace {

using namespace std::chrono_literals;
using enum Terminal;
using test::requestOf;

TEST(TimeAway, TakesTheFirstConnectionThatTheRulesAllow) {
    Request request = requestOf({"1 06:30 12:05"}, {"2 13:00 18:30", "3 12:30 18:00"});
    // Arrives 12:05 and leaves 13:00, so the layover is 55. The 12:30 is too soon, and is taken the next day.
    EXPECT_EQ(betasOf(request).from(A, {0, 0}).layover, 55min);
    EXPECT_EQ(betasOf(request).from(A, {0, 0}).away, 12h);
    EXPECT_EQ(betasOf(request).from(A, {0, 1}).layover, 24h + 25min);

    // 11 h 05 of driving is over the EU's 9, so the crew sleeps over, and B's crew, resting 12 hours, is
    // better.
    request.rules = presetRules(Preset::Eu);
    EXPECT_TRUE(betasOf(request).from(A, {0, 0}).sleepsOver);
    EXPECT_EQ(betasOf(request).from(A, {0, 0}).away, 36h);
    EXPECT_EQ(betasOf(request).best({0, 0}).depot, B);
    EXPECT_EQ(betasOf(request).best({0, 0}).layover, 12h);
}

TEST(TimeAway, LeavesABreakOnceTheTwoTripsPassTheUnbrokenDriving) {
    Request request = requestOf({"1 06:00 08:15"}, {"2 08:25 10:40"});
    request.rules = {.minLayover = 10min, .maxUnbrokenDriving = 270min};
    EXPECT_EQ(betasOf(request).from(A, {0, 0}).layover, 10min);
    request.line.trips.b[0].arrives += 1min;
    EXPECT_EQ(betasOf(request).from(A, {0, 0}).layover, 24h + 10min);
    request.line.trips.b[0].breaks = 1min;
    EXPECT_EQ(betasOf(request).from(A, {0, 0}).layover, 10min);
    request.line.trips.b[0].breaks = 136min;
    EXPECT_THROW(betasOf(request), std::invalid_argument);
}

TEST(TimeAway, WaitsADayRatherThanDriveBackIntoTheNightOfAFullDay) {
    // The way out is by day. Its 24 hours end at 09:00, and hold ten hours of work with the first way back.
    Request request = requestOf({"1 09:00 15:00"}, {"2 03:00 07:00", "3 03:00 07:01", "4 04:00 09:00"});
    request.rules = {.maxShift = 13h, .maxNightWork = 10h};
    EXPECT_EQ(betasOf(request).from(A, {0, 0}).layover, 12h);
    EXPECT_EQ(betasOf(request).from(A, {0, 1}).layover, 36h);
    EXPECT_EQ(betasOf(request).from(A, {0, 2}).layover, 13h);
    request.rules.nightEnds = 4h + 1min;
    EXPECT_EQ(betasOf(request).from(A, {0, 2}).layover, 37h);
}

TEST(TimeAway, SleepsOverRatherThanOverworkANightByTheDepotsClock) {
    Request request = requestOf({"1 03:59 09:00"}, {"2 10:00 15:00", "3 22:00 03:00"});
    request.rules.maxNightWork = 10h;
    EXPECT_TRUE(betasOf(request).from(A, {0, 0}).sleepsOver);
    // Thirteen hours are a rest, but would leave too much work in the 24 hours.
    EXPECT_EQ(betasOf(request).from(A, {0, 1}).layover, 37h);
    request.rules.nightStarts = 23h + 59min;
    EXPECT_EQ(betasOf(request).from(A, {0, 0}).layover, 1h);

    // B is two hours ahead, so its 05:00 is in A's night and not in its own.
    request = requestOf({"1 10:00 17:30"}, {"2 05:00 08:30"});
    request.line.bAhead = 2h;
    request.rules.maxNightWork = 10h;
    EXPECT_EQ(betasOf(request).from(B, {0, 0}).layover, 90min);
}

TEST(Warnings, AskForABreakOnTheWayUntilOneIsListed) {
    Line line = requestOf({"1 06:00 11:15"}, {"2 12:00 16:30"}).line;
    const Rules rules{.maxUnbrokenDriving = 270min};
    line.trips.a[0].breaks = 44min;
    EXPECT_THAT(findWarnings(line, rules),
                testing::ElementsAre(testing::Field(&Warning::kind, Warning::Kind::NeedsBreak)));
    line.trips.a[0].arrives = 15h + 45min;
    line.trips.a[0].breaks = 45min;
    EXPECT_TRUE(findWarnings(line, rules).empty());
    line.trips.a[0].arrives += 1min;
    EXPECT_THAT(findWarnings(line, rules), testing::ElementsAre(testing::Field(&Warning::breaks, 2)));
}

TEST(Warnings, JudgeABreakWhereItLies) {
    Line line = requestOf({"1 06:00 15:00"}, {"2 12:00 16:30"}).line;
    const Rules rules{.maxUnbrokenDriving = 270min};
    line.trips.a[0].breaks = 45min;
    line.trips.a[0].placedBreaks = {{270min, 45min}};
    EXPECT_TRUE(findWarnings(line, rules).empty());
    line.trips.a[0].placedBreaks = {{271min, 45min}};
    EXPECT_THAT(findWarnings(line, rules), testing::ElementsAre(testing::Field(&Warning::length, 271min)));
    line.trips.a[0].placedBreaks = {{1h, 15min}, {4h, 30min}};
    EXPECT_THAT(findWarnings(line, rules),
                testing::ElementsAre(testing::Field(&Warning::kind, Warning::Kind::BreaksTooFarApart)));
    EXPECT_TRUE(findWarnings(line, rules, true).empty());
}

TEST(TimeAway, IsForbiddenAMinutePastItsLimitOrTheLayovers) {
    for (const Minutes past : {0min, 1min}) {
        for (const Rules& rules : {Rules{.maxLayover = 1h - past}, Rules{.maxAway = 5h - past}}) {
            Request request = requestOf({"1 06:00 08:00"}, {"2 09:00 11:00"});
            request.rules = rules;
            EXPECT_EQ(solve(request).plan.has_value(), past == 0min);
        }
    }
}

TEST(TimeAway, GivesATieToA) {
    EXPECT_EQ(betasOf(requestOf({"1 06:00 07:00"}, {"2 18:00 19:00"})).best({0, 0}).depot, A);
}

TEST(Departures, WrapRoundTheWeekAndKeepLongTrips) {
    const Departures departures(requestOf({"1 25:10 03:00 Fri Sun"}, {"2 10:00 09:00+2 Mon"}).line);
    EXPECT_EQ(departures.period(), oneWeek);
    EXPECT_EQ(departures.at(A, 0).departs, 5 * oneDay + 1h + 10min);
    EXPECT_EQ(departures.at(A, 0).duration, 1h + 50min);
    EXPECT_EQ(departures.at(A, 1).departs, 1h + 10min);
    EXPECT_EQ(departures.at(B, 0).duration, 47h);
    EXPECT_THROW(Departures(requestOf({"1 06:00 06:00"}, {"2 07:00 08:00"}).line), std::invalid_argument);
}

TEST(Departures, MoveToTheClockOfA) {
    Project project = test::projectOf({"1 10:00 09:40"}, {"2 23:30 02:00"});
    setZonesOfLine(project, "Europe/Kyiv", "Europe/Warsaw");
    project.date = QDate(2027, 1, 11);
    // Warsaw is an hour behind: 09:40 there is 10:40, and 23:30 there is 00:30.
    const Departures departures(test::requestOf(project).line);
    EXPECT_EQ(departures.at(A, 0).duration, 40min);
    EXPECT_EQ(departures.at(B, 0).departs, 30min);
    EXPECT_EQ(departures.at(B, 0).duration, 90min);
}

TEST(Pins, OneThatTheRulesForbidIsReportedWithTheRule) {
    Request request = requestOf({"1 06:00 08:00", "2 12:00 14:00"}, {"3 09:00 11:00", "4 15:00 17:00"});
    const Departures departures(request.line);
    request.overrules.pin({{departures.nameOf(A, 0), departures.nameOf(B, 1)}, A, {}});
    EXPECT_EQ(solve(request).plan->figures.longest, 11h);

    request.rules.maxLayover = 6h;
    const Solution solution = solve(request);
    EXPECT_EQ(solution.plan->figures.longest, 5h);
    ASSERT_EQ(solution.betas.pinFaults().size(), 1U);
    EXPECT_TRUE(solution.betas.pinFaults()[0].roundTrip.obstacles.has(Obstacle::MaxLayover));
}

TEST(Pins, ADailyOneHoldsOnTheDaysThatBothTripsStillRun) {
    Request request = requestOf({"1 06:00 08:00"}, {"3 09:00 11:00", "4 15:00 17:00 Mon-Fri"});
    request.overrules.pin({{{request.line.trips.a[0].id, {}}, {request.line.trips.b[1].id, {}}}, A, {}});
    const Betas betas = betasOf(request);
    EXPECT_THAT(betas.pinned(),
                testing::AllOf(testing::SizeIs(5), testing::Each(testing::Field(&RoundTrip::away, 11h))));
    EXPECT_TRUE(betas.pinFaults().empty());
}

TEST(Pins, MoveToTheNextDayWithTheirTrip) {
    Project project = test::projectOf({"1 23:50 01:00 Sun"}, {"2 03:00 04:00 Mon"});
    test::lineIn(project).overrules.pin(
        {{{test::tripsFrom(project, Terminal::A)[0].id, 6}, {test::tripsFrom(project, Terminal::B)[0].id, 0}},
         A,
         {}});
    shiftTrip(project, test::wayFrom(project, A), 0, 20min);
    EXPECT_EQ(test::textsOf(test::tripsFrom(project, Terminal::A)), QStringList{"1 00:10 01:20 Mon"});
    EXPECT_EQ(betasOf(test::requestOf(project)).pinned().size(), 1U);
    removeTrips(project, test::wayFrom(project, B), {0});
    EXPECT_EQ(test::lineIn(project).overrules.count(), 0);
}

TEST(Plan, KeepsPreferredPairsOnlyAmongEquals) {
    Request request = requestOf({"1 06:00 08:00", "2 06:00 08:00", "3 12:00 14:00"},
                                {"4 09:00 11:00", "5 09:00 11:00", "6 15:00 17:00"});
    const Departures departures(request.line);
    for (const int column : {0, 1, 2}) {
        request.preferred = {{{departures.nameOf(A, 0), departures.nameOf(B, column)}, A, {}}};
        const Plan plan = *solve(request).plan;
        EXPECT_EQ(plan.figures.longest, 5h);
        EXPECT_EQ(plan.roundTrips[0].pair.b == column, column != 2);
    }
}

TEST(Warnings, NameLongTripsAndLikelySlips) {
    using Kind = Warning::Kind;
    const Line line =
        requestOf({"1 06:00 08:00", "2 07:00 19:00", "3 08:00 10:05", "4 09:00 09:10", "5 10:00 12:00"},
                  {"6 06:00 08:00 Mon-Fri", "7 06:00 08:00 Sat", "8 06:00 08:00 Fri"})
            .line;
    std::vector<std::pair<Kind, int>> found;
    for (const Warning& warning : findWarnings(line, presetRules(Preset::Eu))) {
        found.emplace_back(warning.kind, warning.tripIndex);
    }
    EXPECT_EQ(found, (decltype(found){{Kind::OverMaxDriving, 1},
                                      {Kind::NeedsBreak, 1},
                                      {Kind::FarLonger, 1},
                                      {Kind::FarShorter, 3},
                                      {Kind::Duplicate, 2}}));

    Rules rules;
    rules.maxShift = 12h;
    rules.signOn = 1min;
    EXPECT_EQ(findWarnings(line, rules).front().kind, Kind::OverMaxShift);
}

} // namespace
} // namespace homeward
