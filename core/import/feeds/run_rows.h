#pragma once

#include "project/trip_row.h"

#include <map>

namespace homeward::gtfs {

/// Gathers the runs of one direction into the rows of a timetable. Runs with the same name and times become
/// one trip with a calendar, but two buses at once stay two trips.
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

    /// `dates` rise, and are on the terminal's clock.
    void add(const Kind& kind, const std::string& feedId, std::vector<Date> dates);

    int count() const { return count_; }

    /// By departure. Trips that share a name and a date get their departure in the name.
    Timetable timetable(Terminal from, Minutes bAhead, DateRange known) const;

private:
    struct Row {
        std::vector<Date> dates;
        std::map<std::string, std::vector<Date>> datesByFeedId;
    };

    std::map<Kind, std::vector<Row>> rows_;
    int count_ = 0;
};

} // namespace homeward::gtfs
