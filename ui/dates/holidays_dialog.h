#pragma once

#include "network/calendar.h"

class QWidget;

namespace homeward::ui {

class Document;

void editHolidays(QWidget* parent, Document& document);

/// For one date.
std::optional<Holiday> askHoliday(QWidget* parent, Date date, const Holiday& suggested);

} // namespace homeward::ui
