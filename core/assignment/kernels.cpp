#include "assignment/kernels.h"

#include <algorithm>
#include <array>

// Highway compiles this file once for each instruction set.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "assignment/kernels.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace homeward::assignment::kernels::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;

constexpr std::size_t block = wordBits;
constexpr hn::CappedTag<Cost, block> costLanes;
constexpr hn::RebindToUnsigned<decltype(costLanes)> gapLanes;

/// Byte by byte, which the compiler keeps in a register. Reading the whole word back would stall.
template <typename Lanes>
HWY_INLINE Word bitsOf(Lanes lanes, hn::Mask<Lanes> mask) {
    std::array<std::uint8_t, sizeof(Word)> bytes{};
    const std::size_t count = hn::StoreMaskBits(lanes, mask, bytes.data());
    Word bits = 0;
    for (std::size_t byte = 0; byte < count; ++byte) {
        bits |= Word{bytes[byte]} << (8 * byte);
    }
    return bits;
}

/// Where the last block begins, if it is short. Its cells are taken one by one.
HWY_INLINE std::size_t tailOf(std::span<const Cost> cells) {
    return cells.size() / block * block;
}

/// Of the first 64 cells, or all if they are fewer.
HWY_INLINE Word bitsUnder(std::span<const Cost> cells, Cost bound) {
    const auto limit = hn::Set(costLanes, bound);
    const std::size_t count = std::min(block, cells.size());
    Word bits = 0;
    std::size_t at = 0;
    for (; at + hn::Lanes(costLanes) <= count; at += hn::Lanes(costLanes)) {
        bits |= bitsOf(costLanes, hn::Lt(hn::LoadU(costLanes, &cells[at]), limit)) << at;
    }
    for (; at < count; ++at) {
        bits |= Word{cells[at] < bound} << at;
    }
    return bits;
}

void findMinima(const CostMatrix& costs, CostMatrix& ofBlocks, std::span<Cost> ofColumns) {
    // Rows go in pairs, so that the columns' minima are stored half as often.
    for (int row = 0; row < costs.rows(); row += 2) {
        const int next = std::min(row + 1, costs.rows() - 1);
        const auto above = costs.row(row);
        const auto below = costs.row(next);
        Cost* const ofAbove = &ofBlocks(row, 0);
        Cost* const ofBelow = &ofBlocks(next, 0);
        for (std::size_t first = 0; first < tailOf(above); first += block) {
            auto leastAbove = hn::Set(costLanes, forbidden);
            auto leastBelow = leastAbove;
            for (std::size_t lane = 0; lane < block; lane += hn::Lanes(costLanes)) {
                const auto x = hn::LoadU(costLanes, &above[first + lane]);
                const auto y = hn::LoadU(costLanes, &below[first + lane]);
                Cost* const held = &ofColumns[first + lane];
                leastAbove = hn::Min(leastAbove, x);
                leastBelow = hn::Min(leastBelow, y);
                hn::StoreU(hn::Min(hn::Min(x, y), hn::LoadU(costLanes, held)), costLanes, held);
            }
            ofAbove[first / block] = hn::GetLane(hn::MinOfLanes(costLanes, leastAbove));
            ofBelow[first / block] = hn::GetLane(hn::MinOfLanes(costLanes, leastBelow));
        }
        for (std::size_t at = tailOf(above); at < above.size(); ++at) {
            ofAbove[at / block] = std::min(ofAbove[at / block], above[at]);
            ofBelow[at / block] = std::min(ofBelow[at / block], below[at]);
            ofColumns[at] = std::min({ofColumns[at], above[at], below[at]});
        }
    }
}

void markAtOrUnder(std::span<const Cost> cells, Cost threshold, std::span<Word> marks) {
    for (std::size_t first = 0; first < tailOf(cells); first += block) {
        marks[first / block] = bitsUnder(cells.subspan(first, block), threshold + 1);
    }
    if (tailOf(cells) < cells.size()) {
        marks.back() = bitsUnder(cells.subspan(tailOf(cells)), threshold + 1);
    }
}

