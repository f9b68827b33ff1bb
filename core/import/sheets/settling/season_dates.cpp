#include "import/sheets/settling/season_dates.h"

#include "text/dates.h"

namespace homeward {
namespace {

/// Stands for the open end of a season.
const DateRange always{fromQDate({1, 1, 1}), fromQDate({9999, 12, 31})};

struct Season {
    QString title;
    DateSet dates;

    int days() const {
        int sum = 0;
        std::ranges::for_each(dates.ranges(), [&](DateRange range) { sum += range.days(); });
        return sum;
    }
};

/// The order that reads more of the titles as ranges. Nothing if both read as many, and differently.
std::optional<DateOrder> orderIn(const QStringList& titles) {
    int lead = 0;
    bool differ = false;
    for (const QString& title : titles) {
        const auto ends = [](const std::optional<WrittenDates>& dates) {
            return dates ? int{dates->first.isValid()} + int{dates->last.isValid()} : 0;
        };
        const auto byDay = datesInTitle(title, DateOrder::DayFirst);
        const auto byMonth = datesInTitle(title, DateOrder::MonthFirst);
        lead += ends(byDay) - ends(byMonth);
        differ = differ || byDay != byMonth;
    }
    return lead == 0 && differ ? std::nullopt
                               : std::optional(lead < 0 ? DateOrder::MonthFirst : DateOrder::DayFirst);
}

DateSet datesOf(const QString& title, const ImportOptions& options, std::optional<DateOrder> order) {
    if (const auto exact = options.seasons.find(fold(title)); exact != options.seasons.end()) {
        return *exact;
    }
    for (auto given = options.seasons.begin(); given != options.seasons.end(); ++given) {
        if (fold(title).contains(given.key())) {
            return *given;
        }
    }
    const auto written = order ? datesInTitle(title, *order) : std::nullopt;
    DateSet dates;
    dates.add({written && written->first.isValid() ? fromQDate(written->first) : always.first,
               written && written->last.isValid() ? fromQDate(written->last) + Days(1) : always.end});
    return dates;
}

} // namespace

std::optional<QMap<QString, Calendar>> datesOfSeasons(const QStringList& titles,
                                                      const ImportOptions& options) {
    const std::optional<DateOrder> order = options.dateOrder ? options.dateOrder : orderIn(titles);
    std::vector<Season> seasons;
    for (const QString& title : titles) {
        seasons.push_back({title, datesOf(title, options, order)});
    }
    // The shorter of two keeps the dates that they share, so "from 1 June" ends "from 1 January".
    std::ranges::stable_sort(seasons, {}, &Season::days);
    QMap<QString, Calendar> calendars;
    DateSet taken;
    for (const Season& season : seasons) {
        DateSet own = season.dates;
        std::ranges::for_each(taken.ranges(), [&](DateRange dates) { own.remove(dates); });
        if (own.empty()) {
            return std::nullopt;
        }
        const DateRange span{own.ranges().front().first, own.ranges().back().end};
        Calendar& calendar = calendars[season.title];
        calendar.first = span.first == always.first ? std::nullopt : std::optional(span.first);
        calendar.last = span.end == always.end ? std::nullopt : std::optional(span.last());
        calendar.except.add(span);
        for (const DateRange dates : own.ranges()) {
            calendar.except.remove(dates);
            taken.add(dates);
        }
    }
    return calendars;
}

} // namespace homeward
