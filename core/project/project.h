#pragma once

#include "duties/day_plan.h"
#include "duties/service_day.h"
#include "project/imported.h"
#include "project/line.h"
#include "project/place.h"
#include "project/record.h"
#include "roster/timeline.h"
#include "rota/rota.h"
#include "schedule/plan.h"
#include "text/problem.h"
#include "text/zones.h"

#include <QDate>
#include <QUuid>

namespace homeward {

/// An event that a crew's calendar may hold, and that the crew has lost.
struct Withdrawn {
    roster::EventId event{};
    roster::Crew crew; ///< Only what it is known by.
    Interval away;

    bool operator==(const Withdrawn&) const = default;
};

/// The blocks and duties of one kind of day.
struct StoredDuties {
    Date date{};       ///< One of its dates.
    QByteArray digest; ///< Of the day as it was. Another digest calls for mending.
    duties::DayPlan plan;

    bool operator==(const StoredDuties&) const = default;
};

/// Such as the school days. Its trips have these dates in their own cells, and follow a change to them.
struct NamedDates {
    QString name;
    DateSet dates;
    std::set<TripId> trips = {};

    bool operator==(const NamedDates&) const = default;
};

/// All of a dispatcher's work. A value: undo keeps copies, and workers take one.
struct Project {
    /// None is ever taken out, since rosters know them by their ids. Of several that were merged and so share
    /// a name, the first stands for all.
    ById<PlaceId, Place> places{{"A"}, {"B"}};
    ById<DepotId, PlaceId> depots{PlaceId{0}, PlaceId{1}};
    std::set<DepotId> closedDepots;                                             ///< See Network.
    QList<ProjectLine> lines{ProjectLine::between({}, PlaceId{0}, PlaceId{1})}; ///< At least one.

    /// Whether crews may go from place to place without a bus. A project begins without, as one line whose
    /// two ends are its places and its depots, and gains them with a further line or a choice of depots.
    bool hasTransfers = false;
    TravelTable travel;

    QString zone = systemZone(); ///< The IANA zone of the places that have none of their own.
    QDate date; ///< Fixes the differences between the zones, and so how long a trip across them takes.
    Holidays holidays;
    QList<NamedDates> namedDates;

    /// Where the window opens. No edit and no plan depends on it.
    LineId shown{};

    QDate week; ///< Any day of the week that the plan shows, once one is chosen. See planningWeek().
    labour::RuleSet rules;

    /// The project format in which the preset was taken, if the preset has gained rules since and the user
    /// has yet to take or decline them.
    std::optional<int> olderPreset;

    Objective objective = Objective::Longest;

    std::optional<FeedSource> feed;
    QList<Route> routes; ///< Their names and colours. A trip may also name a route that is not here.
    duties::Settings dutySettings;
    QList<StoredDuties> dutyPlans;
    roster::Basis basis = roster::Basis::RoundTrips; ///< Of its next roster.
    rota::Kind rotaKind = rota::Kind::Rotating;      ///< Of a rota that is yet to be made.
    std::vector<rota::Rota> rotas;                   ///< By depot, each depot's main one first.
    std::vector<roster::Crew> crews;
    roster::Timeline rosters;
    Record record;
    QMap<QString, Answers> answers; ///< What was said of imported files, by their shapes.
    QString companyName;            ///< For the paper.
    QUuid id;         ///< Keeps its events apart from other projects'. It comes with the first roster.
    int revision = 0; ///< Counts the changes to its rosters.
    QList<Withdrawn> withdrawn;

    // Each throws std::out_of_range at an id that the project does not have.
    const ProjectLine& line(LineId which) const;
    ProjectLine& line(LineId which);
    const Direction& direction(DirectionId which) const;
    Direction& direction(DirectionId which);

    bool has(LineId which) const { return std::ranges::count(lines, which, &ProjectLine::id) > 0; }
    std::optional<DirectionId> directionOf(TripId trip) const;

    const QString& zoneOf(PlaceId place) const {
        return places[place].zone.isEmpty() ? zone : places[place].zone;
    }

    /// How far the clock where these trips arrive is ahead of the clock where they depart.
    Minutes ahead(const Direction& trips) const {
        return clockDifference(zoneOf(trips.from), zoneOf(trips.to), date);
    }

    /// It is shown and written as simply as that: with depots A and B, and round trips out and back.
    bool isSingleLine() const { return !hasTransfers; }

    /// Sets every rule.
    void usePreset(Preset chosen);

    /// The same, but the conditions, the agreement and the rules of the line stay, since they are the
    /// company's own. So do the allowances, between presets whose laws have the same ones.
    void changeLaw(Preset chosen);

    /// Of all lines.
    Timetable allTrips() const;

    /// Whether any trip has something in that cell.
    bool uses(TripField field) const;

    /// Whether one week can differ from another.
    bool isDated() const;

    /// Whether `pairs` should take those of a new plan. Once a dated line or a company has rosters they stay,
    /// or a look at another week or line could change how its ties are broken.
    bool remembersPairs() const { return rosters.empty() || (!isDated() && isSingleLine()); }

    bool isEmpty() const { return std::ranges::all_of(lines, &ProjectLine::isEmpty); }
    bool operator==(const Project&) const = default;
};

/// A cell that keeps a project from being planned.
struct BadCell {
    qsizetype row;
    TripField field;
    QString message;
};

std::vector<BadCell> badCells(const Project& project, const Direction& direction);

/// A sentence for each bad cell.
QStringList faultsOf(const Project& project, const ProjectLine& line);

/// A sentence for each direction that has no trips.
QStringList missingDirections(const Project& project, const ProjectLine& line);

/// Why a project can have no roster, a sentence for each cause.
QStringList faultsInTimetables(const Project& project);

} // namespace homeward
