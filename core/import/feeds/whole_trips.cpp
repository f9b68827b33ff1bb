#include "import/feeds/whole_trips.h"

#include "text/limits.h"

#include <set>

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

constexpr int secondsInServiceDay = std::chrono::seconds(oneDay).count();

int daysUntilNext(int arrives, int nextDeparts) {
    // Feeds that round their times may have a bus leave a little before it has come.
    constexpr int slack = 30 * 60;
    return std::max(0, arrives - nextDeparts - slack + secondsInServiceDay - 1) / secondsInServiceDay;
}

class Journeys {
public:
    Journeys(const Feed& feed, const std::vector<Crossing>& trips) : feed_(feed) {
        std::map<std::string_view, const Crossing*> byId;
        for (const Crossing& trip : trips) {
            // Nothing says which run of a repeated trip goes on as which.
            if (!feed.headways.contains(trip.trip)) {
                byId[trip.trip] = &trip;
            }
        }
        for (const auto& [from, to] : feed.continuations) {
            if (byId.contains(from) && byId.contains(to) && !next_.contains(byId[from]) &&
                !continuing_.contains(byId[to]) && runTogether(*byId[from], *byId[to])) {
                next_[byId[from]] = byId[to];
                continuing_.insert(byId[to]);
            }
        }
    }

    bool continuesAnother(const Crossing& trip) const { return continuing_.contains(&trip); }

    /// Adds the journeys of the bus from this trip on, unless they are there.
    void follow(const Crossing& first, std::vector<Crossing>& journeys) {
        std::set<int> left;
        for (const Crossing* trip = &first; trip != nullptr && taken_.insert(trip).second;
             trip = next_[trip]) {
            const int days = left.empty() ? 0 : daysUntilNext(journeys.back().arrives, trip->departs);
            if (left.empty() || left.contains(placeOf(trip->last))) {
                left.clear();
                journeys.push_back(*trip);
            } else {
                journeys.back().continuations.push_back({trip->trip, days});
                journeys.back().arrives = trip->arrives + days * secondsInServiceDay;
                journeys.back().last = trip->last;
            }
            left.insert(placeOf(trip->first));
        }
    }

private:
    int placeOf(const Crossing::End& end) const { return feed_.places.groupOf(toText(end.stop)); }

    bool runTogether(const Crossing& first, const Crossing& second) {
        const int one = feed_.trips.at(first.trip).service;
        const int other = feed_.trips.at(second.trip).service;
        const int days = daysUntilNext(first.arrives, second.departs);
        const auto [known, isNew] = together_.try_emplace({one, other, days}, true);
        const ServiceDays& calendar = feed_.calendar;
        const QDate end = std::min(calendar.last(), calendar.first().addYears(2 * limits::feedYears));
        for (QDate date = calendar.first(); isNew && known->second && date.addDays(days) <= end;
             date = date.addDays(1)) {
            known->second = calendar.runs(one, date) == calendar.runs(other, date.addDays(days));
        }
        return known->second;
    }

    const Feed& feed_;
    std::map<const Crossing*, const Crossing*> next_;
    std::set<const Crossing*> continuing_;
    std::set<const Crossing*> taken_;
    std::map<std::tuple<int, int, int>, bool> together_;
};

} // namespace

std::vector<Crossing> joinLinkedTrips(const Feed& feed, const std::vector<Crossing>& trips) {
    Journeys links(feed, trips);
    std::vector<Crossing> journeys;
    // Links that run in a ring have no first trip, and are left for the second pass.
    for (const bool takesAny : {false, true}) {
        for (const Crossing& trip : trips) {
            if (takesAny || !links.continuesAnother(trip)) {
                links.follow(trip, journeys);
            }
        }
    }
    return journeys;
}

void dateContinuations(const Feed& feed, std::vector<Crossing>& crossings, const Watch& watch) {
    if (std::ranges::all_of(crossings, [](const Crossing& each) { return each.continuations.empty(); })) {
        return;
    }
    EndCalls ends = readEndCalls(feed, watch);
    for (Crossing& crossing : crossings) {
        int days = 0;
        int arrives = ends[crossing.trip].last.time.value_or(crossing.departs);
        for (Crossing::Continuation& next : crossing.continuations) {
            const TripEnds& own = ends[next.trip];
            days = next.laterDays = daysUntilNext(arrives, own.first.time.value_or(arrives));
            arrives = own.last.time.value_or(0) + days * secondsInServiceDay;
        }
        crossing.arrives += days * secondsInServiceDay;
    }
}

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
