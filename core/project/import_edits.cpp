#include "project/import_edits.h"

#include "project/company.h"
#include "project/company_edits.h"
#include "project/edits.h"
#include "project/seasons.h"
#include "text/translate.h"

#include <QSet>

#include <span>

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

DirectionId directionOfWay(const ProjectLine& line, LineWay way) {
    return {line.id, way == LineWay::Out ? line.out().from : line.back().from};
}

/// The places of a single line are its own, so it may take their names and zones from the import.
void takeEnds(Project& project, const Imported& imported, bool replaces) {
    const BothWays<QString>& names = imported.line().origins;
    const bool takesNames = replaces || placeNames(project) == placeNames({});
    for (const LineWay way : bothWays) {
        if (takesNames && !names[way].isEmpty()) {
            project.places[directionOfWay(project.lines.front(), way).from].name = names[way];
        }
    }
    if (!replaces && !project.isEmpty() &&
        !std::ranges::all_of(project.places, &QString::isEmpty, &Place::zone)) {
        return;
    }
    if (!imported.zone.isEmpty()) {
        setZonesOfLine(project, imported.zoneOf(names.out), imported.zoneOf(names.back));
    }
    if (imported.date.isValid()) {
        project.date = imported.date;
    }
}

void takeIntoLine(Project& project, const Imported& imported, LineId line, bool replaces) {
    if (project.isSingleLine()) {
        takeEnds(project, imported, replaces);
    }
    int lastId = lastTripId(project);
    for (const LineWay way : bothWays) {
        const DirectionId where = directionOfWay(project.line(line), way);
        if (replaces) {
            replaceTrips(project, where, imported.line().trips[way], lastId);
        } else {
            insertTrips(project, where, project.direction(where).trips.size(), imported.line().trips[way]);
        }
    }
    const bool startsAnew = replaces && project.isSingleLine();
    // A direction that stays may still come from the old feed.
    if (startsAnew ? imported.feed || imported.line().runsBothWays() : !replaces && !project.feed) {
        project.feed = imported.feed;
    }
    if (startsAnew || (!replaces && !project.week.isValid())) {
        project.week = imported.date;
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

/// The places with ids below `known` were in the project before.
void takePlaces(Project& project, const Imported& imported, int known) {
    for (const Place& place : imported.places) {
        const PlaceId id = placeFor(project, place.name);
        if (place.coordinates) {
            project.places[id].coordinates = place.coordinates;
        }
        if (!place.stops.isEmpty()) {
            project.places[id].stops = place.stops;
        }
        takeZone(project, id, place.zone, static_cast<int>(id) >= known);
    }
}

/// The project may compare its zones on another date than the import did. Each trip keeps its length.
Timetable byClocksOf(const Project& project, const Direction& direction, Timetable trips, QDate compared) {
    if (!compared.isValid()) {
        return trips;
    }
    const Minutes then =
        clockDifference(project.zoneOf(direction.from), project.zoneOf(direction.to), compared);
    const Minutes now = project.ahead(direction);
    for (TripRow& row : trips) {
        if (then != now && row.departs.value && row.arrives.value) {
            const Minutes duration = durationBetween(*row.departs.value, *row.arrives.value, then);
            row.arrives = {writtenArrival(*row.departs.value, duration, now)};
        }
    }
    return trips;
}

/// A line that the project has already gains the imported trips, and keeps its own.
void takeAsLines(Project& project, const Imported& imported) {
    refuseIfTooLarge(imported.places.size(), imported.depots.size(), imported.lines.size());
    const bool isFirst = project.isEmpty() && project.rosters.empty();
    const int known = isFirst ? 0 : project.places.size();
    if (isFirst && !imported.zone.isEmpty()) {
        project.zone = imported.zone;
    }
    if (imported.date.isValid() && (isFirst || !project.date.isValid())) {
        project.date = imported.date;
    }
    std::vector<DirectionId> waysOut;
    for (const ImportedLine& line : imported.lines) {
        waysOut.push_back(directionBetween(project, line.origins.out, line.origins.back));
    }
    allowTransfers(project);
    takePlaces(project, imported, known);

    int lastId = lastTripId(project);
    for (std::size_t index = 0; const ImportedLine& line : imported.lines) {
        const DirectionId out = waysOut[index++];
        const BothWays<DirectionId> where{out, {out.line, project.direction(out).to}};
        for (const LineWay way : bothWays) {
            const Direction& own = project.direction(where[way]);
            const Timetable added = byClocksOf(project, own, line.trips[way], imported.date);
            replaceTrips(project, where[way], joined(own.trips, added), lastId);
        }
    }
    if (!waysOut.empty()) {
        project.shown = waysOut.front().line;
    }
    setDepots(project, openDepotNames(project) + imported.depots);
    if (imported.feed) {
        project.feed = imported.feed;
    }
}

void takeFromDate(Project& project, const Imported& imported, std::optional<LineId> line, Date first) {
    // The import is taken into a copy without trips, which finds each trip its line and its clocks.
    Project fresh = project;
    for (ProjectLine& each : fresh.lines) {
        std::ranges::for_each(each.directions, [](Direction& direction) { direction.trips.clear(); });
    }
    line ? takeIntoLine(fresh, imported, *line, false) : takeAsLines(fresh, imported);
    const Project old = std::exchange(project, fresh);
    project.feed = imported.feed ? imported.feed : old.feed;
    for (const ProjectLine& each : std::as_const(fresh.lines)) {
        project.line(each.id).directions[0].trips.clear();
        project.line(each.id).directions[1].trips.clear();
        if (old.has(each.id)) {
            project.line(each.id) = old.line(each.id);
        }
    }
    for (const ProjectLine& each : std::as_const(fresh.lines)) {
        for (const Direction& direction : std::span(each.directions).first(each.isLoop() ? 1 : 2)) {
            if (!line || !direction.trips.isEmpty()) {
                changeTimetableFrom(project, {each.id, direction.from}, direction.trips, first);
            }
        }
    }
}

void takeRoutes(Project& project, const QList<Route>& routes) {
    for (const Route& route : routes) {
        project.routes.removeIf([&](const Route& own) { return own.number == route.number; });
        project.routes << route;
    }
}

} // namespace

void takeImport(Project& project, const Imported& imported, ImportTarget target) {
    if (target.from) {
        takeFromDate(project, imported, target.line, *target.from);
    } else if (target.line) {
        takeIntoLine(project, imported, *target.line, target.replaces);
    } else {
        takeAsLines(project, imported);
    }
    takeRoutes(project, imported.routes);
}

BothWays<QString> originsOf(const Project& project, LineId line) {
    const Direction& out = project.line(line).out();
    return {project.places[out.from].name, project.places[out.to].name};
}

QString importedTitle(const ImportedLine& line) {
    Project project;
    const DirectionId out = directionBetween(project, line.origins.out, line.origins.back);
    project.lines.front().directions.front().trips = line.trips.out;
    project.lines.front().directions.back().trips = line.trips.back;
    return lineTitle(project, project.line(out.line));
}

} // namespace homeward
