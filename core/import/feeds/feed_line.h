#pragma once

#include "import/feeds/feed_runs.h"

namespace homeward::gtfs {

struct LineChoice {
    BothWays<QStringList> stops;  ///< The ids of those from which each way leaves.
    QDate date;                   ///< Any day of the week that is to be shown.
    BothWays<QString> zones = {}; ///< Empty takes the stop's own, else the other end's, else the agency's.
    QStringList routes = {};      ///< Ids. Empty takes all.
    GivenZones zonesByName = {};
};

/// The trips of all the feed's dates, on their terminals' clocks. Throws Refusal if the week is outside the
/// feed, or past the limits.
Imported lineOfFeed(const Feed& feed, const std::vector<Crossing>& crossings, const LineChoice& choice);

/// A problem for each direction that has no trip.
Problems missingDirections(const Feed& feed, const Imported& imported);

} // namespace homeward::gtfs
