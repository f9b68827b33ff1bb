#pragma once

#include "import/feeds/feed.h"
#include "project/both_ways.h"

// Each function here streams stop_times.txt, in whatever order its rows are, and keeps only what it needs.

namespace homeward::gtfs {

/// A timing point on a trip's way.
struct FeedCall {
    static constexpr int unreadable = -1;

    int stop = 0; ///< As Places::indexOf() gives it.
    int time = 0; ///< When the trip leaves it, in seconds of its service day.
};

/// A trip of the feed going from one terminal to the other. Times are seconds of its service day.
struct Crossing {
    struct End {
        std::string stop;
        int sequence = 0; ///< Its stop_sequence.
        bool isMidTrip = false;
        bool goesBeyond =
            false; ///< The bus comes from beyond it, or runs on past it, and so outside the line.
    };

    std::string trip;
    LineWay way = LineWay::Out;
    int departs = 0;
    int arrives = 0;
    End first;
    End last;           ///< In the last of its trips.
    int tripStarts = 0; ///< At its very first stop. Known only for the trips that frequencies.txt repeats.

    struct Continuation {
        std::string trip;
        int laterDays = 0; ///< How many service days after the first trip it belongs to.
    };

    /// The further trips as which the bus goes on before it gets there.
    std::vector<Continuation> continuations = {};

    /// Nothing until they are read, or if the feed has more than can be held.
    std::optional<std::vector<FeedCall>> calls = {};
};

/// From a trip's first call at one terminal to its last at the other, once for each time that it crosses.
/// Trips that continue one another cross as one.
/// Where a call has no time, it is spread evenly between those that have. Throws Refusal and Cancelled.
std::vector<Crossing> findCrossings(const Feed& feed, const BothWays<QStringList>& stops,
                                    const Watch& watch = {});

Refusal untimedTrip(const Feed& feed, const std::string& trip);

struct ServedPlace {
    int group = 0; ///< In Places::groups().
    int trips = 0;
};

/// The places that share a trip with any of `stops`, in the order of Places::groups().
std::vector<ServedPlace> servedFrom(const Feed& feed, const QStringList& stops, const Watch& watch = {});

} // namespace homeward::gtfs
