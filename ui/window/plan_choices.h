#pragma once

class QWidget;

namespace homeward::ui {

class Document;

// The choices in the tool bar.
QWidget* makeRulesChoice(Document& document);
QWidget* makeObjectiveChoice(Document& document);

} // namespace homeward::ui
