#include "labour/rulebook.h"

#include <algorithm>
#include <stdexcept>

namespace homeward::labour {
namespace {

using namespace std::chrono_literals;
using enum Act;
using enum Measure;
using enum Preset;

constexpr int saturday = 5;

// NOLINTNEXTLINE(readability-function-size): it is one list, and holds no logic.
std::vector<Rule> rulesOfShifts() {
    return {
        {.key = "min_layover",
         .group = Group::Line,
         .kind = Kind::Length,
         .family = BetweenShifts::Layover,
         .member = &RuleSet::minLayover,
         .sinceFormat = 1,
         .title = translatable("Text", "Shortest layover"),
         .explanation = translatable("Text", "The least time between arriving and starting back."),
         .breach = translatable("Text", "the time between two trips is %1 too short")},

        {.key = "max_layover",
         .group = Group::Line,
         .kind = Kind::Limit,
         .member = &RuleSet::maxLayover,
         .sinceFormat = 1,
         .title = translatable("Text", "Longest layover"),
         .explanation =
             translatable("Text", "No crew waits longer at the far terminal, a night's rest included.")},

        {.key = "max_away",
         .group = Group::Line,
         .kind = Kind::Limit,
         .member = &RuleSet::maxAway,
         .sinceFormat = 1,
         .title = translatable("Text", "Longest time away"),
         .explanation = translatable("Text", "No round trip lasts longer, from sign-on to sign-off.")},

        {.key = "sign_on",
         .group = Group::Line,
         .kind = Kind::Length,
         .member = &RuleSet::signOn,
         .sinceFormat = 1,
         .title = translatable("Text", "Sign-on"),
         .explanation = translatable("Text", "Work before the first departure of a shift.")},

        {.key = "sign_off",
         .group = Group::Line,
         .kind = Kind::Length,
         .member = &RuleSet::signOff,
         .sinceFormat = 1,
         .title = translatable("Text", "Sign-off"),
         .explanation = translatable("Text", "Work after the last arrival of a shift.")},

        {.key = "rest",
         .group = Group::Law,
         .kind = Kind::Length,
         .family = BetweenShifts::Rest,
         .member = &RuleSet::rest,
         .sinceFormat = 1,
         .title = translatable("Text", "Rest between shifts"),
         .explanation = translatable("Text", "The least rest of a crew that sleeps over, or is at home."),
         .breach = translatable("Text", "the rest is %1 too short"),
         .articles =
             {{Regulation561, "8"}, {GbDomesticRules}, {UsHoursOfService, "395.5"}, {Order340, "V.2, 3, 5"}}},

        {.key = "weekly_rest",
         .group = Group::Law,
         .kind = Kind::Limit,
         .family = BetweenShifts::WeeklyRest,
         .member = &RuleSet::weeklyRest,
         .sinceFormat = 1,
         .title = translatable("Text", "Weekly rest"),
         .explanation = translatable("Text", "Time at home after at most six days of work."),
         .breach = translatable("Text", "the weekly rest begins %1 too late"),
         .articles = {{Regulation561, "8"}, {Order340, "V.7, 8"}}},

        {.key = "fortnight_rests",
         .group = Group::Law,
         .kind = Kind::Count,
         .family = WeeklyRestCount{},
         .presets = {{Eu, 2}, {EuWorkingTime, 2}, {Ua, 2}, {EuTwoDrivers, 2}},
         .most = daysInFortnight,
         .sinceFormat = 2,
         .title = translatable("Text", "Weekly rests in two weeks"),
         .explanation = translatable("Text", "At least so many. A rest of twice the length counts twice."),
         .breach = translatable("Text", "too few weekly rests in the weeks from this day (%1 missing)"),
         .articles = {{Regulation561, "8"}, {Order340, "V.7, 8"}}},

        {.key = "max_driving",
         .group = Group::Law,
         .kind = Kind::Limit,
         .family = InShift{Driving, InShift::Allowance::ExtendedDays},
         .member = &RuleSet::maxDriving,
         .sinceFormat = 1,
         .title = translatable("Text", "Driving in a shift"),
         .explanation = translatable("Text", "If both trips add up to more, the crew sleeps over."),
         .breach = translatable("Text", "the shift has %1 too much driving"),
         .articles = {{Regulation561, "6"},
                      {GbDomesticRules},
                      {UsHoursOfService, "395.5"},
                      {Order340, "III.1, 2, 5"}}},

        {.key = "max_shift",
         .group = Group::Law,
         .kind = Kind::Limit,
         .family = InShift{Duty, InShift::Allowance::ReducedRests},
         .member = &RuleSet::maxShift,
         .sinceFormat = 1,
         .title = translatable("Text", "Longest shift"),
         .explanation = translatable("Text", "If a round trip would take longer, the crew sleeps over."),
         .breach = translatable("Text", "the shift is %1 too long"),
         .articles =
             {{Regulation561, "8"}, {GbDomesticRules}, {UsHoursOfService, "395.5"}, {Order340, "V.2, 3, 5"}}},

        {.key = "max_unbroken_driving",
         .group = Group::Law,
         .kind = Kind::Limit,
         .family = WithoutBreak{Driving},
         .member = &RuleSet::maxUnbrokenDriving,
         .least = 1min,
         .sinceFormat = 2,
         .title = translatable("Text", "Driving without a break"),
         .explanation = translatable("Text", "The most driving from one break to the next."),
         .breach = translatable("Text", "there is %1 too much driving without a break"),
         .articles = {{Regulation561, "7"}, {GbDomesticRules}, {Order340, "IV.1"}}},

        {.key = "min_break",
         .group = Group::Law,
         .kind = Kind::Length,
         .member = &RuleSet::minBreak,
         .least = 1min,
         .sinceFormat = 2,
         .title = translatable("Text", "Break from driving"),
         .explanation = translatable("Text", "The shortest gap between two trips that counts as a break."),
         .articles = {{Regulation561, "7"}, {GbDomesticRules}, {Order340, "IV.1"}}},

        {.key = "max_unbroken_work",
         .group = Group::Law,
         .kind = Kind::Limit,
         .family = WithoutBreak{Duty, shortestBreak},
         .presets = {{EuWorkingTime, 6h}, {Ua, 6h}},
         .least = 1min,
         .sinceFormat = 2,
         .title = translatable("Text", "Work without a break"),
         .explanation = translatable("Text", "The most time at work without a gap of 15 minutes."),
         .breach = translatable("Text", "there is %1 too much work without a break"),
         .articles = {{WorkingTimeDirective, "5"}, {Order340, "II.9"}}},

        {.key = "day_breaks",
         .group = Group::Law,
         .kind = Kind::Switch,
         .family = BreaksInShift{},
         .presets = {{EuWorkingTime, 1}, {Ua, 1}},
         .most = 1,
         .sinceFormat = 3,
         .title = translatable("Text", "Breaks in a working day"),
         .explanation = translatable(
             "Text", "30 minutes for six to nine hours of work and 45 for more, in parts of at least 15."),
         .breach = translatable("Text", "the breaks of the shift are %1 too short in all"),
         .articles = {{WorkingTimeDirective, "5"}, {Order340, "II.9"}}},

        {.key = "max_seven_day_duty",
         .group = Group::Law,
         .kind = Kind::Limit,
         .family = RollingWindow{Duty, oneWeek},
         .member = &RuleSet::maxSevenDayDuty,
         .sinceFormat = 1,
         .title = translatable("Text", "On duty in 7 days"),
         .explanation = translatable("Text", "The most time on shift in any seven days."),
         .breach = translatable("Text", "the seven days have %1 too much duty"),
         .articles = {{UsHoursOfService, "395.5"}}},

        {.key = "max_eight_day_duty",
         .group = Group::Law,
         .kind = Kind::Limit,
         .family = RollingWindow{Duty, 8 * oneDay},
         .least = 1min,
         .sinceFormat = 3,
         .title = translatable("Text", "On duty in 8 days"),
         .explanation = translatable(
             "Text", "A US carrier that runs every day may set 70:00 here, in place of the 7 days' limit."),
         .breach = translatable("Text", "the eight days have %1 too much duty"),
         .articles = {{UsHoursOfService, "395.5"}}},

        {.key = "max_week_driving",
         .group = Group::Law,
         .kind = Kind::Limit,
         .family = CalendarWindow{Driving, 1},
         .member = &RuleSet::maxWeekDriving,
         .sinceFormat = 1,
         .title = translatable("Text", "Driving in a week"),
         .explanation = translatable("Text", "The most from Monday to Sunday."),
         .breach = translatable("Text", "the week has %1 too much driving"),
         .articles = {{Regulation561, "6"}, {Order340, "III.1, 2, 5"}}},

        {.key = "max_fortnight_driving",
         .group = Group::Law,
         .kind = Kind::Limit,
         .family = CalendarWindow{Driving, 2},
         .member = &RuleSet::maxFortnightDriving,
         .sinceFormat = 1,
         .title = translatable("Text", "Driving in two weeks"),
         .explanation = translatable("Text", "The most in two calendar weeks in a row."),
         .breach = translatable("Text", "the two weeks have %1 too much driving"),
         .articles = {{Regulation561, "6"}, {Order340, "III.1, 2, 5"}}},

        {.key = "max_week_work",
         .group = Group::Law,
         .kind = Kind::Limit,
         .family = CalendarWindow{Work, 1},
         .presets = {{Eu, 60h}, {EuWorkingTime, 60h}, {Ua, 60h}},
         .least = 1min,
         .sinceFormat = 2,
         .title = translatable("Text", "Work in a week"),
         .explanation = translatable("Text", "Driving, sign-on and sign-off from Monday to Sunday."),
         .breach = translatable("Text", "the week has %1 too much work"),
         .articles = {{WorkingTimeDirective, "4"}, {Order340, "II.6"}}},

        {.key = "average_week_work",
         .group = Group::Law,
         .kind = Kind::Limit,
         .family = AverageWeek{Work},
         .presets = {{EuWorkingTime, 48h}, {Ua, 48h}},
         .least = 1min,
         .sinceFormat = 2,
         .title = translatable("Text", "Work in the average week"),
         .explanation = translatable("Text", "Over 28 days or more, without leave and sick days."),
         .breach = translatable("Text", "the average week has %1 too much work"),
         .articles = {{WorkingTimeDirective, "4"}, {Order340, "II.6"}}},

        {.key = "max_night_work",
         .group = Group::Law,
         .kind = Kind::Limit,
         .family = RollingWindow{Work, oneDay, true},
         .member = &RuleSet::maxNightWork,
         .least = 1min,
         .sinceFormat = 2,
         .title = translatable("Text", "Work in 24 hours with night work"),
         .explanation =
             translatable("Text", "From the start of any shift, if work in those hours touches the night."),
         .breach = translatable("Text", "24 hours with night work have %1 too much work"),
         .articles = {{WorkingTimeDirective, "7"}, {Order340, "II.8"}}},

        {.key = "night_starts",
         .group = Group::Law,
         .kind = Kind::TimeOfDay,
         .member = &RuleSet::nightStarts,
         .most = oneDay - 1min,
         .sinceFormat = 2,
         .title = translatable("Text", "The night begins at"),
         .explanation = translatable("Text", "Each country sets its own."),
         .articles = {{WorkingTimeDirective, "3"}, {Order340, "I.6"}}},

        {.key = "night_ends",
         .group = Group::Law,
         .kind = Kind::TimeOfDay,
         .member = &RuleSet::nightEnds,
         .most = oneDay - 1min,
         .sinceFormat = 3,
         .title = translatable("Text", "The night ends at"),
         .explanation = translatable("Text", "Without an end, it lasts four hours."),
         .articles = {{WorkingTimeDirective, "3"}, {Order340, "I.6"}}},

        {.key = "split_breaks",
         .group = Group::Allowance,
         .kind = Kind::Switch,
         .member = &RuleSet::splitBreaks,
         .most = 1,
         .sinceFormat = 2,
         .title = translatable("Text", "Split breaks"),
         .explanation =
             translatable("Text", "A gap of 15 minutes and, later, the rest of the break make one."),
         .articles = {{Regulation561, "7"}, {Order340, "IV.1"}}},

        {.key = "reduced_rests",
         .group = Group::Allowance,
         .kind = Kind::Count,
         .member = &RuleSet::reducedRests,
         .most = daysInWeek,
         .sinceFormat = 2,
         .title = translatable("Text", "Reduced rests"),
         .explanation = translatable(
             "Text", "How often a rest may be cut short: between two weekly rests, or in Britain in a week."),
         .breach = translatable("Text", "too many reduced rests (%1 over)"),
         .articles = {{Regulation561, "8"}, {GbDomesticRules}, {Order340, "V.2, 3, 5"}}},

        {.key = "reduced_rest",
         .group = Group::Allowance,
         .kind = Kind::Length,
         .member = &RuleSet::reducedRest,
         .presets = {{GbDomestic, gbReducedRest}},
         .least = 1min,
         .sinceFormat = 2,
         .title = translatable("Text", "A reduced rest lasts"),
         .explanation = translatable("Text", "The least that such a rest may be."),
         .articles = {{Regulation561, "8"}, {GbDomesticRules}, {Order340, "V.2, 3, 5"}}},

        {.key = "extended_days",
         .group = Group::Allowance,
         .kind = Kind::Count,
         .member = &RuleSet::extendedDays,
         .most = daysInWeek,
         .sinceFormat = 2,
         .title = translatable("Text", "Extended days"),
         .explanation = translatable("Text", "So many shifts from Monday to Sunday may have more driving."),
         .breach = translatable("Text", "too many extended days in the week (%1 over)"),
         .articles = {{Regulation561, "6"}, {Order340, "III.1, 2, 5"}}},

        {.key = "extended_driving",
         .group = Group::Allowance,
         .kind = Kind::Length,
         .member = &RuleSet::extendedDriving,
         .presets = {{EuTwoDrivers, 20h}},
         .least = 1min,
         .sinceFormat = 2,
         .title = translatable("Text", "Driving on an extended day"),
         .explanation = translatable("Text", "The most that such a shift may have."),
         .articles = {{Regulation561, "6"}, {Order340, "III.1, 2, 5"}}},

        {.key = "days_off",
         .group = Group::Condition,
         .kind = Kind::Count,
         .family = FreeDayCount{Weekdays::daily(), 1, FreeDayCount::Per::CalendarWeek},
         .most = daysInWeek - 1,
         .sinceFormat = 2,
         .title = translatable("Text", "Days off in a week"),
         .explanation = translatable("Text", "Whole days at home from Monday to Sunday."),
         .breach = translatable("Text", "too few days off in the week from this day (%1 missing)")},

        {.key = "weekends_off",
         .group = Group::Condition,
         .kind = Kind::Count,
         .family = FreeDayCount{{saturday}, 2, FreeDayCount::Per::FourWeeks},
         .most = 4,
         .sinceFormat = 2,
         .title = translatable("Text", "Weekends off in four weeks"),
         .explanation = translatable("Text", "Whole Saturdays with their Sundays at home, for each 28 days."),
         .breach = translatable("Text", "too few weekends off in the weeks from this day (%1 missing)")},

        {.key = "max_start_change",
         .group = Group::Condition,
         .kind = Kind::Limit,
         .family = BetweenShifts::StartChange,
         .sinceFormat = 3,
         .title = translatable("Text", "Change of starting time"),
         .explanation = translatable(
             "Text", "The most that the start of work moves between two dates in a row, or within 36 hours."),
         .breach = translatable("Text", "the start of work moves %1 too far from the day before")},

        {.key = "max_start_drift",
         .group = Group::Condition,
         .kind = Kind::Limit,
         .family = BetweenShifts::StartDrift,
         .sinceFormat = 2,
         .title = translatable("Text", "Change of start within 36 hours"),
         .explanation = translatable(
             "Text",
             "Binds only starts under 36 hours apart, so 04:00 may be followed by 21:00 the next day."),
         .breach =
             translatable("Text", "the start of work moves %1 too far from the last, under 36 hours before")},
    };
}

} // namespace

std::span<const Rule> rulebook() {
    static const std::vector<Rule> rules = [] {
        std::vector<Rule> all = rulesOfShifts();
        std::ranges::move(termsOfAgreement(), std::back_inserter(all));
        return all;
    }();
    return rules;
}

const Rule& ruleNamed(std::string_view key) {
    const auto rules = rulebook();
    const auto found = std::ranges::find(rules, key, &Rule::key);
    if (found == rules.end()) {
        throw std::out_of_range("the rulebook has no " + std::string(key));
    }
    return *found;
}

} // namespace homeward::labour
