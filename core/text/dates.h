#pragma once

#include "roster/zone.h"

#include <QDate>

namespace homeward::io {

QDate toQDate(roster::Date date);
roster::Date fromQDate(QDate date);

} // namespace homeward::io
