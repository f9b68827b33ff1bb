#include "import/feeds/stop_times.h"

#include "import/feeds/timing_points.h"
#include "import/feeds/whole_trips.h"
#include "text/limits.h"
#include "text/translate.h"

#include <algorithm>
#include <charconv>
#include <limits>
#include <set>

namespace homeward::gtfs {
namespace {

struct Call {
    int sequence = 0;
    std::optional<int> arrives;
    std::optional<int> departs;
    std::optional<LineWay> terminal; ///< The way that leaves from there, if it is a terminal.
    std::string stop;
};

using Ids = std::set<std::string, std::less<>>;
using Calls = std::map<std::string, std::vector<Call>, std::less<>>;

/// The least and the greatest stop_sequence of a trip.
struct Ends {
    int first = std::numeric_limits<int>::max();
    int last = -1;
};

/// A bus that goes on as more trips than this without reaching a terminal is on another line.
constexpr std::size_t longestChain = 8;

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

/// The calls at the terminals, and all the calls of the trips that `inFull` picks, in order. `ends` gets
/// those of every trip, by its index, and `points` notes the trips that call at a terminal.
template <typename InFull>
Calls readCalls(const Feed& feed, const BothWays<Ids>& stops, const Watch& watch, InFull inFull,
                std::vector<Ends>& ends, TimingPoints* points = nullptr) {
    Calls calls;
    int kept = 0;
    Ends ofUnlisted;
    Ends* current = &ofUnlisted;
    std::optional<std::size_t> sequences;
    const auto beginTrip = [&](const std::string& trip) {
        const auto listed = feed.trips.find(trip);
        if (listed != feed.trips.end()) {
            ends.resize(std::max<std::size_t>(ends.size(), listed->second.index + 1));
        }
        current = listed == feed.trips.end() ? &ofUnlisted : &ends[listed->second.index];
        return inFull(trip);
    };
    scan(feed, watch, beginTrip,
         [&](const FeedTable& table, const std::string& trip, std::string_view stop, bool isWanted) {
             sequences = sequences ? sequences : table.required("stop_sequence");
             const std::string_view digits = table[*sequences];
             if (int sequence = 0;
                 std::from_chars(digits.data(), digits.data() + digits.size(), sequence).ec == std::errc()) {
                 *current = {std::min(current->first, sequence), std::max(current->last, sequence)};
             }
             const bool atA = stops.out.contains(stop);
             const bool atB = stops.back.contains(stop);
             if (points != nullptr) {
                 points->note(table, trip, atA || atB);
             }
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
             calls[trip].push_back({table.number(*sequences), arrives ? arrives : departs,
                                    departs ? departs : arrives,
                                    atA   ? std::optional(LineWay::Out)
                                    : atB ? std::optional(LineWay::Back)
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

Crossing crossingOf(const Feed& feed, const std::string& trip, const Call& first, const Call& last,
                    Ends ends) {
    if (!first.departs || !last.arrives) {
        throw untimedTrip(feed, trip);
    }
    return {trip,
            *first.terminal,
            *first.departs,
            *last.arrives,
            {first.stop, first.sequence, first.sequence != ends.first},
            {last.stop, last.sequence, last.sequence != ends.last}};
}

/// Leaves only the calls at the terminals.
void addCrossings(std::vector<Crossing>& crossings, const Feed& feed, const std::string& trip,
                  std::vector<Call>& calls, Ends ends) {
    const int tripStarts = calls.front().departs.value_or(0);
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
        Crossing& crossing = crossings.emplace_back(crossingOf(feed, trip, first, last, ends));
        crossing.tripStarts = tripStarts;
        crossing.first.goesBeyond = stay == calls.begin() && first.sequence > ends.first;
        crossing.last.goesBeyond = &last == &calls.back() && last.sequence < ends.last;
    }
}

/// Follows a trip from its last call at a terminal, through those that continue it, to the other terminal.
/// `calls` are those at the terminals.
template <typename EndsOf>
void addJoinedCrossings(std::vector<Crossing>& crossings, const Feed& feed, const Calls& calls,
                        const std::string& trip, EndsOf endsOf) {
    const Call& first = calls.at(trip).back();
    std::vector<std::vector<std::string>> chains{{}};
    for (std::size_t next = 0; next < chains.size() && chains.size() < limits::departures; ++next) {
        const std::vector<std::string> chain = chains[next];
        for (auto [link, end] = feed.continuations.equal_range(chain.empty() ? trip : chain.back());
             link != end; ++link) {
            std::vector<std::string> longer = chain;
            longer.push_back(link->second);
            const auto reached = calls.find(link->second);
            if (reached == calls.end()) {
                if (longer.size() < longestChain) {
                    chains.push_back(std::move(longer));
                }
            } else if (const Call& last = reached->second.front(); last.terminal != first.terminal) {
                const Ends ends{endsOf(trip).first, endsOf(link->second).last};
                Crossing& crossing = crossings.emplace_back(crossingOf(feed, trip, first, last, ends));
                crossing.first.goesBeyond = calls.at(trip).size() == 1 && first.sequence > ends.first;
                crossing.last.goesBeyond = reached->second.size() == 1 && last.sequence < ends.last;
                for (const std::string& id : longer) {
                    crossing.continuations.push_back({id});
                }
            }
        }
    }
}

} // namespace

Refusal untimedTrip(const Feed& feed, const std::string& trip) {
    return {{feed.path + "/stop_times.txt"},
            Text::tr("Trip %1 has no time at its first or last stop. Ask the feed's publisher to correct it.")
                .arg(quoted(toText(trip)))};
}

std::vector<Crossing> findCrossings(const Feed& feed, const BothWays<QStringList>& stops,
                                    const Watch& watch) {
    const BothWays<Ids> ids{idsOf(feed, stops.out), idsOf(feed, stops.back)};
    for (const std::string& id : ids.out) {
        if (ids.back.contains(id)) {
            throw Refusal({feed.path},
                          Text::tr("The stop %1 cannot be at both ends of the line.").arg(quoted(toText(id))),
                          Setting::Terminals);
        }
    }
    std::vector<Ends> ends;
    TimingPoints points(feed);
    Calls calls = readCalls(
        feed, ids, watch, [](const std::string&) { return false; }, ends, &points);

    // Few feeds need this second pass, over whole trips.
    Ids needed;
    for (const auto& [trip, list] : calls) {
        if (feed.headways.contains(trip) || lacksTimeAtTerminal(list)) {
            needed.insert(trip);
        }
    }
    if (!needed.empty()) {
        calls = readCalls(
            feed, ids, watch, [&](const std::string& trip) { return needed.contains(trip); }, ends);
    }

    const auto endsOf = [&](const std::string& trip) {
        const auto listed = feed.trips.find(trip);
        return listed == feed.trips.end() ? Ends() : ends[listed->second.index];
    };
    std::vector<Crossing> crossings;
    for (auto& [trip, list] : calls) {
        interpolate(list);
        addCrossings(crossings, feed, trip, list, endsOf(trip));
    }
    std::erase_if(calls, [](const auto& entry) { return entry.second.empty(); });
    for (const auto& [trip, list] : calls) {
        // Nothing says which run of a repeated trip goes on as which.
        if (feed.continuations.contains(trip) && !feed.headways.contains(trip)) {
            addJoinedCrossings(crossings, feed, calls, trip, endsOf);
        }
    }
    dateContinuations(feed, crossings, watch);
    points.giveTo(crossings, watch);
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
