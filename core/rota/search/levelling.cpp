#include "rota/search/levelling.h"

#include "assignment/solve.h"

#include <limits>

namespace homeward::rota {
namespace {

int overAim(const Layout& layout, int row) {
    return layout.facts(row).paid - layout.frameOf(row).aim;
}

int mostOverAim(const Layout& layout) {
    int most = std::numeric_limits<int>::min();
    for (int row = 0; row < layout.size(); ++row) {
        most = layout.mayHold(row, noDuty) ? std::max(most, overAim(layout, row)) : most;
    }
    return most;
}

/// How long each row's week would be with each row's cell.
assignment::CostMatrix weeksWithCells(Layout& layout, int day) {
    constexpr int bearableStartChange = 30;
    assignment::CostMatrix weeks(layout.size(), layout.size());
    for (int row = 0; row < layout.size(); ++row) {
        const RowFacts before = layout.facts(row);
        const long long fault = layout.score().fault;
        weeks(row, row) = layout.mayHold(row, noDuty) ? overAim(layout, row) : assignment::smallestCost;
        for (int giver = 0; giver < layout.size(); ++giver) {
            const int duty = layout.cells()[giver][day];
            // Days off stay where the annealing has put them.
            if (giver == row || duty == noDuty || layout.cells()[row][day] == noDuty ||
                !layout.mayHold(row, duty) || !layout.mayHold(giver, noDuty)) {
                continue;
            }
            layout.set(row, day, duty);
            const bool isLawful = layout.rescoreRoughly().fault <= fault;
            const RowFacts& now = layout.facts(row);
            if (isLawful && now.loneDaysOff <= before.loneDaysOff &&
                now.startChanges <= before.startChanges + bearableStartChange) {
                weeks(row, giver) = overAim(layout, row);
            }
            layout.undo();
        }
    }
    return weeks;
}

/// Rows of a rotating rota bear on each other, so the whole is judged again.
bool levelDay(Layout& layout, int day, const Watch& watch) {
    assignment::CostMatrix weeks = weeksWithCells(layout, day);
    const int before = mostOverAim(layout);
    const assignment::Cost least = assignment::solve(weeks, {}, watch).assignment.value().largest;
    if (least >= before) {
        return false;
    }
    // Of the ways that reach it, the one that moves the fewest cells.
    for (int row = 0; row < weeks.rows(); ++row) {
        for (int giver = 0; giver < weeks.columns(); ++giver) {
            weeks(row, giver) = weeks(row, giver) > least ? assignment::forbidden
                                                          : static_cast<assignment::Cost>(row != giver);
        }
    }
    const assignment::Matching givers =
        assignment::solve(weeks, {assignment::Objective::Sum}, watch).assignment.value().matching;
    const std::vector<Cells> cells = layout.cells();
    const long long fault = layout.score().fault;
    for (int row = 0; row < layout.size(); ++row) {
        if (givers.columnOf(row) != row) {
            layout.set(row, day, cells[givers.columnOf(row)][day]);
        }
    }
    const bool isBetter = layout.rescore().fault <= fault;
    isBetter ? layout.keep() : layout.undo();
    return isBetter;
}

} // namespace

void level(Layout& layout, const Watch& watch) {
    constexpr int mostRounds = 3;
    bool hasGained = layout.size() > 1;
    for (int round = 0; round < mostRounds && std::exchange(hasGained, false); ++round) {
        for (int day = 0; day < daysInWeek; ++day) {
            watch.check();
            hasGained = levelDay(layout, day, watch) || hasGained;
        }
    }
}

} // namespace homeward::rota
