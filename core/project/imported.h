#pragma once

#include "project/place.h"
#include "project/route.h"
#include "project/trip_row.h"
#include "text/problem.h"

#include <QDate>

namespace homeward {

/// Where a line came from, for an export that refers back to its feed.
struct FeedSource {
    QString path;
    ByTerminal<QStringList> stops; ///< Empty where its trips were taken whole, for a company.
    QStringList routes = {};       ///< Empty for all.

    /// On which the feed has service. Nothing in a project of format 1, which holds only one week of it.
    std::optional<DateRange> dates = {};

    bool operator==(const FeedSource&) const = default;
};

/// Trips read from sheets or a feed. Their ids are given when they join a project.
struct Imported {
    ByTerminal<QString> names; ///< Empty where the source has none.
    ByTerminal<QString> zones;
    QDate date; ///< On which the zones were compared, and whose week is to be shown.
    ByTerminal<Timetable> trips;
    QList<Route> routes;
    std::optional<FeedSource> feed;
    Problems errors;  ///< With any, the trips cannot be trusted.
    Problems remarks; ///< Trips left out and notes not applied.
};

/// As lineTitle() gives it once the trips are in a project.
QString importedTitle(const Imported& line);

/// The trips of many lines.
struct ImportedCompany {
    QList<Imported> lines; ///< Each has its names, its trips and its own errors.
    QList<Place> places;   ///< All that the lines name, and the depots.
    QStringList depots;
    QList<Route> routes;
    QString zone;
    QDate date; ///< On which the zones were compared.
    std::optional<FeedSource> feed;
    Problems errors; ///< Those of no single line.
    Problems remarks;
};

} // namespace homeward
