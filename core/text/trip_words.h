#pragma once

#include "schedule/week.h"

#include <QString>

namespace homeward {

/// What a person calls a trip, to be shown beside its present times and places: "101", or with a route
/// "X7/101". A feed's trips are named by their route and departure, as in "1 06:30". That time is left out,
/// since it stays in the name when the trip is moved.
QString tripLabel(const QString& name, const QString& route = {});

/// The same where no time stands beside it. A name that has a time shows the present one, as in "1 06:35".
QString tripTitle(const QString& name, const QString& route, Minutes departs);

} // namespace homeward
