#pragma once

#include "project/project.h"

// Changes to a company's lines, places and depots. Those that a single line has no room for allow transfers
// first. They throw Refusal past the limits.

namespace homeward {

void refuseIfTooLarge(qsizetype places, qsizetype depots, qsizetype lines);

/// A single line keeps the depots that it had.
void allowTransfers(Project& project);

/// Adds a place if none has the name.
PlaceId placeFor(Project& project, const QString& name);

/// Adds the line between two places if there is none.
DirectionId directionBetween(Project& project, const QString& from, const QString& to);

/// It must not be the only one.
void removeLine(Project& project, LineId line);

/// An empty name gives the place the company's zone. The times of its trips stay as they are written.
void setZone(Project& project, PlaceId place, const QString& zone);

/// For the two places of a single line. One zone serves both, and with none the project keeps its own.
void setZonesOfLine(Project& project, const QString& first, const QString& second);

/// A name that no place has makes a place. A depot that is not named is closed.
void setDepots(Project& project, const QStringList& names);

/// If another place has the name, the two become one, and so do their lines.
void renamePlace(Project& project, const QString& old, const QString& name);

/// Between two of its places. Nothing leaves the time to be worked out.
void setTravelTime(Project& project, const QString& from, const QString& to, Limit time);

struct GivenTravel {
    QString from;
    QString to;
    Minutes time{};
};

/// A name that no place has, such as that of a stop on the way, makes a place.
void setTravelTimes(Project& project, const std::vector<GivenTravel>& times);

/// Groups of the names that differ only by case, accents, spaces or punctuation. The first of each is the one
/// that comes first in `names`.
QList<QStringList> likeNames(const QStringList& names);

/// Gives each place the first name of its group.
void mergeLikePlaces(Project& project);

} // namespace homeward
