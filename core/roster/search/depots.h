#pragma once

#include "roster/search/depot_search.h"

#include <functional>

namespace homeward::roster {

inline bool hasList(const std::vector<Crew>& listed, DepotId depot) {
    return std::ranges::count(listed, depot, &Crew::depot) > 0;
}

inline bool isReplaced(const Roster& old, const Roster& made) {
    return old.start >= made.start && old.end() <= made.end();
}

/// Gives the roster's round trips the crews that a search of each depot finds, and numbers those that are
/// new. Depots share nothing, so each has a thread, and the result is the same as on one.
void staffEachDepot(Roster& roster, const Timeline& others,
                    const std::function<DepotResult(DepotId)>& search);

} // namespace homeward::roster
