#pragma once

#include "project/imported.h"
#include "roster/roster.h"
#include "schedule/plan.h"

#include <QDate>
#include <QUuid>

namespace homeward {

/// The trips between two places. In a company they may run one way only, or round a loop, which has the same
/// name at both ends.
struct ProjectLine {
    ByTerminal<QString> names{"A", "B"};
    ByTerminal<Timetable> trips = {};
    Overrules overrules = {};
    std::vector<NamedRoundTrip> pairs =
        {}; ///< Of the last plan. They break ties, so the same plan comes back.

    /// -1 if the trip is not in that direction.
    qsizetype indexOf(Terminal from, TripId trip) const;

    /// In either order.
    bool joins(const ByTerminal<QString>& places) const {
        return names == places || names == ByTerminal<QString>{places.b, places.a};
    }

    bool isLoop() const { return names.a == names.b; }
    bool isEmpty() const { return trips.a.isEmpty() && trips.b.isEmpty(); }
    bool operator==(const ProjectLine&) const = default;
};

/// What a project has beside its lines, once it is more than one line whose ends are its depots.
struct Company {
    /// Every terminal is among them, by its name. None is ever taken out, since rosters know them by their
    /// ids. Of several that were merged and so share a name, the first stands for all.
    ById<PlaceId, Place> places;
    ById<DepotId, PlaceId> depots = {};
    std::set<DepotId> closed = {}; ///< See Network.
    TravelTable travel = {};

    bool operator==(const Company&) const = default;
};

/// An event that a crew's calendar may hold, and that the crew has lost.
struct Withdrawn {
    roster::EventId event{};
    roster::Crew crew; ///< Only what it is known by.
    Interval away;

    bool operator==(const Withdrawn&) const = default;
};

/// All of a dispatcher's work. A value: undo keeps copies, and workers take one.
struct Project {
    QList<ProjectLine> lines{ProjectLine()}; ///< At least one, and more only in a company.
    qsizetype shown = 0; ///< The line in view, which plans and the edits of timetables are about.
    std::optional<Company> company;

    ByTerminal<QString> zones; ///< IANA names, or empty. A company has one for both.
    QDate date;                ///< Fixes the difference between the zones. Needed if both are given.
    Holidays holidays;
    QDate week; ///< Any day of the week that the plan shows, once one is chosen. See planningWeek().
    Preset preset = Preset::Basic; ///< What the rules started from.
    labour::RuleSet rules;

    /// The project format in which the preset was taken, if the preset has gained rules since and the user
    /// has yet to take or decline them.
    std::optional<int> olderPreset;

    Objective objective = Objective::Longest;

    std::optional<FeedSource> feed;
    std::vector<roster::Crew> crews;
    QList<roster::Roster> rosters; ///< By date. No two share a day.
    QString companyName;           ///< For the paper.
    QUuid id;         ///< Keeps its events apart from other projects'. It comes with the first roster.
    int revision = 0; ///< Counts the changes to its rosters.
    QList<Withdrawn> withdrawn;

    const ProjectLine& line() const { return lines.at(shown); }
    ProjectLine& line() { return lines[shown]; }

    Minutes bAhead() const;

    /// It points into the project.
    roster::Others allRosters() const {
        return {rosters.constData(), static_cast<std::size_t>(rosters.size())};
    }

    /// Sets every rule.
    void usePreset(Preset chosen);

    /// The same, but the conditions and the rules of the line stay, since they are the company's own. So do
    /// the allowances, from one EU preset to another.
    void changeLaw(Preset chosen);

    /// Of all lines.
    Timetable allTrips() const;

    /// Whether any trip has something in that cell.
    bool uses(TripField field) const;

    /// Whether one week can differ from another.
    bool isDated() const;

    /// Whether `pairs` should take those of a new plan. Once a dated line or a company has rosters they stay,
    /// or a look at another week or line could change how its ties are broken.
    bool remembersPairs() const { return rosters.isEmpty() || (!isDated() && !company); }

    bool isEmpty() const { return std::ranges::all_of(lines, &ProjectLine::isEmpty); }
    bool operator==(const Project&) const = default;
};

/// A cell that keeps a project from being planned.
struct BadCell {
    Terminal from;
    qsizetype row;
    TripField field;
    QString message;
};

/// Of the line in view.
std::vector<BadCell> badCells(const Project& project);

/// A sentence for each bad cell.
QStringList faultsOf(const ProjectLine& line, Minutes bAhead);

/// Why a project can have no roster, a sentence for each cause.
QStringList faultsInTimetables(const Project& project);

/// Why the line in view cannot be planned in the week in view. Empty if it can.
QStringList obstaclesToPlanning(const Project& project);

/// For the line and the week in view. The project must have no obstacle to planning.
Request requestOf(const Project& project);

} // namespace homeward
