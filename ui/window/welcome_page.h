#pragma once

#include <functional>

class QWidget;

namespace homeward::ui {

class Files;

/// What an empty window shows.
QWidget* makeWelcomePage(Files& files, const std::function<void()>& showSearch);

} // namespace homeward::ui