void remark(std::span<const Cost> cells, Thresholds thresholds, std::span<Cost> pivots,
            std::span<Word> marks) {
    const auto floor = hn::Set(costLanes, thresholds.floor);
    const auto limit = hn::Set(costLanes, thresholds.now);
    const auto unsignedFloor = static_cast<std::uint32_t>(thresholds.floor);
    for (std::size_t group = 0; group < pivots.size(); group += block) {
        Word stale = bitsUnder(pivots.subspan(group), std::max(thresholds.before, thresholds.now) + 1);
        for (; stale != 0; stale &= stale - 1) {
            const std::size_t word = group + std::countr_zero(stale);
            if (word * block == tailOf(cells)) {
                marks[word] = bitsUnder(cells.subspan(word * block), thresholds.now + 1);
                continue;
            }
            // Without a sign, the gap of a cell under the floor is larger than that of any other.
            auto gap = hn::Set(gapLanes, std::uint32_t{forbidden} - unsignedFloor);
            Word over = 0;
            for (std::size_t lane = 0; lane < block; lane += hn::Lanes(costLanes)) {
                const auto some = hn::LoadU(costLanes, &cells[word * block + lane]);
                over |= bitsOf(costLanes, hn::Gt(some, limit)) << lane;
                gap = hn::Min(gap, hn::Sub(hn::BitCast(gapLanes, some), hn::BitCast(gapLanes, floor)));
            }
            marks[word] = ~over;
            pivots[word] = static_cast<Cost>(unsignedFloor + hn::GetLane(hn::MinOfLanes(gapLanes, gap)));
        }
    }
}

void lowerMinima(std::span<const Cost> cells, std::span<const Word> among, std::span<const Cost> pivots,
                 Cost horizon, std::span<Cost> minima) {
    for (std::size_t group = 0; group < pivots.size(); group += block) {
        for (Word near = bitsUnder(pivots.subspan(group), horizon); near != 0; near &= near - 1) {
            const std::size_t first = (group + std::countr_zero(near)) * block;
            if (among[first / block] == 0) {
                continue;
            }
            if (first == tailOf(cells)) {
                for (std::size_t at = first; at < cells.size(); ++at) {
                    minima[at] = std::min(minima[at], cells[at]);
                }
                continue;
            }
            for (std::size_t lane = 0; lane < block; lane += hn::Lanes(costLanes)) {
                Cost* const held = &minima[first + lane];
                hn::StoreU(hn::Min(hn::LoadU(costLanes, &cells[first + lane]), hn::LoadU(costLanes, held)),
                           costLanes, held);
            }
        }
    }
}

/// Scaled cells less their columns' prices, plus `base`. Those over the cap give `forbidden`.
class Reducer {
public:
    Reducer(const PricedRow& row, Cost base) : row_(row), base_(base) {}

    HWY_INLINE auto some(std::size_t at) const {
        const auto cells = hn::LoadU(costLanes, &row_.cells[at]);
        const auto isOver = hn::Gt(cells, hn::Set(costLanes, row_.cap));
        const auto scaled = hn::ShiftRightSame(cells, row_.shift);
        const auto reduced = hn::Sub(scaled, hn::LoadU(costLanes, &row_.columnPrices[at]));
        return hn::IfThenElse(isOver, hn::Set(costLanes, forbidden),
                              hn::Add(reduced, hn::Set(costLanes, base_)));
    }

    Cost one(std::size_t at) const {
        const Cost cell = row_.cells[at];
        return cell > row_.cap ? forbidden : (cell >> row_.shift) - row_.columnPrices[at] + base_;
    }

    bool reads(std::size_t at) const { return row_.among[at / block] != 0; }

private:
    PricedRow row_; ///< A copy, so that the compiler knows that no store changes it.
    Cost base_;
};

