#pragma once

#include "import/gtfs/stop_times.h"
#include "project/imported.h"

namespace homeward::gtfs {

struct LineChoice {
    ByTerminal<QStringList> stops;  ///< Ids.
    QDate date;                     ///< Any day of the week that is wanted.
    ByTerminal<QString> zones = {}; ///< Empty takes the feed's.
    QStringList routes = {};        ///< Ids. Empty takes all.
};

/// The trips of one week, on their terminals' clocks. Runs with the same name and times become one trip with
/// several days, and trips that still share a name get their departure in it. Throws Refusal if the week is
/// outside the feed, or has too many departures.
Imported lineInWeek(const Feed& feed, const std::vector<Crossing>& crossings, const LineChoice& choice);

/// Whether the trip and all that continue it run on a service day.
bool runsOn(const Feed& feed, const Crossing& crossing, QDate date);

/// How much later than its stop times each run of a trip is, in seconds. Throws Refusal past the limit.
std::vector<int> delaysOf(const Feed& feed, const Crossing& crossing);

/// A problem for each direction that has no trip.
Problems missingDirections(const Feed& feed, const Imported& line);

} // namespace homeward::gtfs
