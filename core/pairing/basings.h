#pragma once

#include "pairing/dated_company.h"

namespace homeward {

/// The depot pins that give some of a company's lines another plan, by the index of the line.
using Basing = std::map<std::ptrdiff_t, std::vector<DepotPin>>;

/// With the lines' own depot pins set aside for those of the basing, which keep to them.
DatedCompany withBasing(DatedCompany company, const Basing& basing);

/// At most `most` other ways to share the work between the depots, the shorter first. The lines are taken as
/// they usually run on a date. In a company with `staff`, some change many lines at once to suit it. Throws
/// Cancelled.
std::vector<Basing> otherBasings(const DatedCompany& company, Date date,
                                 const std::map<DepotId, double>& staff, std::size_t most,
                                 const Watch& watch = {});

} // namespace homeward
