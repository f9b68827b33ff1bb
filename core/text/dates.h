#pragma once

#include "roster/zone.h"

#include <QDate>

namespace homeward {

QDate toQDate(roster::Date date);
roster::Date fromQDate(QDate date);

} // namespace homeward