Cost leastReduced(const PricedRow& row) {
    const Reducer reduced(row, 0);
    auto smallest = hn::Set(costLanes, forbidden);
    for (std::size_t first = 0; first < tailOf(row.cells); first += block) {
        if (reduced.reads(first)) {
            for (std::size_t lane = 0; lane < block; lane += hn::Lanes(costLanes)) {
                smallest = hn::Min(smallest, reduced.some(first + lane));
            }
        }
    }
    Cost least = hn::GetLane(hn::MinOfLanes(costLanes, smallest));
    for (std::size_t at = tailOf(row.cells); at < row.cells.size() && reduced.reads(at); ++at) {
        least = std::min(least, reduced.one(at));
    }
    return least;
}

void markTight(const PricedRow& row, Cost rowPrice, std::span<Word> marks) {
    const Reducer slack(row, -rowPrice);
    std::ranges::fill(marks, 0);
    for (std::size_t first = 0; first < tailOf(row.cells); first += block) {
        if (slack.reads(first)) {
            Word tight = 0;
            for (std::size_t lane = 0; lane < block; lane += hn::Lanes(costLanes)) {
                tight |= bitsOf(costLanes, hn::Eq(slack.some(first + lane), hn::Zero(costLanes))) << lane;
            }
            marks[first / block] = tight;
        }
    }
    for (std::size_t at = tailOf(row.cells); at < row.cells.size() && slack.reads(at); ++at) {
        marks.back() |= Word{slack.one(at) == 0} << (at % block);
    }
}

void lowerDistances(const PricedRow& row, Cost base, std::span<Cost> distances) {
    const Reducer distance(row, base);
    const std::size_t tail = tailOf(row.cells);
    for (std::size_t first = 0; first < tail; first += block) {
        if (distance.reads(first)) {
            for (std::size_t lane = 0; lane < block; lane += hn::Lanes(costLanes)) {
                Cost* const held = &distances[first + lane];
                hn::StoreU(hn::Min(distance.some(first + lane), hn::LoadU(costLanes, held)), costLanes, held);
            }
        }
    }
    for (std::size_t at = tail; at < row.cells.size() && distance.reads(at); ++at) {
        distances[at] = std::min(distances[at], distance.one(at));
    }
}

} // namespace homeward::assignment::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace homeward::assignment::kernels {

HWY_EXPORT(findMinima);
HWY_EXPORT(markAtOrUnder);
HWY_EXPORT(remark);
HWY_EXPORT(lowerMinima);
HWY_EXPORT(leastReduced);
HWY_EXPORT(markTight);
HWY_EXPORT(lowerDistances);

void findMinima(const CostMatrix& costs, CostMatrix& ofBlocks, std::span<Cost> ofColumns) {
    HWY_DYNAMIC_DISPATCH(findMinima)(costs, ofBlocks, ofColumns);
}

void markAtOrUnder(std::span<const Cost> cells, Cost threshold, std::span<Word> marks) {
    HWY_DYNAMIC_DISPATCH(markAtOrUnder)(cells, threshold, marks);
}

void remark(std::span<const Cost> cells, Thresholds thresholds, std::span<Cost> pivots,
            std::span<Word> marks) {
    HWY_DYNAMIC_DISPATCH(remark)(cells, thresholds, pivots, marks);
}

void lowerMinima(std::span<const Cost> cells, std::span<const Word> among, std::span<const Cost> pivots,
                 Cost horizon, std::span<Cost> minima) {
    HWY_DYNAMIC_DISPATCH(lowerMinima)(cells, among, pivots, horizon, minima);
}

Cost leastReduced(const PricedRow& row) {
    return HWY_DYNAMIC_DISPATCH(leastReduced)(row);
}

void markTight(const PricedRow& row, Cost rowPrice, std::span<Word> marks) {
    HWY_DYNAMIC_DISPATCH(markTight)(row, rowPrice, marks);
}

void lowerDistances(const PricedRow& row, Cost base, std::span<Cost> distances) {
    HWY_DYNAMIC_DISPATCH(lowerDistances)(row, base, distances);
}

} // namespace homeward::assignment::kernels
#endif
