#pragma once

#include "project/project.h"

namespace homeward {

/// "New Year, with Sunday's trips; cancelled: 103; 2 round trips differ from the usual plan".
QString unusualText(const UnusualDate& unusual);

/// A sentence for each date.
QStringList unusualLines(const UnusualDates& dates);

/// Empty, or why the project's feed may lack runs on some dates.
QString feedDatesText(const Project& project, DateRange dates);

} // namespace homeward
