#pragma once

#include "schedule/away_formula.h"

#include <span>

namespace homeward {

struct AwayRow {
    AwayFormula formula;
    AwayFormula::Leg own;
    bool mayGoOut; ///< Whether a crew may belong where `own` departs.
    bool mayComeBack;
};

/// A row of β⁰, before pins and bans, in the best vector instructions that the machine has.
void fillAwayRow(const AwayRow& row, const AwayFormula::Legs& partners, std::span<assignment::Cost> cells);

} // namespace homeward
