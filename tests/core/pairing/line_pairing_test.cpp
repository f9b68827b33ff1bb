#include "pairing/line_pairing.h"
#include "project/date_edits.h"
#include "project/project_dates.h"
#include "support/lines.h"
#include "support/rosters.h"
#include "text/dates.h"

#include <gmock/gmock.h>

namespace homeward {
namespace {

using namespace std::chrono_literals;
using test::Dice;
using test::monday;

constexpr DateRange fiveWeeks{monday, monday + Days(35)};
constexpr DateRange oddWeek = DateRange::weekOf(monday + Days(14));

TripRow randomTrip(Dice& dice) {
    const Minutes departs(dice.between(0, 47) * 30);
    return {{}, "x", {departs}, {wrap(departs + Minutes(dice.between(2, 14) * 30), oneDay)}};
}

/// Up to three runs a week each way.
Project smallLine(Dice& dice) {
    Project project = test::projectOf({"1 6:00 7:00", "2 6:00 7:00"}, {"3 6:00 7:00", "4 6:00 7:00"});
    project.zone = "UTC";
    project.date = project.week = toQDate(monday);
    for (const Terminal from : terminals) {
        for (int most = 0; TripRow & row : test::tripsFrom(project, from)) {
            const TripRow times = randomTrip(dice);
            row.departs = times.departs;
            row.arrives = times.arrives;
            row.days = {Weekdays{dice.between(0, 6)}};
            if (most++ > 0) {
                row.days.value->add(dice.between(0, 6));
            }
        }
    }
    return project;
}

void addExceptions(Project& project, Dice& dice, DateRange dates) {
    const auto anyDate = [&] { return dates.first + Days(dice.between(0, dates.days() - 1)); };
    for (int count = dice.between(0, 8); count > 0; --count) {
        const Terminal from = dice.pick(terminals);
        cancelRun(project, dice.pick(test::tripsFrom(project, from)).id, anyDate());
    }
    if (dice.oneIn(2)) {
        project.holidays[anyDate()] = {"", dice.oneIn(2) ? std::optional(sunday) : std::nullopt};
    }
    for (int count = dice.between(1, 2); count > 0; --count) {
        const Terminal from = dice.pick(terminals);
        const TripRow extra = randomTrip(dice);
        addRun(project, test::wayFrom(project, from), extra, anyDate());
    }
}

std::vector<DatedRoundTrip> pairedIn(const Project& project, DateRange dates) {
    return pairRuns(test::datedLineOf(project, dates), dates).roundTrips;
}

Date departureDate(const DatedLeg& leg) {
    return Zone().dateAt(leg.departs);
}

/// The pairs, negated, and their total time away.
using Score = std::pair<int, Minutes::rep>;

/// By the rule in words, with each week's cap from the paper's search.
Score bestOfAll(const Project& project, const ByTerminal<std::vector<DatedLeg>>& runs) {
    std::map<Date, Minutes> caps;
    for (Project week = project; const int index : {0, 1, 2, 3, 4}) {
        week.week = toQDate(monday + index * Days(daysInWeek));
        caps[fromQDate(week.week)] = test::obstaclesIn(week).isEmpty()
                                         ? solve(test::requestOf(week)).plan.value().figures.longest
                                         : 0min;
    }
    std::map<unsigned, Score> byUsed{{0, {}}};
    for (const DatedLeg& a : runs.a) {
        for (const auto& [used, score] : std::map(byUsed)) {
            for (std::size_t index = 0; index < runs.b.size(); ++index) {
                const DatedLeg& b = runs.b[index];
                const Minutes away = std::max(a.arrives, b.arrives) - std::min(a.departs, b.departs);
                const Minutes wait = std::max(a.departs, b.departs) - std::min(a.arrives, b.arrives);
                if ((used >> index & 1U) == 0 && wait >= project.rules.minLayover &&
                    away <=
                        std::max(caps.at(mondayOf(departureDate(a))), caps.at(mondayOf(departureDate(b))))) {
                    Score& best = byUsed[used | 1U << index];
                    best = std::min(best, {score.first - 1, score.second + away.count()});
                }
            }
        }
    }
    return std::ranges::min_element(byUsed, {}, [](const auto& entry) { return entry.second; })->second;
}

TEST(LinePairing, AroundExceptionsThePairsAreThoseOfExhaustiveSearch) {
    int pairs = 0;
    for (unsigned seed = 0; seed < 150; ++seed) {
        Dice dice(seed);
        Project project = smallLine(dice);
        addExceptions(project, dice, oddWeek);
        const auto isNear = [](const DatedLeg& leg) {
            return oddWeek.widenedBy(Days(daysInWeek)).contains(departureDate(leg));
        };
        ByTerminal<std::vector<DatedLeg>> runs;
        Score score;
        for (const DatedRoundTrip& roundTrip : pairedIn(project, fiveWeeks)) {
            const auto drives = std::ranges::count(roundTrip.legs, DatedLeg::Kind::Drive, &DatedLeg::kind);
            for (const DatedLeg& leg : roundTrip.legs) {
                if (leg.kind == DatedLeg::Kind::Drive && std::ranges::all_of(roundTrip.legs, isNear)) {
                    runs[terminalOf(leg.from)].push_back(leg);
                }
            }
            if (drives == 2 && std::ranges::all_of(roundTrip.legs, isNear)) {
                score = {score.first - 1, score.second + (roundTrip.arrives() - roundTrip.departs()).count()};
            }
        }
        ASSERT_EQ(score, bestOfAll(project, runs)) << seed;
        pairs -= score.first;
    }
    EXPECT_GT(pairs, 600);
}

TEST(LinePairing, EveryRunIsDrivenOnceAndEveryLegIsARealBus) {
    for (unsigned seed = 0; seed < 200; ++seed) {
        Dice dice(seed);
        Project project = dice.oneIn(2) ? smallLine(dice)
                                        : test::largeProject(dice.between(1, 5), dice.between(1, 5), false,
                                                             test::Spread::Even, seed);
        // The clocks go forward on 28 March.
        const DateRange dates{monday + Days(42), monday + Days(70)};
        project.zone = "Europe/Kyiv";
        project.date = toQDate(monday);
        project.usePreset(dice.pick(presets));
        project.objective = dice.oneIn(3) ? Objective::Total : Objective::Longest;
        project.rules.maxAway = dice.oneIn(4) ? Limit(20h) : std::nullopt;
        addExceptions(project, dice, dates.widenedBy(Days(3)));
        const DatedLine line = test::datedLineOf(project, dates);
        const std::vector<ScheduledTrip> trips = scheduledTrips(project);
        std::map<std::pair<TripId, Moment>, int> drivers;
        for (const homeward::Run& run :
             runsOf(trips, project.holidays, line.network, dates.widenedBy(Days(30)))) {
            drivers[{run.trip->id, run.departs}] = 0;
        }
        for (const DatedRoundTrip& roundTrip : pairRuns(line, dates).roundTrips) {
            for (const DatedLeg& leg : roundTrip.legs) {
                drivers.at({leg.trip, leg.departs}) += leg.kind == DatedLeg::Kind::Drive ? 1 : 0;
            }
            ASSERT_TRUE(roundTrip.isStranded ||
                        roundTrip.legs.at(1).departs - roundTrip.legs[0].arrives >= project.rules.minLayover)
                << seed;
        }
        for (const auto& [run, count] : drivers) {
            ASSERT_TRUE(count == 1 ||
                        (count == 0 && !dates.contains(line.network.zones[PlaceId{0}].dateAt(run.second))))
                << seed;
        }
    }
}

TEST(LinePairing, WithoutExceptionsEveryWeekHasThePlansRoundTrips) {
    using Shape = std::tuple<TripId, TripId, DatedLeg::Kind, DatedLeg::Kind, Minutes::rep>;
    for (unsigned seed = 0; seed < 150; ++seed) {
        Dice dice(seed);
        Project project = smallLine(dice);
        project.objective = dice.oneIn(2) ? Objective::Total : Objective::Longest;
        const Solution solution = solve(test::requestOf(project));
        std::multiset<Shape> planned;
        for (const RoundTrip& trip : solution.plan.value().roundTrips) {
            const Terminal far = other(trip.depot);
            const auto kind = [&](Terminal from) {
                return trip.drives(from) ? DatedLeg::Kind::Drive : DatedLeg::Kind::Ride;
            };
            planned.emplace(solution.tripOf(trip.depot, trip.pair[trip.depot]).id,
                            solution.tripOf(far, trip.pair[far]).id, kind(trip.depot), kind(far),
                            trip.away.count());
        }
        const Pairing pairing = pairRuns(test::datedLineOf(project, fiveWeeks), fiveWeeks);
        std::map<Date, std::multiset<Shape>> weeks;
        for (const DatedRoundTrip& each : pairing.roundTrips) {
            weeks[mondayOf(departureDate(each.legs[0]))].emplace(each.legs[0].trip, each.legs.at(1).trip,
                                                                 each.legs[0].kind, each.legs[1].kind,
                                                                 (each.arrives() - each.departs()).count());
        }
        for (Date week = fiveWeeks.first; week < fiveWeeks.end; week += Days(daysInWeek)) {
            ASSERT_EQ(weeks[week], planned) << seed;
        }
        ASSERT_THAT(pairing.unusual, testing::IsEmpty()) << seed;
    }
}

/// "1+3 2+(4)", of the round trips that leave on a date.
std::string textOn(const Project& project, Date date) {
    const DatedLine line = test::datedLineOf(project, DateRange::of(date));
    std::string text;
    for (const DatedRoundTrip& roundTrip : pairRuns(line, DateRange::of(date)).roundTrips) {
        for (const char* joint = " "; const DatedLeg& leg : roundTrip.legs) {
            if (keyOf(roundTrip.legs[0], line.network).second == date) {
                text += std::exchange(joint, "+") +
                        (leg.kind == DatedLeg::Kind::Drive ? leg.name : '(' + leg.name + ')');
            }
        }
    }
    return text.empty() ? text : text.substr(1);
}

TEST(LinePairing, PinsAndBansHoldOnTheirDatesInAWeekThatDiffers) {
    Project project = test::projectOf({"1 6:00 8:00", "2 7:00 9:00"}, {"3 10:00 12:00", "4 11:00 13:00"});
    const auto idOf = [&](Terminal from, int row) { return test::tripsFrom(project, from)[row].id; };
    cancelRun(project, idOf(Terminal::B, 1), monday + Days(2));
    EXPECT_EQ(textOn(project, monday), "1+3 2+4");
    EXPECT_EQ(textOn(project, monday + Days(2)), "1+(3) 2+3");

    test::lineIn(project).overrules.pin(
        {{{idOf(Terminal::A, 0), std::nullopt}, {idOf(Terminal::B, 1), std::nullopt}},
         Terminal::A,
         std::nullopt});
    EXPECT_EQ(textOn(project, monday), "1+4 2+3");
    EXPECT_EQ(textOn(project, monday + Days(2)), "1+(3) 2+3");

    for (const auto& [banned, left] : {std::pair(0, "1+4 2+3"), {1, "1+3 2+4"}}) {
        test::lineIn(project).overrules = {};
        test::lineIn(project).overrules.ban({{{idOf(Terminal::A, 0), 1}, {idOf(Terminal::B, banned), 1}}});
        EXPECT_EQ(textOn(project, monday + Days(1)), left);
    }
}

TEST(LinePairing, ALayoverThatTheClocksCutShortIsPairedRound) {
    Project project = test::projectOf({"1 0:30 2:30"}, {"2 4:00 6:00", "3 7:00 9:00"});
    project.zone = "Europe/Kyiv";
    const Date change = fromQDate({2027, 3, 28});
    EXPECT_EQ(textOn(project, change - Days(7)), "1+2 (1)+3");
    EXPECT_THAT(textOn(project, change),
                testing::AllOf(testing::HasSubstr("1+3"), testing::Not(testing::HasSubstr("1+2"))));
}

TEST(LinePairing, ARunThatNoBusLeadsHomeFromIsStranded) {
    Project project = test::projectOf({"1 6:00 8:00"}, {"2 9:00 11:00"});
    project.rules.maxAway = 8h;
    cancelRun(project, test::tripsFrom(project, Terminal::B)[0].id, monday);
    EXPECT_EQ(textOn(project, monday), "1");
    EXPECT_EQ(textOn(project, monday + Days(1)), "1+2");
}

} // namespace
} // namespace homeward
