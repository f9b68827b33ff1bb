#pragma once

#include "pairing/dated_line.h"

#include <list>

namespace homeward {

/// A round trip of a week's plan, in a form that fits any week.
struct PlannedRoundTrip {
    Terminal depot = Terminal::A;
    std::optional<Terminal> passenger;
    TripId out{};
    TripId back{};
    Days backAfter{}; ///< From the date on which the timetable lists the way out to that of the way back.
    bool isPinned = false;
};

/// What the paper's search makes of one week, taken as if it repeated.
struct WeekPlan {
    Line line;

    /// The least longest time away. Where the rules do not let all be paired, it is the least limit that
    /// allows as many pairs as they do.
    Minutes cap{};

    bool exists = false;

    /// By the weekday of the way out.
    std::array<std::vector<PlannedRoundTrip>, daysInWeek> roundTrips = {};
};

/// Plans each different week once. Weeks that are alike get the same object.
class WeekPlans {
public:
    /// Both must outlive it.
    WeekPlans(const DatedLine& line, const Watch& watch) : line_(line), watch_(watch) {}

    const WeekPlan& of(Date date);

    /// The plan of the date's usual week.
    const WeekPlan& usualOn(Date date);

private:
    const WeekPlan& planOf(Line week);

    const DatedLine& line_;
    const Watch& watch_;
    std::list<WeekPlan> plans_;
    std::map<Date, const WeekPlan*> byMonday_;
};

} // namespace homeward
