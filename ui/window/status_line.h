#pragma once

class QStatusBar;

namespace homeward::ui {

class PageStack;

struct Desk;

/// "24 trips, repeating daily · saved", the warnings, and the progress of a long solve.
QStatusBar* makeStatusBar(Desk& desk, PageStack& pages);

} // namespace homeward::ui
