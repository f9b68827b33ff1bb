#include "import/gtfs/stop_times.h"

#include "text/limits.h"
#include "text/translate.h"

#include <algorithm>
#include <set>

namespace homeward::gtfs {
namespace {

struct Call {
    int sequence = 0;
    std::optional<int> arrives;
    std::optional<int> departs;
    std::optional<Terminal> terminal;
    std::string stop;
};

using Ids = std::set<std::string, std::less<>>;
using Calls = std::map<std::string, std::vector<Call>, std::less<>>;

Ids idsOf(const Feed& feed, const QStringList& stops) {
    Ids ids;
    for (const QString& id : feed.places.withPlatforms(stops)) {
        ids.insert(id.toStdString());
    }
    return ids;
}

/// Calls `visit(table, trip, stop, tripIsWanted)`. `wantsTrip` is asked once for each run of a trip's rows.
template <typename WantsTrip, typename Visit>
void scan(const Feed& feed, const Watch& watch, WantsTrip wantsTrip, Visit visit) {
    FeedFiles files(feed.path);
    FeedTable table(files, "stop_times.txt", watch);
    const auto trip = table.required("trip_id");
    const auto stop = table.required("stop_id");
    std::optional<std::string> lastTrip;
    bool isWanted = false;
    while (table.next()) {
        if (table[trip] != lastTrip) {
            lastTrip = table[trip];
            isWanted = wantsTrip(*lastTrip);
        }
        visit(table, *lastTrip, table[stop], isWanted);
    }
}

/// The calls at the terminals, and all the calls of the trips that `inFull` picks, in order.
template <typename InFull>
Calls readCalls(const Feed& feed, const ByTerminal<Ids>& stops, const Watch& watch, InFull inFull) {
    Calls calls;
    int kept = 0;
    scan(feed, watch, inFull,
         [&](const FeedTable& table, const std::string& trip, std::string_view stop, bool isWanted) {
             const bool atA = stops.a.contains(stop);
             const bool atB = stops.b.contains(stop);
             // A call on demand has a window instead of a time, and is in no timetable.
             if ((!atA && !atB && !isWanted) ||
                 !table[table.optional("start_pickup_drop_off_window")].empty()) {
                 return;
             }
             if (++kept > limits::feedRows) {
                 throw Refusal({table.place().file},
                               Text::tr("The file is over the limit of %L1 rows.").arg(limits::feedRows));
             }
             const auto arrives = table.seconds(table.optional("arrival_time"));
             const auto departs = table.seconds(table.optional("departure_time"));
             calls[trip].push_back({table.number(table.required("stop_sequence")),
                                    arrives ? arrives : departs, departs ? departs : arrives,
                                    atA   ? std::optional(Terminal::A)
                                    : atB ? std::optional(Terminal::B)
                                          : std::nullopt,
                                    std::string(stop)});
         });
    for (auto& [trip, list] : calls) {
        std::ranges::stable_sort(list, {}, &Call::sequence);
    }
    return calls;
}

void interpolate(std::vector<Call>& calls) {
    std::optional<qint64> before;
    for (qint64 next = 0; next < std::ssize(calls); ++next) {
        if (!calls[next].arrives) {
            continue;
        }
        for (qint64 between = before.value_or(next) + 1; between < next; ++between) {
            const int start = *calls[*before].departs;
            calls[between].arrives = calls[between].departs =
                start +
                static_cast<int>((*calls[next].arrives - start) * (between - *before) / (next - *before));
        }
        before = next;
    }
}

bool lacksTimeAtTerminal(const std::vector<Call>& calls) {
    return std::ranges::any_of(calls, [](const Call& call) { return call.terminal && !call.departs; });
}

void addCrossings(std::vector<Crossing>& crossings, const Feed& feed, const std::string& trip,
                  std::vector<Call> calls) {
    const int tripStarts = calls.front().departs.value_or(0);
    const std::pair ends(calls.front().sequence, calls.back().sequence);
    std::erase_if(calls, [](const Call& call) { return !call.terminal; });
    const auto endOfStay = [&](auto stay) {
        return std::find_if(stay, calls.end(),
                            [&](const Call& call) { return call.terminal != stay->terminal; });
    };
    for (auto stay = calls.begin(); stay != calls.end() && endOfStay(stay) != calls.end();
         stay = endOfStay(stay)) {
        // Where the trip turns round, it must not leave before it has arrived.
        const auto next = endOfStay(stay);
        const Call& first = stay == calls.begin() ? *stay : *std::prev(next);
        const Call& last = endOfStay(next) == calls.end() ? calls.back() : *next;
        if (!first.departs || !last.arrives) {
            throw Refusal(
                {feed.path + "/stop_times.txt"},
                Text::tr(
                    "Trip %1 has no time at its first or last stop. Ask the feed's publisher to correct it.")
                    .arg(quoted(toText(trip))));
        }
        Crossing& crossing = crossings.emplace_back(
            Crossing{trip, *first.terminal, *first.departs, *last.arrives, {}, tripStarts});
        crossing.stops[*first.terminal] = first.stop;
        crossing.stops[*last.terminal] = last.stop;
        crossing.isMidTrip[*first.terminal] = first.sequence != ends.first;
        crossing.isMidTrip[*last.terminal] = last.sequence != ends.second;
    }
}

} // namespace

std::vector<Crossing> findCrossings(const Feed& feed, const ByTerminal<QStringList>& stops,
                                    const Watch& watch, Reading reading) {
    const ByTerminal<Ids> ids{idsOf(feed, stops.a), idsOf(feed, stops.b)};
    for (const std::string& id : ids.a) {
        if (ids.b.contains(id)) {
            throw Refusal({feed.path},
                          Text::tr("The stop %1 cannot be at both ends of the line.").arg(quoted(toText(id))),
                          Setting::Terminals);
        }
    }
    Calls calls = readCalls(feed, ids, watch, [](const std::string&) { return false; });

    // Few feeds need this second pass, over whole trips.
    Ids needed;
    for (const auto& [trip, list] : calls) {
        if (reading == Reading::WholeTrips || feed.headways.contains(trip) || lacksTimeAtTerminal(list)) {
            needed.insert(trip);
        }
    }
    if (!needed.empty()) {
        calls = readCalls(feed, ids, watch, [&](const std::string& trip) { return needed.contains(trip); });
    }

    std::vector<Crossing> crossings;
    for (auto& [trip, list] : calls) {
        interpolate(list);
        addCrossings(crossings, feed, trip, std::move(list));
    }
    return crossings;
}

std::vector<ServedPlace> servedFrom(const Feed& feed, const QStringList& stops, const Watch& watch) {
    const Ids ids = idsOf(feed, stops);
    std::map<std::string, std::set<int>, std::less<>> groupsByTrip;
    scan(
        feed, watch, [](const std::string&) { return false; },
        [&](const FeedTable&, const std::string& trip, std::string_view stop, bool) {
            if (ids.contains(stop)) {
                groupsByTrip.try_emplace(trip);
            }
        });
    scan(
        feed, watch, [&](const std::string& trip) { return groupsByTrip.contains(trip); },
        [&](const FeedTable&, const std::string& trip, std::string_view stop, bool isWanted) {
            if (isWanted && !ids.contains(stop)) {
                groupsByTrip[trip].insert(feed.places.groupOf(toText(stop)));
            }
        });

    std::map<int, int> tripsByGroup;
    for (const auto& [trip, groups] : groupsByTrip) {
        for (const int group : groups) {
            ++tripsByGroup[group];
        }
    }
    tripsByGroup.erase(-1);
    std::vector<ServedPlace> places;
    places.reserve(tripsByGroup.size());
    for (const auto& [group, trips] : tripsByGroup) {
        places.push_back({group, trips});
    }
    return places;
}

} // namespace homeward::gtfs
