#pragma once

#include "schedule/line.h"

#include <QString>

namespace homeward {

/// "Kharkiv → Kyiv".
QString directionText(const ByTerminal<QString>& names, Terminal from);

/// "Kyiv depot", or "Depot B" for a terminal without a name.
QString depotText(const QString& terminal);

} // namespace homeward
