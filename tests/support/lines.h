#pragma once

#include "pairing/line_network.h"
#include "project/company_edits.h"
#include "project/import_edits.h"
#include "project/line_view.h"
#include "project/project.h"

#include <random>

namespace homeward::test {

/// The same numbers with every standard library, which the standard's distributions do not promise.
class Dice {
public:
    explicit Dice(unsigned seed) : engine_(seed) {}

    int between(int least, int most) {
        return least + static_cast<int>(engine_() % static_cast<unsigned>(most - least + 1));
    }
    bool oneIn(int cases) { return between(1, cases) == 1; }

    template <typename Items>
    auto pick(const Items& items) {
        return *(std::begin(items) + between(0, static_cast<int>(std::size(items)) - 1));
    }

private:
    std::mt19937 engine_;
};

// The line that a project shows, which in most tests is its only one.
inline ProjectLine& lineIn(Project& project) {
    return project.line(project.shown);
}
inline const ProjectLine& lineIn(const Project& project) {
    return project.line(project.shown);
}
inline DirectionId wayFrom(const Project& project, Terminal from) {
    return directionId(lineIn(project), from);
}
inline Timetable& tripsFrom(Project& project, Terminal from) {
    return project.direction(wayFrom(project, from)).trips;
}
inline const Timetable& tripsFrom(const Project& project, Terminal from) {
    return directionFrom(lineIn(project), from).trips;
}
/// The trips of a single line, as a file without names would give them.
inline Imported importedOf(const Project& project) {
    return {{{.trips = {project.lines.front().out().trips, project.lines.front().back().trips}}}};
}

inline ByTerminal<Timetable> tripsOf(const Project& project) {
    return {lineIn(project).out().trips, lineIn(project).back().trips};
}
inline ByTerminal<QString> namesOf(const Project& project) {
    return terminalNames(project, project.shown);
}
inline Request requestOf(const Project& project) {
    return homeward::requestOf(project, project.shown);
}
inline QStringList obstaclesIn(const Project& project) {
    return obstaclesToPlanning(project, project.shown);
}

inline void nameTerminals(Project& project, const QString& a, const QString& b) {
    project.places[placeAt(Terminal::A)].name = a;
    project.places[placeAt(Terminal::B)].name = b;
}

/// Trips as "name departure arrival days".
Project projectOf(const QStringList& out, const QStringList& back);
DatedLine datedLineOf(const Project& project, DateRange dates);
Request requestOf(const QStringList& out, const QStringList& back);

/// A timetable in the form that projectOf() takes, without "daily" and without dates.
QStringList textsOf(const Timetable& trips);

/// Up to five departures each way, daily or weekly, with random rules and, in some, pins and bans.
Request smallRequest(Dice& dice, bool withOverrules);

enum class Spread { Even, Peaks, EqualTimes };

/// Made up, with about two hours to a trip.
Project largeProject(int departuresOut, int departuresBack, bool isWeekly, Spread spread = Spread::Even,
                     unsigned seed = 7);

} // namespace homeward::test
