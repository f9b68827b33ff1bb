#pragma once

#include "ui/roster/roster_editor.h"

namespace homeward::ui {

/// A new one on a date. Work that it leaves uncovered goes to the editor's coverNeeded().
void askNewExtra(RosterEditor& editor, bool isHire, Date date, const std::optional<roster::Crew>& crew = {});
void askToChangeExtra(RosterEditor& editor, const roster::Extra& extra);
void dropExtra(RosterEditor& editor, const roster::Extra& extra);

/// Lists them all, to change or remove one.
void showExtras(RosterEditor& editor);

// These need a roster on show.
void askToSwapDays(RosterEditor& editor, roster::CrewId crew, Date date);
/// For the chosen work.
void askOutsideDriver(RosterEditor& editor);

} // namespace homeward::ui
