#pragma once

#include "schedule/plan.h"
#include "ui/drawing/time_scale.h"

namespace homeward::ui {

enum class Alignment {
    Clock,     ///< By the time of day, whatever the weekday.
    Departure, ///< All start together, so that their lengths compare.
    Week,
};

/// A round trip as a bar on the chart's axis, or the heading of a depot.
struct GanttRow {
    Terminal depot = Terminal::A;
    int roundTrip = -1; ///< In the plan; -1 for a heading.

    /// Sign-on, departure, arrival, departure back, arrival home and sign-off.
    std::array<Minutes, 6> edges{};

    bool isHeading() const { return roundTrip < 0; }
};

/// A plan laid out in rows, with nothing of pixels in it.
struct GanttRows {
    GanttRows() = default;

    /// `shown` must have a plan.
    GanttRows(SolutionPtr shown, Alignment how);

    int count() const { return static_cast<int>(rows.size()); }
    int rowOf(int roundTrip) const;
    const RoundTrip& tripOf(const GanttRow& row) const { return solution->plan->roundTrips[row.roundTrip]; }

    SolutionPtr solution;
    Alignment alignment = Alignment::Clock;
    std::vector<GanttRow> rows;
    TimeSpan span;
    bool hasRides = false;
};

} // namespace homeward::ui
