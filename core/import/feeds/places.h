#pragma once

#include "import/feeds/feed_files.h"
#include "network/travel_times.h"

#include <QHash>
#include <QStringList>

namespace homeward::gtfs {

/// What a dispatcher would call one stop: a station with its platforms, or stops of one name that lie close
/// together, as on the two sides of a road.
struct StopGroup {
    QString name;
    QStringList ids;
};

/// In metres. Duties need the smaller, since a crew cannot walk a kilometre in the time to change buses.
inline constexpr int usualPlaceRadius = 1000;
inline constexpr int townPlaceRadius = 300;

/// Whether two stops are known to lie close enough to be one place.
bool areNear(std::optional<Coordinates> x, std::optional<Coordinates> y, int metres = usualPlaceRadius);

/// stops.txt.
class Places {
public:
    Places() = default;
    Places(FeedFiles& files, const Watch& watch);

    /// By name.
    const std::vector<StopGroup>& groups() const { return groups_; }
    int groupOf(const QString& stopId) const;

    /// Takes ids or names, split by commas, and gives ids. Throws Refusal at one that is unknown or
    /// ambiguous.
    QStringList resolve(const QString& list) const;

    /// The stops themselves and, for stations, their platforms.
    QStringList withPlatforms(const QStringList& ids) const;

    QString nameOf(const QString& id) const { return stops_.value(id).name; }

    /// A number for the stop, which takes less room than its id. -1 if the feed lacks the stop.
    int indexOf(const QString& id) const;
    const QString& idAt(int index) const { return ids_.at(index); }

    /// Nothing if the feed gives none that can be true.
    std::optional<Coordinates> coordinatesOf(const QString& id) const;

    /// That of the stop's station if it has one, as the reference says; else its own. May be empty.
    QString zoneOf(const QString& id) const;

private:
    struct Stop {
        QString name;
        QString parent;
        QString zone;
        double latitude = 0;
        double longitude = 0;
        int index = -1;
        int group = -1;
    };

    void group(const QStringList& order);
    QStringList resolveOne(const QString& wanted) const;

    QString file_;
    QStringList ids_;
    QHash<QString, Stop> stops_;
    QMultiHash<QString, QString> platforms_;
    std::vector<StopGroup> groups_;
};

} // namespace homeward::gtfs
