#pragma once

#include "project/both_ways.h"
#include "project/place.h"
#include "project/route.h"
#include "project/trip_row.h"
#include "text/problem.h"

#include <QDate>

namespace homeward {

/// Where trips came from, for an export that refers back to their feed.
struct FeedSource {
    QString path;
    BothWays<QStringList> stops; ///< From which each way leaves. Empty where trips were taken whole.
    QStringList routes = {};     ///< Empty for all.

    /// On which the feed has service. Nothing in a project of format 1, which holds only one week of it.
    std::optional<DateRange> dates = {};
    /// The part of those on which its publisher says that it can be relied, where that is less than all.
    std::optional<DateRange> vouchedFor = {};

    bool operator==(const FeedSource&) const = default;
};

QString vouchedText(DateRange vouchedFor);

/// The trips between two places. Their ids are given when they join a project.
struct ImportedLine {
    BothWays<QString> origins; ///< The place that each way leaves. Empty where the source names none.
    BothWays<Timetable> trips;
    Problems errors; ///< Those that cost a company nothing if it leaves this line out.

    qsizetype tripCount() const { return trips.out.size() + trips.back.size(); }
    bool runsBothWays() const { return !trips.out.isEmpty() && !trips.back.isEmpty(); }
};

/// What was read from sheets or a feed: a single line, or all the lines of a company.
struct Imported {
    QList<ImportedLine> lines;
    QList<Place> places; ///< A company lists all. A feed gives each its stops and its zone.
    QStringList depots;
    QList<Route> routes; ///< Those of which more is known than a number.
    QString zone;        ///< For the company as a whole. Empty where the source has none.
    QDate date;          ///< On which the zones were compared, and whose week a single line is to show.
    std::optional<FeedSource> feed;
    Problems errors;  ///< With any, the trips cannot be trusted.
    Problems remarks; ///< Trips left out and notes not applied.

    /// The first, or an empty one if there is none.
    const ImportedLine& line() const;

    /// Empty if the source does not say.
    QString zoneOf(const QString& place) const;

    /// Gives the two places of a single line other names.
    void renameEnds(const BothWays<QString>& names);
};

} // namespace homeward
