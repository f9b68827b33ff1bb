#include "schedule/away_row.h"

// Highway compiles this file once for each instruction set, and the compiler fits the plain loop to each.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "schedule/away_row.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace homeward::HWY_NAMESPACE {

/// The row is a copy, so that the compiler knows that writing a cell cannot change it.
template <AwayFormula::Knows knows>
void fillCells(AwayRow row, const AwayFormula::Legs& partners, std::span<assignment::Cost> cells) {
    // `forbidden` has every bit of a time set, so OR-ing it in rules a depot out without a branch.
    const assignment::Cost floorAsOut = row.mayGoOut ? 0 : assignment::forbidden;
    const assignment::Cost floorAsBack = row.mayComeBack ? 0 : assignment::forbidden;
    for (std::size_t partner = 0; partner < cells.size(); ++partner) {
        cells[partner] = std::min(row.formula.cost<knows>(row.own, partners[partner]) | floorAsOut,
                                  row.formula.cost<knows>(partners[partner], row.own) | floorAsBack);
    }
}

void fillAwayRow(const AwayRow& row, const AwayFormula::Legs& partners, std::span<assignment::Cost> cells) {
    using enum AwayFormula::Knows;
    switch (row.formula.needs()) {
    case Shifts: fillCells<Shifts>(row, partners, cells); break;
    case Breaks: fillCells<Breaks>(row, partners, cells); break;
    case BreaksAndNights: fillCells<BreaksAndNights>(row, partners, cells); break;
    }
}

} // namespace homeward::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace homeward {

HWY_EXPORT(fillAwayRow);

void fillAwayRow(const AwayRow& row, const AwayFormula::Legs& partners, std::span<assignment::Cost> cells) {
    HWY_DYNAMIC_DISPATCH(fillAwayRow)(row, partners, cells);
}

} // namespace homeward
#endif
