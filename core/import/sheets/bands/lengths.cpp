#include "import/sheets/bands/lengths.h"

#include <algorithm>

namespace homeward {
namespace {

using std::chrono::hours;

constexpr int mostRecordsSampled = 30;
constexpr int mostFieldsSampled = 120;

/// A field's times in the first records.
using Sample = std::vector<std::optional<Minutes>>;

/// How much of the dial the values take up, in the records where `where` has a value too.
Minutes spreadOf(const Sample& values, const Sample& where) {
    std::vector<Minutes> times;
    for (std::size_t record = 0; record < values.size(); ++record) {
        if (values[record] && where[record]) {
            times.push_back(wrap(*values[record], oneDay));
        }
    }
    if (times.empty()) {
        return {};
    }
    std::ranges::sort(times);
    Minutes widestGap = times.front() + oneDay - times.back();
    for (std::size_t index = 1; index < times.size(); ++index) {
        widestGap = std::max(widestGap, times[index] - times[index - 1]);
    }
    return oneDay - widestGap;
}

/// Whether each value is `later` less `earlier`, where that is taken from `back` records before.
bool isDifference(const Sample& values, const Sample& later, const Sample& earlier, std::size_t back) {
    int matches = 0;
    for (std::size_t record = back; record < values.size(); ++record) {
        if (values[record] && later[record] && earlier[record - back]) {
            if (wrap(*later[record] - *earlier[record - back], oneDay) != *values[record]) {
                return false;
            }
            ++matches;
        }
    }
    return matches >= 2;
}

/// Times of day move on from trip to trip, and lengths stay about the same.
bool isLength(const Sample& values, const std::vector<Sample>& all) {
    const Minutes longest = std::ranges::max(values).value_or(oneDay);
    const Minutes spread = spreadOf(values, values);
    std::vector<const Sample*> clocks;
    for (const Sample& other : all) {
        if (longest < hours(12) && &other != &values && spreadOf(other, values) > spread) {
            clocks.push_back(&other);
        }
    }
    const bool isSmall = longest < hours(4) && std::ranges::count_if(values, [](const auto& value) {
                                                   return value.has_value();
                                               }) >= 3;
    return std::ranges::any_of(clocks, [&](const Sample* later) {
        const auto fromEarlier = [&](const Sample* earlier) {
            return earlier != later &&
                   (isDifference(values, *later, *earlier, 0) || isDifference(values, *later, *earlier, 1));
        };
        return (isSmall && spreadOf(*later, values) > 4 * spread + hours(2)) ||
               isDifference(values, *later, *later, 1) || std::ranges::any_of(clocks, fromEarlier);
    });
}

} // namespace

std::vector<Position> takeOutLengths(const Grid& grid, Band& band) {
    if (band.times.size() < 3) {
        return {};
    }
    // Lengths stand among few stops, or at an end of many.
    std::vector<TimeField> sampled = band.times;
    if (std::ssize(sampled) > mostFieldsSampled) {
        sampled.erase(sampled.begin() + mostFieldsSampled / 2, sampled.end() - mostFieldsSampled / 2);
    }
    std::vector<Sample> samples(sampled.size());
    for (std::size_t index = 0; index < sampled.size(); ++index) {
        for (int step = 0; step < std::min(band.records.size(), mostRecordsSampled); ++step) {
            samples[index].push_back(grid.time(band.records.first + step, sampled[index].field));
        }
    }
    std::vector<Position> cells;
    for (std::size_t index = 0; index < sampled.size(); ++index) {
        const int field = sampled[index].field;
        if (!sampled[index].role && isLength(samples[index], samples)) {
            std::erase_if(band.times, [&](const TimeField& time) { return time.field == field; });
            for (int record = band.records.first; record <= band.records.last; ++record) {
                cells.push_back(grid.origin(record, field));
            }
        }
    }
    if (!cells.empty()) {
        nameTimeFields(grid, band);
    }
    return cells;
}

} // namespace homeward
