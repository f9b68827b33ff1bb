#include "duties/bound/duty_paths.h"

#include "duties/checker.h"
#include "duties/search/day_tasks.h"

#include <numeric>

namespace homeward::duties {
namespace {

using cutting::noTask;

constexpr float nothing = -1e9F;

/// Rounding can make an age this much less than zero.
constexpr int youngest = 2;

/// `to` takes the better of its own values and those of `from`, made older and charged a toll.
void improve(std::span<float> to, std::span<const float> from, int older, float toll) {
    const int end = static_cast<int>(to.size()) + std::min(0, older);
    for (int age = std::max(0, older); age < end; ++age) {
        to[age] = std::max(to[age], from[age - older] - toll);
    }
}

int floorOf(int minutes, int grain) {
    return (minutes - (minutes % grain + grain) % grain) / grain;
}

/// As fine as the time for one search allows.
int grainFor(const std::vector<DutyPaths::Node>& nodes, int mostWorked, long long searches) {
    constexpr long long mostCells = 12'000'000;
    constexpr long long mostAges = 1'000'000;
    std::set<PlaceId> places;
    std::ranges::for_each(nodes, [&](const DutyPaths::Node& node) { places.insert(node.to); });
    const long long minutes = std::ssize(nodes) * mostWorked;
    constexpr long long mostAgesToTheMinute = 150'000;
    const long long forTime = minutes * (std::ssize(places) + 4) * searches / mostCells;
    return static_cast<int>(
        1 + std::max({forTime, minutes / mostAges, minutes > mostAgesToTheMinute ? 1LL : 0LL}));
}

/// One search for each depot, or among many depots one for the nearest.
std::vector<std::vector<int>> homesOn(const ServiceDay& day) {
    constexpr std::size_t mostSearches = 4;
    const std::vector<DepotId> depots = day.network.openDepots();
    std::vector<std::vector<int>> homes(depots.size() > mostSearches ? 1 : depots.size(),
                                        std::vector<int>(day.network.zones.size(), blocks::Roads::noWay));
    for (std::size_t index = 0; index < depots.size(); ++index) {
        for (const PlaceId place : day.network.zones.ids()) {
            int& minutes = homes[index % homes.size()][static_cast<int>(place)];
            minutes =
                std::min(minutes, plainMinutes(day.travel.between(place, day.network.depots[depots[index]])));
        }
    }
    return homes;
}

int mostWorkedOn(const ServiceDay& day) {
    return std::min({plainMinutes(day.rulesOfADuty().maxShift), plainMinutes(day.rules.maxWorked),
                     plainMinutes(2 * oneDay)});
}

} // namespace

DutyPaths::DutyPaths(const ServiceDay& day, std::vector<Node> nodes)
    : day_(day), nodes_(std::move(nodes)), before_(nodes_.size(), noTask), homes_(homesOn(day)),
      byEnd_(nodes_.size()), mostWorked_(mostWorkedOn(day)),
      mostHungry_(std::min(mostWorked_, plainMinutes(day.rules.mealAfter))),
      mostChanges_(std::min(day.rules.maxPieces, 3) - 1), lastLayerAbsorbs_(day.rules.maxPieces > 3),
      grain_(grainFor(nodes_, mostWorked_, std::ssize(homes_))), ages_(mostWorked_ / grain_ + youngest + 1),
      best_(static_cast<int>(nodes_.size()), layerOf(mostChanges_ + 1, Hungry), ages_), waiting_(best_),
      resting_(static_cast<int>(nodes_.size()), mostChanges_ + 1, ages_),
      queues_(decltype(queues_)::like(day.network.zones)) {
    for (Task task = 0; const Node& node : nodes_) {
        if (node.next != noTask) {
            before_[node.next] = task;
        }
        ++task;
    }
    std::iota(byEnd_.begin(), byEnd_.end(), 0);
    std::ranges::stable_sort(byEnd_, {}, [&](Task task) { return nodes_[task].ends; });

    steps_ = {{Fed, Fed, 0}};
    if (day.rules.mealAfter) {
        steps_.insert(steps_.end(), {{Hungry, Hungry, 0}, {Hungry, Fed, plainMinutes(day.rules.mealBreak)}});
    }
    if (day.rules.unpaidGap) {
        steps_.insert(steps_.end(), {{HadUnpaidGap, HadUnpaidGap, 0},
                                     {Fed, HadUnpaidGap, plainMinutes(day.rules.unpaidGap)},
                                     {Hungry, HadUnpaidGap, plainMinutes(day.rules.unpaidGap)}});
    }
    for (int worked = 0; worked <= mostWorked_; ++worked) {
        pay_.push_back(
            static_cast<double>((day.rules.paidFor(Minutes(worked)) + day.rules.dutyCost).count()));
    }
}

int DutyPaths::travel(PlaceId from, PlaceId to) const {
    // max_transfer is left out, since a crew could make a long transfer as several short ones.
    return plainMinutes(day_.travel.between(from, to));
}

int DutyPaths::grainOf(int minute) const {
    return floorOf(minute, grain_);
}

/// Never more than the duty has really worked.
int DutyPaths::workedAt(Task task, int age) const {
    return (age - youngest - grainOf(nodes_[task].ends)) * grain_ + nodes_[task].ends;
}

int DutyPaths::firstAge(Task task) const {
    const Node& node = nodes_[task];
    const int signsOn = node.begins - toDepot_[static_cast<int>(node.from)] - plainMinutes(day_.rules.signOn);
    return grainOf(node.ends) + grainOf(-signsOn) + youngest;
}

int DutyPaths::ageGained(Task from, Task to, const Step& step, int transfer) const {
    const Node& node = nodes_[to];
    if (step.to == HadUnpaidGap && step.from != HadUnpaidGap) {
        return grainOf(transfer - node.begins + grainOf(node.ends) * grain_);
    }
    return grainOf(node.ends) - grainOf(nodes_[from].ends);
}

/// Only a gap that is sure to make a split pays for one.
float DutyPaths::tollOf(const Step& step) const {
    return step.to == HadUnpaidGap && step.from != HadUnpaidGap && step.leastWait >= splitGap.count()
               ? splitToll_
               : 0;
}

void DutyPaths::queue(Task task) {
    std::vector<Task>& queue = queues_[nodes_[task].to];
    std::ranges::copy(best_.of(task), waiting_.of(task).begin());
    for (int changes = 0; changes <= mostChanges_; ++changes) {
        const std::span<float> resting = resting_.of(task, changes);
        std::ranges::copy(best_.of(task, layerOf(changes, Fed)), resting.begin());
        improve(resting, best_.of(task, layerOf(changes, Hungry)), 0, 0);
        if (queue.empty()) {
            continue;
        }
        improve(resting, resting_.of(queue.back(), changes), 0, 0);
        for (const Phase phase : {Hungry, Fed, HadUnpaidGap}) {
            improve(waiting_.of(task, layerOf(changes, phase)),
                    waiting_.of(queue.back(), layerOf(changes, phase)),
                    grainOf(nodes_[task].ends) - grainOf(nodes_[queue.back()].ends), 0);
        }
    }
    queue.push_back(task);
}

void DutyPaths::arriveOnBus(Task task) {
    const Task before = before_[task];
    if (before == noTask) {
        return;
    }
    for (const Step& step : steps_) {
        for (int changes = 0;
             changes <= mostChanges_ && nodes_[task].begins - nodes_[before].ends >= step.leastWait;
             ++changes) {
            improve(best_.of(task, layerOf(changes, step.to)), best_.of(before, layerOf(changes, step.from)),
                    ageGained(before, task, step, 0), tollOf(step));
        }
    }
}

void DutyPaths::arriveByChange(Task task, PlaceId place) {
    const std::vector<Task>& queue = queues_[place];
    const int transfer = travel(place, nodes_[task].from);
    for (const Step& step : steps_) {
        const bool isUnpaid = step.to == HadUnpaidGap && step.from != HadUnpaidGap;
        const int latest =
            nodes_[task].begins - transfer - std::max(step.leastWait, plainMinutes(day_.rules.changeTime));
        const auto after =
            std::ranges::partition_point(queue, [&](Task each) { return nodes_[each].ends <= latest; });
        // The crews that rest are of both phases.
        if (after == queue.begin() || (isUnpaid && step.from == Hungry)) {
            continue;
        }
        const Task last = *std::prev(after);
        for (int changes = 0; changes < mostChanges_ + (lastLayerAbsorbs_ ? 1 : 0); ++changes) {
            improve(best_.of(task, layerOf(std::min(changes + 1, mostChanges_), step.to)),
                    isUnpaid ? resting_.of(last, changes) : waiting_.of(last, layerOf(changes, step.from)),
                    ageGained(last, task, step, transfer), static_cast<float>(transfer) + tollOf(step));
        }
    }
}

void DutyPaths::enter(Task task, float price) {
    // A task of no length may end before it is entered, and must wait for its turn.
    for (; queued_ < byEnd_.size() && byEnd_[queued_] < task &&
           nodes_[byEnd_[queued_]].ends <= nodes_[task].begins;
         ++queued_) {
        queue(byEnd_[queued_]);
    }
    std::ranges::fill(best_.of(task), nothing);
    if (const int age = firstAge(task); age < ages_) {
        best_.of(task, layerOf(0, day_.rules.mealAfter ? Hungry : Fed))[age] =
            -static_cast<float>(toDepot_[static_cast<int>(nodes_[task].from)]);
    }
    arriveOnBus(task);
    for (int place = 0; place < queues_.size(); ++place) {
        if (!queues_[static_cast<PlaceId>(place)].empty()) {
            arriveByChange(task, static_cast<PlaceId>(place));
        }
    }
    for (int changes = 0; changes <= mostChanges_; ++changes) {
        for (const Phase phase : {Hungry, Fed, HadUnpaidGap}) {
            const std::span<float> values = best_.of(task, layerOf(changes, phase));
            const int lawful =
                std::clamp(floorOf(mostWorked(phase) - workedAt(task, 0), grain_) + 1, 0, ages_);
            std::ranges::for_each(values.first(lawful), [&](float& value) { value += price; });
            std::ranges::fill(values.subspan(lawful), nothing);
        }
    }
}

cutting::Column DutyPaths::traceBack(State state, double cost) {
    cutting::Column column{{}, cost, -day_.rules.maxSplits / 100.0};
    while (true) {
        column.tasks.push_back(state.task);
        const Node& node = nodes_[state.task];
        const bool mayBegin = state.changes == 0 && state.phase == (day_.rules.mealAfter ? Hungry : Fed) &&
                              state.age == firstAge(state.task);
        int transfers = toDepot_[static_cast<int>(node.from)];
        float most = mayBegin ? -static_cast<float>(transfers) : nothing;
        std::optional<State> best;
        const auto offer = [&](Task from, int changes, int transfer, int wait) {
            for (const Step& step : steps_) {
                const int age = state.age - ageGained(from, state.task, step, transfer);
                if (step.to != state.phase || wait < step.leastWait || age < 0 || age >= ages_) {
                    continue;
                }
                if (const float value = best_.of(from, layerOf(changes, step.from))[age] -
                                        static_cast<float>(transfer) - tollOf(step);
                    value > most) {
                    most = value;
                    best = {from, changes, step.from, age};
                    transfers = transfer;
                }
            }
        };
        if (const Task before = before_[state.task]; before != noTask) {
            offer(before, state.changes, 0, node.begins - nodes_[before].ends);
        }
        // Most steps stay on the bus, and need no look at the others.
        constexpr float rounding = 0.01F;
        const float wanted = best_.of(state.task, layerOf(state.changes, state.phase))[state.age] -
                             prices_[state.task] - rounding;
        for (Task from = state.task - 1; from >= 0 && state.changes > 0 && most < wanted; --from) {
            const int transfer = travel(nodes_[from].to, node.from);
            if (const int wait = node.begins - nodes_[from].ends - transfer;
                wait >= day_.rules.changeTime.count()) {
                offer(from, state.changes - 1, transfer, wait);
                if (lastLayerAbsorbs_ && state.changes == mostChanges_) {
                    offer(from, state.changes, transfer, wait);
                }
            }
        }
        column.cost += transfers;
        if (!best) {
            return column;
        }
        column.share +=
            state.phase == HadUnpaidGap && best->phase != HadUnpaidGap && day_.rules.unpaidGap >= splitGap
                ? 1
                : 0;
        state = *best;
    }
}

double DutyPaths::findUnderpriced(const cutting::Certificate& prices, std::vector<cutting::Column>& found) {
    // More than sums of floats can be out by.
    constexpr double margin = 1.00002;
    splitToll_ = static_cast<float>(prices.sharePrice);
    prices_.assign(prices.prices.begin(), prices.prices.end());
    double divisor = 1;
    for (const std::vector<int>& home : homes_) {
        toDepot_ = home;
        divisor = std::max(divisor, search(prices.sharePrice * day_.rules.maxSplits / 100, found));
    }
    return divisor * margin;
}

/// `allowance` is what each duty earns towards a split.
double DutyPaths::search(double allowance, std::vector<cutting::Column>& found) {
    std::ranges::for_each(queues_, [](std::vector<Task>& queue) { queue.clear(); });
    queued_ = 0;
    double divisor = 1;
    for (Task task = 0; task < std::ssize(nodes_); ++task) {
        enter(task, prices_[task]);
        const int home = toDepot_[static_cast<int>(nodes_[task].to)];
        double worst = 1.0001;
        std::optional<std::pair<State, double>> dearest;
        for (int changes = 0; changes <= mostChanges_; ++changes) {
            for (const Phase phase : {Hungry, Fed, HadUnpaidGap}) {
                const std::span<float> values = best_.of(task, layerOf(changes, phase));
                int worked = workedAt(task, 0) + home + plainMinutes(day_.rules.signOff);
                for (int age = 0; age < ages_ && worked <= mostWorked(phase); ++age, worked += grain_) {
                    const double pay = pay_[std::max(1, worked)];
                    if (const double worth = values[age] - static_cast<float>(home) + allowance;
                        worth > worst * pay) {
                        worst = worth / pay;
                        dearest = {{task, changes, phase, age}, pay + home};
                    }
                }
            }
        }
        divisor = std::max(divisor, worst);
        if (dearest) {
            found.push_back(traceBack(dearest->first, dearest->second));
        }
    }
    return divisor;
}

} // namespace homeward::duties
