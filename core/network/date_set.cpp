#include "network/date_set.h"

#include <utility>

namespace homeward {

DateSet::DateSet(std::initializer_list<Date> dates) {
    for (const Date date : dates) {
        add(date);
    }
}

void DateSet::add(DateRange dates) {
    if (dates.days() <= 0) {
        return;
    }
    const auto first = std::ranges::lower_bound(ranges_, dates.first, {}, &DateRange::end);
    const auto end = std::ranges::upper_bound(ranges_, dates.end, {}, &DateRange::first);
    std::for_each(first, end, [&](DateRange touched) { dates = dates.joinedWith(touched); });
    ranges_.insert(ranges_.erase(first, end), dates);
}

void DateSet::remove(DateRange dates) {
    for (const DateRange range : std::exchange(ranges_, {})) {
        add(range.within({range.first, dates.first}));
        add(range.within({dates.end, range.end}));
    }
}

DateRange DateSet::rangeOf(Date date) const {
    const auto found = std::ranges::upper_bound(ranges_, date, {}, &DateRange::end);
    return found != ranges_.end() && found->contains(date) ? *found : DateRange{};
}

DateSet DateSet::later(Days days) const {
    DateSet moved = *this;
    for (DateRange& range : moved.ranges_) {
        range = {range.first + days, range.end + days};
    }
    return moved;
}

} // namespace homeward
