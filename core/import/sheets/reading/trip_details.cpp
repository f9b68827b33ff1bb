#include "import/sheets/reading/trip_details.h"

#include "text/days_in_prose.h"
#include "text/translate.h"

namespace homeward {
namespace {

Fate fateOfDetail(TripField field) {
    switch (field) {
    case TripField::Route: return Fate::Route;
    case TripField::Block: return Fate::Block;
    case TripField::Duty: return Fate::Duty;
    default: return Fate::Call;
    }
}

/// The stops after the departure and before the arrival, but for further times at the terminals themselves.
std::span<const Stop> stopsOnTheWay(const Section& section) {
    const std::vector<Stop>& stops = section.course.stops;
    const auto first = std::ranges::find(stops, section.fields.departure, &Stop::field);
    const auto last = std::ranges::find(first, stops.end(), section.fields.arrival, &Stop::field);
    if (last == stops.end() || last == first) {
        return {};
    }
    std::span<const Stop> between(first + 1, last);
    while (!between.empty() && between.front().name == first->name) {
        between = between.subspan(1);
    }
    while (!between.empty() && between.back().name == last->name) {
        between = between.first(between.size() - 1);
    }
    return between;
}

} // namespace

void TripDetails::read(int record, TripRow& row) {
    for (const HeadedField& detail : fieldsOfDetails) {
        const std::optional<int> field = section_.fields.*detail.field;
        const Cell& cell = cellOf(section_, record, field);
        if (cell.isEmpty() || (isSkipped(cell) && !isDitto(cell.text))) {
            continue;
        }
        setField(row, detail.cell, nameInForce(section_, record, *field));
        // As a route or a duty, "Sat extra" has not said its days, and is still to be reported.
        const bool isUsedUp = detail.cell == TripField::Calls
                                  ? keepsCalls(record, *field, row)
                                  : cell.text.size() < 3 || !mentionsDays(cell.text);
        if (isUsedUp) {
            enter(record, *field, fateOfDetail(detail.cell));
        }
    }
    // Where the terminals' clocks differ, nothing says by which of them the time at a stop is written.
    if (!uses(row, TripField::Calls) && ahead_ == Minutes(0) && row.departs.value && row.arrives.value) {
        readStops(record, row);
    }
}

void TripDetails::readStops(int record, TripRow& row) {
    // A stop is reached soon after the one before it, however many midnights the trip has passed.
    const Minutes departs = *row.departs.value;
    const Minutes duration = durationBetween(departs, *row.arrives.value, {});
    Minutes elapsed{};
    TripCalls calls;
    std::vector<int> fields;
    for (const Stop& stop : stopsOnTheWay(section_)) {
        const auto written = parseTime(timeTextOf(section_, record, stop.field), style_);
        if (!written || stop.name.isEmpty()) {
            continue;
        }
        const Minutes reached = elapsed + wrap(written->time - departs - elapsed, oneDay);
        elapsed = reached <= duration ? reached : wrap(written->time - departs, oneDay);
        const TripCall call = callAfter(stop.name, departs, elapsed);
        // Of an arrival and a departure at one stop, the departure is the call.
        if (!calls.isEmpty() && calls.back().place == call.place) {
            calls.removeLast();
        }
        calls << call;
        fields.push_back(stop.field);
    }
    row.calls = {calls};
    if (!fields.empty() && keepsCalls(record, *section_.fields.departure, row)) {
        std::ranges::for_each(fields, [&](int field) { enter(record, field, Fate::Call); });
    }
}

bool TripDetails::keepsCalls(int record, int field, TripRow& row) {
    const QString error = fieldError(row, TripField::Calls, ahead_);
    if (!error.isEmpty()) {
        remarks_.push_back({placeOf(section_, record, field),
                            Text::tr("Left out: the calls of trip %1.").arg(quoted(row.name)) + ' ' + error});
        row.calls = {TripCalls()};
        enter(record, field, Fate::Unread);
    }
    return error.isEmpty();
}

void TripDetails::enter(int record, int field, Fate fate) {
    ledger_.enter(section_.sheet, originOf(section_, record, field),
                  {fate, isUsed(fate) ? section_.from : std::nullopt});
}

} // namespace homeward
