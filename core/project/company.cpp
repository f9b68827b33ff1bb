#include "project/company.h"

#include "project/project_dates.h"
#include "text/limits.h"
#include "text/translate.h"

namespace homeward {

ById<PlaceId, QString> placeNames(const Project& project) {

    ById<PlaceId, QString> names;
    for (const Place& place : project.places) {
        names.add(place.name);
    }
    return names;
}

Network depotsOf(const Project& project) {
    return {{}, project.depots, project.closedDepots};
}

ById<DepotId, QString> depotNames(const Project& project) {
    const ById<PlaceId, QString> places = placeNames(project);
    ById<DepotId, QString> names;
    for (const PlaceId place : depotsOf(project).depots) {
        names.add(places[place]);
    }
    return names;
}

QStringList openDepotNames(const Project& project) {
    const ById<DepotId, QString> names = depotNames(project);
    QStringList open;
    std::ranges::transform(depotsOf(project).openDepots(), std::back_inserter(open),
                           [&](DepotId depot) { return names[depot]; });
    return open;
}

std::optional<PlaceId> placeCalled(const Project& project, const QString& name) {
    const auto found = std::ranges::find(project.places, name, &Place::name);
    if (found == project.places.end()) {
        return std::nullopt;
    }
    return static_cast<PlaceId>(found - project.places.begin());
}

QString directionTitle(const Project& project, const Direction& direction) {
    return project.places[direction.from].name + " → " + project.places[direction.to].name;
}

QString lineTitle(const Project& project, const ProjectLine& line) {
    const QString& first = project.places[line.out().from].name;
    if (line.isLoop()) {
        return Text::tr("%1 loop").arg(first);
    }
    if (line.out().trips.isEmpty() == line.back().trips.isEmpty()) {
        return first + " – " + project.places[line.out().to].name;
    }
    return directionTitle(project, line.out().trips.isEmpty() ? line.back() : line.out());
}

QString projectTitle(const Project& project) {
    constexpr qsizetype mostNamed = 3;
    const QStringList open = openDepotNames(project);
    if (open.isEmpty()) {
        return lineTitle(project, project.lines.front());
    }
    return open.mid(0, mostNamed).join(project.isSingleLine() ? " – " : " · ") +
           (open.size() > mostNamed ? "…" : "");
}

std::vector<PlaceId> placesInUse(const Project& project) {

    std::set<PlaceId> used;
    for (const ProjectLine& line : project.lines) {
        used.insert({line.out().from, line.out().to});
    }
    for (const DepotId depot : depotsOf(project).openDepots()) {
        used.insert(project.depots[depot]);
    }
    for (const auto& [ends, time] : project.travel) {
        used.insert({ends.first, ends.second});
    }
    std::vector<PlaceId> places(used.begin(), used.end());
    std::ranges::stable_sort(places, [&](PlaceId x, PlaceId y) {
        return project.places[x].name.localeAwareCompare(project.places[y].name) < 0;
    });
    return places;
}

QStringList namesInUse(const Project& project) {
    QStringList names;
    std::ranges::transform(placesInUse(project), std::back_inserter(names),
                           [&](PlaceId place) { return project.places[place].name; });
    return names;
}

TravelTimes travelTimesOf(const Project& project) {

    auto coordinates = ById<PlaceId, std::optional<Coordinates>>::like(project.places);
    for (const PlaceId place : placesInUse(project)) {
        coordinates[place] = project.places[place].coordinates;
    }
    if (!project.hasTransfers) {
        return {decltype(coordinates)::like(coordinates), {}, {}};
    }
    return {coordinates, scheduledTrips(project), project.travel};
}

DatedCompany datedCompanyOf(const Project& project, DateRange dates) {
    DatedCompany company{networkFor(project, dates), travelTimesOf(project), {},
                         project.holidays,           project.rules,          project.objective,
                         project.hasTransfers};
    for (const ProjectLine& line : project.lines) {
        company.lines.push_back({{line.out().from, line.out().to},
                                 {scheduledTrips(project, line.out()), scheduledTrips(project, line.back())},
                                 line.overrules,
                                 line.pairs,
                                 project.ahead(line.out())});
    }
    return company;
}

QStringList unreachablePlaces(const Project& project) {
    const TravelTimes travel = travelTimesOf(project);
    const Network network = depotsOf(project);
    const ById<PlaceId, QString> names = placeNames(project);
    std::vector<PlaceId> cutOff = placesInUse(project);
    std::erase_if(cutOff, [&](PlaceId place) { return travel.nearestDepot(place, network).has_value(); });
    QStringList sentences;
    while (!cutOff.empty() && !network.openDepots().empty()) {
        const PlaceId first = cutOff.front();
        QStringList group;
        const auto isJoined = [&](PlaceId place) { return travel.between(first, place).has_value(); };
        for (const PlaceId place : cutOff) {
            if (isJoined(place)) {
                group << quoted(names[place]);
            }
        }
        std::erase_if(cutOff, isJoined);
        sentences << Text::tr("No depot can reach %1, so the trips there have no crew. Give a travel time, "
                              "such as from %2 to %3.")
                         .arg(group.join(", "), quoted(names[network.depots[network.openDepots().front()]]),
                              group.front());
    }
    return sentences;
}

QString companySizeProblem(qsizetype places, qsizetype depots, qsizetype lines) {
    if (places > limits::places) {
        return Text::tr("The company has %L1 places, over the limit of %L2.").arg(places).arg(limits::places);
    }
    if (depots > limits::depots) {
        return Text::tr("The company has %L1 depots, over the limit of %L2.").arg(depots).arg(limits::depots);
    }
    return lines > limits::lines
               ? Text::tr("The company has %L1 lines, over the limit of %L2.").arg(lines).arg(limits::lines)
               : QString();
}

} // namespace homeward
