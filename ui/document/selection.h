#pragma once

#include "schedule/plan.h"

#include <QObject>

namespace homeward::ui {

/// The one selection that all views share: a trip, a departure, or a pair of departures. It holds names and
/// not indices, so it outlives edits.
class Selection : public QObject {
    Q_OBJECT

public:
    void chooseTrip(Terminal from, TripDay trip);

    /// `lead` is the leg that was pointed at.
    void choosePair(const Solution& solution, Pair pair, Terminal lead);
    void chooseRoundTrip(const Solution& solution, int index, std::optional<Terminal> lead = {});
    void clear();

    Terminal lead() const { return lead_; }
    const std::optional<TripDay>& trip(Terminal from) const { return trips_[from]; }

    /// The chosen pair or, for a lone trip, that of its first round trip.
    std::optional<Pair> pair(const Solution& solution) const;

    /// The lead trip's first departure that is chosen.
    std::optional<int> departure(const Solution& solution) const;

    /// Indices in the plan, rising. For a pair that the plan does not use, the round trips that drive its two
    /// legs.
    std::vector<int> roundTrips(const Solution& solution) const;

Q_SIGNALS:
    void changed();

private:
    void set(const ByTerminal<std::optional<TripDay>>& trips, Terminal lead);

    ByTerminal<std::optional<TripDay>> trips_;
    Terminal lead_ = Terminal::A;
};

} // namespace homeward::ui
