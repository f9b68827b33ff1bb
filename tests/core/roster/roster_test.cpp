#include "labour/rule_choices.h"
#include "project/planning.h"
#include "project/roster_edits.h"
#include "report/roster_report.h"
#include "support/lines.h"
#include "support/rosters.h"
#include "text/dates.h"

#include <gmock/gmock.h>

namespace homeward::roster {
namespace {

using namespace std::chrono_literals;
using enum Terminal;
using std::chrono::days;
using test::Dice;

using test::monday;
using test::orderOf;

using Faults = std::vector<std::pair<std::string, Minutes>>;

Faults faultsOf(const Roster& roster) {
    Faults faults;
    std::ranges::transform(check(roster), std::back_inserter(faults), [](const Breach& breach) {
        return std::pair(breach.rule->key, breach.shortfall.length());
    });
    return faults;
}

TEST(Checker, CatchesWorkOnLeaveOrAtTheOtherDepot) {
    Roster roster = test::workedByOne({}, {test::roundTripAt(22h, 2h, 1h, 2h)});
    roster.crews[{}].absences = {{monday + days(1), monday + days(1)}};
    EXPECT_EQ(faultsOf(roster), (Faults{{"absence", 3h}}));
    EXPECT_EQ(check(roster)[0].date, monday + days(1));
    roster.crews[{}] = {"Other", depotAt(B)};
    EXPECT_EQ(faultsOf(roster), (Faults{{"depot", 5h}}));
}

/// A small line under any of the rules.
Project randomProject(Dice& dice) {
    const Request request = test::smallRequest(dice, false);
    Project project;
    project.rules = dice.oneIn(2) ? test::randomRules(dice) : labour::presetRuleSet(dice.pick(presets));
    project.objective = request.objective;
    for (const Terminal from : terminals) {
        for (const Trip& trip : request.line.trips[from]) {
            test::tripsFrom(project, from)
                << TripRow{trip.id, {}, {trip.departs}, {trip.arrives}, {trip.days}, {trip.breaks}};
        }
    }
    project.zone = "UTC";
    return project;
}

TEST(Roster, IsLawfulWithLeaveAcrossMonthsAndClockChanges) {
    int shortOfCrews = 0;
    for (unsigned seed = 0; seed < 250 && !HasFailure(); ++seed) {
        SCOPED_TRACE(seed);
        Dice dice(seed);
        Project project = randomProject(dice);
        setZonesOfLine(project, "Europe/Kyiv", dice.oneIn(2) ? "Europe/Kyiv" : "Africa/Cairo");
        const QDate start = project.date = QDate(2027, dice.oneIn(2) ? 3 : 10, dice.between(5, 25));
        if (!test::obstaclesIn(project).isEmpty()) {
            continue;
        }
        for (int count = dice.oneIn(2) ? dice.between(1, 14) : 0; count > 0; --count) {
            const Date leave = fromQDate(start) + days(dice.between(0, 30));
            project.crews.push_back({std::to_string(count),
                                     depotAt(dice.pick(terminals)),
                                     {{leave, leave + days(dice.between(0, 6))}}});
        }
        const auto make = [&](QDate from) { return makeRoster(orderOf(project, from, 17, 0.01)); };
        const Roster first = make(start);
        EXPECT_TRUE(first == make(start));
        storeRoster(project, first);
        storeRoster(project, make(start.addDays(17)));

        const Roster both = test::joined(project.rosters);
        EXPECT_EQ(test::breachesOfItsMaking(both), "");
        EXPECT_FALSE(test::isStale(project.rosters[1], project));
        EXPECT_EQ(first.uncovered() > 0, first.need().more > 0);
        EXPECT_TRUE(!project.crews.empty() || both.uncovered() == 0);
        shortOfCrews += first.uncovered() > 0 ? 1 : 0;

        Roster ill = first;
        if (!ill.crews.empty() && project.crews.empty()) {
            ill.crews[{}].absences.push_back({ill.start + days(9), ill.start + days(12), true});
            const Roster repaired = repairRoster(ill, orderOf(project, start, 17, 0.01), ill.start);
            EXPECT_EQ(test::breachesOfItsMaking(repaired, project.rosters), "");
        }
    }
    EXPECT_GT(shortOfCrews, 10);
}

/// Tries every way to share a depot's round trips, and lets the checker judge.
int fewestByTrial(Roster roster, DepotId depot) {
    std::erase_if(roster.roundTrips,
                  [&](const RosteredRoundTrip& roundTrip) { return roundTrip.depot != depot; });
    if (roster.roundTrips.empty()) {
        return 0;
    }
    for (int crews = 1;; ++crews) {
        roster.crews = ById<CrewId, Crew>(std::vector<Crew>(crews, {"", depot}));
        for (long long way = 0; way < std::llround(std::pow(crews, roster.roundTrips.size())); ++way) {
            for (long long rest = way; RosteredRoundTrip & roundTrip : roster.roundTrips) {
                roundTrip.crew = static_cast<CrewId>(std::exchange(rest, rest / crews) % crews);
            }
            if (std::ranges::all_of(check(roster), &Breach::isInOneRoundTrip)) {
                return crews;
            }
        }
    }
}

TEST(Roster, TheLowerBoundNeverPassesTheOptimum) {
    int tried = 0;
    for (unsigned seed = 0; seed < 500; ++seed) {
        Dice dice(seed);
        const Roster roster =
            makeRoster(orderOf(randomProject(dice), toQDate(monday), dice.between(1, 9), 0.1));
        for (const DepotId depot : roster.needs.ids()) {
            const auto roundTrips = std::ranges::count(roster.roundTrips, depot, &RosteredRoundTrip::depot);
            if (roundTrips > 1 && std::pow(roster.crewsUsed(depot), roundTrips) < 4000) {
                const int fewest = fewestByTrial(roster, depot);
                ASSERT_LE(roster.needs[depot].lowerBound, fewest) << seed;
                ASSERT_EQ(roster.crewsUsed(depot), fewest) << seed;
                ++tried;
            }
        }
    }
    EXPECT_GT(tried, 200);
}

TEST(Roster, TheLowerBoundCountsDaysAndWeekendsOff) {
    Project project = test::projectOf({"1 06:00 07:00", "2 06:00 07:00", "3 06:00 07:00"},
                                      {"4 08:00 09:00", "5 08:00 09:00", "6 08:00 09:00"});
    project.zone = "UTC";
    for (const auto& [settings, crews] : {std::pair("weekly_rest=none", 3),
                                          {"weekly_rest=none days_off=2", 5},
                                          {"weekly_rest=none weekends_off=2", 6},
                                          {"weekly_rest=none max_week_work=6:00", 7},
                                          {"weekly_rest=none average_week_work=11:00", 4}}) {
        project.rules = test::rulesWith(settings);
        const Roster roster = makeRoster(orderOf(project, toQDate(monday), 28));
        EXPECT_EQ(roster.need().lowerBound, crews) << settings;
        EXPECT_EQ(roster.crewsUsed(), crews) << settings;
    }
}

TEST(Roster, IsMadeForAMistypedYear) {
    Project project = test::projectOf({"1 06:00 08:00"}, {"2 09:00 11:00"});
    project.zone = "UTC";
    project.usePreset(Preset::Eu);
    const Roster roster = makeRoster(orderOf(project, {27, 2, 1}, 7));
    EXPECT_EQ(roster.need().lowerBound, 1);
    EXPECT_EQ(roster.crewsUsed(), 2);
}

TEST(Roster, FollowsTheClockThroughItsChanges) {
    Project project = test::projectOf({"1 03:30 05:00"}, {"2 06:00 07:30"});
    project.zone = "Europe/Kyiv";
    const auto onlyRoundTrip = [&](QDate date) {
        return RosterReport(makeRoster(orderOf(project, date, 1)), project);
    };

    // 03:30 is skipped, so the bus leaves at 04:30 and arrives at 06:00, too late for the way back.
    const RosterReport spring = onlyRoundTrip({2027, 3, 28});
    std::vector<std::string> departures;
    for (const DatedRoundTrip& roundTrip : spring.roster().roundTrips) {
        departures.push_back(spring.departure(roundTrip.firstDrive()).toString(Qt::ISODate).toStdString());
    }
    EXPECT_THAT(departures, testing::Contains("2027-03-28T06:00:00+03:00"));
    EXPECT_EQ(faultsOf(spring.roster()), Faults());
    const RosterReport autumn = onlyRoundTrip({2027, 10, 31});
    EXPECT_EQ(autumn.legs({})[0].departs.toString(Qt::ISODate).toStdString(), "2027-10-31T03:30:00+03:00");
    EXPECT_EQ(autumn.legs({})[0].arrives.toString(Qt::ISODate).toStdString(), "2027-10-31T04:00:00+02:00");
}

TEST(Roster, AListSharesTheWorkAndARepairMovesLittle) {
    Project project = test::projectOf({"1 06:00 08:00", "2 07:00 09:00"}, {"3 09:00 11:00", "4 10:00 12:00"});
    project.zone = "UTC";
    project.crews = {{"a"}, {"b"}, {"c"}, {"d"}};
    Order order = orderOf(project, {2027, 2, 1}, 28);
    const Roster old = makeRoster(order);
    for (const CrewId crew : old.crews.ids()) {
        EXPECT_EQ(std::ranges::count(old.roundTrips, crew, &RosteredRoundTrip::crew), 14);
    }
    EXPECT_FALSE(differsFrom(old, order));

    const RosteredRoundTrip& lost = old.roundTrips[20];
    order.crews[static_cast<int>(lost.crew)].absences = {{old.dateOf(lost), old.dateOf(lost), true}};
    const std::vector<Change> changes = changesBetween(old, repairRoster(old, order, old.dateOf(lost)));
    ASSERT_EQ(changes.size(), 1U);
    EXPECT_EQ(changes[0].before, lost.crew);

    test::tripsFrom(project, Terminal::B)[0].arrives = {11h + 10min};
    order = orderOf(project, {2027, 2, 1}, 28);
    EXPECT_TRUE(differsFrom(old, order));
    const Roster repaired = repairRoster(old, order, monday + days(7));
    EXPECT_FALSE(differsFrom(repaired, order));
    EXPECT_TRUE(repaired.roundTrips[0] == old.roundTrips[0]);
    const std::vector<Change> retimed = changesBetween(old, repaired);
    EXPECT_EQ(retimed.size(), 21U);
    EXPECT_TRUE(std::ranges::all_of(
        retimed, [](const Change& change) { return change.isRetimed && change.before == change.after; }));
}

} // namespace
} // namespace homeward::roster
