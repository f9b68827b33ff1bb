#pragma once

#include <QString>

class QComboBox;

namespace homeward::ui {

/// The IANA zones, found by any part of their names. It may be left empty.
QComboBox* zoneBox(const QString& zone);

/// Empty if the text is a zone, or is empty itself.
QString zoneError(const QString& zone);

} // namespace homeward::ui
