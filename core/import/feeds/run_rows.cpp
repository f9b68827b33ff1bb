#include "import/feeds/run_rows.h"

#include "text/time_words.h"

#include <QHash>
#include <QSet>

#include <unordered_set>

namespace homeward::gtfs {
namespace {

void merge(std::vector<Date>& into, const std::vector<Date>& more) {
    const auto middle = into.insert(into.end(), more.begin(), more.end());
    std::inplace_merge(into.begin(), middle, into.end());
}

/// Many feeds name no trip, so that all are called by their route. `dates` has those of each trip.
void tellApart(Timetable& trips, const std::vector<const std::vector<Date>*>& dates) {
    const auto namesSharedOnADate = [&] {
        QHash<QString, std::unordered_set<int>> taken;
        QSet<QString> shared;
        for (qsizetype row = 0; row < trips.size(); ++row) {
            const auto isTaken = [&days = taken[trips[row].name]](Date date) {
                return !days.insert(static_cast<int>(date.time_since_epoch().count())).second;
            };
            if (!shared.contains(trips[row].name) && std::ranges::any_of(*dates[row], isTaken)) {
                shared << trips[row].name;
            }
        }
        return shared;
    };
    const QSet<QString> byRoute = namesSharedOnADate();
    for (TripRow& row : trips) {
        row.name += byRoute.contains(row.name) ? ' ' + clockText(*row.departs.value) : QString();
    }
    const QSet<QString> twins = namesSharedOnADate();
    QHash<QString, int> given;
    for (TripRow& row : trips) {
        if (const int count = twins.contains(row.name) ? ++given[row.name] : 1; count > 1) {
            row.name += QString(" (%1)").arg(count);
        }
    }
}

} // namespace

void RunRows::add(const Kind& kind, const std::string& feedId, std::vector<Date> dates) {
    std::vector<Row>& rows = rows_[kind];
    for (std::size_t index = 0; !dates.empty(); ++index) {
        if (index == rows.size()) {
            rows.emplace_back();
            ++count_;
        }
        Row& row = rows[index];
        std::vector<Date> free;
        std::vector<Date> taken;
        std::ranges::partition_copy(dates, std::back_inserter(taken), std::back_inserter(free),
                                    [&](Date date) { return std::ranges::binary_search(row.dates, date); });
        if (!free.empty()) {
            merge(row.dates, free);
            merge(row.datesByFeedId[feedId], free);
        }
        dates = std::move(taken);
    }
}

Timetable RunRows::timetable(Terminal from, Minutes bAhead, DateRange known) const {
    Timetable trips;
    std::vector<const std::vector<Date>*> dates;
    for (const auto& [kind, rows] : rows_) {
        for (const Row& row : rows) {
            TripRow trip{.name =
                             kind.name.isEmpty() ? madeUpName(from == Terminal::B, trips.size()) : kind.name,
                         .departs = {kind.departs},
                         .arrives = {arrivalAfter(kind.departs, kind.duration, from, bAhead)},
                         .repeated = kind.repeated};
            trip.setCalendar(calendarOf(row.dates, known));
            for (const auto& [id, own] : row.datesByFeedId) {
                trip.feedIds.push_back(
                    {id, row.datesByFeedId.size() == 1 ? Calendar() : calendarOf(own, known)});
            }
            trips << trip;
            dates.push_back(&row.dates);
        }
    }
    tellApart(trips, dates);
    return trips;
}

} // namespace homeward::gtfs
