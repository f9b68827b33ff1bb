#pragma once

#include "import/feeds/stop_times.h"
#include "project/project.h"

#include <set>

namespace homeward {

/// Finds a roster's legs in the feed as it is now, which may be a later issue than the one that was imported.
class FeedTrips {
public:
    struct Run {
        QDate serviceDay;
        const gtfs::Crossing* crossing = nullptr; ///< Null if the feed has no such trip.
        int delay = 0;
    };

    /// The project has a feed. Throws Refusal and Cancelled.
    FeedTrips(const Project& project, DateRange dates, const Watch& watch);

    /// Two buses may leave in one minute, and each is driven once. The service day never begins after the
    /// leg.
    Run take(const DatedLeg& leg);

    /// The latest that has begun.
    QDate serviceDayOf(Moment moment) const;
    Moment dayStart(QDate serviceDay) const;

    /// A stop time may not name a station. Of stops that the feed no longer has, it gives the first.
    QString platformAmong(const QStringList& stops) const;

    QString agencyOf(const gtfs::Crossing& crossing) const;
    const QString& firstAgency() const { return feed_.agencies.front().id; }

private:
    gtfs::Feed feed_;
    bool isOfCompany_;
    PlaceId firstPlace_; ///< Which a single line's way out leaves.
    Zone zone_;
    std::vector<gtfs::Crossing> crossings_;
    std::multimap<Moment, Run> running_;
    std::set<const Run*> driven_;
};

} // namespace homeward
