#pragma once

#include "dispatch/repair.h"
#include "project/project.h"
#include "roster/handover.h"

namespace homeward {

// Hires and other work, outside drivers, buses, and what crews have been told. Each throws Refusal at what
// cannot be.

/// An extra's times as they are typed, all counted from its date.
struct ExtraTimes {
    Date date{};
    QString begins = {};
    QString ends = {};
    QString backBegins = {}; ///< Both are empty for one way.
    QString backEnds = {};
    QString approach = {};
    QString breaks = {};
};

void readExtraTimes(roster::Extra& extra, const ExtraTimes& typed, const Project& project);
ExtraTimes timesOf(const roster::Extra& extra, const Project& project);

/// In place of the one with its id or, with none, as a new one. Gives the id. No crew is sought for it.
int putExtra(Project& project, roster::Extra extra, Moment now);
void removeExtra(Project& project, int id);

/// On which it may have work in a roster.
DateRange datesOfExtra(const roster::Extra& extra, const Project& project);

/// The repair that it calls for. Nothing if it is over by `now`, if no roster has it, or if it leaves nothing
/// to cover or to mend.
std::optional<RepairCall> coverForExtra(const Project& project, int id, Moment now);

/// As roster::offerSwapOfDays(), but it refuses a swap of nothing, of locked work, or of dates outside the
/// roster.
roster::Handover daysToSwap(const roster::Checker& checker, roster::CrewId one, roster::CrewId another,
                            const DateSet& dates);

void giveToOutsideDriver(Project& project, int index, const roster::Work& work, const QString& name,
                         const QString& phone);

/// Refuses a name that is empty or there twice.
void setBuses(Project& project, const QList<roster::Bus>& buses);
void setOffRoad(Project& project, const QString& bus, const DateSet& dates);

/// Work of that date that has the bus at the same time gets the block's own in exchange.
void giveBus(Project& project, const roster::BlockId& block, const QString& bus);

/// Notes that a crew, or every crew, has been told of its changes.
void noteTold(Project& project, const std::optional<roster::Crew>& crew = {});

/// The crew has said no. The work that it was to be told of, and that has yet to leave, loses its crew. Gives
/// the dates of that work.
std::optional<DateRange> takeBackUntold(Project& project, const roster::Crew& crew, Moment now);

} // namespace homeward
