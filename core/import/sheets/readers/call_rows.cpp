#include "import/sheets/bands/field_survey.h"
#include "import/sheets/readers/readers.h"
#include "text/translate.h"

#include <algorithm>

namespace homeward {
namespace {

/// The columns of a table of calls.
struct CallColumns {
    int stop = 0;
    int arrival = 0;
    int departure = 0;
    std::optional<int> days;
    std::optional<int> direction;
    Fields details = {}; ///< Only the route, the block and the duty.
};

/// The rows of one trip.
using Calls = std::vector<int>;

/// The most rows that one stop has.
int mostCallsAtAStop(const FieldSurvey& survey, int stop) {
    QHash<QString, int> calls;
    int most = 0;
    for (const int row : survey.trips()) {
        most = std::max(most, ++calls[survey.grid.at(row, stop).text]);
    }
    return most;
}

/// Nothing unless nearly every name has calls at several stops. A name may serve a trip in each direction,
/// and on each set of days.
std::optional<std::vector<Calls>> tripsBy(const FieldSurvey& survey, const CallColumns& columns, int name) {
    const auto textAt = [&](int row, std::optional<int> column) {
        return survey.grid.at(row, column.value_or(-1)).text;
    };
    QHash<QString, std::size_t> indexOf;
    std::vector<Calls> trips;
    QString key;
    for (const int row : survey.trips()) {
        if (!textAt(row, name).isEmpty()) {
            key =
                textAt(row, name) + '\n' + textAt(row, columns.direction) + '\n' + textAt(row, columns.days);
        }
        if (!indexOf.contains(key)) {
            indexOf[key] = trips.size();
            trips.emplace_back();
        }
        trips[indexOf[key]].push_back(row);
    }
    const auto isTrip = [&](const Calls& calls) {
        QSet<QString> stops;
        for (const int row : calls) {
            stops << textAt(row, columns.stop);
        }
        // A trip may end where it began, and pass one stop twice.
        return stops.size() > 1 &&
               std::ssize(calls) <= stops.size() + std::min<qsizetype>(2, stops.size() - 2) + 1;
    };
    return trips.size() > 1 && 10 * std::ranges::count_if(trips, isTrip) >= 8 * std::ssize(trips)
               ? std::optional(std::move(trips))
               : std::nullopt;
}

/// In the order of their times, unless the rows already rise through the trip.
void putInOrder(Calls& calls, const Grid& rows, const CallColumns& columns) {
    const auto timeOf = [&](int row) {
        return rows.time(row, columns.departure)
            .value_or(rows.time(row, columns.arrival).value_or(Minutes(0)));
    };
    const auto falls = [&](int x, int y) { return wrap(timeOf(y) - timeOf(x), oneDay) > oneDay / 2; };
    if (std::ranges::adjacent_find(calls, falls) != calls.end()) {
        const Minutes halfADayBefore = timeOf(calls.front()) - oneDay / 2;
        std::ranges::stable_sort(calls, {},
                                 [&](int row) { return wrap(timeOf(row) - halfADayBefore, oneDay); });
    }
}

/// What the rows of a trip say in a column. Each duty that drives a part of the trip is named in its turn.
QString detailOf(const Calls& calls, const Grid& rows, int column, TripField detail) {
    QStringList texts;
    for (const int row : calls) {
        const Cell& cell = rows.at(row, column);
        if (!isSkipped(cell) && !isDitto(cell.text) && (texts.isEmpty() || texts.back() != cell.text)) {
            texts << cell.text;
        }
    }
    return detail == TripField::Duty ? texts.join("; ") : texts.value(0);
}

/// A table with a row for each of these trips, which have the same stops: its name, its days, and an arrival
/// and a departure for each stop.
Section sectionOf(const std::vector<const Calls*>& trips, const Grid& rows, const CallColumns& columns,
                  int name) {
    constexpr int firstTime = 2;
    auto table = std::make_shared<Table>(rows.table->blank());
    for (int trip = 0; trip < std::ssize(trips); ++trip) {
        int field = 0;
        const auto add = [&](int row, int column) {
            table->set(trip, field, rows.at(row, column));
            table->setOrigin({trip, field++}, rows.origin(row, column));
        };
        add(trips[trip]->front(), name);
        add(trips[trip]->front(), columns.days.value_or(name));
        for (const int row : *trips[trip]) {
            add(row, rows.isTime(row, columns.arrival) ? columns.arrival : columns.departure);
            add(row, rows.isTime(row, columns.departure) ? columns.departure : columns.arrival);
        }
    }
    Section section;
    section.table = table;
    section.records.last = static_cast<int>(trips.size()) - 1;
    for (const Calls* calls : columns.days ? trips : std::vector<const Calls*>()) {
        for (const int row : *calls) {
            section.days.cells.push_back(rows.origin(row, *columns.days));
        }
    }
    for (const int row : *trips.front()) {
        for (int twice = 0; twice < 2; ++twice) {
            section.course.stops.push_back({firstTime + static_cast<int>(section.course.stops.size()),
                                            rows.at(row, columns.stop).text.simplified()});
        }
    }
    section.fields = {.name = 0,
                      .departure = firstTime + 1,
                      .arrival = section.course.stops.back().field - 1,
                      .days = columns.days ? std::optional(1) : std::nullopt};
    for (const HeadedField& detail : fieldsOfDetails) {
        if (const auto column = columns.details.*detail.field) {
            const int field = table->columns();
            section.fields.*detail.field = field;
            for (int trip = 0; trip < std::ssize(trips); ++trip) {
                table->set(trip, field, {detailOf(*trips[trip], rows, *column, detail.cell)});
                table->setOrigin({trip, field}, rows.origin(trips[trip]->front(), *column));
            }
        }
    }
    section.course.ends = {section.course.stops.front().name, section.course.stops.back().name};
    section.course.isSure = true;
    return section;
}

Proposal proposalOf(std::vector<Calls> trips, const FieldSurvey& survey, const CallColumns& columns,
                    int name) {
    QHash<QString, std::size_t> indexOf;
    std::vector<std::vector<const Calls*>> patterns;
    for (Calls& calls : trips) {
        putInOrder(calls, survey.grid, columns);
        QString stops;
        for (const int row : calls) {
            stops += survey.grid.at(row, columns.stop).text + '\n';
        }
        if (!indexOf.contains(stops)) {
            indexOf[stops] = patterns.size();
            patterns.emplace_back();
        }
        patterns[indexOf[stops]].push_back(&calls);
    }
    checkSectionCount(std::ssize(patterns), *survey.grid.table);
    Proposal proposal{Shape::CallsInRows, evidence::certain};
    for (const auto& pattern : patterns) {
        proposal.sections.push_back(sectionOf(pattern, survey.grid, columns, name));
        proposal.sections.back().headers.languages = survey.languages();
    }
    return proposal;
}

/// Departures from two terminals are a timetable. Times at stops on the way are none, without their trips.
bool lacksTrips(const FieldSurvey& survey, const CallColumns& columns, const ImportOptions& options) {
    const bool arrives = std::ranges::count(survey.band.times, Meaning::Arrival, &TimeField::role) > 0;
    const bool passesStops = survey.valuesOf(columns.stop).size() > 2 && !options.terminals.isKnown();
    return mostCallsAtAStop(survey, columns.stop) >= 3 &&
           (columns.direction || passesStops || (arrives && columns.arrival == columns.departure));
}

} // namespace

std::optional<Proposal> readCallsInRows(const TableOnSheet& table) {
    const std::vector<TimeField>& times = table.band.times;
    const auto isOfACall = [](const TimeField& time) {
        return time.role ? time.role != Meaning::Duration && time.name.isEmpty() : saysOnlyTime(time.name);
    };
    if (times.size() > 2 || !std::ranges::all_of(times, isOfACall)) {
        return std::nullopt;
    }
    const FieldSurvey survey(table.rows, table.band);
    const Side side;
    const auto stop = side.pick(survey.headed(Meaning::Stop));
    if (!stop || mostCallsAtAStop(survey, *stop) < 2 || survey.valuesOf(*stop).size() < 2) {
        return std::nullopt;
    }
    const bool departsFirst = times.front().role == Meaning::Departure;
    CallColumns columns{*stop, (departsFirst ? times.back() : times.front()).field,
                        (departsFirst ? times.front() : times.back()).field,
                        side.pick(survey.headed(Meaning::Days)),
                        side.pick(survey.headed(Meaning::Direction))};
    columns.details = {.route = side.pick(survey.ofDetail(Meaning::Route)),
                       .block = side.pick(survey.ofDetail(Meaning::Block)),
                       .duty = side.pick(survey.ofDetail(Meaning::Duty))};
    for (const int name : survey.headed(Meaning::Trip)) {
        if (auto trips = tripsBy(survey, columns, name)) {
            return proposalOf(std::move(*trips), survey, columns, name);
        }
    }
    if (!lacksTrips(survey, columns, table.options)) {
        return std::nullopt;
    }
    return Proposal{
        .shape = Shape::CallsInRows,
        .points = evidence::certain,
        .doubts = {
            {survey.headerPlace(*stop),
             Text::tr(
                 "Each row is a call at a stop, and no column says which trip it belongs to. Add a column "
                 "headed Trip, or choose the departures of each direction."),
             Setting::Range}}};
}

} // namespace homeward
