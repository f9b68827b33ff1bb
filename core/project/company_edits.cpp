#include "project/company_edits.h"

#include "project/company.h"
#include "project/edits.h"
#include "text/translate.h"
#include "text/vocabulary.h"
#include "text/zones.h"

#include <QRegularExpression>

namespace homeward {
namespace {

PlaceId placeFor(Company& company, const QString& name) {
    const auto known = placeCalled(company, name);
    return known ? *known : company.places.add({name});
}

void refuseIfTooLarge(qsizetype places, qsizetype depots, qsizetype lines) {
    if (const QString problem = companySizeProblem(places, depots, lines); !problem.isEmpty()) {
        throw Refusal({}, problem);
    }
}

/// Pins and bans name a direction, so they stay only with a line that is not turned round.
void moveTrips(const ProjectLine& from, ProjectLine& into) {
    const bool isTurned = from.names != into.names;
    for (const Terminal side : terminals) {
        into.trips[isTurned ? other(side) : side] << from.trips[side];
    }
    if (!isTurned) {
        std::ranges::copy(from.overrules.pins, std::back_inserter(into.overrules.pins));
        std::ranges::copy(from.overrules.bans, std::back_inserter(into.overrules.bans));
        std::ranges::copy(from.overrules.depotPins, std::back_inserter(into.overrules.depotPins));
    }
}

void joinLinesWithSameEnds(Project& project) {
    const ByTerminal<QString> shown = project.line().names;
    QList<ProjectLine> lines;
    for (const ProjectLine& line : std::as_const(project.lines)) {
        const auto same =
            std::ranges::find_if(lines, [&](const ProjectLine& each) { return each.joins(line.names); });
        if (same == lines.end()) {
            lines << line;
        } else {
            moveTrips(line, *same);
        }
    }
    project.lines = lines;
    showOrAddLine(project, shown);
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

void moveDepot(Project& project, DepotId from, DepotId to) {
    const auto move = [&](auto& all) {
        for (auto& each : all) {
            each.depot = each.depot == from ? to : each.depot;
        }
    };
    move(project.crews);
    for (roster::Roster& stored : project.rosters) {
        move(stored.crews);
        move(stored.roundTrips);
        move(stored.history);
        move(stored.carriedIn);
        stored.needs[to].more += std::exchange(stored.needs[from], {}).more;
        stored.network.closed.insert(from);
    }
}

/// What was said of one place is now said of another.
void redirect(Project& project, PlaceId from, PlaceId to) {
    Company& company = *project.company;
    const auto moved = [&](Ends ends) {
        return Ends(ends.first == from ? to : ends.first, ends.second == from ? to : ends.second);
    };
    for (const auto& [ends, time] : std::exchange(company.travel, {})) {
        if (moved(ends).first != moved(ends).second) {
            company.travel.emplace(moved(ends), time);
        }
    }
    Place& kept = company.places[to];
    kept.coordinates = kept.coordinates ? kept.coordinates : company.places[from].coordinates;
    kept.stops << company.places[from].stops;
    std::ranges::replace(company.depots, from, to);
    // Two depots at one place are one, and the first takes the crews.
    for (const DepotId depot : company.depots.ids()) {
        const auto first = static_cast<DepotId>(std::ranges::find(company.depots, company.depots[depot]) -
                                                company.depots.begin());
        if (first != depot && company.closed.insert(depot).second) {
            company.closed.erase(first);
        }
        if (first != depot) {
            moveDepot(project, depot, first);
        }
    }
    for (roster::Crew& crew : project.crews) {
        for (const Ends line : std::exchange(crew.lines, {})) {
            crew.lines.insert(moved(line));
        }
    }
}

} // namespace

Refusal twoClocks(const ByTerminal<QString>& names) {
    return {{},
            Text::tr("A company keeps one clock, and %1 and %2 have two. Write all the times "
                     "by one of them, and give the terminals the same time zone.")
                .arg(quoted(names.a), quoted(names.b))};
}

void becomeCompany(Project& project) {
    if (project.company) {
        return;
    }
    const ByTerminal<QString>& names = project.line().names;
    if (project.bAhead() != Minutes(0)) {
        throw twoClocks(names);
    }
    project.zones.a = project.zones.b = project.zones.a.isEmpty() ? project.zones.b : project.zones.a;
    project.company = Company{{{names.a}, {names.b}}, networkOfLine({}).depots};
    if (const auto only = std::exchange(project.rules.depot, std::nullopt)) {
        project.company->closed = {depotAt(other(*only))};
    }
    for (const Terminal end : terminals) {
        project.company->places[placeAt(end)].stops = project.feed ? project.feed->stops[end] : QStringList();
    }
}

void notePlaces(Project& project) {
    Company& company = project.company.value();
    for (const ProjectLine& line : std::as_const(project.lines)) {
        placeFor(company, line.names.a);
        placeFor(company, line.names.b);
    }
    refuseIfTooLarge(company.places.size(), company.depots.size(), project.lines.size());
    // Every roster knows every place and depot, so that work can pass from one to the next.
    const auto lacksAny = [&](const roster::Roster& stored) {
        return stored.network.zones.size() < company.places.size() || stored.network.depots != company.depots;
    };
    if (std::ranges::any_of(std::as_const(project.rosters), lacksAny)) {
        for (roster::Roster& stored : project.rosters) {
            while (stored.network.zones.size() < company.places.size()) {
                stored.network.zones.add(stored.network.zones[PlaceId()]);
            }
            while (stored.needs.size() < company.depots.size()) {
                stored.network.closed.insert(stored.needs.add({}));
            }
            stored.network.depots = company.depots;
        }
    }
}

Terminal showOrAddLine(Project& project, const ByTerminal<QString>& names) {
    if (!project.company && project.line() == ProjectLine() && project.crews.empty() &&
        project.rosters.isEmpty()) {
        project.line().names = names;
        project.company.emplace();
    }
    becomeCompany(project);
    project.shown = std::ranges::find_if(std::as_const(project.lines),
                                         [&](const ProjectLine& line) { return line.joins(names); }) -
                    project.lines.cbegin();
    if (project.shown == project.lines.size()) {
        project.lines << ProjectLine{names};
    }
    notePlaces(project);
    return project.line().names == names ? Terminal::A : Terminal::B;
}

void removeLine(Project& project) {
    project.lines.remove(project.shown);
    project.shown = std::min(project.shown, project.lines.size() - 1);
}

void addLines(Project& project, const ImportedCompany& imported) {
    refuseIfTooLarge(imported.places.size(), imported.depots.size(), imported.lines.size());
    if (clockDifference(project.zones.a, imported.zone, QDate::currentDate()) != Minutes(0)) {
        throw Refusal({},
                      Text::tr("A company keeps one clock, that of %1, and these trips run by that of %2.")
                          .arg(project.zones.a, imported.zone));
    }
    std::optional<qsizetype> first;
    for (const Imported& line : imported.lines) {
        const Terminal out = showOrAddLine(project, line.names);
        replaceLine(project, {.trips = {joined(project.line().trips.a, line.trips[out]),
                                        joined(project.line().trips.b, line.trips[other(out)])}});
        first = first.value_or(project.shown);
    }
    project.shown = first.value_or(project.shown);
    becomeCompany(project);
    for (const Place& place : imported.places) {
        Place& known = project.company->places[placeFor(*project.company, place.name)];
        known.coordinates = place.coordinates ? place.coordinates : known.coordinates;
        known.stops = place.stops.isEmpty() ? known.stops : place.stops;
    }
    setDepots(project, openDepotNames(project) + imported.depots);
    if (project.zones.a.isEmpty() && !imported.zone.isEmpty()) {
        project.zones = {imported.zone, imported.zone};
    }
    project.feed = imported.feed ? imported.feed : project.feed;
}

void setDepots(Project& project, const QStringList& names) {
    becomeCompany(project);
    Company& company = *project.company;
    if (project.rosters.isEmpty() && project.crews.empty()) {
        company.depots = {};
    }
    const std::vector<DepotId> known = company.depots.ids();
    company.closed = {known.begin(), known.end()};
    for (const QString& name : names) {
        const PlaceId place = placeFor(company, name);
        const auto depot = std::ranges::find(company.depots, place);
        company.closed.erase(depot == company.depots.end()
                                 ? company.depots.add(place)
                                 : static_cast<DepotId>(depot - company.depots.begin()));
    }
    notePlaces(project);
}

void renamePlace(Project& project, const QString& old, const QString& name) {
    becomeCompany(project);
    const PlaceId place = placeCalled(*project.company, old).value();
    const auto namesake = placeCalled(*project.company, name);
    for (Place& each : project.company->places) {
        each.name = each.name == old ? name : each.name;
    }
    for (ProjectLine& line : project.lines) {
        line.names = {line.names.a == old ? name : line.names.a, line.names.b == old ? name : line.names.b};
    }
    if (namesake && namesake != place) {
        redirect(project, std::max(place, *namesake), std::min(place, *namesake));
        joinLinesWithSameEnds(project);
        notePlaces(project);
    }
}

void setTravelTime(Project& project, const QString& from, const QString& to, Limit time) {
    becomeCompany(project);
    Company& company = *project.company;
    const Ends ends(placeCalled(company, from).value(), placeCalled(company, to).value());
    if (time) {
        company.travel[ends] = *time;
    } else {
        company.travel.erase(ends);
    }
}

void setTravelTimes(Project& project, const std::vector<GivenTravel>& times) {
    for (const GivenTravel& given : times) {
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
