#pragma once

#include <functional>

class QAction;
class QMenu;

namespace homeward::ui {

class MainWindow;

/// What the tool bar shows too.
struct SharedActions {
    QAction* undo = nullptr;
    QAction* redo = nullptr;
    QMenu* exports = nullptr;
};

/// `onPreferences` runs when the language or the theme has been changed.
SharedActions addMenus(MainWindow& window, const std::function<void()>& onPreferences);

} // namespace homeward::ui
