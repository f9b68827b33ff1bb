#pragma once

#include "import/feeds/stop_times.h"
#include "project/route.h"

#include <set>

// Which of a feed's routes make the line, where several operators or modes serve its terminals.

namespace homeward::gtfs {

/// The ids of the routes that belong to one of the agencies and are one of the routes. Each is given by id or
/// by name, and an empty list stands for all. Empty if both are. Throws Refusal at one that the feed lacks.
QStringList chooseRoutes(const Feed& feed, const QStringList& agencies, const QStringList& routes);

/// An index in the feed's routes, or -1 if it has none.
int routeOf(const Feed& feed, const Crossing& crossing);

/// Those of some routes, by their ids. With none, all.
std::vector<Crossing> onRoutes(const Feed& feed, std::vector<Crossing> crossings, const QStringList& routes);

/// The routes with these indices, as a project keeps them.
QList<Route> routesAt(const Feed& feed, const std::set<int>& routes);

/// Coaches and trolleybuses too.
bool isBus(const FeedRoute& route);

/// "10 Alder – Brook · Quill Coaches · bus".
QString routeText(const Feed& feed, int route);

/// A remark if the routes are of several operators, and one if they are of several modes.
Problems mixtureRemarks(const Feed& feed, const std::set<int>& routes);

} // namespace homeward::gtfs
