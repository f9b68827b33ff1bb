#pragma once

#include "roster/crew.h"

namespace homeward {

// Changes to a list of crews.

/// Makes the days leave or, without `isLeave`, days on which the crew is there.
void markDays(roster::Crew& crew, const DateSet& days, bool isLeave);

/// Adds those that are new. One that is listed gains their days off, and takes what else they state.
void mergeCrews(std::vector<roster::Crew>& listed, const std::vector<roster::Crew>& more);

} // namespace homeward
