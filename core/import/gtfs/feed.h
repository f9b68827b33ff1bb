#pragma once

#include "import/gtfs/calendar.h"
#include "import/gtfs/places.h"

namespace homeward::gtfs {

/// A row of frequencies.txt, in seconds.
struct Headway {
    int start = 0;
    int end = 0; ///< No trip starts at this time or later.
    int every = 0;
    FilePlace place;
};

struct FeedRoute {
    QString id;
    QString shortName;
    QString longName;
    int trips = 0;
};

struct FeedTrip {
    int route = -1;
    int service = -1;
    std::string shortName;
};

/// All of a feed but its stop times, which are streamed whenever they are needed.
struct Feed {
    /// Throws Refusal and Cancelled.
    explicit Feed(QString feedPath, const Watch& watch = {});

    QString path;
    QString zone; ///< The agency's, in which all stop times are.
    Places places;
    Calendar calendar;
    std::vector<FeedRoute> routes;
    std::unordered_map<std::string, FeedTrip> trips;
    std::map<std::string, std::vector<Headway>, std::less<>> headways;
};

} // namespace homeward::gtfs
