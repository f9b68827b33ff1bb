#include "labour/agreement.h"

#include "labour/rulebook.h"

namespace homeward::labour {

using namespace std::chrono_literals;

Agreement townAgreement() {
    return {.mealAfter = 5h + 30min,
            .mealNotBefore = 1h,
            .maxWorked = 10h,
            .maxSplits = 25,
            .minPaid = 6h,
            .overtimeAfter = 8h};
}

Agreement coachAgreement() {
    return {.changeTime = 10min, .maxWorked = 11h, .maxSplits = 25, .minPaid = 6h, .overtimeAfter = 9h};
}

// NOLINTNEXTLINE(readability-function-size): it is one list, and holds no logic.
std::vector<Rule> termsOfAgreement() {
    return {
        {.key = "day_starts",
         .group = Group::Agreement,
         .kind = Kind::TimeOfDay,
         .member = &RuleSet::dayStarts,
         .most = oneDay - 1min,
         .title = translatable("Text", "The service day starts at"),
         .explanation = translatable("Text", "A trip that leaves earlier belongs to the day before.")},

        {.key = "change_time",
         .group = Group::Agreement,
         .kind = Kind::Length,
         .member = &RuleSet::changeTime,
         .title = translatable("Text", "Time to change buses"),
         .explanation = translatable("Text", "The least between two pieces, besides any transfer."),
         .breach = translatable("Text", "the time to change buses is %1 too short")},

        {.key = "max_stand",
         .group = Group::Agreement,
         .kind = Kind::Limit,
         .member = &RuleSet::maxStand,
         .title = translatable("Text", "A bus without a crew"),
         .explanation = translatable("Text", "The longest that one may stand at a relief place."),
         .breach = translatable("Text", "a bus stands %1 too long without a crew")},

        {.key = "max_pieces",
         .group = Group::Agreement,
         .kind = Kind::Count,
         .member = &RuleSet::maxPieces,
         .least = 1,
         .most = 20,
         .title = translatable("Text", "Pieces in a duty"),
         .explanation = translatable("Text", "The most stretches on one bus that a duty may have."),
         .breach = translatable("Text", "too many pieces (%1 over)")},

        {.key = "max_transfer",
         .group = Group::Agreement,
         .kind = Kind::Limit,
         .member = &RuleSet::maxTransfer,
         .title = translatable("Text", "Longest transfer"),
         .explanation = translatable("Text", "On foot or by car. With 0:00 no crew moves without a bus."),
         .breach = translatable("Text", "a transfer is %1 too long")},

        {.key = "layover_percent",
         .group = Group::Agreement,
         .kind = Kind::Count,
         .member = &RuleSet::layoverPercent,
         .most = 100,
         .title = translatable("Text", "Layover, in per cent of the trip"),
         .explanation =
             translatable("Text", "A bus gets this after a trip, if it is more than the shortest layover.")},

        {.key = "meal_break",
         .group = Group::Agreement,
         .kind = Kind::Length,
         .member = &RuleSet::mealBreak,
         .least = 1min,
         .title = translatable("Text", "A meal lasts"),
         .explanation = translatable("Text", "The shortest free gap that counts as a meal.")},

        {.key = "meal_after",
         .group = Group::Agreement,
         .kind = Kind::Limit,
         .member = &RuleSet::mealAfter,
         .least = 1min,
         .title = translatable("Text", "Work without a meal"),
         .explanation = translatable("Text", "The most from sign-on or a meal to the next meal or sign-off."),
         .breach = translatable("Text", "there is %1 too much work without a meal")},

        {.key = "meal_not_before",
         .group = Group::Agreement,
         .kind = Kind::Length,
         .member = &RuleSet::mealNotBefore,
         .title = translatable("Text", "No meal near either end"),
         .explanation = translatable(
             "Text", "A meal begins at least this long after sign-on, and ends as long before sign-off.")},

        {.key = "unpaid_gap",
         .group = Group::Agreement,
         .kind = Kind::Limit,
         .member = &RuleSet::unpaidGap,
         .least = 1min,
         .title = translatable("Text", "Unpaid gap"),
         .explanation = translatable("Text", "A duty's longest free gap is unpaid if it is this long.")},

        {.key = "max_worked",
         .group = Group::Agreement,
         .kind = Kind::Limit,
         .member = &RuleSet::maxWorked,
         .least = 1min,
         .title = translatable("Text", "Time worked in a duty"),
         .explanation = translatable("Text", "The most from sign-on to sign-off, less the unpaid gap."),
         .breach = translatable("Text", "the duty has %1 too much work")},

        {.key = "max_splits",
         .group = Group::Agreement,
         .kind = Kind::Count,
         .member = &RuleSet::maxSplits,
         .most = 100,
         .title = translatable("Text", "Splits, in per cent of the duties"),
         .explanation = translatable("Text", "A split has a gap of two hours or more."),
         .breach = translatable("Text", "too many duties are splits (%1 over)")},

        {.key = "min_paid",
         .group = Group::Agreement,
         .kind = Kind::Length,
         .member = &RuleSet::minPaid,
         .title = translatable("Text", "Guaranteed pay"),
         .explanation = translatable("Text", "The least time that a duty is paid.")},

        {.key = "overtime_after",
         .group = Group::Agreement,
         .kind = Kind::Limit,
         .member = &RuleSet::overtimeAfter,
         .title = translatable("Text", "Overtime after"),
         .explanation = translatable("Text", "Work past this in a duty earns more.")},

        {.key = "overtime_percent",
         .group = Group::Agreement,
         .kind = Kind::Count,
         .member = &RuleSet::overtimePercent,
         .most = 300,
         .title = translatable("Text", "Overtime, in per cent more"),
         .explanation = translatable("Text", "50 is time and a half.")},

        {.key = "duty_cost",
         .group = Group::Agreement,
         .kind = Kind::Length,
         .member = &RuleSet::dutyCost,
         .title = translatable("Text", "Cost of a duty"),
         .explanation = translatable("Text", "What each duty costs besides its pay, as time.")},

        {.key = "bus_cost",
         .group = Group::Agreement,
         .kind = Kind::Length,
         .member = &RuleSet::busCost,
         .title = translatable("Text", "Cost of a bus"),
         .explanation = translatable("Text", "What each bus costs for a day, as time.")},
    };
}

} // namespace homeward::labour
