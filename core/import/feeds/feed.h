#pragma once

#include "import/feeds/calendar.h"
#include "import/feeds/places.h"
#include "text/dates.h"

namespace homeward::gtfs {

/// A row of frequencies.txt, in seconds.
struct Headway {
    int start = 0;
    int end = 0; ///< No trip starts at this time or later.
    int every = 0;
    FilePlace place;
    bool isExact = false; ///< Otherwise the operator keeps only the headway, and no times.
};

struct Agency {
    QString id;
    QString name;
};

struct FeedRoute {
    QString id;
    QString shortName;
    QString longName;
    int agency = 0;
    int type = 0; ///< route_type.
    int trips = 0;
    QString colour = {}; ///< As in a Route.
    QString number = {}; ///< As in a Route.

    QString name() const { return (shortName + ' ' + longName).trimmed(); }
};

struct FeedTrip {
    int route = -1;
    int service = -1;
    std::string shortName;
    int index = 0;  ///< Counts the trips from 0.
    int block = -1; ///< In the feed's blocks.
};

/// All of a feed but its stop times, which are streamed whenever they are needed.
struct Feed {
    /// Throws Refusal and Cancelled.
    explicit Feed(QString feedPath, const Watch& watch = {});

    QString path;
    QString zone; ///< The agency's, in which all stop times are.
    Places places;
    ServiceDays calendar;
    DateRange vouchedFor; ///< By feed_info.txt. Outside these dates, the calendar is not to be relied on.
    std::vector<Agency> agencies; ///< At least one.
    std::vector<FeedRoute> routes;
    QStringList blocks;
    std::unordered_map<std::string, FeedTrip> trips;
    std::map<std::string, std::vector<Headway>, std::less<>> headways;

    /// The trips as which a trip goes on with its passengers on board: transfers of type 4.
    std::multimap<std::string, std::string, std::less<>> continuations;
    Problems remarks;
};

} // namespace homeward::gtfs
