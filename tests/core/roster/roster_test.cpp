#include "project/roster_edits.h"
#include "report/roster_report.h"
#include "support/lines.h"
#include "text/dates.h"

#include <gmock/gmock.h>

namespace homeward::roster {
namespace {

using namespace std::chrono_literals;
using enum Terminal;
using std::chrono::days;
using test::Dice;

constexpr Date monday = std::chrono::year(2027) / 2 / 1;

/// One crew with tours of {hour of departure, hours out, layover, hours back}.
Roster workedByOne(Preset preset, const std::vector<std::array<double, 4>>& tours) {
    Roster roster{monday, 28, presetRules(preset), {}, {{"One"}}};
    const auto minutes = [](double hours) { return Minutes(std::lround(hours * 60)); };
    for (const auto& [hour, out, layover, back] : tours) {
        const Moment start = localMidnight(monday) + minutes(hour);
        roster.tours.push_back(
            {A,
             {{}, "1", start, start + minutes(out)},
             {{}, "2", start + minutes(out + layover), start + minutes(out + layover + back)},
             false,
             0});
    }
    return roster;
}

std::vector<std::array<double, 4>> daily(std::initializer_list<int> dayNumbers, double out, double layover,
                                         double back) {
    std::vector<std::array<double, 4>> tours;
    std::ranges::transform(dayNumbers, std::back_inserter(tours), [&](int day) {
        return std::array{24.0 * day + 6, out, layover, back};
    });
    return tours;
}

std::vector<std::pair<Rule, Minutes>> faultsOf(const Roster& roster) {
    std::vector<std::pair<Rule, Minutes>> faults;
    std::ranges::transform(check(roster), std::back_inserter(faults),
                           [](const Breach& breach) { return std::pair(breach.rule, breach.shortfall); });
    return faults;
}

TEST(Checker, CatchesAPlantedBreachOfEachRule) {
    const auto is = [](Rule rule, Minutes shortfall) {
        return testing::ElementsAre(std::pair(rule, shortfall));
    };
    EXPECT_THAT(faultsOf(workedByOne(Preset::Eu, daily({0, 1, 2, 3, 4, 5}, 4, 1, 4))), testing::IsEmpty());
    // Home at 11:00, and out again at 21:00.
    EXPECT_THAT(faultsOf(workedByOne(Preset::Basic, {{6, 2, 1, 2}, {21, 2, 1, 2}})), is(Rule::Rest, 1h));
    EXPECT_THAT(faultsOf(workedByOne(Preset::Eu, {{6, 2, 1, 2}, {11.5, 2, 1, 2}})), is(Rule::Layover, 15min));
    EXPECT_THAT(faultsOf(workedByOne(Preset::Eu, {{6, 2, 1, 2}, {15, 2, 1, 2}})), is(Rule::MaxShift, 1h));
    EXPECT_THAT(faultsOf(workedByOne(Preset::Eu, {{6, 2, 1, 2}, {12, 3, 1, 3}})), is(Rule::MaxDriving, 1h));
    EXPECT_THAT(faultsOf(workedByOne(Preset::Eu, daily({0, 1, 2, 3, 4, 5, 6}, 2, 1, 2))),
                is(Rule::WeeklyRest, 5h));
    // Eleven days of nine hours.
    EXPECT_THAT(faultsOf(workedByOne(Preset::Eu, daily({0, 1, 2, 3, 4, 7, 8, 9, 10, 11, 12}, 4.5, 1, 4.5))),
                is(Rule::FortnightDriving, 9h));
    EXPECT_THAT(faultsOf(workedByOne(Preset::Us, daily({4, 5, 6, 7, 8}, 4, 5, 4))),
                is(Rule::SevenDayDuty, 5h));

    // Only the two hours before Sunday's midnight count in the first week.
    Roster roster = workedByOne(Preset::Eu, {{102, 4, 1, 4}, {166, 4, 1, 4}});
    roster.rules.maxWeekDriving = 9h;
    EXPECT_THAT(faultsOf(roster), is(Rule::WeekDriving, 1h));

    roster = workedByOne(Preset::Eu, {{22, 2, 1, 2}});
    roster.crews[0].absences = {{monday + days(1), monday + days(1)}};
    EXPECT_THAT(faultsOf(roster), is(Rule::Absence, 3h));
    EXPECT_EQ(check(roster)[0].date, monday + days(1));
    roster.crews[0] = {"Other", B};
    EXPECT_THAT(faultsOf(roster), is(Rule::Depot, 5h));
}

Order orderOf(const Project& project, QDate start, int length) {
    Order order = orderFor(project, start, length);
    order.effort = 0.004;
    return order;
}

void expectNoBreachOfItsMaking(const Roster& roster) {
    for (const Breach& breach : check(roster)) {
        EXPECT_TRUE(breach.isInOneTour)
            << "rule " << static_cast<int>(breach.rule) << ", short by " << breach.shortfall.count();
    }
}

TEST(Roster, IsLawfulWithLeaveAcrossMonthsAndClockChanges) {
    int shortOfCrews = 0;
    for (unsigned seed = 0; seed < 250 && !HasFailure(); ++seed) {
        SCOPED_TRACE(seed);
        Dice dice(seed);
        const Solution solution = solve(test::smallRequest(dice, false));
        if (!solution.plan) {
            continue;
        }
        Project project;
        project.zones = {"Europe/Kyiv", dice.oneIn(2) ? "Europe/Kyiv" : "Africa/Cairo"};
        const QDate start = QDate(2027, dice.oneIn(2) ? 3 : 10, dice.between(5, 25));
        for (int count = dice.oneIn(2) ? dice.between(1, 14) : 0; count > 0; --count) {
            const Date leave = fromQDate(start) + days(dice.between(0, 30));
            project.crews.push_back(
                {std::to_string(count), dice.pick(terminals), {{leave, leave + days(dice.between(0, 6))}}});
        }
        const Roster first = makeRoster(solution, orderOf(project, start, 17));
        EXPECT_TRUE(first == makeRoster(solution, orderOf(project, start, 17)));
        project.rosters << first;
        const Roster second = makeRoster(solution, orderOf(project, start.addDays(17), 17));

        // The two as one, with no help from the history that the second carries.
        Roster both = first;
        both.days = 34;
        for (Tour tour : second.tours) {
            if (tour.crew != noCrew) {
                const auto known = std::ranges::find(both.crews, second.crews[tour.crew]);
                const int index = static_cast<int>(known - both.crews.begin());
                both.crews.resize(std::max<std::size_t>(both.crews.size(), index + 1),
                                  second.crews[tour.crew]);
                tour.crew = index;
            }
            both.tours.push_back(tour);
        }
        expectNoBreachOfItsMaking(both);
        EXPECT_EQ(both.tours.size(), datedTours(solution, both).size());
        EXPECT_EQ(first.uncovered() > 0, first.moreNeeded.a + first.moreNeeded.b > 0);
        EXPECT_TRUE(!project.crews.empty() || both.uncovered() == 0);
        shortOfCrews += first.uncovered() > 0 ? 1 : 0;

        Roster ill = first;
        if (!ill.crews.empty() && project.crews.empty()) {
            ill.crews[0].absences.push_back({ill.start + days(9), ill.start + days(12), true});
            expectNoBreachOfItsMaking(repairRoster(ill, solution, orderOf(project, start, 17), ill.start));
        }
    }
    EXPECT_GT(shortOfCrews, 10);
}

/// Tries every way to share a depot's tours, and lets the checker judge.
int fewestByTrial(Roster roster, Terminal depot) {
    std::erase_if(roster.tours, [&](const Tour& tour) { return tour.depot != depot; });
    if (roster.tours.empty()) {
        return 0;
    }
    for (int crews = 1;; ++crews) {
        roster.crews.assign(crews, {"", depot});
        for (long long way = 0; way < std::llround(std::pow(crews, roster.tours.size())); ++way) {
            for (long long rest = way; Tour & tour : roster.tours) {
                tour.crew = static_cast<int>(std::exchange(rest, rest / crews) % crews);
            }
            if (std::ranges::all_of(check(roster), &Breach::isInOneTour)) {
                return crews;
            }
        }
    }
}

TEST(Roster, TheLowerBoundNeverPassesTheOptimum) {
    int tried = 0;
    for (unsigned seed = 0; seed < 500; ++seed) {
        Dice dice(seed);
        Request request = test::smallRequest(dice, false);
        request.rules.maxWeekDriving = dice.oneIn(3) ? Limit(20h) : request.rules.maxWeekDriving;
        const Solution solution = solve(request);
        const Roster roster = solution.plan
                                  ? makeRoster(solution, {monday, dice.between(1, 9), {}, {}, nullptr, 0.01})
                                  : Roster();
        for (const Terminal depot : terminals) {
            const auto tours = std::ranges::count(roster.tours, depot, &Tour::depot);
            if (tours > 1 && std::pow(roster.crewsUsed(depot), tours) < 4000) {
                const int fewest = fewestByTrial(roster, depot);
                ASSERT_LE(roster.lowerBound[depot], fewest) << seed;
                ASSERT_EQ(roster.crewsUsed(depot), fewest) << seed;
                ++tried;
            }
        }
    }
    EXPECT_GT(tried, 200);
}

TEST(Roster, FollowsTheClockThroughItsChanges) {
    Project project = test::projectOf({"1 03:30 05:00"}, {"2 06:00 07:30"});
    project.zones.a = "Europe/Kyiv";
    const auto onlyTour = [&](QDate date) {
        return RosterReport(makeRoster(solve(requestOf(project)), orderOf(project, date, 1)), project.names);
    };

    // 03:30 is skipped, so the bus leaves at 04:30 and arrives at 06:00, with no layover left.
    const RosterReport spring = onlyTour({2027, 3, 28});
    EXPECT_EQ(spring.legs(0)[0].departs.toString(Qt::ISODate).toStdString(), "2027-03-28T04:30:00+03:00");
    EXPECT_THAT(faultsOf(spring.roster()), testing::ElementsAre(std::pair(Rule::Layover, 45min)));
    const RosterReport autumn = onlyTour({2027, 10, 31});
    EXPECT_EQ(autumn.legs(0)[0].departs.toString(Qt::ISODate).toStdString(), "2027-10-31T03:30:00+03:00");
    EXPECT_EQ(autumn.legs(0)[0].arrives.toString(Qt::ISODate).toStdString(), "2027-10-31T04:00:00+02:00");
}

TEST(Roster, AListSharesTheWorkAndARepairMovesLittle) {
    Project project = test::projectOf({"1 06:00 08:00", "2 07:00 09:00"}, {"3 09:00 11:00", "4 10:00 12:00"});
    project.zones.a = "UTC";
    project.crews = {{"a"}, {"b"}, {"c"}, {"d"}};
    const Solution solution = solve(requestOf(project));
    Order order = orderFor(project, {2027, 2, 1}, 28);
    const Roster old = makeRoster(solution, order);
    for (int crew = 0; crew < 4; ++crew) {
        EXPECT_EQ(std::ranges::count(old.tours, crew, &Tour::crew), 14);
    }
    EXPECT_FALSE(isOutOfDate(old, solution, order.zones));

    const Tour& lost = old.tours[20];
    order.crews[lost.crew].absences = {{old.dateOf(lost), old.dateOf(lost), true}};
    const std::vector<Change> changes =
        changesBetween(old, repairRoster(old, solution, order, old.dateOf(lost)));
    ASSERT_EQ(changes.size(), 1U);
    EXPECT_EQ(changes[0].before, lost.crew);

    project.trips.b[0].arrives = {11h + 10min};
    const Solution later = solve(requestOf(project));
    order.crews = project.crews;
    EXPECT_TRUE(isOutOfDate(old, later, order.zones));
    const Roster repaired = repairRoster(old, later, order, monday + days(7));
    EXPECT_FALSE(isOutOfDate(repaired, later, order.zones));
    EXPECT_TRUE(repaired.tours[0] == old.tours[0]);
    const std::vector<Change> retimed = changesBetween(old, repaired);
    EXPECT_EQ(retimed.size(), 21U);
    EXPECT_TRUE(std::ranges::all_of(
        retimed, [](const Change& change) { return change.isRetimed && change.before == change.after; }));
}

} // namespace
} // namespace homeward::roster
