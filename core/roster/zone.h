#pragma once

#include "schedule/week.h"

#include <vector>

namespace homeward::roster {

/// Minutes since 1970 began, in UTC unless a name says "local".
using Moment = Minutes;
using Date = std::chrono::sys_days;

constexpr Moment localMidnight(Date date) {
    return date.time_since_epoch();
}

constexpr Date dateOfLocal(Moment local) {
    return Date(std::chrono::days(dayOf(local)));
}

/// Monday is 0.
constexpr int weekdayOf(Date date) {
    return static_cast<int>(std::chrono::weekday(date).iso_encoding()) - 1;
}

/// A time zone as its list of clock changes, so that this library needs no database of them.
struct Zone {
    struct Change {
        Moment at{};
        Minutes offset{};

        bool operator==(const Change&) const = default;
    };

    Minutes firstOffset{};
    std::vector<Change> changes = {}; ///< Rising.

    Minutes offsetAt(Moment moment) const {
        Minutes offset = firstOffset;
        for (const Change& change : changes) {
            offset = change.at <= moment ? change.offset : offset;
        }
        return offset;
    }

    Date dateAt(Moment moment) const { return dateOfLocal(moment + offsetAt(moment)); }

    /// A time that a change skips moves on by the gap, and one that it repeats takes the first.
    Moment fromLocal(Moment local) const {
        Minutes offset = firstOffset;
        for (const Change& change : changes) {
            offset = local >= change.at + std::max(offset, change.offset) ? change.offset : offset;
        }
        return local - offset;
    }

    Moment startOf(Date date) const { return fromLocal(localMidnight(date)); }

    bool operator==(const Zone&) const = default;
};

} // namespace homeward::roster
