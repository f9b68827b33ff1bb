#pragma once

#include "schedule/rules.h"

#include <span>

namespace homeward {

/// The first part of a split break, and the least that counts as a break from work.
inline constexpr Minutes shortestBreak{15};

/// A trip's length and the breaks on its way.
struct Journey {
    Minutes duration{};
    Minutes breaks{};
    std::span<const PlacedBreak> placed = {};

    /// Whether the breaks leave some driving, and any that are placed are as Trip says.
    bool isInOrder() const;

    /// From each break of `wholeBreak` to the next, in order: the driving, or with `countsPauses` the whole
    /// time. Breaks without a place part nothing.
    std::vector<Minutes> stretches(Minutes wholeBreak, bool maySplit, bool countsPauses = false) const;
};

/// The fewest breaks that keep so much driving or work within a limit between two.
int breaksNeeded(Minutes amount, Minutes most);

/// Whether no crew could drive the trip within `max_unbroken_driving`. Breaks without a place are taken to
/// lie where they are needed.
bool lacksBreak(const Journey& journey, const Rules& rules, bool maySplit);

} // namespace homeward
