#include "schedule/warnings.h"

#include "schedule/breaks.h"

#include <algorithm>
#include <map>
#include <numeric>

namespace homeward {
namespace {

using Kind = Warning::Kind;

void addOverLimits(std::vector<Warning>& warnings, const Line& line, Terminal from, const Rules& rules,
                   bool maySplit) {
    for (int index = 0; index < std::ssize(line.trips[from]); ++index) {
        const Trip& trip = line.trips[from][index];
        const Minutes driving = tripDuration(line, from, trip) - trip.breaks;
        const Minutes shift = rules.signOn + driving + trip.breaks + rules.signOff;
        if (!within(driving, rules.maxDriving)) {
            warnings.push_back({Kind::OverMaxDriving, from, index, driving, *rules.maxDriving});
        } else if (!within(shift, rules.maxShift)) {
            warnings.push_back({Kind::OverMaxShift, from, index, shift, *rules.maxShift});
        }
        const Journey journey{driving + trip.breaks, trip.breaks, trip.placedBreaks};
        if (!lacksBreak(journey, rules, maySplit)) {
            continue;
        }
        const Minutes most = *rules.maxUnbrokenDriving;
        warnings.push_back({trip.placedBreaks.empty() ? Kind::NeedsBreak : Kind::BreaksTooFarApart, from,
                            index, std::ranges::max(journey.stretches(rules.minBreak, maySplit)), most, 0,
                            breaksNeeded(driving, most)});
    }
}

void addDuplicates(std::vector<Warning>& warnings, const Line& line, Terminal from) {
    std::map<std::pair<Minutes, Minutes>, int> firstAt;
    for (int index = 0; index < std::ssize(line.trips[from]); ++index) {
        const Trip& trip = line.trips[from][index];
        const Minutes length = tripDuration(line, from, trip);
        int twin = index;
        for (int day = 0; day < daysInWeek; ++day) {
            if (trip.days.has(day)) {
                const Minutes departs = wrap(day * oneDay + trip.departs, oneWeek);
                twin = std::min(twin, firstAt.try_emplace({departs, length}, index).first->second);
            }
        }
        if (twin != index) {
            warnings.push_back({Kind::Duplicate, from, index, length, length, twin});
        }
    }
}

/// Rush hours and stopping trips stay inside these margins; a wrong hour or a swapped pair of times does not.
void addOddLengths(std::vector<Warning>& warnings, const Line& line, Terminal from) {
    constexpr int window = 7;
    constexpr Minutes leastSlip{45};

    const auto& trips = line.trips[from];
    const int count = static_cast<int>(trips.size());
    std::vector<int> order(count);
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {}, [&](int index) { return wrap(trips[index].departs, oneDay); });

    for (int place = 0; place < count; ++place) {
        const int first = std::clamp(place - window / 2, 0, std::max(0, count - window));
        std::vector<Minutes> around;
        for (int near = first; near < std::min(count, first + window); ++near) {
            around.push_back(tripDuration(line, from, trips[order[near]]));
        }
        // Too few to judge one another, they are judged by the way back.
        for (int back = 0;
             count < 3 && back < std::min<int>(window, static_cast<int>(line.trips[other(from)].size()));
             ++back) {
            around.push_back(tripDuration(line, other(from), line.trips[other(from)][back]));
        }
        if (around.size() < 3) {
            return;
        }
        std::ranges::sort(around);
        const Minutes usual = around[(around.size() - 1) / 2];
        const Minutes length = tripDuration(line, from, trips[order[place]]);
        if (length - usual > std::max(leastSlip, usual * 2 / 3)) {
            warnings.push_back({Kind::FarLonger, from, order[place], length, usual});
        } else if (usual - length > std::max(leastSlip, usual / 2)) {
            warnings.push_back({Kind::FarShorter, from, order[place], length, usual});
        }
    }
}

} // namespace

std::vector<Warning> findWarnings(const Line& line, const Rules& rules, bool maySplitBreaks) {
    std::vector<Warning> warnings;
    for (const Terminal from : terminals) {
        addOverLimits(warnings, line, from, rules, maySplitBreaks);
        addDuplicates(warnings, line, from);
        addOddLengths(warnings, line, from);
    }
    std::ranges::stable_sort(warnings, {}, [](const Warning& w) { return std::pair(w.from, w.tripIndex); });
    return warnings;
}

} // namespace homeward
