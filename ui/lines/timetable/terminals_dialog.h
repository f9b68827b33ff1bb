#pragma once

class QWidget;

namespace homeward::ui {

class Document;

/// Asks for the terminals' names and time zones, and makes the edit.
void editTerminals(QWidget* parent, Document& document);

} // namespace homeward::ui
