#pragma once

#include "ui/roster/roster_editor.h"

namespace homeward::ui {

void editPay(RosterEditor& editor);

// For the roster on show.
void publishShown(RosterEditor& editor);
void closeOrReopenShown(RosterEditor& editor);

/// What differs from the published roster, and the log.
void showHistory(RosterEditor& editor);

} // namespace homeward::ui
