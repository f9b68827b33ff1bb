// Each rule at its exact limit and one minute past it, for the checker and for the search's own test.

#include "labour/rulebook.h"
#include "roster/search/quick_test.h"
#include "support/rosters.h"

#include <gmock/gmock.h>

namespace homeward::roster {
namespace {

using namespace std::chrono_literals;
using Work = std::vector<DatedRoundTrip>;

struct LimitCase {
    const char* name;     ///< Begins with the key of the rule that it tries.
    const char* settings; ///< On top of the basic rules.
    Work (*work)(Minutes past);
    const char* broken = name; ///< The key that is reported.
    int shortfall = 1;
};

std::ostream& operator<<(std::ostream& out, const LimitCase& each) {
    return out << each.name;
}

DatedRoundTrip at(Minutes departs, Minutes out = 1h, Minutes layover = 1h, Minutes back = 1h) {
    return test::roundTripAt(departs, out, layover, back);
}

/// On its way back.
DatedRoundTrip withBreak(DatedRoundTrip roundTrip, Minutes after, Minutes length) {
    roundTrip.legs.back().breaks = length;
    roundTrip.legs.back().placedBreaks = {{after, length}};
    return roundTrip;
}

/// Three hours on each of the days.
Work daily(int firstDay, int lastDay, Minutes departs, Work then = {}) {
    for (int day = lastDay; day >= firstDay; --day) {
        then.insert(then.begin(), at(day * oneDay + departs));
    }
    return then;
}

const std::vector<LimitCase> withinShifts{
    {"min_layover", "max_shift=13:00",
     [](Minutes past) {
         return Work{at(6h), at(9h + 45min - past)};
     }},
    {"max_driving", "max_shift=13:00 max_driving=9:00",
     [](Minutes past) {
         return Work{at(6h, 2h, 1h, 2h), at(12h, 2h, 1h, 3h + past)};
     }},
    {"max_driving_less_breaks", "max_shift=13:00 max_driving=4:00",
     [](Minutes past) {
         Work work{at(6h), at(10h, 1h, 1h, 105min)};
         work[1].legs[1].breaks = 45min - past;
         return work;
     },
     "max_driving"},
    {"max_shift", "max_shift=13:00",
     [](Minutes past) {
         return Work{at(6h), at(16h + past)};
     }},
    {"sign_on", "max_shift=13:00 sign_on=0:20",
     [](Minutes past) {
         return Work{at(6h), at(16h - 20min + past)};
     },
     "max_shift"},
    {"max_unbroken_driving", "max_shift=13:00 min_layover=0:10 max_unbroken_driving=4:30",
     [](Minutes past) {
         return Work{at(6h, 1h, 10min, 1h), at(8h + 20min, 1h, 10min, 90min + past)};
     }},
    {"min_break", "max_shift=13:00 min_layover=0:10 max_unbroken_driving=4:30",
     [](Minutes past) {
         return Work{at(6h, 2h, 10min, 2h), at(10h + 55min - past)};
     },
     "max_unbroken_driving", 30},
    {"min_break_on_the_way", "max_shift=13:00 min_layover=0:10 max_unbroken_driving=4:30",
     [](Minutes past) {
         return Work{withBreak(at(6h, 1h, 1h, 5h), 2h, 45min - past), at(13h + 10min, 1h)};
     },
     "max_unbroken_driving", 46},
    {"max_unbroken_driving_after_a_break_on_the_way",
     "max_shift=13:00 min_layover=0:10 max_unbroken_driving=4:30",
     [](Minutes past) {
         return Work{withBreak(at(6h, 1h, 1h, 6h), 105min - past, 45min), at(14h + 10min, 1h)};
     },
     "max_unbroken_driving"},
    {"split_breaks_first_part", "max_shift=13:00 min_layover=0:10 max_unbroken_driving=4:30 split_breaks=on",
     [](Minutes past) {
         return Work{at(6h + past, 2h, 15min - past, 2h), at(10h + 45min)};
     },
     "max_unbroken_driving", 30},
    {"split_breaks_second_part", "max_shift=13:00 min_layover=0:10 max_unbroken_driving=4:30 split_breaks=on",
     [](Minutes past) {
         return Work{at(6h, 2h, 15min, 2h), at(10h + 45min - past)};
     },
     "max_unbroken_driving", 30},
    {"max_unbroken_work",
     "max_shift=13:00 min_layover=0:10 max_unbroken_work=6:00 sign_on=0:30 sign_off=0:20",
     [](Minutes past) {
         return Work{at(6h, 1h, 10min, 1h), at(8h + 24min, 1h, 10min, 96min + past)};
     }},
    {"max_unbroken_work_gap", "max_shift=13:00 min_layover=0:10 max_unbroken_work=6:00",
     [](Minutes past) {
         return Work{at(6h, 2h, 10min, 2h), at(10h + 25min - past, 2h)};
     },
     "max_unbroken_work", 24},
    {"day_breaks_from_six_hours", "max_shift=13:00 min_layover=0:10 day_breaks=on",
     [](Minutes past) {
         return Work{at(6h, 2h, 10min, 1h), at(9h + 20min, 1h, 15min, 99min + past)};
     },
     "day_breaks", 15},
    {"day_breaks_of_30", "max_shift=13:00 min_layover=0:10 day_breaks=on",
     [](Minutes past) {
         return Work{at(6h, 2h, 10min, 2h), at(10h + 40min - past, 2h, 10min, 2h)};
     },
     "day_breaks"},
    {"day_breaks_in_parts_of_15", "max_shift=13:00 min_layover=0:10 day_breaks=on",
     [](Minutes past) {
         return Work{at(6h, 2h, 15min, 2h), at(10h + 30min - past, 2h, 10min, 2h)};
     },
     "day_breaks", 15},
    {"day_breaks_past_nine_hours", "max_shift=13:00 min_layover=0:10 day_breaks=on",
     [](Minutes past) {
         return Work{at(6h, 2h, 15min, 2h), at(10h + 30min, 2h, 10min, 170min + past)};
     },
     "day_breaks", 15},
    {"day_breaks_of_45", "max_shift=13:00 min_layover=0:10 day_breaks=on",
     [](Minutes past) {
         return Work{at(6h, 2h, 15min, 2h), at(10h + 45min - past, 3h, 10min, 3h)};
     },
     "day_breaks"},
    {"extended_driving", "max_shift=13:00 max_driving=9:00 extended_days=1",
     [](Minutes past) {
         return Work{at(6h, 2h, 1h, 2h), at(12h, 3h, 45min, 3h + past)};
     },
     "max_driving"},
    {"extended_driving_of_two_drivers", "eu-two-drivers extended_days=1 min_layover=0:05",
     [](Minutes past) {
         return Work{at(0h, 5h, 5min, 5h), at(10h + 10min, 5h, 5min, 5h + past)};
     },
     "max_driving"},
    {"extended_days_are_not_british", "gb-domestic extended_days=2 extended_driving=11:00",
     [](Minutes past) {
         return Work{at(6h, 2h, 1h, 2h), at(12h, 3h, 1h, 3h + past)};
     },
     "max_driving"},
    {"split_breaks_are_not_british", "gb-domestic split_breaks=on min_layover=0:15",
     [](Minutes past) {
         return Work{at(6h, 2h, 15min, 2h), at(10h + 30min, 1h, 15min, 30min + past)};
     },
     "max_unbroken_driving"},
    {"extended_days", "max_driving=9:00 extended_days=1",
     [](Minutes past) {
         return Work{at(6h, 5h, 1h, 5h), at(30h, 4h, 1h, 5h + past), at(174h, 5h, 1h, 5h)};
     }},
};

const std::vector<LimitCase> betweenShifts{
    {"rest", "",
     [](Minutes past) {
         return Work{at(6h), at(20h - past)};
     }},
    {"sign_off", "sign_off=0:15",
     [](Minutes past) {
         return Work{at(6h), at(20h + 15min - past)};
     },
     "rest"},
    {"weekly_rest", "", [](Minutes past) { return daily(0, 5, 6h, {at(147h + past)}); }},
    {"weekly_rest_length", "", [](Minutes past) { return daily(0, 5, 6h, {at(153h - past)}); }, "weekly_rest",
     359},
    {"reduced_rest", "reduced_rests=1",
     [](Minutes past) {
         return Work{at(6h), at(18h - past)};
     },
     "rest"},
    {"reduced_rest_as_a_longer_shift", "reduced_rests=1 max_shift=13:00",
     [](Minutes past) {
         return Work{at(6h), at(12h), at(18h + past)};
     },
     "max_shift"},
    {"reduced_rests", "reduced_rests=1",
     [](Minutes past) {
         return Work{at(6h), at(19h), at(33h - past), at(60h), at(73h)};
     }},
    {"reduced_rest_in_britain", "gb-domestic reduced_rests=1 reduced_rest=8:00",
     [](Minutes past) {
         return Work{at(6h, 2h, 1h, 2h), at(19h + 30min - past)};
     },
     "max_shift", 29},
    {"reduced_rest_makes_no_longer_british_day", "gb-domestic reduced_rests=3",
     [](Minutes past) {
         return Work{at(6h), at(12h), at(19h + past)};
     },
     "max_shift"},
    // The weekly rest on Wednesday starts no new count, and Monday does.
    {"reduced_rests_in_a_british_week", "gb-domestic reduced_rests=5",
     [](Minutes past) {
         return Work{at(6h), at(18h), at(30h), at(42h), at(150h), at(163h - past), at(177h), at(189h)};
     },
     "reduced_rests"},
    {"max_start_change", "max_start_change=3:00",
     [](Minutes past) {
         return Work{at(6h), at(33h + past)};
     }},
    {"max_start_change_on_the_next_date", "max_start_change=3:00",
     [](Minutes past) {
         return Work{at(4h), at(48h - past)};
     },
     "max_start_change", 17 * 60 - 1},
    {"max_start_drift", "max_start_drift=3:00",
     [](Minutes past) {
         return Work{at(6h), at(33h + past), at(69h + past)};
     }},
    {"max_start_drift_earlier", "max_start_drift=3:00",
     [](Minutes past) {
         return Work{at(6h), at(27h - past)};
     },
     "max_start_drift"},
};

// Most of these end on work that the window's edge splits.
const std::vector<LimitCase> inWindows{
    {"max_seven_day_duty", "max_seven_day_duty=10:00",
     [](Minutes past) {
         return Work{at(6h, 2h, 1h, 2h), at(169h - past, 2h, 1h, 3h)};
     }},
    {"max_eight_day_duty", "max_eight_day_duty=10:00",
     [](Minutes past) {
         return Work{at(6h, 2h, 1h, 2h), at(193h - past, 2h, 1h, 3h)};
     }},
    {"max_night_work", "max_night_work=9:00",
     [](Minutes past) {
         return Work{at(3h, 3h, 1h, 3h), at(23h - past, 3h, 1h, 3h)};
     }},
    {"night_starts", "max_night_work=5:00 night_starts=01:00",
     [](Minutes past) {
         return Work{at(5h, 2h, 1h, 2h), at(22h + past)};
     },
     "max_night_work", 60},
    {"max_night_work_after_a_day_shift", "max_night_work=9:00",
     [](Minutes past) {
         return Work{at(6h, 4h, 45min, 4h), at(28h - past, 4h, 45min, 4h)};
     },
     "max_night_work", 61},
    {"max_night_work_from_a_day_shift", "max_night_work=10:00",
     [](Minutes past) {
         return Work{at(6h, 4h, 45min, 4h), at(26h, 1h, 45min, 1h + past)};
     },
     "max_night_work"},
    {"night_ends", "max_shift=13:00 max_night_work=3:00 night_starts=22:00 night_ends=06:00",
     [](Minutes past) {
         return Work{at(6h - past), at(10h)};
     },
     "max_night_work", 60},
    {"night_starts_in_ukraine", "ua sign_on=1:00 sign_off=1:00",
     [](Minutes past) {
         return Work{at(10h + 15min + past, 2h, 45min, 2h), at(15h + 45min + past, 135min, 45min, 135min)};
     },
     "max_night_work", 30},
    {"max_week_driving", "max_week_driving=9:00",
     [](Minutes past) {
         return Work{at(102h, 4h, 1h, 4h), at(167h - past, 4h, 1h, 4h)};
     }},
    {"max_week_driving_around_a_break", "max_week_driving=11:00",
     [](Minutes past) {
         return Work{at(102h, 4h, 1h, 4h), withBreak(at(163h, 1h, 1h, 6h), 2h + past, 1h)};
     },
     "max_week_driving"},
    {"max_fortnight_driving", "max_fortnight_driving=9:00",
     [](Minutes past) {
         return Work{at(6h, 4h, 1h, 4h), at(335h - past, 4h, 1h, 4h)};
     }},
    {"max_week_work", "max_week_work=10:00 sign_on=0:30 sign_off=0:30",
     [](Minutes past) {
         return Work{at(6h, 2h, 1h, 2h), at(30h, 2h, 1h, 2h + past)};
     }},
    {"average_week_work", "average_week_work=2:00",
     [](Minutes past) {
         return Work{at(6h, 2h, 1h, 2h), at(600h, 2h, 1h, 2h + 3min + past)};
     }},
};

const std::vector<LimitCase> counts{
    // The two weeks from day 7 have one rest, which counts twice while it lasts 90 hours.
    {"fortnight_rests", "weekly_rest=45:00 fortnight_rests=2",
     [](Minutes past) { return daily(6, 11, 9h, daily(15, 20, 6h - past, {at(21 * oneDay + 1h)})); }},
    {"days_off", "days_off=1", [](Minutes past) { return daily(0, 4, 6h, {at(6 * oneDay - 3h + past)}); }},
    {"weekends_off", "weekends_off=1",
     [](Minutes past) {
         return Work{at(5 * oneDay), at(13 * oneDay), at(19 * oneDay), at(26 * oneDay - 3h + past)};
     }},
};

std::vector<LimitCase> allCases() {
    std::vector<LimitCase> all;
    for (const auto* family : {&withinShifts, &betweenShifts, &inWindows, &counts}) {
        all.insert(all.end(), family->begin(), family->end());
    }
    return all;
}

bool searchAllows(const Roster& roster) {
    const DepotWork work(roster, {}, Moment::min(), {});
    return !QuickTest(work).faultIn(work.open(), {work[0].departs, work[work.count() - 1].departs},
                                    roster.crews[{}]);
}

class AtItsLimit : public testing::TestWithParam<LimitCase> {};

TEST_P(AtItsLimit, IsKept) {
    const Roster roster = test::workedByOne(test::rulesWith(GetParam().settings), GetParam().work(0min));
    EXPECT_TRUE(check(roster).empty()) << check(roster).front().rule->key;
    EXPECT_TRUE(searchAllows(roster));
}

TEST_P(AtItsLimit, IsBrokenAMinutePastIt) {
    const Roster roster = test::workedByOne(test::rulesWith(GetParam().settings), GetParam().work(1min));
    const std::vector<Breach> breaches = check(roster);
    ASSERT_EQ(breaches.size(), 1U);
    EXPECT_STREQ(breaches[0].rule->key, GetParam().broken);
    EXPECT_EQ(breaches[0].shortfall.count(), GetParam().shortfall);
    EXPECT_THAT(breaches[0].rule->breach, testing::HasSubstr("%1"));
    EXPECT_FALSE(searchAllows(roster));
}

INSTANTIATE_TEST_SUITE_P(Rule, AtItsLimit, testing::ValuesIn(allCases()));

TEST(Rulebook, EachRuleIsTriedAtItsLimit) {
    for (const labour::Rule& rule : labour::rulebook()) {
        const std::string_view key = rule.key;
        // These bind only the plan or duties, whose tests try them.
        EXPECT_TRUE(rule.group == labour::Group::Agreement || key == "max_layover" || key == "max_away" ||
                    std::ranges::any_of(
                        allCases(),
                        [&](const LimitCase& each) { return std::string_view(each.name).starts_with(key); }))
            << key;
    }
}

TEST(Rulebook, DaysOfAbsenceAreLeftOutOfTheAverage) {
    Roster roster = test::workedByOne(test::rulesWith("average_week_work=2:00"), {at(6h), at(30h), at(54h)});
    // The two overlap, and leave 21 days.
    roster.crews[{}].absences = {{test::monday + Days(21), test::monday + Days(40)},
                                 {test::monday + Days(21), test::monday + Days(22), true}};
    EXPECT_TRUE(check(roster).empty() && searchAllows(roster));
    roster.crews[{}].absences[0].first -= Days(1);
    EXPECT_EQ(test::breachesOfItsMaking(roster), "average_week_work");
    EXPECT_FALSE(searchAllows(roster));
}

TEST(Rulebook, ALayoverIsBesideAnyTransfer) {
    for (const Minutes past : {0min, 1min}) {
        DatedRoundTrip roundTrip = at(6h, 1h, 75min - past);
        const Moment arrives = roundTrip.legs[0].arrives;
        roundTrip.legs.insert(
            roundTrip.legs.begin() + 1,
            {.kind = DatedLeg::Kind::Transfer, .departs = arrives, .arrives = arrives + 30min});
        EXPECT_EQ(std::ssize(check(test::workedByOne({}, {roundTrip}))), past.count());
    }
}

} // namespace
} // namespace homeward::roster
