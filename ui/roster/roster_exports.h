#pragma once

#include "ui/roster/roster_editor.h"

namespace homeward::ui {

// Both ask whether for all crews or for one. The editor must have a roster.

void exportRoster(QWidget* window, const Desk& desk, const RosterEditor& editor);
void previewPrint(QWidget* window, const Desk& desk, const RosterEditor& editor);

} // namespace homeward::ui
