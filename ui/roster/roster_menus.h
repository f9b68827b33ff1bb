#pragma once

#include "ui/roster/roster_editor.h"

namespace homeward::ui {

/// For the chosen work, if there is any, and for a crew's date of the roster on show.
void showWorkMenu(RosterEditor& editor, roster::CrewId crew, Date date, QPoint globalPosition);
/// Every crew that the chosen work could go to, with what that would mean.
void showGiveMenu(RosterEditor& editor, QPoint globalPosition);
void showDateMenu(RosterEditor& editor, Date date, QPoint globalPosition);

} // namespace homeward::ui
