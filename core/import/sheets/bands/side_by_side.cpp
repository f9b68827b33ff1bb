#include "import/sheets/bands/side_by_side.h"

#include <algorithm>
#include <span>

namespace homeward {
namespace {

using Times = std::span<const TimeField>;

/// Fields in a row that have one name, such as the arrival at a stop and the departure from it.
struct Call {
    int stop; ///< The same number for the same name.
    std::size_t first;
    std::size_t last;

    bool isDoubled() const { return last > first; }
};

std::vector<Call> callsOf(Times times) {
    QHash<QString, int> stops;
    std::vector<Call> calls;
    for (std::size_t index = 0; index < times.size(); ++index) {
        // "From" and "to" give one name two endings, in some languages.
        constexpr std::size_t mostInflected = 12;
        const auto isInflected = [&](const TimeField& before) {
            const TimeField& time = times[index];
            return time.role && before.role && time.role != before.role && !time.name.isEmpty() &&
                   before.name.count(' ') == time.name.count(' ') && similarName(before.name, time.name);
        };
        const Times earlier = times.first(times.size() <= mostInflected ? index : 0);
        const auto same = std::ranges::find_if(earlier, isInflected);
        const QString key = nameKey((same != earlier.end() ? *same : times[index]).name);
        const int stop = key.isEmpty() || !stops.contains(key) ? static_cast<int>(index) : stops[key];
        stops[key] = stop;
        if (!calls.empty() && calls.back().stop == stop) {
            calls.back().last = index;
        } else {
            calls.push_back({stop, index, index});
        }
    }
    return calls;
}

/// The call between `first` and `last` around which the stops mirror each other for at least half the way.
std::optional<int> mirrorBetween(const std::vector<Call>& calls, int first, int last) {
    std::optional<int> best;
    std::pair<int, bool> most{0, true};
    for (int call = first + 1; call < last; ++call) {
        const int room = std::min(call - first, last - call);
        int mirrored = 0;
        while (mirrored < room && calls[call - mirrored - 1].stop == calls[call + mirrored + 1].stop) {
            ++mirrored;
        }
        const bool isEnough = calls[call].isDoubled() || 4 * mirrored >= last - first;
        if (const std::pair merit{mirrored, calls[call].isDoubled()}; isEnough && merit > most) {
            most = merit;
            best = call;
        }
    }
    return best;
}

/// Where a round from `first` back to `last` turns: at its mirror, or at its only stop with two times.
std::optional<int> turnBetween(const std::vector<Call>& calls, int first, int last) {
    const std::span between(calls.begin() + first + 1, calls.begin() + last);
    const auto mirror = mirrorBetween(calls, first, last);
    if (mirror || std::ranges::count_if(between, &Call::isDoubled) != 1) {
        return mirror;
    }
    return first + 1 + static_cast<int>(std::ranges::find_if(between, &Call::isDoubled) - between.begin());
}

void splitRounds(Times times, std::vector<std::vector<TimeField>>& tables) {
    const std::vector<Call> calls = callsOf(times);
    const int last = static_cast<int>(calls.size()) - 1;
    // A trip leaves from the last time at its first stop, and arrives at the first time at its last.
    const auto add = [&](int from, int to) {
        tables.emplace_back(times.data() + (from == 0 ? 0 : calls[from].last),
                            times.data() + (to == last ? calls[to].last : calls[to].first) + 1);
    };
    int start = 0;
    do {
        const auto again =
            std::ranges::find(calls.begin() + start + 1, calls.end(), calls[start].stop, &Call::stop);
        const int end = std::min(last, static_cast<int>(again - calls.begin()));
        const auto turn =
            again == calls.end() ? mirrorBetween(calls, start, end) : turnBetween(calls, start, end);
        const bool isSameListAgain = end < last && calls[end + 1].stop == calls[start + 1].stop &&
                                     (!turn || (end == start + 2 && !calls[*turn].isDoubled()));
        if (turn && !isSameListAgain) {
            add(start, *turn);
            add(*turn, end);
        } else {
            // A loop that goes on in the next table has its last stop, and then the same as its first.
            add(start, isSameListAgain && !calls[end].isDoubled() ? end - 1 : end);
        }
        start = end;
    } while (start < last);
}

/// Only its first stop comes twice, at the end.
bool isPlainLoop(Times times) {
    const std::vector<Call> calls = callsOf(times);
    const auto repeats = std::ranges::count_if(
        calls, [](const Call& call) { return call.stop != static_cast<int>(call.first); });
    return calls.size() > 4 && repeats == 1 && calls.front().stop == calls.back().stop;
}

/// Whether the headers say that `time` does not go on from the fields before it.
bool startsOwnTable(Times earlier, const TimeField& time, const std::vector<int>& nameFields, bool isLoop) {
    const TimeField& before = earlier.back();
    const bool repeatsRole = time.role && time.name.isEmpty() &&
                             std::ranges::find(earlier, time.role, &TimeField::role) != earlier.end();
    const bool afterNames =
        nameFields.size() > 1 && earlier.size() > 1 && std::ranges::any_of(nameFields, [&](int field) {
            return field > before.field && field < time.field;
        });
    const bool leavesElsewhere = before.role == Meaning::Arrival && time.role == Meaning::Departure &&
                                 earlier.size() > 1 && earlier.front().role == Meaning::Departure &&
                                 !isLoop && !similarName(before.name, time.name);
    return repeatsRole || afterNames || leavesElsewhere;
}

/// A stop that comes again, at an earlier time, begins another table. At a later time it is a second call.
bool startsAgain(const Grid& grid, const Band& band, Times earlier, const TimeField& time) {
    return earlier.size() > 1 && !time.name.isEmpty() &&
           std::ranges::find(earlier, time.name, &TimeField::name) != earlier.end() &&
           usualStep(grid, band, earlier.back().field, time.field) == Step::Back &&
           usualStep(grid, band, earlier[earlier.size() - 2].field, earlier.back().field) == Step::On;
}

} // namespace

Step usualStep(const Grid& grid, const Band& band, int firstField, int secondField) {
    constexpr int mostCompared = 30;
    constexpr Minutes longestLeg = std::chrono::hours(20);
    int compared = 0;
    int on = 0;
    int back = 0;
    for (int record = band.records.first; record <= band.records.last && compared < mostCompared; ++record) {
        const auto first = grid.isTime(record, secondField) ? grid.time(record, firstField) : std::nullopt;
        if (const auto second = first ? grid.time(record, secondField) : std::nullopt) {
            ++compared;
            on += wrap(*second - *first, oneDay) < oneDay / 2 ? 1 : 0;
            back += wrap(*second - *first, oneDay) > longestLeg ? 1 : 0;
        }
    }
    return 2 * back > compared ? Step::Back : compared > 0 && on == compared ? Step::On : Step::Unclear;
}

std::vector<std::vector<TimeField>> splitSideBySide(const Grid& grid, const Band& band) {
    std::vector<int> nameFields;
    for (int field = grid.fields.first; field <= grid.fields.last; ++field) {
        if (const Label* label = roleLabel(grid, band, field);
            label != nullptr && label->role == Meaning::Trip) {
            nameFields.push_back(field);
        }
    }
    const Times times = band.times;
    const bool isLoop = isPlainLoop(times);
    std::vector<std::vector<TimeField>> tables;
    for (std::size_t start = 0, at = 1; at <= times.size(); ++at) {
        const Times earlier = times.subspan(start, at - start);
        if (at == times.size() || startsOwnTable(earlier, times[at], nameFields, isLoop) ||
            (!isLoop && startsAgain(grid, band, earlier, times[at]))) {
            splitRounds(earlier, tables);
            start = at;
        }
    }
    return tables;
}

} // namespace homeward
