// On tiny days the search, the bound and the proof are held to trying everything, with the checker as the
// judge.

#include "duties/buses.h"
#include "duties/cost_bound.h"
#include "project/duties/service_days.h"
#include "support/towns.h"

#include <gmock/gmock.h>

namespace homeward::duties {
namespace {

using Grouping = std::vector<std::vector<int>>;

/// Every way to share so many things out, each group in rising order.
std::vector<Grouping> groupingsOf(int count) {
    std::vector<Grouping> all(1);
    for (int thing = 0; thing < count; ++thing) {
        for (const Grouping& old : std::exchange(all, {})) {
            for (std::size_t group = 0; group <= old.size(); ++group) {
                Grouping& next = all.emplace_back(old);
                next.resize(std::max(old.size(), group + 1));
                next[group].push_back(thing);
            }
        }
    }
    return all;
}

/// With the bus waiting after each run where it ends, where its next begins, or at the depot.
std::vector<std::vector<DayPlan::Block>> everyBlocking(const ServiceDay& day) {
    const PlaceId depot = day.network.depots[day.network.openDepots().front()];
    std::vector<std::vector<DayPlan::Block>> all;
    for (const Grouping& buses : groupingsOf(static_cast<int>(day.runs.size()))) {
        std::vector<std::vector<DayPlan::Block>> ways(1);
        for (const std::vector<int>& runs : buses) {
            std::ranges::for_each(ways, [&](auto& way) {
                way.push_back({std::to_string(runs.front()), depot});
            });
            for (auto run = runs.begin(); run != runs.end(); ++run) {
                std::set<PlaceId> places{depot};
                if (std::next(run) != runs.end()) {
                    places.insert({day.runs[*run].leg.to, day.runs[*std::next(run)].leg.from});
                }
                for (const auto& way : std::exchange(ways, {})) {
                    for (const PlaceId place : places) {
                        ways.emplace_back(way).back().steps.push_back({{day.runs[*run].leg.trip, 0}, place});
                    }
                }
            }
        }
        all.insert(all.end(), ways.begin(), ways.end());
    }
    return all;
}

std::vector<DayPlan::Duty> dutiesBy(const Grouping& crews, const ServiceDay& day) {
    std::vector<DayPlan::Duty> duties;
    for (const std::vector<int>& runs : crews) {
        DayPlan::Duty& duty = duties.emplace_back(DayPlan::Duty{std::to_string(runs.front())});
        std::ranges::transform(runs, std::back_inserter(duty.parts), [&](int run) {
            return Part{day.runs[run].leg.trip, 0};
        });
    }
    return duties;
}

TEST(TinyDays, CostWhatTryingEveryPlanCostsOnTheFewestBusesThatAnyHas) {
    int lawfulDays = 0;
    for (unsigned seed = 0; seed < 60; ++seed) {
        test::Dice dice(seed);
        const JudgedDay made = test::dutiesOf(test::randomTown(dice, 4 + (seed % 6 == 0 ? 1 : 0), true));
        const std::vector<Grouping> groupings = groupingsOf(static_cast<int>(made.day.runs.size()));
        Limit least;
        std::size_t fewest = made.day.runs.size();
        for (const std::vector<DayPlan::Block>& blocks : everyBlocking(made.day)) {
            if (!fits({blocks, dutiesBy(groupings.front(), made.day)}, made.day)) {
                continue;
            }
            fewest = std::min(fewest, blocks.size());
            for (const Grouping& crews : groupings) {
                const Verdict verdict =
                    check(made.day, scheduleOf(made.day, {blocks, dutiesBy(crews, made.day)}));
                if (verdict.breachCount() == 0) {
                    least = std::min(least.value_or(verdict.cost), verdict.cost);
                }
            }
        }
        const FewestBuses proved = fewestBuses(made.day);
        EXPECT_EQ(proved.count, fewest) << seed;
        EXPECT_EQ(proved.proof.size(), fewest) << seed;
        EXPECT_EQ(made.isCovered() && made.verdict.breachCount() == 0, least.has_value()) << seed;
        EXPECT_EQ(made.verdict.cost.count(), least.value_or(made.verdict.cost).count()) << seed;
        lawfulDays += least ? 1 : 0;
    }
    EXPECT_GT(lawfulDays, 40);
}

/// From a depot, with a transfer wherever one is needed: at once, or with `isLate` just in time.
Duty dutyOver(const std::vector<CostBound::Stretch>& stretches, const JudgedDay& made, DepotId depot,
              bool isLate) {
    Duty duty{"1", depot};
    PlaceId here = made.day.network.depots[depot];
    const auto goTo = [&](PlaceId place, std::optional<Moment> by) {
        const Minutes time = made.day.travel.between(here, place).value();
        const Moment departs =
            duty.legs.empty() || (isLate && by) ? by.value() - time : duty.legs.back().arrives;
        if (place != here) {
            duty.legs.push_back({{DatedLeg::Kind::Transfer, {}, {}, here, place, departs, departs + time}});
        }
    };
    for (const CostBound::Stretch& stretch : stretches) {
        const std::vector<Leg>& legs = made.schedule.blocks[stretch.block].legs;
        goTo(legs[stretch.first].from, legs[stretch.first].departs);
        duty.legs.insert(duty.legs.end(), legs.begin() + stretch.first, legs.begin() + stretch.end);
        here = duty.legs.back().to;
    }
    goTo(made.day.network.depots[depot], std::nullopt);
    return duty;
}

TEST(TinyDays, HaveABoundWhoseCertificateHoldsForEveryLawfulDuty) {
    int lawfulDuties = 0;
    int tightBounds = 0;
    for (unsigned seed = 0; seed < 120; ++seed) {
        test::Dice dice(seed);
        const JudgedDay made = test::dutiesOf(test::randomTown(dice, 4, seed % 2 == 0));
        const CostBound bound = boundCost(made.day, made.schedule, {.mayList = seed % 4 < 2});
        if (!made.isCovered() || made.verdict.breachCount() > 0 || bound.stretches.size() > 12) {
            continue;
        }
        auto sum = static_cast<double>(made.day.rules.busCost.count() * std::ssize(made.schedule.blocks));
        for (const CostBound::Stretch& stretch : bound.stretches) {
            sum += stretch.price;
            for (const Leg& leg : std::span(made.schedule.blocks[stretch.block].legs)
                                      .subspan(stretch.first, stretch.end - stretch.first)) {
                sum += leg.isTrip() ? 0 : static_cast<double>(leg.length().count());
            }
        }
        EXPECT_LT(static_cast<double>(bound.cost.count()), sum + 1) << seed;
        EXPECT_LE(bound.cost, made.verdict.cost) << seed;
        EXPECT_GE(bound.splitPrice, 0);
        tightBounds += bound.cost * 100 >= made.verdict.cost * 98 ? 1 : 0;

        for (unsigned chosen = 1; chosen < 1U << bound.stretches.size(); ++chosen) {
            std::vector<CostBound::Stretch> stretches;
            double price = 0;
            for (std::size_t index = 0; index < bound.stretches.size(); ++index) {
                if ((chosen >> index & 1U) != 0) {
                    price += stretches.emplace_back(bound.stretches[index]).price;
                }
            }
            const Duty duty =
                dutyOver(stretches, made, dice.pick(made.day.network.openDepots()), dice.oneIn(3));
            const DutyFacts facts = check(made.day, {made.schedule.blocks, {duty}}).duties.front();
            if (facts.breaches.empty()) {
                Minutes cost = facts.paid + made.day.rules.dutyCost;
                std::ranges::for_each(duty.legs, [&](const Leg& leg) {
                    cost += leg.block == noBlock ? leg.length() : Minutes(0);
                });
                const double share = (facts.isSplit ? 1 : 0) - made.day.rules.maxSplits / 100.0;
                ASSERT_LE(price - bound.splitPrice * share, static_cast<double>(cost.count()))
                    << seed << ", " << chosen;
                ++lawfulDuties;
            }
        }
    }
    EXPECT_GT(lawfulDuties, 2000);
    EXPECT_GT(tightBounds, 20);
}

} // namespace
} // namespace homeward::duties
