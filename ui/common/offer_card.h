#pragma once

#include "ui/document/document.h"

class QWidget;

namespace homeward::ui {

/// Something that the open project could gain, with links to answer. It shows while `text` gives any.
QWidget* makeOfferCard(Document& document, const std::function<QString()>& text,
                       std::initializer_list<QWidget*> links);

} // namespace homeward::ui
