#pragma once

#include "import/gtfs/feed.h"
#include "schedule/line.h"

// Each function here streams stop_times.txt, in whatever order its rows are, and keeps only what it needs.

namespace homeward::gtfs {

/// A trip of the feed going from one terminal to the other. Times are seconds of its service day.
struct Crossing {
    std::string trip;
    Terminal from = Terminal::A;
    int departs = 0;
    int arrives = 0;
    ByTerminal<std::string> stops;
    // Known only for trips that were read whole, as all are that frequencies.txt repeats.
    int tripStarts = 0; ///< At its very first stop.
    ByTerminal<bool> isMidTrip = {};
};

enum class Reading { Terminals, WholeTrips };

/// From a trip's first call at one terminal to its last at the other, once for each time that it crosses.
/// Where a call has no time, it is spread evenly between those that have. Throws Refusal and Cancelled.
std::vector<Crossing> findCrossings(const Feed& feed, const ByTerminal<QStringList>& stops,
                                    const Watch& watch = {}, Reading reading = Reading::Terminals);

struct ServedPlace {
    int group = 0; ///< In Places::groups().
    int trips = 0;
};

/// The places that share a trip with any of `stops`, in the order of Places::groups().
std::vector<ServedPlace> servedFrom(const Feed& feed, const QStringList& stops, const Watch& watch = {});

} // namespace homeward::gtfs
