#pragma once

#include "import/feeds/run_rows.h"
#include "import/feeds/stop_times.h"

namespace homeward::gtfs {

/// Noon less twelve hours, from which a feed counts a day's times. It is not midnight when the clocks change.
Moment serviceDayStart(Date date, const Zone& agency);

/// Whether the trip and all that continue it run on a service day.
bool runsOn(const Feed& feed, const Crossing& crossing, QDate date);

/// How much later than its stop times each run of a trip is, in seconds. Throws Refusal past the limit.
std::vector<int> delaysOf(const Feed& feed, const Crossing& crossing);

/// Turns a feed's trips into their runs on real dates.
class FeedRuns {
public:
    /// It keeps the dates within limits::feedYears of `near`. The feed must outlive it.
    FeedRuns(const Feed& feed, QDate near);

    DateRange kept() const { return kept_; }

    /// For those dates.
    Zone zoneCalled(const QString& name) const;

    /// `clock` is that of the place which it leaves. False if it never runs. Throws Refusal past the limits.
    bool add(const Crossing& crossing, const Zone& clock, RunRows& rows);

    /// On what was left out.
    Problems remarks() const;

private:
    std::vector<Date> serviceDaysOf(const Crossing& crossing, int service);

    const Feed& feed_;
    DateRange all_;
    DateRange kept_;
    std::vector<Moment> dayStarts_; ///< Of the dates that are kept.
    std::map<int, std::vector<Date>> daysByService_;
    QStringList undated_;
    Problems remarks_;
};

} // namespace homeward::gtfs
