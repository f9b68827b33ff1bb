#pragma once

#include "import/feeds/stop_times.h"
#include "project/imported.h"

namespace homeward::gtfs {

struct LineChoice {
    ByTerminal<QStringList> stops;  ///< Ids.
    QDate date;                     ///< Any day of the week that is to be shown.
    ByTerminal<QString> zones = {}; ///< Empty takes the feed's.
    QStringList routes = {};        ///< Ids. Empty takes all.
};

/// The trips of all the feed's dates, on their terminals' clocks. Throws Refusal if the week is outside the
/// feed, or past the limits.
Imported lineOfFeed(const Feed& feed, const std::vector<Crossing>& crossings, const LineChoice& choice);

/// A problem for each direction that has no trip.
Problems missingDirections(const Feed& feed, const Imported& line);

} // namespace homeward::gtfs
