#pragma once

class QLineEdit;

namespace homeward::ui {

/// Gives the editor of a trip's days a menu to tick them in, and that of its dates a calendar.
void addTripPicker(QLineEdit* editor, int column);

} // namespace homeward::ui
