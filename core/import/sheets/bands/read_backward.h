#pragma once

#include "import/sheets/model/section.h"

namespace homeward {

/// Splits off the trips whose times run against the order of the stops, and turns them round.
/// `expectBackward` decides where too few times leave it open.
std::vector<Section> splitOffBackward(const Section& section, bool expectBackward, Problems& remarks);

/// A record's times at the section's stops, or its departure and arrival.
std::vector<Minutes> timesAlong(const Section& section, int record);

} // namespace homeward
