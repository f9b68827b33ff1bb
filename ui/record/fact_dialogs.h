#pragma once

#include "ui/roster/roster_editor.h"

namespace homeward::ui {

// What really happened on a date of the roster on show.

/// It starts on the chosen trip, or else on the next to arrive.
void askLateBus(RosterEditor& editor, Date date);

void askRealTimes(RosterEditor& editor, roster::CrewId crew, const roster::Shift& shift);

} // namespace homeward::ui
