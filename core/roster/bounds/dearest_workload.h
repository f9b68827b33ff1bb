#pragma once

#include "assignment/watch.h"
#include "roster/bounds/relaxed_work.h"

namespace homeward::roster {

/// The most that one crew could earn at given prices, by dynamic programming. Round trips with no rest at
/// home between them form blocks, blocks form stretches of at most six days, and weekly rests join the
/// stretches. The rules that reach past a stretch are dropped, which can only raise the figure.
class DearestWorkload {
public:
    /// Lists the blocks. `relaxed` must outlive it. Throws Cancelled.
    DearestWorkload(const RelaxedWork& relaxed, std::size_t mostBlocks, const Watch& watch);

    /// False if the blocks are too many to list, as where a shift holds a dozen round trips.
    bool isUsable() const { return isUsable_; }

    /// There is a price for each round trip, and none is negative.
    double find(std::span<const double> prices);

    /// The one that was found last.
    const Workload& workload() const { return workload_; }

    /// The work done so far, in additions.
    long long steps() const { return steps_; }

private:
    static constexpr int none = -1;

    /// A lawful block: a shorter one and one more round trip.
    struct Block {
        int shorter = none;
        int last = 0;
        int span = 0;
    };

    /// The blocks with the same first and last round trips. Only the dearest of them matters.
    struct Span {
        int first = 0;
        int last = 0;
        Moment ends{};
        int afterRest = 0; ///< The first round trip that can follow.
        int afterWeeklyRest = 0;
        int rankOfEnd = 0;
        double price = 0;
        int block = none;
    };

    /// The best way to be ready for a round trip within one stretch.
    struct Ready {
        double earned = 0;
        int span = none;
    };

    void listBlocksFrom(int first, std::size_t mostBlocks);
    void keepSpansThatPay(std::span<const double> prices);
    std::pair<double, int> bestStretchFrom(int firstSpan);
    void trace();

    const RelaxedWork& relaxed_;
    Minutes longestStretch_;
    bool isUsable_ = true;
    long long steps_ = 0;
    std::vector<Block> blocks_;
    std::vector<Span> spans_; ///< By first round trip, and then by end.
    std::vector<double> blockPrices_;
    std::vector<double> dearestEndingBy_;
    std::vector<Span> paying_;
    std::vector<Ready> ready_;
    std::vector<int> before_; ///< For each paying span, the one before it in the stretch.
    std::vector<Ready>
        fresh_; ///< For a rested crew at each round trip: all that it can earn, and its first span.
    Workload workload_;
};

} // namespace homeward::roster
