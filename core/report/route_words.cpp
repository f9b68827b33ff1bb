#include "report/route_words.h"

#include "text/translate.h"

#include <QCollator>
#include <QSet>

namespace homeward {
namespace {

QList<Route> routesNumbered(QSet<QString> numbers, const QList<Route>& known) {
    numbers.remove(QString());
    QList<Route> routes;
    for (const Route& route : known) {
        if (numbers.remove(route.number)) {
            routes << route;
        }
    }
    for (const QString& number : std::as_const(numbers)) {
        routes.push_back({.number = number});
    }
    // The system's locale may be C, which cannot count.
    QCollator collator(languageLocale());
    collator.setNumericMode(true);
    std::ranges::sort(routes, [&](const Route& x, const Route& y) {
        const int order = collator.compare(x.number, y.number);
        return order == 0 ? x.number < y.number : order < 0;
    });
    return routes;
}

void noteRouteNumbers(const ProjectLine& line, QSet<QString>& numbers) {
    for (const Direction& direction : line.directions) {
        for (const TripRow& row : direction.trips) {
            numbers << row.route;
        }
    }
}

} // namespace

QList<Route> routesOf(const Project& project, const ProjectLine& line) {
    QSet<QString> numbers;
    noteRouteNumbers(line, numbers);
    return routesNumbered(numbers, project.routes);
}

QList<Route> routesOf(const Project& project) {
    QSet<QString> numbers;
    for (const ProjectLine& line : project.lines) {
        noteRouteNumbers(line, numbers);
    }
    return routesNumbered(numbers, project.routes);
}

QString routeTitle(const Route& route) {
    return route.name.isEmpty() ? route.number : route.number + " · " + route.name;
}

QStringList routeNumbers(const QList<Route>& routes) {
    QStringList numbers;
    std::ranges::transform(routes, std::back_inserter(numbers), &Route::number);
    return numbers;
}

QString routesText(const QList<Route>& routes) {
    constexpr qsizetype mostCharacters = 40;
    if (routes.isEmpty()) {
        return {};
    }
    QString named = routes.front().number;
    for (const Route& route : routes.sliced(1)) {
        if (named.size() + route.number.size() > mostCharacters) {
            named += ", …";
            break;
        }
        named += ", " + route.number;
    }
    return Text::tr("%n route(s): %1", nullptr, static_cast<int>(routes.size())).arg(named);
}

QString linesAndRoutesText(const Project& project) {
    const QString lines = Text::tr("%n line(s)", nullptr, static_cast<int>(project.lines.size()));
    const QString routes = routesText(routesOf(project));
    return routes.isEmpty() ? lines : lines + ", " + routes;
}

} // namespace homeward
