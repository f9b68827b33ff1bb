#pragma once

#include "assignment/watch.h"
#include "project/project.h"

// A project's trips as days to cut into duties. The timetables must have no fault.

namespace homeward {

/// Dates whose service days have the same runs.
struct KindOfDay {
    std::vector<Date> dates; ///< In order.
    std::vector<TripId> trips;

    bool operator==(const KindOfDay&) const = default;
};

/// A feed lists each trip on its service day already.
Date serviceDateOf(const Run& run, Minutes dayStarts);

/// Those that have runs, the commonest first.
std::vector<KindOfDay> kindsOfDay(const Project& project, DateRange dates);

/// A year from the planning week.
DateRange datesForDuties(const Project& project);

/// Throws Refusal past the limit on trips, or where a block that is to be kept has trips that overlap. It may
/// pair lines, so it is work for a worker thread, and throws Cancelled.
duties::ServiceDay serviceDayOf(const Project& project, Date date, const Watch& watch = {});

/// The places in use, and the stops at which trips call, by name.
QStringList placesAndCalls(const Project& project);

/// Makes a place of a stop that is none yet. Throws Refusal at a name that is neither.
std::set<PlaceId> placesNamed(Project& project, const QStringList& names);

} // namespace homeward
