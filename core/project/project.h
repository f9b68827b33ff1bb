#pragma once

#include "project/imported.h"
#include "roster/roster.h"
#include "schedule/plan.h"

#include <QDate>

namespace homeward {

/// All of a dispatcher's work on one line. A value: undo keeps copies, and workers take one.
struct Project {
    ByTerminal<QString> names{"A", "B"};
    ByTerminal<QString> zones; ///< IANA names, or empty.
    QDate date;                ///< Fixes the difference between the zones. Needed if both are given.
    ByTerminal<Timetable> trips;
    Holidays holidays;
    QDate week; ///< Any day of the week that the plan shows, once one is chosen. See planningWeek().
    Preset preset = Preset::Basic; ///< What the rules started from.
    labour::RuleSet rules;

    /// The project format in which the preset was taken, if the preset has gained rules since and the user
    /// has yet to take or decline them.
    std::optional<int> olderPreset;

    Objective objective = Objective::Longest;
    Overrules overrules;
    std::vector<NamedRoundTrip> pairs; ///< Of the last plan. They break ties, so the same plan comes back.

    std::optional<FeedSource> feed;
    std::vector<roster::Crew> crews;
    QList<roster::Roster> rosters; ///< By date. No two share a day.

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

    /// -1 if the trip is not in that direction.
    qsizetype indexOf(Terminal from, TripId trip) const;

    /// Whether any trip has something in that cell.
    bool uses(TripField field) const;

    /// Whether one week can differ from another.
    bool isDated() const;

    /// Whether `pairs` should take those of a new plan. Once a dated line has rosters they stay, or a look at
    /// another week could change how its ties are broken.
    bool remembersPairs() const { return rosters.isEmpty() || !isDated(); }

    bool isEmpty() const { return trips.a.isEmpty() && trips.b.isEmpty(); }
    bool operator==(const Project&) const = default;
};

/// A cell that keeps a project from being planned.
struct BadCell {
    Terminal from;
    qsizetype row;
    TripField field;
    QString message;
};

std::vector<BadCell> badCells(const Project& project);

/// Why no week of a project can be planned, a sentence for each cause.
QStringList faultsInTimetables(const Project& project);

/// Those, or else why the week in view cannot be planned. Empty if it can.
QStringList obstaclesToPlanning(const Project& project);

/// For the week in view. The project must have no obstacle to planning.
Request requestOf(const Project& project);

} // namespace homeward
