#pragma once

#include "schedule/away_formula.h"
#include "schedule/overrules.h"

#include <set>
#include <span>

namespace homeward {

/// The paper's β^A, β^B and β⁰ for a line under its rules, pins and bans. No cell is stored: each is worked
/// out when asked for.
class Betas {
public:
    /// Throws std::invalid_argument if a rule is outside 0 to longestTime.
    Betas(Departures departures, const Rules& rules, const Overrules& overrules = {});

    /// The same line with one trip moved on all its days, and much cheaper than making it anew.
    Betas(const Betas& before, Terminal from, TripId trip, Minutes shift, const Overrules& overrules);

    const Departures& departures() const { return departures_; }
    const Rules& rules() const { return rules_; }

    /// A cell of β^A or β^B.
    RoundTrip from(Terminal depot, Pair pair, std::optional<Terminal> passenger = {}) const;

    /// A cell of β⁰. A tie goes to A. Where both are forbidden it gives the nearer miss.
    RoundTrip best(Pair pair, std::optional<Terminal> passenger = {}) const;

    /// best() as a matrix cell.
    assignment::Cost cost(Pair pair, std::optional<Terminal> passenger = {}) const;

    /// cost() of one departure with each of the other direction's, and much faster than asking for each.
    void costs(Terminal from, int departure, std::optional<Terminal> passenger,
               std::span<assignment::Cost> cells) const;

    /// The cells that a named round trip stands for in this period; none if a trip is gone.
    std::vector<Pair> cellsOf(const NamedRoundTrip& named) const;

    /// The pins that hold, and those that do not.
    const std::vector<RoundTrip>& pinned() const { return pinned_; }
    const std::vector<PinFault>& pinFaults() const { return faults_; }

    bool isPinned(const RoundTrip& trip) const;
    bool isBanned(Pair pair) const { return bans_.contains({pair.a, pair.b}); }
    std::optional<Terminal> pinnedDepot(Terminal from, int departure) const {
        return notes_[from][departure].depot;
    }

private:
    /// What the dispatcher has decided about one departure.
    struct Note {
        std::optional<Terminal> depot;
        std::optional<int> pin; ///< In pinned_.
    };

    void apply(const Overrules& overrules);
    void applyBan(const Ban& ban);
    void applyDepotPin(const DepotPin& pin, int index);
    void applyPin(const NamedRoundTrip& pin, int index);
    bool followsPin(const RoundTrip& trip, int pin) const;

    Departures departures_;
    Rules rules_;
    AwayFormula formula_;
    ByTerminal<AwayFormula::Legs> legs_;
    ByTerminal<std::vector<Note>> notes_;
    ByTerminal<std::set<int>> overruled_; ///< Departures whose cells the formula alone does not decide.
    std::set<std::pair<int, int>> bans_;
    std::vector<RoundTrip> pinned_;
    int pinnedRides_ = 0;
    std::vector<PinFault> faults_;
};

} // namespace homeward
