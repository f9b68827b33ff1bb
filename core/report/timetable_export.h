#pragma once

#include "project/project.h"

namespace homeward {

// Both directions in one table with From and To columns, which imports again unchanged.

QList<QStringList> timetableRows(const Project& project);
QByteArray timetablesXlsx(const Project& project);

} // namespace homeward
