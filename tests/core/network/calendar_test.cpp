#include "network/week_kinds.h"
#include "support/rosters.h"

#include <gmock/gmock.h>

namespace homeward {
namespace {

using test::monday;

TEST(Calendar, ExceptAndExtraDatesWinOverAHoliday) {
    const Holidays holidays{
        {monday, {}}, {monday + Days(1), {"", std::nullopt}}, {monday + Days(2), {"", 5}}};
    const auto week = [&](const Calendar& calendar) {
        std::string days;
        for (int day = 0; day < daysInWeek; ++day) {
            days += calendar.runsOn(monday + Days(day), holidays) ? 'x' : '-';
        }
        return days;
    };
    EXPECT_EQ(week({Weekdays::range(0, 4)}), "---xx--");
    EXPECT_EQ(week({Weekdays{5}}), "--x--x-");
    EXPECT_EQ(week({Weekdays{sunday}}), "x-----x");
    EXPECT_EQ(week({.days = {sunday}, .except = {monday}, .extra = {monday + Days(1)}}), "-x----x");
    EXPECT_EQ(week({.first = monday + Days(3), .last = monday + Days(5), .extra = {monday}}), "x--xxx-");
    EXPECT_EQ(week({.days = {}, .extra = {monday + Days(4)}}), "----x--");
}

TEST(Calendar, OneThatIsMadeFromDatesRunsOnJustThose) {
    for (unsigned seed = 0; seed < 500; ++seed) {
        test::Dice dice(seed);
        const DateRange known{monday + Days(dice.between(0, 6)), monday + Days(dice.between(7, 200))};
        const Weekdays usual = Weekdays::range(dice.between(0, 6), dice.between(0, 6));
        const DateRange pause{monday + Days(dice.between(0, 90)), monday + Days(dice.between(0, 120))};
        const int rarity = dice.between(2, 40);
        std::vector<Date> dates;
        for (Date date = known.first; date < known.end; ++date) {
            if ((usual.has(weekdayOf(date)) && !pause.contains(date)) != dice.oneIn(rarity) ||
                date == known.last()) {
                dates.push_back(date);
            }
        }
        const Calendar calendar = calendarOf(dates, known);
        for (Date date = known.first - Days(9); date < known.end + Days(9); ++date) {
            ASSERT_EQ(calendar.runsOn(date), std::ranges::binary_search(dates, date)) << seed;
        }
    }
}

TEST(Calendar, ADateSetKeepsItsRangesApart) {
    test::Dice dice(1);
    DateSet set;
    std::array<bool, 40> has{};
    for (int step = 0; step < 2000; ++step) {
        const int first = dice.between(0, 34);
        const int end = first + dice.between(1, 5);
        const bool adds = dice.oneIn(2);
        const DateRange range{monday + Days(first), monday + Days(end)};
        adds ? set.add(range) : set.remove(range);
        std::fill(has.begin() + first, has.begin() + end, adds);
        std::size_t ranges = 0;
        for (int day = 0; day < std::ssize(has); ++day) {
            ASSERT_EQ(set.contains(monday + Days(day)), has.at(day));
            ranges += has.at(day) && (day == 0 || !has.at(day - 1)) ? 1 : 0;
        }
        ASSERT_EQ(set.ranges().size(), ranges);
    }
}

TEST(Calendar, WeeksAreUsualOfAnotherSeasonExceptionalOrEmpty) {
    using enum WeekKind;
    const std::vector<ScheduledTrip> trips{
        {.name = "term", .calendar = {.days = Weekdays::range(0, 4), .last = monday + Days(20)}},
        {.name = "summer", .calendar = {.first = monday + Days(21), .last = monday + Days(34)}}};
    // The second holiday changes nothing for a daily trip.
    const Holidays holidays{{monday + Days(8), {}}, {monday + Days(29), {}}};
    EXPECT_THAT(kindsOfWeeks(trips, holidays, {monday, monday + Days(42)}),
                testing::ElementsAre(Usual, Exceptional, Usual, OtherSeason, OtherSeason, Empty));
}

} // namespace
} // namespace homeward
