#include "network/calendar.h"

#include <array>

namespace homeward {
namespace {

constexpr Days always(100'000);

Calendar withoutDates(Calendar calendar, DateRange gone) {
    calendar.extra.remove(gone);
    calendar.except.remove(gone);
    return calendar.days.empty() || (calendar.first && calendar.last && calendar.last < calendar.first)
               ? Calendar{.days = {}, .extra = calendar.extra}
               : calendar;
}

using Season = std::span<const Date>;

/// Split where even a weekly trip would have had a break.
std::vector<Season> seasonsOf(std::span<const Date> dates) {
    constexpr Days longestGap(Calendar::shortestBreak + daysInWeek);
    std::vector<Season> seasons;
    for (auto first = dates.begin(); first != dates.end();) {
        const auto last =
            std::adjacent_find(first, dates.end(), [&](Date x, Date y) { return y - x > longestGap; });
        const auto end = last == dates.end() ? last : std::next(last);
        seasons.emplace_back(first, end);
        first = end;
    }
    return seasons;
}

/// Those on which it runs more often than not.
Weekdays usualDays(const std::vector<Season>& seasons) {
    std::array<int, daysInWeek> lead{};
    for (const Season season : seasons) {
        for (Date date = season.front(); date <= season.back(); ++date) {
            --lead.at(weekdayOf(date));
        }
        for (const Date date : season) {
            lead.at(weekdayOf(date)) += 2;
        }
    }
    Weekdays days;
    for (int day = 0; day < daysInWeek; ++day) {
        if (lead.at(day) > 0) {
            days.add(day);
        }
    }
    return days;
}

bool hasAnyOf(Weekdays days, DateRange dates) {
    return dates.days() >= daysInWeek ||
           (dates.days() > 0 &&
            !(days & Weekdays::range(weekdayOf(dates.first), weekdayOf(dates.last()))).empty());
}

} // namespace

bool Calendar::runsOn(Date date, const Holidays& holidays) const {
    const auto holiday = holidays.find(date);
    const std::optional<int> day = holiday == holidays.end() ? weekdayOf(date) : holiday->second.runsAs;
    return extra.contains(date) || (day && days.has(*day) && isInSeason(date) && !except.contains(date));
}

bool Calendar::isInSeason(Date date) const {
    return date >= first.value_or(date) && date <= last.value_or(date) &&
           except.rangeOf(date).days() < shortestBreak;
}

DateRange Calendar::reachIn(DateRange dates) const {
    const DateRange season{first.value_or(dates.first), last ? *last + Days(1) : dates.end};
    if (extra.empty()) {
        return dates.within(season);
    }
    const DateRange extras{extra.ranges().front().first, extra.ranges().back().end};
    return dates.within(days.empty() ? extras : extras.joinedWith(season));
}

Calendar Calendar::later(Days by) const {
    const auto moved = [&](std::optional<Date> date) { return date ? std::optional(*date + by) : date; };
    return {days.later(static_cast<int>(by.count())), moved(first), moved(last), except.later(by),
            extra.later(by)};
}

Calendar calendarOf(std::span<const Date> dates, DateRange known) {
    std::vector<Season> seasons = seasonsOf(dates);
    // A lone date is an extra one, unless so few are known that it may be a weekly trip's.
    std::erase_if(seasons,
                  [&](Season season) { return season.size() == 1 && known.days() >= 2 * daysInWeek; });
    Calendar calendar{usualDays(seasons)};
    for (const Season season : seasons) {
        for (const Date date : season) {
            if (!calendar.days.has(weekdayOf(date))) {
                continue;
            }
            DateRange missed{calendar.last ? *calendar.last + Days(1) : date, date};
            if (hasAnyOf(calendar.days, missed)) {
                while (!calendar.days.has(weekdayOf(missed.first))) {
                    ++missed.first;
                }
                while (!calendar.days.has(weekdayOf(missed.last()))) {
                    --missed.end;
                }
                calendar.except.add(missed);
            }
            calendar.first = calendar.first.value_or(date);
            calendar.last = date;
        }
    }
    for (const Date date : dates) {
        if (!calendar.runsOn(date)) {
            calendar.extra.add(date);
        }
    }
    // So that the Saturday trips of a season begin and end with its others.
    if (calendar.first && !hasAnyOf(calendar.days, {known.first, *calendar.first})) {
        calendar.first = std::min(*calendar.first, known.first);
    }
    if (calendar.last && !hasAnyOf(calendar.days, {*calendar.last + Days(1), known.end})) {
        calendar.last = std::max(*calendar.last, known.last());
    }
    return calendar;
}

Calendar Calendar::before(Date date) const {
    Calendar part = *this;
    part.last = std::min(last.value_or(date), date - Days(1));
    return withoutDates(part, {date, date + always});
}

Calendar Calendar::since(Date date) const {
    Calendar part = *this;
    part.first = std::max(first.value_or(date), date);
    return withoutDates(part, {date - always, date});
}

} // namespace homeward
