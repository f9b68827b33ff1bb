#pragma once

#include "roster/search/staffing.h"

#include <functional>

namespace homeward::roster {

/// The move that vehicle routing calls a cross exchange: two crews swap all that departs within some time.
/// Where that time runs to the end, it is a swap of tails.
class CrossExchange {
public:
    /// What would change hands. Either may be empty.
    struct Offer {
        const SearchCrew& x;
        std::span<const int> fromX;
        const SearchCrew& y;
        std::span<const int> fromY;
    };

    using Cost = std::function<int(const Workload&)>;

    /// `isWanted` is asked before the rules are, so it should be cheap. Without it every offer is wanted.
    /// With a `cost`, no swap is made that raises its sum.
    explicit CrossExchange(Staffing& staffing, std::function<bool(const Offer&)> isWanted = {},
                           Cost cost = {})
        : staffing_(staffing), isWanted_(std::move(isWanted)), cost_(std::move(cost)) {}

    /// Makes the swap if it is lawful and wanted.
    bool tryBetween(SearchCrew& x, SearchCrew& y, Interval departures);
    bool tryAtRandom();

private:
    bool clashes(const SearchCrew& taker, std::span<const int> lost, std::span<const int> taken) const;
    bool splice(const SearchCrew& taker, std::span<const int> lost, std::span<const int> taken,
                Workload& result) const;

    Staffing& staffing_;
    std::function<bool(const Offer&)> isWanted_;
    Cost cost_;
    Workload forX_;
    Workload forY_;
};

} // namespace homeward::roster
