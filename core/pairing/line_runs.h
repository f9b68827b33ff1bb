#pragma once

#include "pairing/dated_line.h"

#include <unordered_map>

namespace homeward {

/// Two runs as one crew would work them. `pair` holds their places in LineRuns.
struct Connection {
    Pair pair;
    Terminal depot = Terminal::A;
    std::optional<Terminal> passenger = {};
    Minutes away{};
    bool sleepsOver = false;
};

/// A line's runs on some dates, and which of them the rules, depot pins and bans let one crew work. This is
/// what Betas is to a week, but the wait is the real one, with no period.
class LineRuns {
public:
    /// The line must outlive it.
    LineRuns(const DatedLine& line, DateRange dates);

    DateRange dates() const { return dates_; }

    /// By departure.
    const std::vector<Run>& from(Terminal terminal) const { return runs_[terminal]; }
    int count(Terminal terminal) const { return static_cast<int>(runs_[terminal].size()); }

    std::optional<int> find(Terminal from, TripId trip, Date date) const;

    /// The runs that a pin or a ban names, by departure.
    std::vector<int> named(Terminal from, TripDay trip) const;

    /// The first of the runs from a terminal that depart in an interval, and the one after the last.
    std::pair<int, int> departingIn(Terminal from, Interval interval) const;

    /// Nothing if it is not allowed.
    std::optional<Connection> connect(Terminal depot, Pair pair,
                                      std::optional<Terminal> passenger = {}) const;

    /// From the depot of the run that departs first.
    std::optional<Connection> connect(Pair pair, std::optional<Terminal> passenger = {}) const;

    DatedRoundTrip roundTripOf(const Connection& connection) const;

private:
    AwayFormula::Leg legOf(const Run& run) const;
    bool isBanned(Pair pair) const;

    const DatedLine& line_;
    DateRange dates_;
    Moment origin_;
    AwayFormula formula_;
    ByTerminal<std::vector<Run>> runs_;
    ByTerminal<std::vector<AwayFormula::Leg>> legs_;
    ByTerminal<std::vector<std::optional<Terminal>>> pinnedDepots_;
    ByTerminal<std::unordered_map<TripId, std::vector<int>>> byTrip_;
    std::unordered_multimap<TripId, Ban> bans_; ///< By their trip from A.
};

} // namespace homeward
