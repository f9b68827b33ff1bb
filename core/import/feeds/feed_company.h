#pragma once

#include "import/feeds/feed_runs.h"

namespace homeward::gtfs {

struct CompanyChoice {
    QList<QStringList> depots; ///< The ids of each one's stops.
    QDate date;                ///< Dates far from it are left out.
    QStringList routes = {};   ///< Ids. Empty takes every route of buses.
    GivenZones zones = {};
    int placeRadius = usualPlaceRadius;
};

/// `trips` are from findWholeTrips(). Of the stops, only those where trips begin or end matter. The depots
/// and then the busiest become places, and each takes in the others within the radius. Throws Refusal past
/// the limits, and Cancelled.
Imported companyOfFeed(const Feed& feed, const std::vector<Crossing>& trips, const CompanyChoice& choice,
                       const Watch& watch = {});

} // namespace homeward::gtfs
