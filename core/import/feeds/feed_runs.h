#pragma once

#include "import/feeds/run_rows.h"
#include "import/feeds/stop_times.h"

#include <functional>
#include <set>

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

    /// Calls are named after their stops, unless this gives the stop's id another name.
    void nameCalls(std::function<QString(const QString& stop)> name) { nameOfStop_ = std::move(name); }

    /// Those of the trips that run, as indices in the feed's routes.
    const std::set<int>& routes() const { return routes_; }

    /// On what was left out.
    Problems remarks() const;

private:
    std::vector<Date> serviceDaysOf(const Crossing& crossing, int service);
    std::vector<FeedCall> usableCallsOf(const Crossing& crossing);
    const QString& nameOfCall(const FeedCall& call);
    TripCalls callsOf(const std::vector<FeedCall>& calls, int delay, Minutes listed, Minutes local);

    const Feed& feed_;
    DateRange all_;
    DateRange kept_;
    std::function<QString(const QString&)> nameOfStop_;
    std::vector<Moment> dayStarts_; ///< Of the dates that are kept.
    std::map<int, std::vector<Date>> daysByService_;
    std::unordered_map<int, QString> callNames_;
    std::set<int> routes_;
    qsizetype weight_ = 0;
    QStringList undated_;
    QStringList withBadCalls_;
    int withoutDetails_ = 0;
    Problems remarks_;
};

} // namespace homeward::gtfs
