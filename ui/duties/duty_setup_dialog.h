#pragma once

class QWidget;

namespace homeward::ui {

class Document;

/// Asks for the garage, the relief places, the layover and what to keep, and makes the edit. For a project
/// that has chosen none of them, it starts from what the trips suggest.
void setUpDuties(QWidget* parent, Document& document);

} // namespace homeward::ui
