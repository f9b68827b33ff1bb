#pragma once

#include "network/moments.h"

#include <initializer_list>
#include <vector>

namespace homeward {

/// Dates, kept as ranges so that a whole summer costs no more than a day.
class DateSet {
public:
    DateSet() = default;
    DateSet(std::initializer_list<Date> dates);

    void add(DateRange dates);
    void add(Date date) { add(DateRange::of(date)); }
    void remove(DateRange dates);
    void remove(Date date) { remove(DateRange::of(date)); }

    bool empty() const { return ranges_.empty(); }
    bool contains(Date date) const { return rangeOf(date).days() > 0; }

    /// The dates in a row that include this one. Empty if the set lacks it.
    DateRange rangeOf(Date date) const;

    /// Rising, and no two of them touch.
    const std::vector<DateRange>& ranges() const { return ranges_; }

    DateSet later(Days days) const;

    bool operator==(const DateSet&) const = default;

private:
    std::vector<DateRange> ranges_;
};

} // namespace homeward
