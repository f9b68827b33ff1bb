#include "pairing/week_plans.h"

#include "assignment/bottleneck.h"
#include "schedule/squared_matrix.h"

namespace homeward {
namespace {

Minutes capOfMostPairs(const Betas& betas, const Watch& watch) {
    const Departures& departures = betas.departures();
    assignment::CostMatrix pairs(departures.count(Terminal::A), departures.count(Terminal::B));
    for (int row = 0; row < pairs.rows(); ++row) {
        betas.costs(Terminal::A, row, std::nullopt, std::span(&pairs(row, 0), pairs.columns()));
    }
    return Minutes(assignment::findBottleneckOfMost(pairs, watch).value_or(0));
}

Minutes capOf(const Solution& solution, const Watch& watch) {
    if (!solution.plan) {
        return capOfMostPairs(solution.betas, watch);
    }
    return solution.objective == Objective::Longest
               ? solution.plan->figures.longest
               : Minutes(assignment::findBottleneck(squaredMatrix(solution.betas, watch), watch).value());
}

void addRoundTrip(WeekPlan& plan, const RoundTrip& planned, const Solution& solution) {
    const Departures& departures = solution.departures();
    const Legs legs = legsOf(planned, departures);
    const auto tripOf = [&](const Leg& leg) -> const Trip& {
        return solution.tripOf(leg.from, leg.departure);
    };
    const auto midnightOf = [&](const Leg& leg) {
        return leg.departs + clockOffset(leg.from, plan.line.bAhead) - tripOf(leg).departs;
    };
    for (int day = 0; day < daysInWeek; ++day) {
        if (!departures.isWeekly() || day == departures.at(legs.out.from, legs.out.departure).day) {
            plan.roundTrips.at(day).push_back({planned.depot, planned.passenger, tripOf(legs.out).id,
                                               tripOf(legs.back).id,
                                               Days((midnightOf(legs.back) - midnightOf(legs.out)) / oneDay),
                                               solution.betas.isPinned(planned)});
        }
    }
}

} // namespace

const WeekPlan& WeekPlans::of(Date date) {
    const WeekPlan*& plan = byMonday_[mondayOf(date)];
    plan = plan != nullptr ? plan : &planOf(weekOf(line_, mondayOf(date)));
    return *plan;
}

const WeekPlan& WeekPlans::usualOn(Date date) {
    return planOf(usualWeekOf(line_, date));
}

const WeekPlan& WeekPlans::planOf(Line week) {
    if (const auto known = std::ranges::find(plans_, week, &WeekPlan::line); known != plans_.end()) {
        return *known;
    }
    WeekPlan plan{std::move(week)};
    if (!plan.line.trips.a.empty() && !plan.line.trips.b.empty()) {
        Request request = line_.request;
        request.line = plan.line;
        const Solution solution = solve(request, watch_);
        plan.cap = capOf(solution, watch_);
        plan.exists = solution.plan.has_value();
        for (const RoundTrip& planned : plan.exists ? solution.plan->roundTrips : std::vector<RoundTrip>()) {
            addRoundTrip(plan, planned, solution);
        }
    }
    return plans_.emplace_back(std::move(plan));
}

} // namespace homeward
