#include "project/company_edits.h"

#include "project/company.h"
#include "project/project_dates.h"
#include "text/vocabulary.h"
#include "text/zones.h"

#include <QRegularExpression>

namespace homeward {
namespace {

/// Pins and bans name a direction, so they stay only with a line that is not turned round.
void moveTrips(const ProjectLine& from, LineId into, Project& project) {
    for (const Direction& direction : from.directions) {
        project.direction({into, direction.from}).trips << direction.trips;
    }
    if (ProjectLine& line = project.line(into); !line.isLoop() && line.out().from == from.out().from) {
        std::ranges::copy(from.overrules.pins, std::back_inserter(line.overrules.pins));
        std::ranges::copy(from.overrules.bans, std::back_inserter(line.overrules.bans));
        std::ranges::copy(from.overrules.depotPins, std::back_inserter(line.overrules.depotPins));
    }
}

void joinLinesWithSameEnds(Project& project) {
    for (const ProjectLine& line : std::exchange(project.lines, {})) {
        auto same = std::ranges::find(project.lines, line.ends(), &ProjectLine::ends);
        if (same == project.lines.end()) {
            same = project.lines.insert(same, ProjectLine::between(line.id, line.out().from, line.out().to));
            if (!line.isLoop()) {
                same->pairs = line.pairs;
            }
        }
        if (project.shown == line.id) {
            project.shown = same->id;
        }
        moveTrips(line, same->id, project);
    }
}

/// Every roster knows every place and depot, so that work can pass from one to the next.
void notePlaces(Project& project) {
    refuseIfTooLarge(project.places.size(), project.depots.size(), project.lines.size());
    const auto lacksAny = [&](const roster::Roster& stored) {
        return stored.network.zones.size() < project.places.size() || stored.network.depots != project.depots;
    };
    for (roster::Timeline* rosters : {&project.rosters, &project.record.published}) {
        if (std::ranges::none_of(*rosters, lacksAny)) {
            continue;
        }
        rosters->changeEach([&](roster::Roster& stored) {
            const Network now = networkFor(project, stored.dates());
            while (stored.network.zones.size() < project.places.size()) {
                stored.network.zones.add(now.zones[static_cast<PlaceId>(stored.network.zones.size())]);
            }
            while (stored.needs.size() < project.depots.size()) {
                stored.network.closed.insert(stored.needs.add({}));
            }
            stored.network.depots = project.depots;
        });
    }
}

void moveDepot(Project& project, DepotId from, DepotId to) {
    const auto move = [&](auto& all) {
        for (auto& each : all) {
            if (each.depot == from) {
                each.depot = to;
            }
        }
    };
    move(project.crews);
    move(project.record.extras);
    move(project.record.buses);
    std::erase_if(project.rotas, [&](const rota::Rota& each) { return each.depot == from; });
    const auto moveIn = [&](roster::Roster& stored) {
        move(stored.crews);
        move(stored.roundTrips);
        move(stored.history);
        move(stored.carriedIn);
        stored.needs[to].more += std::exchange(stored.needs[from], {}).more;
        stored.network.closed.insert(from);
    };
    project.rosters.changeEach(moveIn);
    project.record.published.changeEach(moveIn);
}

/// What was said of one place is now said of another.
void redirect(Project& project, PlaceId from, PlaceId to) {

    const auto moved = [&](Ends ends) {
        return Ends(ends.first == from ? to : ends.first, ends.second == from ? to : ends.second);
    };
    for (const auto& [ends, time] : std::exchange(project.travel, {})) {
        if (moved(ends).first != moved(ends).second) {
            project.travel.emplace(moved(ends), time);
        }
    }
    for (ProjectLine& line : project.lines) {
        for (Direction& direction : line.directions) {
            for (PlaceId* end : {&direction.from, &direction.to}) {
                if (*end == from) {
                    *end = to;
                }
            }
        }
    }
    Place& kept = project.places[to];
    if (!kept.coordinates) {
        kept.coordinates = project.places[from].coordinates;
    }
    kept.stops << project.places[from].stops;
    std::ranges::replace(project.depots, from, to);
    // Two depots at one place are one, and the first takes the crews.
    for (const DepotId depot : project.depots.ids()) {
        const auto first = static_cast<DepotId>(std::ranges::find(project.depots, project.depots[depot]) -
                                                project.depots.begin());
        if (first != depot && project.closedDepots.insert(depot).second) {
            project.closedDepots.erase(first);
        }
        if (first != depot) {
            moveDepot(project, depot, first);
        }
    }
    for (roster::Crew& crew : project.crews) {
        for (const Ends line : std::exchange(crew.terms.lines, {})) {
            crew.terms.lines.insert(moved(line));
        }
    }
}

} // namespace

void refuseIfTooLarge(qsizetype places, qsizetype depots, qsizetype lines) {
    if (const QString problem = companySizeProblem(places, depots, lines); !problem.isEmpty()) {
        throw Refusal({}, problem);
    }
}

void allowTransfers(Project& project) {
    if (std::exchange(project.hasTransfers, true)) {
        return;
    }
    // The rule names one of the two depots by its number.
    if (const auto only = std::exchange(project.rules.depot, std::nullopt)) {
        project.closedDepots = {static_cast<DepotId>(other(*only))};
    }
    for (Place& place : project.places) {
        if (place.zone == project.zone) {
            place.zone.clear();
        }
    }
    if (project.feed) {
        project.places[PlaceId{0}].stops = project.feed->stops.out;
        project.places[PlaceId{1}].stops = project.feed->stops.back;
    }
}

PlaceId placeFor(Project& project, const QString& name) {
    const auto known = placeCalled(project, name);
    return known ? *known : project.places.add({name});
}

DirectionId directionBetween(Project& project, const QString& from, const QString& to) {
    if (project.isSingleLine() && project.isEmpty() && placeNames(project) == placeNames({}) &&
        project.crews.empty() && project.rosters.empty()) {
        // Nothing of the blank line is worth keeping.
        project.rotas.clear();
        project.places = {};
        project.depots = {};
        project.lines.clear();
        project.rules.depot.reset();
        project.hasTransfers = true;
    }
    allowTransfers(project);
    const PlaceId first = placeFor(project, from);
    const PlaceId second = placeFor(project, to);
    int nextId = 0;
    for (const ProjectLine& line : std::as_const(project.lines)) {
        if (line.ends() == Ends(first, second)) {
            return {line.id, first};
        }
        nextId = std::max(nextId, static_cast<int>(line.id) + 1);
    }
    project.lines << ProjectLine::between(static_cast<LineId>(nextId), first, second);
    notePlaces(project);
    return {project.lines.back().id, first};
}

void removeLine(Project& project, LineId line) {
    const qsizetype index = std::ranges::find(project.lines, line, &ProjectLine::id) - project.lines.begin();
    project.lines.remove(index);
    if (project.shown == line) {
        project.shown = project.lines.at(std::min(index, project.lines.size() - 1)).id;
    }
}

void setZone(Project& project, PlaceId place, const QString& zone) {
    project.places[place].zone = zone;
    if (!zone.isEmpty() && !project.date.isValid()) {
        project.date = QDate::currentDate();
    }
}

void setZonesOfLine(Project& project, const QString& first, const QString& second) {
    project.places[PlaceId{0}].zone = first;
    project.places[PlaceId{1}].zone = second;
    if (!first.isEmpty() || !second.isEmpty()) {
        project.zone = first.isEmpty() ? second : first;
    }
}

void setDepots(Project& project, const QStringList& names) {
    allowTransfers(project);

    if (project.rosters.empty() && project.crews.empty()) {
        project.rotas.clear();
        project.depots = {};
    }
    const std::vector<DepotId> known = project.depots.ids();
    project.closedDepots = {known.begin(), known.end()};
    for (const QString& name : names) {
        const PlaceId place = placeFor(project, name);
        const auto depot = std::ranges::find(project.depots, place);
        project.closedDepots.erase(depot == project.depots.end()
                                       ? project.depots.add(place)
                                       : static_cast<DepotId>(depot - project.depots.begin()));
    }
    notePlaces(project);
}

void renamePlace(Project& project, const QString& old, const QString& name) {
    allowTransfers(project);
    const PlaceId place = placeCalled(project, old).value();
    const auto namesake = placeCalled(project, name);
    for (Place& each : project.places) {
        if (each.name == old) {
            each.name = name;
        }
    }

    if (namesake && namesake != place) {
        redirect(project, std::max(place, *namesake), std::min(place, *namesake));
        joinLinesWithSameEnds(project);
        notePlaces(project);
    }
}

void setTravelTime(Project& project, const QString& from, const QString& to, Limit time) {
    allowTransfers(project);

    const Ends ends(placeCalled(project, from).value(), placeCalled(project, to).value());
    if (time) {
        project.travel[ends] = *time;
    } else {
        project.travel.erase(ends);
    }
}

void setTravelTimes(Project& project, const std::vector<GivenTravel>& times) {
    for (const GivenTravel& given : times) {
        placeFor(project, given.from);
        placeFor(project, given.to);
        setTravelTime(project, given.from, given.to, given.time);
    }
}

QList<QStringList> likeNames(const QStringList& names) {
    static const QRegularExpression gaps(R"([\s\p{P}]+)");
    QList<QStringList> groups;
    QHash<QString, qsizetype> groupOf;
    for (const QString& name : names) {
        const QString key = fold(name).remove(gaps);
        if (!groupOf.contains(key)) {
            groupOf[key] = groups.size();
            groups.emplace_back();
        }
        if (!groups[groupOf[key]].contains(name)) {
            groups[groupOf[key]] << name;
        }
    }
    groups.removeIf([](const QStringList& group) { return group.size() == 1; });
    return groups;
}

void mergeLikePlaces(Project& project) {
    const ById<PlaceId, QString> names = placeNames(project);
    for (const QStringList& group : likeNames({names.begin(), names.end()})) {
        for (const QString& name : group.sliced(1)) {
            renamePlace(project, name, group.front());
        }
    }
}

} // namespace homeward
