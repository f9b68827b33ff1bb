#pragma once

#include "ui/document/document.h"

class QWidget;

namespace homeward::ui {

/// Lists the earlier versions of the open project's file, and goes back to the chosen one. That is a step to
/// undo, and changes no file until the project is saved.
void goBackToVersion(QWidget* parent, Document& document);

} // namespace homeward::ui
