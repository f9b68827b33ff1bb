#pragma once

#include "duties/judged_day.h"
#include "project/project.h"

namespace homeward {

/// The trips.txt of the project's feed, in which the day's trips have their blocks as block_id. The other
/// rows are as they were. Throws Refusal and Cancelled.
QByteArray feedTripsWithBlocks(const Project& project, const duties::JudgedDay& judged,
                               const Watch& watch = {});

} // namespace homeward
