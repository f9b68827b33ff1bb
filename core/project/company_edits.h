#pragma once

#include "project/project.h"

// Changes to a company's lines, places and depots. Each makes a company of a single line first, with the
// depots that it had. They throw Refusal past the limits, and for a line whose terminals keep two clocks.

namespace homeward {

Refusal twoClocks(const ByTerminal<QString>& names);

void becomeCompany(Project& project);

/// Brings the line between two places into view, and adds it if there is none. Gives the terminal that has
/// the first name.
Terminal showOrAddLine(Project& project, const ByTerminal<QString>& names);

/// The line in view, which is not the only one.
void removeLine(Project& project);

/// A line that the project has already gains the imported trips, and keeps its own.
/// The imported depots are added to those there are.
void addLines(Project& project, const ImportedCompany& imported);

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

void setTravelTimes(Project& project, const std::vector<GivenTravel>& times);

/// Groups of the names that differ only by case, accents, spaces or punctuation. The first of each is the one
/// that comes first in `names`.
QList<QStringList> likeNames(const QStringList& names);

/// Gives each place the first name of its group.
void mergeLikePlaces(Project& project);

/// Call it after a change to the names of a company's terminals.
void notePlaces(Project& project);

} // namespace homeward
