// The prices are the best ones near a centre that keep the inequalities found so far. Hildreth's method finds
// them, one inequality at a time. The pull of the centre keeps them from swinging between rounds, which is
// what makes plain column generation slow.

#include "cutting/lower_bound.h"

#include <cmath>
#include <numeric>

namespace homeward::cutting {
namespace {

class Master {
public:
    Master(const std::vector<double>& weights, const std::vector<Column>& known)
        : weights_(weights), centre_{weights}, prices_(centre_) {
        for (const Column& column : known) {
            add(column, 1);
        }
    }

    const Certificate& prices() const { return prices_; }

    void add(Column column, double amount = 0) {
        double stiffness = shareWeight * column.share * column.share;
        for (const Task task : column.tasks) {
            stiffness += weights_[task];
        }
        cuts_.push_back({std::move(column), stiffness, amount});
    }

    /// Moves the centre to the present prices. `reach` says how far the next may stray from it.
    void recentre(double reach) {
        reach_ = reach;
        centre_ = prices_;
        for (std::size_t task = 0; task < weights_.size(); ++task) {
            prices_.prices[task] += reach_ * weights_[task];
        }
        rawSharePrice_ = centre_.sharePrice;
        for (const Inequality& cut : cuts_) {
            lean(cut.column, cut.amount);
        }
    }

    void sweep(Random& random) {
        for (int left = static_cast<int>(cuts_.size()); left > 1; --left) {
            std::swap(cuts_[left - 1], cuts_[random.below(left)]);
        }
        for (Inequality& cut : cuts_) {
            double excess = -cut.column.cost - prices_.sharePrice * cut.column.share;
            for (const Task task : cut.column.tasks) {
                excess += prices_.prices[task];
            }
            const double step = std::max(-cut.amount, excess / (reach_ * cut.stiffness));
            cut.amount += step;
            cut.idleSweeps = cut.amount > 0 ? 0 : cut.idleSweeps + 1;
            if (step != 0) {
                lean(cut.column, step);
            }
        }
    }

    void dropIdle(int sweeps) {
        std::erase_if(cuts_, [&](const Inequality& cut) { return cut.idleSweeps > sweeps; });
    }

private:
    static constexpr double shareWeight = 2;

    struct Inequality {
        Column column;
        double stiffness = 0;
        double amount = 0; ///< Of the duty, in the best day of fractions.
        int idleSweeps = 0;
    };

    void lean(const Column& column, double amount) {
        for (const Task task : column.tasks) {
            prices_.prices[task] -= reach_ * weights_[task] * amount;
        }
        rawSharePrice_ += reach_ * shareWeight * column.share * amount;
        prices_.sharePrice = std::max(0.0, rawSharePrice_);
    }

    const std::vector<double>& weights_;
    Certificate centre_;
    Certificate prices_;
    double rawSharePrice_ = 0;
    double reach_ = 1;
    std::vector<Inequality> cuts_;
};

} // namespace

double Certificate::value() const {
    return std::accumulate(prices.begin(), prices.end(), 0.0);
}

Certificate lowerBound(Pricing& pricing, const std::vector<double>& weights, const std::vector<Column>& known,
                       int rounds, const Watch& watch) {
    constexpr int sweepsInRound = 12;
    constexpr int roundsAtACentre = 3;
    constexpr double firstReach = 0.1;
    constexpr double lastReach = 0.002;
    Certificate best{std::vector<double>(weights.size())};
    Master master(weights, known);
    Random random(1);
    std::vector<Column> found;
    for (int round = 0; round < rounds; ++round) {
        watch.check();
        if (round % roundsAtACentre == 0) {
            const double left = 1 - static_cast<double>(round) / rounds;
            master.recentre(lastReach + firstReach * left * left);
        }
        for (int sweep = 0; sweep < sweepsInRound; ++sweep) {
            master.sweep(random);
        }
        master.dropIdle(10 * sweepsInRound);
        found.clear();
        Certificate scaled = master.prices();
        const double divisor = pricing.findUnderpriced(scaled, found);
        if (scaled.value() / divisor > best.value()) {
            std::ranges::for_each(scaled.prices, [&](double& price) { price /= divisor; });
            scaled.sharePrice /= divisor;
            best = std::move(scaled);
        }
        for (Column& column : found) {
            master.add(std::move(column));
        }
    }
    return best;
}

} // namespace homeward::cutting
