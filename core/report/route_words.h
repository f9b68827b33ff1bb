#pragma once

#include "project/project.h"

namespace homeward {

/// The routes that its trips name, in the order in which people count.
QList<Route> routesOf(const Project& project);
QList<Route> routesOf(const Project& project, const ProjectLine& line);

/// "X7 · Alder – Brook".
QString routeTitle(const Route& route);

QStringList routeNumbers(const QList<Route>& routes);

/// "15 routes: 1, 2, 3, 4, 5, …". Empty if there is none.
QString routesText(const QList<Route>& routes);

/// "2 lines", and then the routes if the trips name any.
QString linesAndRoutesText(const Project& project);

} // namespace homeward
