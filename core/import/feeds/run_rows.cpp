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

RunRows::Row& RunRows::rowOf(Trip& trip, const Details& details) {
    constexpr int weightOfRow = 10;
    if (const auto same = std::ranges::find(trip.rows, details, &Row::details); same != trip.rows.end()) {
        return *same;
    }
    weight_ += details.calls.size() + (trip.rows.empty() ? 0 : weightOfRow);
    trip.rows.push_back({details});
    return trip.rows.back();
}

void RunRows::add(const Kind& kind, const Details& details, const std::string& feedId,
                  std::vector<Date> dates) {
    std::vector<Trip>& trips = trips_[kind];
    for (std::size_t index = 0; !dates.empty(); ++index) {
        if (index == trips.size()) {
            trips.emplace_back();
            ++count_;
        }
        Trip& trip = trips[index];
        std::vector<Date> free;
        std::vector<Date> taken;
        std::ranges::partition_copy(dates, std::back_inserter(taken), std::back_inserter(free),
                                    [&](Date date) { return std::ranges::binary_search(trip.dates, date); });
        if (!free.empty()) {
            Row& row = rowOf(trip, details);
            merge(trip.dates, free);
            merge(row.dates, free);
            merge(row.datesByFeedId[feedId], free);
        }
        dates = std::move(taken);
    }
}

Timetable RunRows::timetable(LineWay way, Minutes ahead, DateRange known) const {
    Timetable named;
    std::vector<const Trip*> sources;
    std::vector<const std::vector<Date>*> dates;
    for (const auto& [kind, trips] : trips_) {
        for (const Trip& trip : trips) {
            named.push_back(
                {.name = kind.name.isEmpty() ? madeUpName(way == LineWay::Back, named.size()) : kind.name,
                 .departs = {kind.departs},
                 .arrives = {writtenArrival(kind.departs, kind.duration, ahead)},
                 .repeated = kind.repeated});
            sources.push_back(&trip);
            dates.push_back(&trip.dates);
        }
    }
    tellApart(named, dates);

    Timetable rows;
    for (qsizetype index = 0; index < named.size(); ++index) {
        for (const Row& source : sources[index]->rows) {
            TripRow& row = rows.emplace_back(named.at(index));
            row.route = source.details.route;
            row.block = source.details.block;
            row.calls = {source.details.calls};
            row.setCalendar(calendarOf(source.dates, known));
            for (const auto& [id, own] : source.datesByFeedId) {
                row.feedIds.push_back(
                    {id, source.datesByFeedId.size() == 1 ? Calendar() : calendarOf(own, known)});
            }
        }
    }
    return rows;
}

} // namespace homeward::gtfs
