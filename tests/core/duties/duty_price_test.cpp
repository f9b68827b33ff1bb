#include "duties/edits.h"
#include "duties/search/duty_price.h"
#include "duties/search/plan_links.h"
#include "labour/rulebook.h"
#include "support/towns.h"

#include <gmock/gmock.h>

namespace homeward::duties {
namespace {

DayPlan editedAtRandom(test::Dice& dice, const JudgedDay& judged) {
    const DayPlan::Duty duty = dice.pick(judged.plan.duties);
    const int first = dice.between(0, static_cast<int>(duty.parts.size()) - 1);
    const std::vector<Part> parts(duty.parts.begin() + first,
                                  duty.parts.begin() +
                                      dice.between(first + 1, static_cast<int>(duty.parts.size())));
    const auto plan =
        dice.oneIn(4)
            ? swapBlockEnds(judged.day, judged.plan, parts.front(), dice.pick(judged.plan.blocks).name)
            : moveParts(judged.day, judged.plan, parts,
                        dice.oneIn(8) ? std::string() : dice.pick(judged.plan.duties).name);
    return plan.value_or(judged.plan);
}

TEST(DutyPrice, AgreesWithTheCheckerOnPlansThatAreMadeAndOnesThatAreSpoilt) {
    std::map<std::string, int> soleCauses;
    for (unsigned seed = 0; seed < 150; ++seed) {
        test::Dice dice(seed);
        const JudgedDay made = test::dutiesOf(test::randomTown(dice, 14, false), 0.03);
        ASSERT_TRUE(fits(made.plan, made.day)) << seed;
        for (const DutyFacts& facts : made.verdict.duties) {
            ASSERT_TRUE(facts.breaches.empty()) << seed << ": " << facts.breaches.front().rule->key;
        }
        const DayTasks tasks(made.day);
        JudgedDay judged = made;
        for (int step = 0; step < 30; ++step) {
            judged = {made.day, editedAtRandom(dice, step % 3 == 0 ? made : judged)};
            ASSERT_TRUE(fits(judged.plan, judged.day)) << seed;
            const BusLinks links = linksOf(tasks, judged.plan);
            for (std::size_t index = 0; index < judged.schedule.duties.size(); ++index) {
                const DutyFacts& facts = judged.verdict.duties[index];
                const auto duty = std::ranges::find(judged.plan.duties, judged.schedule.duties[index].name,
                                                    &DayPlan::Duty::name);
                const cutting::Price price = DutyPricer(tasks).price(links, tasks.findAll(duty->parts));
                if (facts.breaches.size() == 1) {
                    ++soleCauses[facts.breaches.front().rule->key];
                }
                // A bus that stands too long rules out both its duties for the search, and the checker blames
                // one.
                if (!price.isPossible()) {
                    const auto hasBreach = [](const DutyFacts& each) { return !each.breaches.empty(); };
                    ASSERT_TRUE(std::ranges::any_of(judged.verdict.duties, hasBreach) || !judged.isCovered())
                        << seed;
                    continue;
                }
                ASSERT_EQ(price.fault == 0, facts.breaches.empty())
                    << seed << ", " << step << ": "
                    << (facts.breaches.empty() ? "" : facts.breaches.front().rule->key);
                ASSERT_EQ(price.share, (facts.isSplit ? 100 : 0) - made.day.rules.maxSplits) << seed;
                // All trips are of one route, so only the changes of bus break ties.
                ASSERT_EQ(price.cost,
                          DutyPricer::minute * (facts.paid + made.day.rules.dutyCost + facts.idle).count() +
                              2LL * (facts.pieces - 1))
                    << seed << ", " << step;
            }
        }
    }
    for (const char* key : {"max_shift", "max_driving", "max_unbroken_driving", "max_unbroken_work",
                            "day_breaks", "max_night_work", "change_time", "max_stand", "max_pieces",
                            "max_transfer", "meal_after", "max_worked", "two_places"}) {
        EXPECT_GE(soleCauses[key], 2) << key;
    }
}

} // namespace
} // namespace homeward::duties
