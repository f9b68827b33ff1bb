#pragma once

#include "ui/document/desk.h"

#include <QPoint>

class QMenu;
class QWidget;

namespace homeward::ui {

/// Adds what can be decided about the selection: pin, fix a depot, ban, or choose another partner. Every view
/// offers the same. `depot` is that of a chosen cell of β^A or β^B.
void fillOverruleMenu(QMenu& menu, Desk& desk, QWidget* parent, std::optional<Terminal> depot = {});

void showOverruleMenu(Desk& desk, QWidget* parent, QPoint globalPosition, std::optional<Terminal> depot = {});

} // namespace homeward::ui
