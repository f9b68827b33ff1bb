#pragma once

#include "network/moments.h"

#include <vector>

namespace homeward {

/// Which of two is meant by a time that the clocks show twice, on the night when they go back.
enum class Repeated { First, Second };

/// A time zone as its list of clock changes, so that this library needs no database of them.
struct Zone {
    struct Change {
        Moment at{};
        Minutes offset{};

        bool operator==(const Change&) const = default;
    };

    Minutes firstOffset{};
    std::vector<Change> changes = {}; ///< Rising.

    Minutes offsetAt(Moment moment) const;
    LocalTime toLocal(Moment moment) const;

    /// A time that a change skips moves on by the gap.
    Moment fromLocal(LocalTime local, Repeated which = Repeated::First) const;

    Date dateAt(Moment moment) const { return std::chrono::floor<Days>(toLocal(moment)); }
    Moment startOf(Date date) const { return fromLocal(date); }
    Interval intervalOf(DateRange dates) const { return {startOf(dates.first), startOf(dates.end)}; }

    /// The dates on which some part of the interval lies.
    DateRange datesOf(Interval interval) const {
        return {dateAt(interval.begins), dateAt(interval.ends - Minutes(1)) + Days(1)};
    }

    /// Whether the two show the same time throughout an interval.
    bool agreesWith(const Zone& other, Interval interval) const;

    bool operator==(const Zone&) const = default;
};

} // namespace homeward
