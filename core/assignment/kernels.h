#pragma once

#include "assignment/bits.h"
#include "assignment/cost_matrix.h"

#include <span>

/// The solver's loops over cells, in the best vector instructions that the machine has.
///
/// A block is the 64 cells of a row that one word stands for. Where a kernel takes `among`, it reads only the
/// blocks whose word there is not zero. Every span is as long as the row, in cells or in blocks.
namespace homeward::assignment::kernels {

/// Lowers the cells of `ofBlocks` and `ofColumns` to the least cell of each block and of each column.
void findMinima(const CostMatrix& costs, CostMatrix& ofBlocks, std::span<Cost> ofColumns);

/// Marks the cells at or under `threshold`.
void markAtOrUnder(std::span<const Cost> cells, Cost threshold, std::span<Word> marks);

struct Thresholds {
    Cost floor; ///< No later threshold will be under it.
    Cost before;
    Cost now;
};

/// Brings `marks` from one threshold to another. A block's pivot is its least cell that a threshold may yet
/// leave out, so a block whose pivot is over both is not read. Pivots of the others rise to the floor.
void remark(std::span<const Cost> cells, Thresholds thresholds, std::span<Cost> pivots,
            std::span<Word> marks);

/// Lowers each of `minima` to its column's cell, leaving out blocks whose pivot is not under `horizon`.
void lowerMinima(std::span<const Cost> cells, std::span<const Word> among, std::span<const Cost> pivots,
                 Cost horizon, std::span<Cost> minima);

/// A cell at or under the cap is *reduced* by dropping its `shift` lowest bits and taking off its column's
/// price. The caller keeps all values small enough for 32 bits.
struct PricedRow {
    std::span<const Cost> cells;
    std::span<const Word> among;
    std::span<const Cost> columnPrices;
    Cost cap;
    int shift;
};

/// `forbidden` if no cell is at or under the cap.
Cost leastReduced(const PricedRow& row);

/// Marks the reduced cells that equal the row's price.
void markTight(const PricedRow& row, Cost rowPrice, std::span<Word> marks);

/// Lowers each of `distances` to `base` plus its column's reduced cell.
void lowerDistances(const PricedRow& row, Cost base, std::span<Cost> distances);

} // namespace homeward::assignment::kernels
