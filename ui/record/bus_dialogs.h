#pragma once

#include "ui/roster/roster_editor.h"

namespace homeward::ui {

void editBuses(RosterEditor& editor);

/// For work of the roster on show. The project must list buses.
void askOtherBus(RosterEditor& editor, const roster::BusWork& work);

} // namespace homeward::ui
