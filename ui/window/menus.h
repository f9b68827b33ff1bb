#pragma once

#include <functional>

namespace homeward::ui {

class MainWindow;

/// The menu bar and the toolbar. `onPreferences` runs when the language or the theme has been changed.
void addMenus(MainWindow& window, const std::function<void()>& onPreferences);

} // namespace homeward::ui
