#pragma once

#include "ui/roster/roster_editor.h"

namespace homeward::ui {

/// Asks which sheets of the roster on show, and prints them or saves them as a PDF. With a `day`, it suggests
/// that day's sheet and the changes.
void askAndPrint(RosterEditor& editor, std::optional<Date> day = {});

} // namespace homeward::ui
