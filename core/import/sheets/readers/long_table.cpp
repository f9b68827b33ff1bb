#include "import/sheets/bands/field_survey.h"
#include "import/sheets/readers/direction_fields.h"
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
    std::optional<int> destination;
    std::optional<int> name; ///< Of the trip.
    Fields details = {};     ///< Only the route, the block and the duty.
};

/// The rows of one trip.
using Calls = std::vector<int>;

/// A name may serve a trip in each direction, and on each set of days.
std::vector<Calls> tripsByName(const FieldSurvey& survey, const CallColumns& columns) {
    QHash<QString, std::size_t> indexOf;
    std::vector<Calls> trips;
    QString key;
    QString name;
    for (const int row : survey.trips()) {
        const auto textAt = [&](std::optional<int> column) {
            return survey.grid.at(row, column.value_or(-1)).text + '\n';
        };
        if (survey.grid.at(row, columns.stop).isEmpty()) {
            continue;
        }
        // What a trip's first row says need not be said again.
        const QString more = textAt(columns.direction) + textAt(columns.destination) + textAt(columns.days);
        const bool isNamed = !survey.grid.at(row, *columns.name).isEmpty();
        if (isNamed && (name != textAt(columns.name) || !more.trimmed().isEmpty())) {
            name = textAt(columns.name);
            key = name + more;
        }
        if (!indexOf.contains(key)) {
            indexOf[key] = trips.size();
            trips.emplace_back();
        }
        trips[indexOf[key]].push_back(row);
    }
    return trips;
}

bool fallsBack(const Grid& rows, int column, int row, int next) {
    return wrap(rows.time(next, column).value_or(Minutes(0)) - rows.time(row, column).value_or(Minutes(0)),
                oneDay) > oneDay / 2;
}

/// With no names, a trip goes on until a stop comes again, the clock goes back, or the row says something
/// else.
std::vector<Calls> tripsByOrder(const FieldSurvey& survey, const CallColumns& columns) {
    std::vector<Calls> trips;
    QSet<QString> stops;
    for (const int row : survey.trips()) {
        const auto changes = [&](std::optional<int> column) {
            return survey.grid.at(row, column.value_or(-1)).text !=
                   survey.grid.at(trips.back().back(), column.value_or(-1)).text;
        };
        const QString& stop = survey.grid.at(row, columns.stop).text;
        if (trips.empty() || stops.contains(stop) ||
            fallsBack(survey.grid, columns.arrival, trips.back().back(), row) ||
            std::ranges::any_of(std::array{columns.direction, columns.destination, columns.days}, changes)) {
            trips.emplace_back();
            stops.clear();
        }
        trips.back().push_back(row);
        stops << stop;
    }
    return trips;
}

