#pragma once

#include "project/project.h"

namespace homeward {

/// What the crews work in the roster of a date, or the nearest, to stand beside the paper's plan of a line.
/// Empty if there is no roster.
QString workedPlanText(const Project& project, Date date);

/// "Duties, by a rota".
QString basisTitle(roster::Basis basis);

} // namespace homeward
