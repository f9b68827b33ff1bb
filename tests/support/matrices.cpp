#include "support/matrices.h"

#include "assignment/path_search.h"
#include "assignment/threshold_graph.h"
#include "schedule/squared_matrix.h"
#include "support/lines.h"

#include <cmath>

namespace homeward::test {

using namespace assignment;

CostMatrix matrixOf(MatrixKind kind, int size, unsigned seed) {
    if (kind == MatrixKind::EvenTimetable || kind == MatrixKind::PeakTimetable) {
        const Spread spread = kind == MatrixKind::EvenTimetable ? Spread::Even : Spread::Peaks;
        return squaredMatrix(betasOf(requestOf(largeProject(size, size, true, spread, seed))));
    }
    constexpr int range = 1'000'000;
    Dice dice(seed);
    std::vector<std::array<double, 4>> places(size);
    for (auto& coordinates : places) {
        std::ranges::generate(coordinates, [&] { return dice.between(0, range); });
    }
    CostMatrix costs(size, size);
    for (int row = 0; row < size; ++row) {
        for (int column = 0; column < size; ++column) {
            const double across = places[row][0] - places[column][2];
            const double down = places[row][1] - places[column][3];
            costs(row, column) = kind == MatrixKind::Uniform ? dice.between(0, range)
                                 : kind == MatrixKind::Points
                                     ? static_cast<Cost>(std::sqrt(across * across + down * down))
                                     : row * column;
        }
    }
    return costs;
}

bool isBottleneck(const CostMatrix& costs, Cost value) {
    const auto matches = [&](Cost threshold) {
        ThresholdGraph graph(costs, threshold);
        Matching matching(costs.rows(), costs.columns());
        return PathSearch(graph, matching).matchAllRows({});
    };
    return matches(value) && !matches(value - 1);
}

} // namespace homeward::test
