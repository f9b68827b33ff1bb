#include "import/feeds/whole_trips.h"

namespace homeward::gtfs {
namespace {

struct EndCall {
    int sequence = 0;
    std::optional<int> time;
    std::string stop;
};

struct TripEnds {
    EndCall first;
    EndCall last;
};

using EndCalls = std::map<std::string, TripEnds, std::less<>>;

EndCalls readEndCalls(const Feed& feed, const Watch& watch) {
    FeedFiles files(feed.path);
    FeedTable table(files, "stop_times.txt", watch);
    const auto trip = table.required("trip_id");
    const auto stop = table.required("stop_id");
    const auto sequence = table.required("stop_sequence");
    const auto arrival = table.optional("arrival_time");
    const auto departure = table.optional("departure_time");
    const auto window = table.optional("start_pickup_drop_off_window");
    const auto callOf = [&](std::size_t time, std::size_t otherTime) {
        return EndCall{table.number(sequence), table.seconds(table[time].empty() ? otherTime : time),
                       std::string(table[stop])};
    };
    EndCalls calls;
    auto current = calls.end();
    while (table.next()) {
        // A call on demand has a window instead of a time, and is in no timetable.
        if (!table[window].empty()) {
            continue;
        }
        current = current != calls.end() && current->first == table[trip] ? current : calls.find(table[trip]);
        if (current == calls.end()) {
            if (feed.trips.contains(std::string(table[trip]))) {
                current = calls
                              .emplace(table[trip],
                                       TripEnds{callOf(departure, arrival), callOf(arrival, departure)})
                              .first;
            }
        } else if (table.number(sequence) > current->second.last.sequence) {
            current->second.last = callOf(arrival, departure);
        } else if (table.number(sequence) < current->second.first.sequence) {
            current->second.first = callOf(departure, arrival);
        }
    }
    return calls;
}

} // namespace

std::vector<Crossing> findWholeTrips(const Feed& feed, const Watch& watch) {
    std::vector<Crossing> trips;
    for (const auto& [trip, ends] : readEndCalls(feed, watch)) {
        if (!ends.first.time || !ends.last.time) {
            throw untimedTrip(feed, trip);
        }
        trips.push_back({trip,
                         LineWay::Out,
                         *ends.first.time,
                         *ends.last.time,
                         {ends.first.stop, ends.first.sequence},
                         {ends.last.stop, ends.last.sequence},
                         *ends.first.time});
    }
    return trips;
}

} // namespace homeward::gtfs
