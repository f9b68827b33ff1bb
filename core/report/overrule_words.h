#pragma once

#include "project/project.h"

namespace homeward {

/// These name trips from the project, so they also serve while there is no plan.
QString pinText(const NamedRoundTrip& pin, const Project& project, LineId line);
QString depotPinText(const DepotPin& pin, const Project& project, LineId line);
QString banText(const Ban& ban, const Project& project, LineId line);

/// Which pin is set aside, and why. `solution` must be that of `project`.
QString pinFaultText(const PinFault& fault, const Project& project, LineId line, const Solution& solution);

} // namespace homeward
