#pragma once

#include "formats/table.h"
#include "roster/roster.h"
#include "schedule/line.h"

#include <QDate>

namespace homeward {

/// "2027-02-03, 2027-02-10..2027-02-14", or the same as 03.02.2027.
std::optional<std::vector<roster::Absence>> parseAbsences(const QString& text, bool isSick);
QString absencesText(const std::vector<roster::Absence>& absences, bool isSick);

/// Rows of name, depot, leave and sick days, under a header or not. A depot is A, B or its terminal's name,
/// and `usual` if it is left out. Throws Refusal with every bad cell.
std::vector<roster::Crew> readCrews(const Table& table, const ByTerminal<QString>& names,
                                    std::optional<Terminal> usual = {});

} // namespace homeward
