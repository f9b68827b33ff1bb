#include "project/company.h"

#include "project/project_dates.h"
#include "text/limits.h"
#include "text/place_words.h"
#include "text/translate.h"

namespace homeward {

ById<PlaceId, QString> placeNames(const Project& project) {
    if (!project.company) {
        return {project.line().names.a, project.line().names.b};
    }
    ById<PlaceId, QString> names;
    for (const Place& place : project.company->places) {
        names.add(place.name);
    }
    return names;
}

Network depotsOf(const Project& project) {
    return project.company ? Network{{}, project.company->depots, project.company->closed}
                           : networkOfLine({});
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

std::optional<PlaceId> placeCalled(const Company& company, const QString& name) {
    const auto found = std::ranges::find(company.places, name, &Place::name);
    return found == company.places.end()
               ? std::nullopt
               : std::optional(static_cast<PlaceId>(found - company.places.begin()));
}

ByTerminal<PlaceId> endsOf(const ProjectLine& line, const Project& project) {
    if (!project.company) {
        return {placeAt(Terminal::A), placeAt(Terminal::B)};
    }
    return {placeCalled(*project.company, line.names.a).value(),
            placeCalled(*project.company, line.names.b).value()};
}

QString lineTitle(const ByTerminal<QString>& names, const ByTerminal<Timetable>& trips) {
    if (names.a == names.b) {
        return Text::tr("%1 loop").arg(names.a);
    }
    return trips.a.isEmpty() == trips.b.isEmpty()
               ? names.a + " – " + names.b
               : directionText(names, trips.a.isEmpty() ? Terminal::B : Terminal::A);
}

QString projectTitle(const Project& project) {
    constexpr qsizetype mostNamed = 3;
    const QStringList open = openDepotNames(project);
    return open.isEmpty() ? lineTitle(project.line())
                          : open.mid(0, mostNamed).join(project.company ? " · " : " – ") +
                                (open.size() > mostNamed ? "…" : "");
}

std::vector<PlaceId> placesInUse(const Project& project) {
    const Company& company = project.company.value();
    std::set<PlaceId> used;
    for (const ProjectLine& line : project.lines) {
        const ByTerminal<PlaceId> ends = endsOf(line, project);
        used.insert({ends.a, ends.b});
    }
    for (const DepotId depot : depotsOf(project).openDepots()) {
        used.insert(company.depots[depot]);
    }
    for (const auto& [ends, time] : company.travel) {
        used.insert({ends.first, ends.second});
    }
    std::vector<PlaceId> places(used.begin(), used.end());
    std::ranges::stable_sort(places, [&](PlaceId x, PlaceId y) {
        return company.places[x].name.localeAwareCompare(company.places[y].name) < 0;
    });
    return places;
}

QStringList namesInUse(const Project& project) {
    QStringList names;
    std::ranges::transform(placesInUse(project), std::back_inserter(names),
                           [&](PlaceId place) { return project.company->places[place].name; });
    return names;
}

TravelTimes travelTimesOf(const Project& project) {
    const Company& company = project.company.value();
    auto coordinates = ById<PlaceId, std::optional<Coordinates>>::like(company.places);
    for (const PlaceId place : placesInUse(project)) {
        coordinates[place] = company.places[place].coordinates;
    }
    return {coordinates, scheduledTrips(project), company.travel};
}

DatedCompany datedCompanyOf(const Project& project, DateRange dates) {
    DatedCompany company{networkFor(project, dates), travelTimesOf(project), {},
                         project.holidays,           project.rules,          project.objective};
    for (const ProjectLine& line : project.lines) {
        company.routes.push_back(
            {endsOf(line, project), scheduledTrips(line, project), line.overrules, line.pairs});
    }
    return company;
}

std::optional<Base> baseOfLine(const Project& project) {
    return baseOf(endsOf(project.line(), project), {depotsOf(project), travelTimesOf(project), {}});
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

QStringList faultsInCompany(const Project& project) {
    if (project.isEmpty()) {
        return {Text::tr("The company has no trips yet.")};
    }
    return depotsOf(project).openDepots().empty() ? QStringList{Text::tr("The company has no depot yet.")}
                                                  : QStringList();
}

QStringList obstaclesInCompany(const Project& project) {
    if (project.line().isLoop()) {
        return {Text::tr("A loop has no trips to pair. Its runs are joined into the company's round trips.")};
    }
    return baseOfLine(project) ? QStringList()
                               : QStringList{Text::tr("No depot can reach this line. Give a travel time to "
                                                      "it, or make one of its ends a depot.")};
}

} // namespace homeward
