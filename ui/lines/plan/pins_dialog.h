#pragma once

#include "ui/document/desk.h"

class QWidget;

namespace homeward::ui {

/// Lists the pins, fixed depots and bans, and lets them be removed.
void showPins(QWidget* parent, Desk& desk);

void clearOverrules(Document& document);

/// "2 pins and bans. They cost…". Empty if there are none.
QString overrulesCostText(const Desk& desk);

} // namespace homeward::ui
