#pragma once

#include "roster/bounds/certificate.h"
#include "roster/bounds/relaxed_work.h"

namespace homeward::roster {

/// Round trips of which no crew can work two: the work under way at two moments, less a largest matching of
/// the pairs that one crew could take. It sees that a morning and an evening do not fit into one shift.
/// Empty unless it finds more than `toBeat`.
Certificate boundByTwoMoments(const RelaxedWork& relaxed, int toBeat);

} // namespace homeward::roster
