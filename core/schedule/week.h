#pragma once

#include <bit>
#include <chrono>
#include <initializer_list>

namespace homeward {

using Minutes = std::chrono::minutes;

inline constexpr int daysInWeek = 7;
inline constexpr Minutes oneDay = std::chrono::hours(24);
inline constexpr Minutes oneWeek = daysInWeek * oneDay;

/// No time of a trip and no rule may pass this, which keeps every time away far inside a matrix cell.
inline constexpr Minutes longestTime = std::chrono::hours(1000) - Minutes(1);

/// `time` within [0, period), also when it is negative.
constexpr Minutes wrap(Minutes time, Minutes period) {
    return (time % period + period) % period;
}

/// Whole days before `time`, rounding down.
constexpr int dayOf(Minutes time) {
    return static_cast<int>((time - wrap(time, oneDay)) / oneDay);
}

constexpr int wrapWeekday(int day) {
    return (day % daysInWeek + daysInWeek) % daysInWeek;
}

/// A set of weekdays. Monday is 0.
class Weekdays {
public:
    constexpr Weekdays() = default;
    constexpr Weekdays(std::initializer_list<int> days) {
        for (const int day : days) {
            add(day);
        }
    }

    static constexpr Weekdays daily() { return {0, 1, 2, 3, 4, 5, 6}; }

    /// May run across the weekend: Friday to Monday is four days.
    static constexpr Weekdays range(int first, int last) {
        Weekdays days;
        for (int step = 0; step <= wrapWeekday(last - first); ++step) {
            days.add(first + step);
        }
        return days;
    }

    constexpr void add(int day) { bits_ |= 1U << wrapWeekday(day); }
    constexpr bool has(int day) const { return (bits_ >> wrapWeekday(day) & 1U) != 0; }
    constexpr int count() const { return std::popcount(bits_); }
    constexpr bool empty() const { return bits_ == 0; }
    constexpr bool isDaily() const { return count() == daysInWeek; }

    constexpr Weekdays later(int days) const {
        const unsigned doubled = bits_ << wrapWeekday(days);
        return fromBits(doubled | doubled >> daysInWeek);
    }

    constexpr Weekdays operator|(Weekdays other) const { return fromBits(bits_ | other.bits_); }
    constexpr Weekdays operator&(Weekdays other) const { return fromBits(bits_ & other.bits_); }
    constexpr Weekdays operator~() const { return fromBits(~bits_); }
    constexpr auto operator<=>(const Weekdays&) const = default;

private:
    static constexpr Weekdays fromBits(unsigned bits) {
        Weekdays days;
        days.bits_ = bits & ((1U << daysInWeek) - 1);
        return days;
    }

    unsigned bits_ = 0;
};

} // namespace homeward
