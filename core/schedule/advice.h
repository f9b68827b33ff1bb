#pragma once

#include "schedule/plan.h"

namespace homeward {

inline constexpr Minutes adviceStep{5};
inline constexpr Minutes usualAdviceReach{30};

/// Moving one trip, on all its days, and the figures that solving again would give.
struct Suggestion {
    Terminal from = Terminal::A;
    int tripIndex = 0;
    Minutes shift{}; ///< Negative is earlier.
    Figures figures;

    bool operator==(const Suggestion&) const = default;
};

/// Each trip's best move of up to `reach` either way, if it improves the plan or makes one possible. The best
/// come first; on a tie the smaller move, then the earlier.
std::vector<Suggestion> advise(const Request& request, Minutes reach = usualAdviceReach,
                               const Watch& watch = {});

} // namespace homeward
