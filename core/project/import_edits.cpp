#include "project/import_edits.h"

#include "project/company.h"
#include "project/company_edits.h"
#include "project/edits.h"
#include "project/line_view.h"
#include "text/translate.h"

#include <QSet>

namespace homeward {
namespace {

/// Gives the ids that were passed on. Times come before names, which may be mere row numbers.
QSet<TripId> inheritIds(Timetable& trips, const Timetable& old) {
    QSet<TripId> inherited;
    for (const auto& [byName, byTime] : {std::pair(true, true), {false, true}, {true, false}}) {
        const auto keyOf = [byName = byName, byTime = byTime](const TripRow& row) {
            return std::tuple(byName ? row.name : QString(), byTime ? row.departs.value : std::nullopt,
                              byTime ? row.days.value : std::nullopt);
        };
        std::multimap<decltype(keyOf(TripRow())), TripId> free;
        for (const TripRow& row : old) {
            if (!inherited.contains(row.id)) {
                free.emplace(keyOf(row), row.id);
            }
        }
        for (TripRow& row : trips) {
            const auto [same, end] = free.equal_range(keyOf(row));
            if (same != end && !inherited.contains(row.id)) {
                row.id = free.extract(same).mapped();
                inherited << row.id;
            }
        }
    }
    return inherited;
}

/// A trip that comes again is not doubled.
Timetable joined(Timetable own, const Timetable& added) {
    std::set<std::tuple<QString, std::optional<Minutes>, std::optional<Weekdays>, QString>> again;
    const auto keyOf = [](const TripRow& row) {
        return std::tuple(row.name, row.departs.value, row.days.value, fieldKey(row, TripField::FirstDate));
    };
    std::ranges::transform(added, std::inserter(again, again.end()), keyOf);
    own.removeIf([&](const TripRow& row) { return again.contains(keyOf(row)); });
    return own + added;
}

void replaceTrips(Project& project, DirectionId where, Timetable trips, int& lastId) {
    if (trips.isEmpty()) {
        return;
    }
    for (TripRow& row : trips) {
        row.id = static_cast<TripId>(++lastId);
    }
    const Timetable old = project.direction(where).trips;
    const QSet<TripId> kept = inheritIds(trips, old);
    QList<qsizetype> gone;
    for (qsizetype row = 0; row < old.size(); ++row) {
        if (!kept.contains(old[row].id)) {
            gone << row;
        }
    }
    removeTrips(project, where, gone);
    project.direction(where).trips = trips;
}

void takeNames(Project& project, const Imported& imported) {
    for (const Terminal end : terminals) {
        if (!imported.names[end].isEmpty()) {
            project.places[placeAt(end)].name = imported.names[end];
        }
    }
}

/// A place that is new, or has no zone of its own and no roster, takes the zone of the imported times.
void takeZone(Project& project, PlaceId place, const QString& zone, bool isNew) {
    if (zone.isEmpty() || zone == project.zoneOf(place)) {
        return;
    }
    if (isNew || (project.places[place].zone.isEmpty() && project.rosters.empty())) {
        setZone(project, place, zone);
    } else if (clockDifference(project.zoneOf(place), zone, QDate::currentDate()) != Minutes(0)) {
        throw Refusal({}, Text::tr("%1 keeps the clock of %2, and these trips run there by that of %3.")
                              .arg(quoted(project.places[place].name), project.zoneOf(place), zone));
    }
}

} // namespace

QString importedTitle(const Imported& line) {
    Project project;
    const DirectionId out = directionBetween(project, line.names.a, line.names.b);
    project.lines.front().directions.front().trips = line.trips.a;
    project.lines.front().directions.back().trips = line.trips.b;
    return lineTitle(project, project.line(out.line));
}

void replaceLine(Project& project, LineId line, const Imported& imported) {
    int lastId = lastTripId(project);
    for (const Terminal from : terminals) {
        replaceTrips(project, directionId(project.line(line), from), imported.trips[from], lastId);
    }
    if (!project.isSingleLine()) {
        return;
    }
    takeNames(project, imported);
    if (imported.feed || (!imported.trips.a.isEmpty() && !imported.trips.b.isEmpty())) {
        project.feed = imported.feed;
    }
    if (!imported.zones.a.isEmpty() || !imported.zones.b.isEmpty()) {
        setZonesOfLine(project, imported.zones.a, imported.zones.b);
    }
    if (imported.date.isValid()) {
        project.date = imported.date;
    }
    project.week = imported.date;
}

void addToLine(Project& project, LineId line, const Imported& imported) {
    if (project.isSingleLine() && placeNames(project) == placeNames({})) {
        takeNames(project, imported);
    }
    if (project.isSingleLine() && std::ranges::all_of(project.places, &QString::isEmpty, &Place::zone)) {
        setZonesOfLine(project, imported.zones.a, imported.zones.b);
        if (imported.date.isValid()) {
            project.date = imported.date;
        }
    }
    for (const Terminal from : terminals) {
        const DirectionId where = directionId(project.line(line), from);
        insertTrips(project, where, project.direction(where).trips.size(), imported.trips[from]);
    }
    if (!project.feed) {
        project.feed = imported.feed;
    }
    if (!project.week.isValid()) {
        project.week = imported.date;
    }
}

void addLines(Project& project, const ImportedCompany& imported) {
    refuseIfTooLarge(imported.places.size(), imported.depots.size(), imported.lines.size());
    const bool isFirst = project.isEmpty() && project.rosters.empty();
    const int known = isFirst ? 0 : project.places.size();
    if (isFirst && !imported.zone.isEmpty()) {
        project.zone = imported.zone;
    }
    int lastId = lastTripId(project);
    for (const Imported& line : imported.lines) {
        const DirectionId out = directionBetween(project, line.names.a, line.names.b);
        const DirectionId back{out.line, project.direction(out).to};
        for (const auto& [where, trips] : {std::pair(out, line.trips.a), std::pair(back, line.trips.b)}) {
            replaceTrips(project, where, joined(project.direction(where).trips, trips), lastId);
        }
        if (&line == &imported.lines.front()) {
            project.shown = out.line;
        }
    }
    allowTransfers(project);
    for (const Place& place : imported.places) {
        const PlaceId id = placeFor(project, place.name);
        if (place.coordinates) {
            project.places[id].coordinates = place.coordinates;
        }
        if (!place.stops.isEmpty()) {
            project.places[id].stops = place.stops;
        }
        takeZone(project, id, place.zone.isEmpty() ? imported.zone : place.zone,
                 static_cast<int>(id) >= known);
    }
    setDepots(project, openDepotNames(project) + imported.depots);
    if (imported.feed) {
        project.feed = imported.feed;
    }
}

} // namespace homeward
