#pragma once

#include "assignment/watch.h"
#include "duties/service_day.h"
#include "pairing/pairing.h"

namespace homeward {

/// A company's duties on any dates. Each call may have to make or mend some, so it is work for a worker
/// thread, and throws Cancelled.
class DutySource {
public:
    virtual ~DutySource() = default;

    /// As pairRuns() gives round trips. Runs of the day before that nobody has, and that leave after a
    /// settled midnight, are parts of the first date.
    virtual Pairing dutiesOn(DateRange dates, const Settled& settled, const Watch& watch) const = 0;

    /// For its travel times and relief places, which are those of every date.
    virtual const duties::ServiceDay& anyDay() const = 0;

    /// The Monday of the most usual of the eight weeks from a date.
    virtual Date usualWeekFrom(Date date) const = 0;

    /// Whether most of the dates have the trips of their weekday in the week of a Monday.
    virtual bool isMostlyLike(DateRange dates, Date monday) const = 0;
};

} // namespace homeward
