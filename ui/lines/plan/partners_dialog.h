#pragma once

#include "ui/document/desk.h"

class QWidget;

namespace homeward::ui {

/// Lists a departure's possible partners with what each would do to the plan, and pins the one that is
/// chosen.
void choosePartner(QWidget* parent, Desk& desk, Terminal from, int departure);

} // namespace homeward::ui
