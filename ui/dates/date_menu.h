#pragma once

#include "network/moments.h"

class QMenu;
class QWidget;

namespace homeward::ui {

struct Desk;

/// The changes to the runs of one date. The rosters follow each, in the same step to undo.
void fillDateMenu(QMenu& menu, QWidget* parent, Desk& desk, Date date);

} // namespace homeward::ui
