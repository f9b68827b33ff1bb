#pragma once

#include "schedule/week.h"

#include <algorithm>

namespace homeward {

// Three distinct types, so that the compiler refuses to mix them: a length is `Minutes`, and only a Zone
// turns a moment into a local time or back.

// The inner namespace keeps g++ from warning that enumerators such as Meaning::Date shadow these.
inline namespace chronology {

/// An instant in real time, the same everywhere.
using Moment = std::chrono::sys_time<Minutes>;

/// What some clock shows.
using LocalTime = std::chrono::local_time<Minutes>;

/// A day of the calendar. It converts to its own midnight as a LocalTime.
using Date = std::chrono::local_days;

using Days = std::chrono::days;

} // namespace chronology

/// Monday is 0.
constexpr int weekdayOf(Date date) {
    return static_cast<int>(std::chrono::weekday(date).iso_encoding()) - 1;
}

/// The Monday that begins the date's week.
constexpr Date mondayOf(Date date) {
    return date - Days(weekdayOf(date));
}

/// From `begins` up to `ends`, which is not part of it.
struct Interval {
    Moment begins{};
    Moment ends{};

    constexpr Minutes length() const { return ends - begins; }
    constexpr Minutes overlap(Interval other) const {
        return std::max(Minutes(0), std::min(ends, other.ends) - std::max(begins, other.begins));
    }

    /// The least interval that holds both.
    constexpr Interval joinedWith(Interval other) const {
        return {std::min(begins, other.begins), std::max(ends, other.ends)};
    }

    bool operator==(const Interval&) const = default;
};

/// From `first` up to `end`, which is not part of it.
struct DateRange {
    Date first{};
    Date end{};

    static constexpr DateRange of(Date date) { return {date, date + Days(1)}; }
    static constexpr DateRange weekOf(Date date) {
        return {mondayOf(date), mondayOf(date) + Days(daysInWeek)};
    }

    constexpr Date last() const { return end - Days(1); }
    constexpr int days() const { return static_cast<int>((end - first).count()); }
    constexpr bool contains(Date date) const { return date >= first && date < end; }

    /// The least range that holds both.
    constexpr DateRange joinedWith(DateRange other) const {
        return {std::min(first, other.first), std::max(end, other.end)};
    }

    /// The dates that both have.
    constexpr DateRange within(DateRange other) const {
        const Date begins = std::max(first, other.first);
        return {begins, std::max(begins, std::min(end, other.end))};
    }

    constexpr DateRange widenedBy(Days margin) const { return {first - margin, end + margin}; }

    bool operator==(const DateRange&) const = default;
};

} // namespace homeward
