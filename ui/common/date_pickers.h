#pragma once

#include "text/written_dates.h"

#include <functional>

class QDateEdit;
class QLineEdit;
class QWidget;

namespace homeward::ui {

QDateEdit* dateBox(const QString& name, QDate date);

enum class Picks { OneDate, ManyDates };

/// Gives a box of text a button, and Alt+Down, for a calendar that writes into it. That opens at the last
/// date in the box, or else at `near`.
void addCalendar(QLineEdit* box, Picks picks, QDate near = QDate::currentDate());

/// Calls `read` again with the user's answer, if its dates leave their order open, and shows any other
/// Refusal under `failure`. False if nothing was read.
bool readAskingDateOrder(QWidget* parent, const QString& failure,
                         const std::function<void(std::optional<DateOrder>)>& read);

} // namespace homeward::ui
