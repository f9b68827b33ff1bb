#pragma once

#include "pairing/dated_company.h"
#include "roster/timeline.h"

namespace homeward {

/// All that planning and repair need to know of a company. Its zones serve the dates that it was made for,
/// and its runs are within the limits on those.
struct Operation {
    DatedCompany company;
    std::vector<roster::Crew> crews = {};
    roster::Timeline rosters = {};
};

} // namespace homeward
