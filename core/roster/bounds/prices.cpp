#include "roster/bounds/prices.h"

#include "roster/bounds/dearest_workload.h"

#include <cmath>
#include <numeric>

namespace homeward::roster {
namespace {

constexpr double stepsPerEffort = 4e8;
constexpr double mostBlocks = 3e6; ///< About 60 MB.
constexpr double roundsPerEffort = 4'000;

/// How fast a single round trip's own part of its price moves, beside the shared parts.
constexpr double ownPace = 0.3;

/// One workload tells the less about all of them, the more crews there are.
double stepIn(int round, double crews) {
    constexpr double firstStep = 0.25;
    constexpr double crewsForHalf = 25;
    return firstStep / (1 + crews * crews / (crewsForHalf * crewsForHalf)) / std::sqrt(round);
}

/// A part of each price that some round trips share. One workload has few of a month's round trips, so
/// prices that moved only one by one would take far more rounds.
class Factor {
public:
    template <typename KeyOf>
    Factor(int count, double pace, KeyOf keyOf) : pace_(pace) {
        std::map<decltype(keyOf(0)), int> groups;
        for (int index = 0; index < count; ++index) {
            groupOf_.push_back(groups.try_emplace(keyOf(index), groups.size()).first->second);
            sizes_.resize(groups.size());
            ++sizes_[groupOf_.back()];
        }
        values_.assign(groups.size(), 1);
    }

    double of(int index) const { return values_[groupOf_[index]]; }

    /// `step` is the fall of a group that as many crews as are needed would just cover.
    void cheapen(const Workload& taken, double step, double crews) {
        for (const int index : taken) {
            values_[groupOf_[index]] /= 1 + pace_ * step * crews / sizes_[groupOf_[index]];
        }
        const double highest = std::ranges::max(values_);
        for (double& value : values_) {
            value = std::max(value / highest, 1e-6);
        }
    }

private:
    double pace_;
    std::vector<int> groupOf_;
    std::vector<int> sizes_;
    std::vector<double> values_;
};

std::array<Factor, 3> factorsOf(const DepotWork& work) {
    const auto timeOfDay = [&](int index) {
        const Moment departs = work[index].departs;
        return std::pair(work.zone().toLocal(departs) - work.zone().dateAt(departs),
                         work[index].arrives - departs);
    };
    return {Factor(work.count(), 1, timeOfDay),
            Factor(work.count(), 1, [&](int index) { return work.zone().dateAt(work[index].departs); }),
            Factor(work.count(), ownPace, [](int index) { return index; })};
}

/// The time for which a round trip takes up its crew.
std::vector<double> firstPrices(const RelaxedWork& relaxed) {
    const DepotWork& work = relaxed.work();
    const Minutes after = work.rules().maxShift ? work.rules().minLayover : relaxed.test().restGap();
    std::vector<double> prices;
    for (const int index : work.open()) {
        prices.push_back(static_cast<double>((work[index].arrives - work[index].departs + after).count()));
    }
    return prices;
}

/// In whole numbers, which doubles add exactly.
Certificate certificateOf(std::vector<double> prices, DearestWorkload& dearest, const DepotWork& work) {
    constexpr double highestPrice = 1e6;
    const double scale = highestPrice / std::ranges::max(prices);
    Certificate certificate;
    for (int index = 0; double& price : prices) {
        price = std::floor(price * scale);
        certificate.prices[work[index++].inRoster.value()] = std::llround(price);
    }
    certificate.mostForOne = std::llround(dearest.find(prices));
    return certificate;
}

} // namespace

Certificate boundByPrices(const Roster& roster, DepotId depot, int enough, double effort,
                          const Watch& watch) {
    const RelaxedWork relaxed(roster, depot);
    DearestWorkload dearest(relaxed, static_cast<std::size_t>(mostBlocks * std::min(1.0, effort)), watch);
    const int count = relaxed.work().count();
    if (count == 0 || !dearest.isUsable()) {
        return {};
    }
    std::array factors = factorsOf(relaxed.work());
    std::vector<double> prices(count);
    const std::vector<double> first = firstPrices(relaxed);
    std::vector<double> mean(count);
    std::vector<double> best;
    double most = 0;
    const auto judge = [&](const std::vector<double>& tried) {
        const double crews = std::reduce(tried.begin(), tried.end()) / dearest.find(tried);
        if (crews > most) {
            most = crews;
            best = tried;
        }
    };
    constexpr double margin = 1e-3;
    int round = 1;
    do {
        watch.check();
        for (int index = 0; index < count; ++index) {
            prices[index] = first[index] * factors[0].of(index) * factors[1].of(index) * factors[2].of(index);
        }
        judge(prices);
        for (Factor& factor : factors) {
            factor.cheapen(dearest.workload(), stepIn(round, most), most);
        }
        // Prices swing about the best ones, so their mean is nearer. The later rounds weigh more.
        const double weight = static_cast<double>(round) * round / std::reduce(prices.begin(), prices.end());
        for (int index = 0; index < count; ++index) {
            mean[index] += weight * prices[index];
        }
        if (constexpr int roundsPerMean = 16; round % roundsPerMean == 0) {
            judge(mean);
        }
    } while (++round < effort * roundsPerEffort &&
             static_cast<double>(dearest.steps()) < effort * stepsPerEffort && most < enough - 1 + margin);
    return certificateOf(best, dearest, relaxed.work());
}

} // namespace homeward::roster
