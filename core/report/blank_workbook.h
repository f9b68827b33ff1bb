#pragma once

#include <QByteArray>

namespace homeward {

/// An XLSX file with a sheet to fill in for the timetable and one for the crews, in the language in use. Each
/// import takes its own sheet from it.
QByteArray blankWorkbook();

} // namespace homeward
