#pragma once

#include "ui/document/document.h"

class QWidget;

namespace homeward::ui {

/// The names of the places, which of them are depots, and the company's time zone.
void editPlaces(QWidget* parent, Document& document);

} // namespace homeward::ui
