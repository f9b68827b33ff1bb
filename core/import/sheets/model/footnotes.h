#pragma once

#include "import/sheets/model/section.h"

#include <span>

namespace homeward {

/// "* Not on Sundays", "a - school days" or "(1) Fridays only".
std::optional<Footnote> footnoteIn(const QString& text);

/// Gives each section its own footnotes, where tables use one mark differently.
void handOut(const std::vector<Footnote>& footnotes, std::span<Section> sections);

/// The marks on a trip: at its times and its name, and among its notes.
QStringList marksOf(const Section& section, int record);

} // namespace homeward
