#pragma once

#include "ui/roster/roster_editor.h"

namespace homeward::ui {

/// Asks who works the round trips that left before the roster on show, where no roster says so.
void nameCarriedCrews(RosterEditor& editor);

} // namespace homeward::ui
