#include "assignment/frontier.h"

#include <algorithm>

namespace homeward::assignment {
namespace {

Point pointOf(const LeastSum& least, const CostMatrix& costs) {
    return {least.matching().largest(costs), least.matching().total(costs)};
}

std::optional<Point> stepDown(LeastSum& least, const CostMatrix& costs, Point from, const Watch& watch) {
    least.lowerCap(costs, from.largest - 1);
    return least.complete(costs, watch) ? std::optional(pointOf(least, costs)) : std::nullopt;
}

} // namespace

std::vector<Point> frontier(const CostMatrix& costs, const Watch& watch) {
    LeastSum least(costs, largestCost, watch);
    if (!least.complete(costs, watch)) {
        return {};
    }
    std::vector points{pointOf(least, costs)};
    while (const auto next = stepDown(least, costs, points.back(), watch)) {
        if (next->total == points.back().total) {
            points.pop_back();
        }
        points.push_back(*next);
    }
    std::ranges::reverse(points);
    return points;
}

Point descendToOptimum(LeastSum least, const CostMatrix& costs, Objective objective, const Watch& watch) {
    Point best = pointOf(least, costs);
    while (const auto next = stepDown(least, costs, best, watch)) {
        if (objective == Objective::Sum && next->total > best.total) {
            break;
        }
        best = *next;
    }
    return best;
}

} // namespace homeward::assignment
