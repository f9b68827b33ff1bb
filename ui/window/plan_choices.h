#pragma once

class QWidget;

namespace homeward::ui {

class Document;

/// The toolbar's choice of rules and of what to minimise.
QWidget* makePlanChoices(Document& document);

} // namespace homeward::ui
