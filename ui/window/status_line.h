#pragma once

class QStatusBar;

namespace homeward::ui {

struct Desk;

/// "24 trips, repeating daily · saved", the warnings, and the progress of a long solve.
QStatusBar* makeStatusBar(Desk& desk);

} // namespace homeward::ui
