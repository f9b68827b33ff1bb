#include "import/feeds/route_choice.h"

#include "text/translate.h"

#include <QSet>

#include <algorithm>

namespace homeward::gtfs {
namespace {

constexpr int mostListed = 20;

/// The reference has a number for each mode. The extended types, which many European feeds use, have a
/// hundred.
QString modeText(const FeedRoute& route) {
    const int type = route.type;
    const int hundreds = type / 100;
    if (isBus(route)) {
        return Text::tr("bus");
    }
    if (type == 2 || hundreds == 1) {
        return Text::tr("train");
    }
    if (type == 0 || type == 1 || hundreds == 4 || hundreds == 9) {
        return Text::tr("tram or metro");
    }
    return type == 4 || hundreds == 10 || hundreds == 12 ? Text::tr("ferry") : Text::tr("another mode");
}

QString withId(const QString& name, const QString& id) {
    return id.isEmpty() || id == name ? name : QString("%1 (%2)").arg(name, id).trimmed();
}

/// Indices. An id wins over a name, which several may share.
template <typename Item, typename IsCalled>
std::set<int> pick(const std::vector<Item>& items, const QString& wanted, IsCalled isCalled) {
    std::set<int> byId;
    std::set<int> byName;
    for (int index = 0; index < std::ssize(items); ++index) {
        if (items[index].id == wanted) {
            byId.insert(index);
        } else if (isCalled(items[index])) {
            byName.insert(index);
        }
    }
    return byId.empty() ? byName : byId;
}

std::set<int> agenciesCalled(const Feed& feed, const QString& wanted) {
    auto found = pick(feed.agencies, wanted, [&](const Agency& agency) {
        return agency.name.compare(wanted, Qt::CaseInsensitive) == 0;
    });
    if (found.empty()) {
        QStringList known;
        for (const Agency& agency :
             std::span(feed.agencies).first(std::min<std::size_t>(mostListed, feed.agencies.size()))) {
            known << withId(agency.name, agency.id);
        }
        throw Refusal(
            {feed.path},
            Text::tr("The feed has no agency %1. It has: %2.").arg(quoted(wanted), known.join(", ")));
    }
    return found;
}

std::set<int> routesCalled(const Feed& feed, const QString& wanted) {
    auto found = pick(feed.routes, wanted, [&](const FeedRoute& route) {
        return route.shortName.compare(wanted, Qt::CaseInsensitive) == 0;
    });
    if (found.empty()) {
        throw Refusal(
            {feed.path},
            Text::tr("The feed has no route %1. homeward-cli stops lists its routes.").arg(quoted(wanted)));
    }
    return found;
}

} // namespace

QStringList chooseRoutes(const Feed& feed, const QStringList& agencies, const QStringList& routes) {
    if (agencies.isEmpty() && routes.isEmpty()) {
        return {};
    }
    std::set<int> ofAgencies;
    std::set<int> named;
    for (const QString& agency : agencies) {
        ofAgencies.merge(agenciesCalled(feed, agency));
    }
    for (const QString& route : routes) {
        named.merge(routesCalled(feed, route));
    }
    QStringList ids;
    for (int index = 0; index < std::ssize(feed.routes); ++index) {
        if ((agencies.isEmpty() || ofAgencies.contains(feed.routes[index].agency)) &&
            (routes.isEmpty() || named.contains(index))) {
            ids << feed.routes[index].id;
        }
    }
    if (ids.isEmpty()) {
        throw Refusal({feed.path},
                      Text::tr("The feed has no such route of %1.").arg(quoted(agencies.join(", "))));
    }
    return ids;
}

int routeOf(const Feed& feed, const Crossing& crossing) {
    const auto trip = feed.trips.find(crossing.trip);
    return trip == feed.trips.end() ? -1 : trip->second.route;
}

std::vector<Crossing> onRoutes(const Feed& feed, std::vector<Crossing> crossings, const QStringList& routes) {
    const QSet<QString> wanted(routes.begin(), routes.end());
    std::erase_if(crossings, [&](const Crossing& crossing) {
        const int route = routeOf(feed, crossing);
        return !wanted.isEmpty() && (route < 0 || !wanted.contains(feed.routes[route].id));
    });
    return crossings;
}

QList<Route> routesAt(const Feed& feed, const std::set<int>& routes) {
    QList<Route> found;
    for (const int index : routes) {
        const FeedRoute& route = feed.routes[index];
        found.push_back(
            {route.id, route.number, route.shortName.isEmpty() ? QString() : route.longName, route.colour});
    }
    return found;
}

bool isBus(const FeedRoute& route) {
    const int hundreds = route.type / 100;
    return route.type == 3 || route.type == 11 || hundreds == 2 || hundreds == 7 || hundreds == 8;
}

QString routeText(const Feed& feed, int route) {
    const FeedRoute& own = feed.routes[route];
    return QStringList{own.name().isEmpty() ? own.id : own.name(), feed.agencies[own.agency].name,
                       modeText(own)}
        .join(" · ");
}

Problems mixtureRemarks(const Feed& feed, const std::set<int>& routes) {
    QStringList operators;
    std::map<QString, QStringList> byMode;
    for (const int index : routes) {
        const FeedRoute& route = feed.routes[index];
        operators << withId(feed.agencies[route.agency].name, feed.agencies[route.agency].id);
        byMode[modeText(route)] << route.id;
    }
    operators.removeDuplicates();
    Problems remarks;
    if (operators.size() > 1) {
        remarks.push_back({{feed.path},
                           Text::tr("The line mixes the trips of several operators: %1.")
                               .arg(operators.mid(0, mostListed).join(", ")),
                           Setting::Routes});
    }
    if (byMode.size() > 1) {
        QStringList modes;
        for (const auto& [mode, ids] : byMode) {
            modes << withId(mode, ids.mid(0, mostListed).join(", "));
        }
        remarks.push_back({{feed.path},
                           Text::tr("The line mixes several modes: %1.").arg(modes.join("; ")),
                           Setting::Routes});
    }
    return remarks;
}

} // namespace homeward::gtfs
