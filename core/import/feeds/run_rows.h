#pragma once

#include "project/both_ways.h"
#include "project/trip_row.h"

#include <map>

namespace homeward::gtfs {

/// Gathers the runs of one direction into the rows of a timetable. Runs with the same name and times become
/// one trip with a calendar, but two buses at once stay two trips. A trip whose route, calls or block differ
/// by date has a row for each, under its one name.
class RunRows {
public:
    struct Kind {
        Minutes departs{}; ///< Within the day.
        Minutes duration{};
        QString name;
        Repeated repeated = Repeated::First;

        auto operator<=>(const Kind& other) const {
            return std::tuple(departs, duration, name.compare(other.name), repeated) <=>
                   std::tuple(other.departs, other.duration, 0, other.repeated);
        }
    };

    struct Details {
        QString route;
        QString block;
        TripCalls calls;

        bool operator==(const Details&) const = default;
    };

    /// `dates` rise, and are on the terminal's clock.
    void add(const Kind& kind, const Details& details, const std::string& feedId, std::vector<Date> dates);

    /// Of trips, however many rows they have.
    int count() const { return count_; }

    /// What the details add to a project's file, counted in calls.
    qsizetype weight() const { return weight_; }

    /// By departure. Trips that share a name and a date get their departure in the name. `ahead` is as in
    /// schedule/clocks.h.
    Timetable timetable(LineWay way, Minutes ahead, DateRange known) const;

private:
    struct Row {
        Details details;
        std::vector<Date> dates = {};
        std::map<std::string, std::vector<Date>> datesByFeedId = {};
    };
    struct Trip {
        std::vector<Date> dates;
        std::vector<Row> rows;
    };

    Row& rowOf(Trip& trip, const Details& details);

    std::map<Kind, std::vector<Trip>> trips_;
    qsizetype weight_ = 0;
    int count_ = 0;
};

} // namespace homeward::gtfs
