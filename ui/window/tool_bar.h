#pragma once

#include "ui/window/menus.h"

class QToolBar;

namespace homeward::ui {

/// The tabs of the pages, undo, the rules, and the ways out to paper and files.
QToolBar* makeToolBar(MainWindow& window, const SharedActions& actions);

} // namespace homeward::ui
