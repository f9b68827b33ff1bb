#pragma once

#include "import/sheets/model/block.h"

#include <span>

namespace homeward {

/// "* Not on Sundays", "a - school days" or "(1) Fridays only".
std::optional<Footnote> footnoteIn(const QString& text);

/// Gives each block its own footnotes, where tables use one mark differently.
void handOut(const std::vector<Footnote>& footnotes, std::span<Block> blocks);

/// The marks on a trip: at its times and its name, and among its notes.
QStringList marksOf(const Block& block, int record);

} // namespace homeward
