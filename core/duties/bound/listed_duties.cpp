#include "duties/bound/listed_duties.h"

#include "duties/checker.h"
#include "duties/search/day_tasks.h"
#include "labour/allowances.h"

namespace homeward::duties {
namespace {

/// A duty up to the end of its last stretch.
struct Begun {
    cutting::Duty tasks;
    PlaceId depot{};
    int signsOn = 0;
    int sinceMeal = 0;
    int transfers = 0;
    int driving = 0;
    int unbroken = 0; ///< Of the stretches alone, since a transfer may lie on either side of a break.
    int pieces = 1;
    int longestGap = 0;
};

class Lister {
public:
    Lister(const ServiceDay& day, const std::vector<StretchNode>& nodes)
        : day_(day), rules_(day.rulesOfADuty()), nodes_(nodes),
          leastBreak_(plainMinutes(labour::allowancesOf(rules_).splitBreaks
                                       ? std::min(rules_.minBreak, shortestBreak)
                                       : rules_.minBreak)) {}

    // Each of these gives nothing for a duty that is sure to break a rule.

    std::optional<Begun> opened(cutting::Task task, PlaceId depot) const {
        const StretchNode& node = nodes_[task];
        const int out = travel(depot, node.from);
        const int signsOn = node.begins - out - plainMinutes(rules_.signOn);
        return ifLawful(
            {{task}, depot, signsOn, signsOn, out, out + node.driving, node.isUnbroken ? node.driving : 0});
    }

    std::optional<Begun> extended(Begun duty, cutting::Task task) const {
        const StretchNode& last = nodes_[duty.tasks.back()];
        const StretchNode& node = nodes_[task];
        const int transfer = travel(last.to, node.from);
        const int wait = node.begins - last.ends - transfer;
        if (last.next != task && (wait < rules_.changeTime.count() || ++duty.pieces > rules_.maxPieces)) {
            return std::nullopt;
        }
        const int unbroken = wait >= leastBreak_ ? 0 : duty.unbroken;
        duty.unbroken = node.isUnbroken ? unbroken + node.driving : 0;
        if (unbroken > 0 && duty.unbroken > plainMinutes(rules_.maxUnbrokenDriving)) {
            return std::nullopt;
        }
        duty.sinceMeal = wait >= rules_.mealBreak.count() ? node.begins : duty.sinceMeal;
        duty.longestGap = std::max(duty.longestGap, wait);
        duty.transfers += transfer;
        duty.driving += transfer + node.driving;
        duty.tasks.push_back(task);
        return ifLawful(std::move(duty));
    }

    std::optional<cutting::Column> closed(const Begun& duty) const {
        const StretchNode& last = nodes_[duty.tasks.back()];
        const int home = travel(last.to, duty.depot);
        const int signsOff = last.ends + home + plainMinutes(rules_.signOff);
        if (!holds(duty, signsOff, duty.driving + home)) {
            return std::nullopt;
        }
        const Minutes pay = rules_.paidFor(Minutes(workedBy(duty, signsOff))) + rules_.dutyCost;
        return cutting::Column{duty.tasks, static_cast<double>(pay.count() + duty.transfers + home),
                               (duty.longestGap >= splitGap.count() ? 1 : 0) - rules_.maxSplits / 100.0};
    }

private:
    /// Where there is no way, it is longer than any duty.
    int travel(PlaceId from, PlaceId to) const {
        return std::min(blocks::Roads::noWay, plainMinutes(day_.travel.between(from, to)));
    }

    int workedBy(const Begun& duty, int minute) const {
        return minute - duty.signsOn -
               (duty.longestGap >= plainMinutes(rules_.unpaidGap) ? duty.longestGap : 0);
    }

    bool holds(const Begun& duty, int minute, int driving) const {
        return minute - duty.signsOn <= plainMinutes(rules_.maxShift) &&
               workedBy(duty, minute) <= plainMinutes(rules_.maxWorked) &&
               minute - duty.sinceMeal <= plainMinutes(rules_.mealAfter) &&
               driving <= plainMinutes(rules_.maxDriving);
    }

    std::optional<Begun> ifLawful(Begun duty) const {
        return holds(duty, nodes_[duty.tasks.back()].ends, duty.driving) ? std::optional(std::move(duty))
                                                                         : std::nullopt;
    }

    const ServiceDay& day_;
    labour::RuleSet rules_;
    const std::vector<StretchNode>& nodes_;
    int leastBreak_; ///< The shortest gap that may end a break from driving.
};

} // namespace

std::optional<ListedDuties> ListedDuties::of(const ServiceDay& day, const std::vector<StretchNode>& nodes) {
    constexpr long long mostSteps = 6'000'000;
    constexpr std::size_t mostDuties = 150'000;
    constexpr std::size_t mostStretches = 150;
    if (nodes.size() > mostStretches) {
        return std::nullopt;
    }
    const Lister lister(day, nodes);
    const auto count = static_cast<cutting::Task>(nodes.size());
    std::vector<Begun> open;
    const auto keep = [&](std::optional<Begun> duty) {
        if (duty) {
            open.push_back(std::move(*duty));
        }
    };
    for (const DepotId depot : day.network.openDepots()) {
        for (cutting::Task task = 0; task < count; ++task) {
            keep(lister.opened(task, day.network.depots[depot]));
        }
    }
    ListedDuties listed;
    for (long long steps = 0; !open.empty();) {
        const Begun duty = std::move(open.back());
        open.pop_back();
        if (auto column = lister.closed(duty)) {
            listed.columns_.push_back(std::move(*column));
        }
        for (cutting::Task task = duty.tasks.back() + 1; task < count; ++task, ++steps) {
            keep(lister.extended(duty, task));
        }
        if (steps > mostSteps || listed.columns_.size() > mostDuties) {
            return std::nullopt;
        }
    }
    return listed;
}

double ListedDuties::findUnderpriced(const cutting::Certificate& prices,
                                     std::vector<cutting::Column>& found) {
    // For each task, the worst duty that ends with it.
    std::vector<std::pair<double, const cutting::Column*>> worst(prices.prices.size(), {1.0, nullptr});
    for (const cutting::Column& column : columns_) {
        double worth = -prices.sharePrice * column.share;
        for (const cutting::Task task : column.tasks) {
            worth += prices.prices[task];
        }
        if (auto& [ratio, dearest] = worst[column.tasks.back()]; worth > ratio * column.cost) {
            ratio = worth / column.cost;
            dearest = &column;
        }
    }
    constexpr double rounding = 1e-9;
    double divisor = 1;
    for (const auto& [ratio, dearest] : worst) {
        divisor = std::max(divisor, ratio);
        if (dearest != nullptr) {
            found.push_back(*dearest);
        }
    }
    return divisor + rounding;
}

} // namespace homeward::duties
