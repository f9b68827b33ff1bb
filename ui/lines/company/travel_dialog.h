#pragma once

#include "ui/document/document.h"

class QWidget;

namespace homeward::ui {

void editTravelTimes(QWidget* parent, Document& document);

} // namespace homeward::ui
