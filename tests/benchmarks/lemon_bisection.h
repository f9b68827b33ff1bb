#pragma once

#include "assignment/cost_matrix.h"

namespace homeward::test {

/// A baseline: bisection on the values of a square matrix, with LEMON's maximum flow as the probe.
assignment::Cost bisectOverLemon(const assignment::CostMatrix& costs);

} // namespace homeward::test
