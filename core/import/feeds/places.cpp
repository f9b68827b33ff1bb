#include "import/feeds/places.h"

#include "import/words/labels.h"
#include "text/translate.h"

#include <cmath>

namespace homeward::gtfs {

bool areNear(std::optional<Coordinates> x, std::optional<Coordinates> y, int metres) {
    return x && y && kilometresBetween(*x, *y) <= metres / 1000.0;
}

Places::Places(FeedFiles& files, const Watch& watch) : file_(files.path()) {
    FeedTable table(files, "stops.txt", watch);
    const auto id = table.required("stop_id");
    const auto name = table.optional("stop_name");
    const auto parent = table.optional("parent_station");
    const auto zone = table.optional("stop_timezone");
    const auto latitude = table.optional("stop_lat");
    const auto longitude = table.optional("stop_lon");
    QStringList order;
    while (table.nextKept()) {
        const QString stopId = toText(table[id]);
        const Stop stop{table[name].empty() ? stopId : table.text(name),
                        toText(table[parent]),
                        table.text(zone),
                        table.text(latitude).toDouble(),
                        table.text(longitude).toDouble(),
                        static_cast<int>(order.size())};
        stops_[stopId] = stop;
        if (!stop.parent.isEmpty()) {
            platforms_.insert(stop.parent, stopId);
        }
        order << stopId;
    }
    ids_ = order;
    order.removeIf([&](const QString& stopId) { return stops_.contains(stops_[stopId].parent); });
    std::ranges::stable_sort(order, [&](const QString& x, const QString& y) {
        return stops_[x].name.compare(stops_[y].name, Qt::CaseInsensitive) < 0;
    });
    group(order);
}

void Places::group(const QStringList& order) {
    constexpr double nearInDegrees = 0.01; // About a kilometre.
    constexpr int mostNamesakes = 50;
    for (const QString& id : order) {
        Stop& stop = stops_[id];
        const int count = static_cast<int>(groups_.size());
        for (int index = count - 1;
             index >= std::max(0, count - mostNamesakes) && groups_[index].name == stop.name; --index) {
            const Stop namesake = stops_.value(groups_[index].ids.front());
            if (std::hypot(namesake.latitude - stop.latitude, namesake.longitude - stop.longitude) <
                nearInDegrees) {
                stop.group = index;
            }
        }
        if (stop.group < 0) {
            stop.group = count;
            groups_.push_back({stop.name, {}});
        }
        groups_[stop.group].ids << id;
    }
}

int Places::groupOf(const QString& stopId) const {
    const Stop stop = stops_.value(stopId);
    return stop.group >= 0 ? stop.group : stops_.value(stop.parent).group;
}

int Places::indexOf(const QString& id) const {
    const auto stop = stops_.constFind(id);
    return stop == stops_.constEnd() ? -1 : stop->index;
}

QStringList Places::resolveOne(const QString& wanted) const {
    if (stops_.contains(wanted)) {
        return {wanted};
    }
    QStringList choices;
    QStringList ids;
    for (const StopGroup& place : groups_) {
        if (sameName(place.name, wanted)) {
            choices << place.ids.join(',');
            ids = place.ids;
        }
    }
    if (choices.size() > 1) {
        throw Refusal({file_},
                      Text::tr("More than one place is called %1. Give its ids, one of: %2.")
                          .arg(quoted(wanted), choices.join("; ")),
                      Setting::Terminals);
    }
    return ids;
}

QStringList Places::resolve(const QString& list) const {
    // A name may have a comma of its own.
    QStringList ids = resolveOne(list.trimmed());
    for (const QString& part : ids.isEmpty() ? list.split(',') : QStringList()) {
        const QStringList found = resolveOne(part.trimmed());
        if (found.isEmpty()) {
            QStringList near;
            for (const StopGroup& place : groups_) {
                if (near.size() < 8 && similarName(place.name, part)) {
                    near << QString("%1 (%2)").arg(quoted(place.name), place.ids.join(','));
                }
            }
            const QString hint =
                near.isEmpty() ? QString() : ' ' + Text::tr("Similar: %1.").arg(near.join("; "));
            throw Refusal({file_}, Text::tr("The feed has no stop %1.").arg(quoted(part.trimmed())) + hint,
                          Setting::Terminals);
        }
        ids << found;
    }
    return ids;
}

QStringList Places::withPlatforms(const QStringList& ids) const {
    QStringList all = ids;
    for (const QString& id : ids) {
        all << platforms_.values(id);
    }
    return all;
}

std::optional<Coordinates> Places::coordinatesOf(const QString& id) const {
    const Stop stop = stops_.value(id);
    // To the precision of a project file.
    const auto rounded = [](double degrees) { return std::round(degrees * 1e6) / 1e6; };
    return (stop.latitude != 0 || stop.longitude != 0) && std::abs(stop.latitude) <= 90 &&
                   std::abs(stop.longitude) <= 180
               ? std::optional(Coordinates{rounded(stop.latitude), rounded(stop.longitude)})
               : std::nullopt;
}

QString Places::zoneOf(const QString& id) const {
    const Stop stop = stops_.value(id);
    return stops_.contains(stop.parent) ? stops_.value(stop.parent).zone : stop.zone;
}

} // namespace homeward::gtfs
