#pragma once

#include "assignment/cost_matrix.h"

#include <array>

namespace homeward::test {

enum class MatrixKind { Uniform, Points, MacholWien, EvenTimetable, PeakTimetable };

inline constexpr std::array matrixKindNames{"uniform", "points", "machol_wien", "even_timetable",
                                            "peak_timetable"};

assignment::CostMatrix matrixOf(MatrixKind kind, int size, unsigned seed);

/// By two of the paper's plain probes, which share no search with the fast solver.
bool isBottleneck(const assignment::CostMatrix& costs, assignment::Cost value);

} // namespace homeward::test
