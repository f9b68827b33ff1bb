#pragma once

#include "import/feeds/run_rows.h"
#include "import/feeds/stop_times.h"
#include "project/imported.h"

#include <set>

namespace homeward::gtfs {

/// Noon less twelve hours, from which a feed counts a day's times. It is not midnight when the clocks change.
Moment serviceDayStart(Date date, const Zone& agency);

/// Whether the trip and all that continue it run on a service day.
bool runsOn(const Feed& feed, const Crossing& crossing, QDate date);

/// How much later than its stop times each run of a trip is, in seconds. Throws Refusal past the limit.
std::vector<int> delaysOf(const Feed& feed, const Crossing& crossing);

/// Zones that the user has given, each under the nameKey() of its place.
using GivenZones = QMap<QString, QString>;

/// The zone given for the place, else that of its first stop or that stop's station, else `usual`.
QString zoneOfPlace(const Feed& feed, const Place& place, const GivenZones& given, const QString& usual);

/// Turns a feed's trips into their runs on real dates, and gathers those into the lines between some places.
class FeedRuns {
public:
    /// Each place has its zone. It keeps the dates within limits::feedYears of `near`, and compares the zones
    /// on that date. The feed must outlive it.
    FeedRuns(const Feed& feed, QList<Place> places, QDate near);

    /// `from` and `to` count among the places. False if it never runs. Throws Refusal past the limits.
    bool add(const Crossing& crossing, qsizetype from, qsizetype to);

    /// A line for each two places with trips between them, whose way out leaves the first. The remarks say
    /// what was left out. `source` needs only the stops and the routes that were chosen.
    Imported result(FeedSource source, const Watch& watch = {}) const;

private:
    Zone zoneCalled(const QString& name) const;
    Problems remarks() const;
    void noteHeadways(const std::string& trip);
    std::vector<Date> serviceDaysOf(const Crossing& crossing, int service);
    std::vector<FeedCall> usableCallsOf(const Crossing& crossing);
    const QString& nameOfCall(const FeedCall& call);
    TripCalls callsOf(const std::vector<FeedCall>& calls, int delay, Minutes listed, Minutes local);

    const Feed& feed_;
    QList<Place> places_;
    QDate near_;
    DateRange all_;
    DateRange kept_;
    std::map<QString, Zone> clocks_; ///< By name.
    std::vector<Moment> dayStarts_;  ///< Of the dates that are kept.
    std::map<std::pair<qsizetype, qsizetype>, BothWays<RunRows>> rows_;
    std::map<int, std::vector<Date>> daysByService_;
    std::unordered_map<int, QString> callNames_;
    std::set<int> routes_;
    qsizetype weight_ = 0;
    QStringList undated_;
    QStringList withBadCalls_;
    QStringList withoutFixedTimes_;
    int withoutDetails_ = 0;
    Problems remarks_;
};

} // namespace homeward::gtfs
