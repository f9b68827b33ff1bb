#pragma once

#include "import/sheets/layout/layout.h"

#include <span>

namespace homeward {

struct Footnote {
    QString mark;
    QString text;
    int row = 0;
    int column = 0;
};

/// "* Not on Sundays", "a - school days" or "(1) Fridays only".
std::optional<Footnote> footnoteIn(const QString& text);

/// Gives each block its own footnotes, where tables use one mark differently. Those about days that no trip
/// bears come back.
std::vector<Footnote> handOut(const std::vector<Footnote>& footnotes, std::span<Block> blocks,
                              const Table& table);

/// The marks on a trip: at its times and its name, and among its notes.
QStringList marksOf(const Block& block, const Table& table, int record);

} // namespace homeward
