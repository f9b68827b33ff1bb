#pragma once

class QWidget;

namespace homeward::ui {

class Document;

/// Starts from a preset, lets any value be changed, and makes the edit.
void editRules(QWidget* parent, Document& document);

} // namespace homeward::ui
