#pragma once

#include "assignment/watch.h"
#include "cutting/tasks.h"

namespace homeward::cutting {

/// Proves that no duties cost less than value(). Each task has a price, and for every lawful duty
///
///     the prices of its tasks - sharePrice * its share <= its cost.
///
/// A lawful day has each task once and shares that add up to at most zero, so it costs at least all the
/// prices.
struct Certificate {
    std::vector<double> prices;
    double sharePrice = 0; ///< Not negative.

    double value() const;
};

/// A duty, as the bound sees it.
struct Column {
    Duty tasks;
    double cost = 0;
    double share = 0;
};

/// Knows a set of duties that holds every lawful one, at no more than its true cost and share.
class Pricing {
public:
    virtual ~Pricing() = default;

    /// Adds some duties that break the inequality, the worst among them. Gives a number of at least 1, by
    /// which all the prices can be divided so that none does.
    virtual double findUnderpriced(const Certificate& prices, std::vector<Column>& found) = 0;
};

/// Generates columns for so many rounds. `known` are good duties to start from, and `weights` say about what
/// each task costs. Throws Cancelled.
Certificate lowerBound(Pricing& pricing, const std::vector<double>& weights, const std::vector<Column>& known,
                       int rounds, const Watch& watch);

} // namespace homeward::cutting