/// Nearly all must have so many stops. A trip may end where it began, and pass one stop twice.
bool areTrips(const std::vector<Calls>& trips, const Grid& rows, int stop, qsizetype fewestStops) {
    const auto isTrip = [&](const Calls& calls) {
        QSet<QString> stops;
        for (const int row : calls) {
            stops << rows.at(row, stop).text;
        }
        return stops.size() >= fewestStops &&
               std::ssize(calls) <= stops.size() + std::min<qsizetype>(2, stops.size() - 2) + 1;
    };
    return trips.size() > 1 && 10 * std::ranges::count_if(trips, isTrip) >= 8 * std::ssize(trips);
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
Section sectionOf(const std::vector<const Calls*>& trips, const Grid& rows, const CallColumns& columns) {
    const int name = columns.name.value_or(columns.stop);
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
    section.fields = {.name = columns.name && !rows.isTime(trips.front()->front(), name) ? std::optional(0)
                                                                                         : std::nullopt,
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
    section.headers.areTelling = true;
    return section;
}

void addTrips(std::vector<Calls> trips, const FieldSurvey& survey, const CallColumns& columns,
              Proposal& proposal) {
    QHash<QString, std::size_t> indexOf;
    std::vector<std::vector<const Calls*>> patterns;
    for (Calls& calls : trips) {
        putInOrder(calls, survey.grid, columns);
        QString stops;
        for (const int row : calls) {
            stops += nameKey(survey.grid.at(row, columns.stop).text) + '\n';
            for (const auto column :
                 {std::optional(columns.stop), columns.direction, columns.destination, columns.name}) {
                proposal.accounts.emplace_back(survey.grid.origin(row, column.value_or(columns.stop)),
                                               column == columns.name ? Fate::Name : Fate::Place);
            }
        }
        if (!indexOf.contains(stops)) {
            indexOf[stops] = patterns.size();
            patterns.emplace_back();
        }
        patterns[indexOf[stops]].push_back(&calls);
    }
    checkSectionCount(std::ssize(patterns), *survey.grid.table);
    for (const auto& pattern : patterns) {
        proposal.sections.push_back(sectionOf(pattern, survey.grid, columns));
        proposal.sections.back().headers.languages = survey.languages();
    }
}

/// By the user's word, or else by the headers. `times` are those that belong to this column of stops.
CallColumns columnsOf(const FieldSurvey& survey, int stop, Side side, std::span<const TimeField> times,
                      const std::optional<Fields>& given) {
    if (given) {
        return {stop,
                given->arrival.value_or(*given->departure),
                *given->departure,
                given->days,
                {},
                given->destination,
                given->name,
                *given};
    }
    const bool departsFirst = times.front().role == Meaning::Departure;
    return {stop,
            (departsFirst ? times.back() : times.front()).field,
            (departsFirst ? times.front() : times.back()).field,
            side.pick(survey.headed(Meaning::Days)),
            side.pick(survey.headed(Meaning::Direction)),
            side.pick(survey.headed(Meaning::To)),
            {},
            {.route = side.pick(survey.ofDetail(Meaning::Route)),
             .block = side.pick(survey.ofDetail(Meaning::Block)),
             .duty = side.pick(survey.ofDetail(Meaning::Duty))}};
}

/// Finds what makes the rows into trips: a column headed so, any other that does, or rows that run on to
/// their destination. False if nothing does, and each row is rather a departure.
bool addCalls(const FieldSurvey& survey, CallColumns columns, const ImportOptions& options,
              Proposal& proposal) {
    const Grid& rows = survey.grid;
    std::vector<int> headed;
    if (!options.fields) {
        headed = survey.headed(Meaning::Trip);
    } else if (columns.name) {
        headed = {*columns.name};
    }
    std::vector<int> keys = headed;
    if (!options.fields && !options.asCalls) {
        // Each row may repeat the time at which its trip began.
        keys.insert(keys.end(), {columns.arrival, columns.departure});
        std::ranges::copy(survey.unheaded(), std::back_inserter(keys));
    }
    for (const int key : keys) {
        CallColumns own = columns;
        own.name = key;
        own.arrival = key == columns.arrival ? columns.departure : columns.arrival;
        own.departure = key == columns.departure ? columns.arrival : columns.departure;
        const bool isSure =
            options.fields || (!survey.headed(Meaning::Stop).empty() && std::ranges::count(headed, key) > 0);
        const auto isInOrder = [&](const Calls& calls) {
            return std::ranges::lower_bound(survey.trips(), calls.back()) -
                           std::ranges::lower_bound(survey.trips(), calls.front()) <
                       std::ssize(calls) &&
                   std::ranges::adjacent_find(calls, std::bind_front(fallsBack, rows, own.arrival)) ==
                       calls.end();
        };
        std::vector<Calls> trips =
            key == own.stop || key == own.arrival ? std::vector<Calls>() : tripsByName(survey, own);
        if (areTrips(trips, rows, own.stop, isSure ? 2 : 3) &&
            (isSure || std::ranges::all_of(trips, isInOrder))) {
            addTrips(std::move(trips), survey, own, proposal);
            return true;
        }
    }
    columns.name.reset();
    std::vector<Calls> trips = tripsByOrder(survey, columns);
    const auto arrives = [&](const Calls& calls) {
        return calls.size() > 1 && columns.destination &&
               similarName(rows.at(calls.back(), columns.stop).text,
                           rows.at(calls.back(), *columns.destination).text);
    };
    if (!options.asCalls && 2 * std::ranges::count_if(trips, arrives) <= std::ssize(trips)) {
        return false;
    }
    addTrips(std::move(trips), survey, columns, proposal);
    return true;
}

} // namespace

std::optional<Proposal> readLongTable(const TableOnSheet& table) {
    const FieldSurvey survey(table.rows, table.band);
    const ImportOptions& options = table.options;
    std::vector<int> stops = fieldsOfPlaces(survey, options);
    const std::vector<TimeField>& all = table.band.times;
    // Tables side by side each begin with their stops. Otherwise the first column of places is the one.
    if (all.size() < 2 * stops.size() && !stops.empty() &&
        !(stops.size() == all.size() && stops.back() > all.front().field &&
          stops.back() < all.back().field)) {
        stops.resize(1);
    }
    Proposal proposal{Shape::CallsInRows, evidence::certain};
    for (std::size_t index = 0; index < stops.size(); ++index) {
        const auto after = [&](std::size_t side) {
            return side == stops.size()
                       ? all.end()
                       : std::ranges::lower_bound(all, side == 0 ? 0 : stops[side], {}, &TimeField::field);
        };
        const std::span<const TimeField> times(after(index), after(index + 1));
        const auto isOfACall = [&](const TimeField& time) {
            return time.role ? time.role != Meaning::Duration && time.name.isEmpty()
                             : saysOnlyTime(time.name) || survey.headed(Meaning::Stop).empty();
        };
        if (times.empty() || times.size() > 2 ||
            (!options.fields && !options.asCalls && !std::ranges::all_of(times, isOfACall))) {
            return std::nullopt;
        }
        const CallColumns columns = columnsOf(
            survey, stops[index], {index, stops.size(), times.front().field}, times, options.fields);
        if (addCalls(survey, columns, options, proposal)) {
            continue;
        }
        // Departures from two terminals are a timetable. Times at stops on the way are none, without their
        // trips.
        const bool passesStops = survey.valuesOf(columns.stop).size() > 2 && !options.terminals.isKnown();
        if (options.fields || columns.destination || survey.headed(Meaning::Stop).empty() ||
            survey.trips().size() < 6 ||
            !(columns.direction || passesStops || (times.size() == 1 && times[0].role == Meaning::Arrival))) {
            return std::nullopt;
        }
        proposal.doubts.push_back({survey.headerPlace(columns.stop),
                                   Text::tr("Each row is a call at a stop, and no column says which trip it "
                                            "belongs to. Do the rows of each trip stand together?"),
                                   Setting::Orientation,
                                   {{{{"trips", {"calls"}}}}}});
    }
    return stops.empty() ? std::nullopt : std::optional(std::move(proposal));
}

} // namespace homeward
