#pragma once

#include "project/route.h"

#include <QIcon>
#include <QList>

namespace homeward::ui {

/// A square with a stripe in the colour of each of the first few routes. Null if none has a colour.
QIcon routeSwatch(const QList<Route>& routes);

} // namespace homeward::ui
