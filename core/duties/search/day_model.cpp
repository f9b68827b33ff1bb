#include "duties/search/day_model.h"

#include <array>

namespace homeward::duties {

using cutting::noTask;

DayModel::DayModel(const DayTasks& tasks, const cutting::Tasks& spans, BusLinks links,
                   std::vector<bool> movable, Mode mode)
    : tasks_(&tasks), spans_(&spans), pricer_(tasks), links_(std::move(links)),
      isMovable_(std::move(movable)), mode_(mode), depotIndex_(tasks.roads().minutes.size()) {
    for (int index = 0; const int depot : tasks.roads().depots) {
        depotIndex_[depot] = index++;
    }
    links_.keep();
    countBuses();
    firstBuses_ = fleet_.buses();
    constexpr int fewTasks = 40;
    areBusesFluid_ = tasks.count() <= fewTasks || tasks.day().rules.busCost <= std::chrono::hours(1);
}

cutting::Price DayModel::price(std::span<const Task> duty) const {
    // For each task. It is more than a duty and a bus of its own would cost.
    constexpr long long uncoveredCost = 5000LL * DutyPricer::minute;
    const Price price = pricer_.price(links_, duty, mode_ == Mode::Lenient);
    if (mode_ != Mode::GivesUp || price.fault == 0 || !price.isPossible()) {
        return price;
    }
    const bool mayBeCut = std::ranges::any_of(duty.first(duty.size() - 1),
                                              [&](Task task) { return links_.after(task).isOpen; });
    return mayBeCut ? price : Price{uncoveredCost * std::ssize(duty)};
}

int DayModel::depotBetween(Task first, Task second) const {
    const auto detour = [&](int depot) {
        return tasks_->travel((*tasks_)[first].to, depot) + tasks_->travel(depot, (*tasks_)[second].from);
    };
    return std::ranges::min(tasks_->roads().depots, {}, detour);
}

std::optional<int> DayModel::pickWaitingPlace(Task first, Task second, bool mustBeOpen,
                                              Random& random) const {
    std::array places{(*tasks_)[first].to, (*tasks_)[second].from, depotBetween(first, second)};
    if (random.chance(50)) {
        std::swap(places[0], places[1]);
    }
    if (random.chance(20)) {
        std::swap(places[0], places[2]);
    }
    for (const int place : places) {
        if (mustBeOpen ? links_.isOpenAt(first, second, place)
                       : links_.waitAt(first, second, place).has_value()) {
            return place;
        }
    }
    return std::nullopt;
}

/// The two tasks that lose their bus mostly get each other's, so that two blocks swap their ends.
bool DayModel::bringBus(Task first, Task second, bool mustBeOpen, Random& random) {
    const Task oldNext = links_.after(first).other;
    const Task oldLast = links_.before(second).other;
    if ((*tasks_)[first].tiedTo != noTask || (*tasks_)[second].isTiedFrom || !isMovable(oldNext) ||
        !isMovable(oldLast)) {
        return false;
    }
    const std::optional<int> place = pickWaitingPlace(first, second, mustBeOpen, random);
    if (!place) {
        return false;
    }
    links_.link(first, second, *place);
    if (oldNext != noTask && oldLast != noTask && oldNext != second && random.chance(85)) {
        if (const std::optional<int> other = pickWaitingPlace(oldLast, oldNext, true, random)) {
            links_.link(oldLast, oldNext, *other);
        }
    }
    return true;
}

bool DayModel::waitElsewhere(Task first, bool mustBeOpen, Random& random) {
    const Task second = links_.after(first).other;
    const std::optional<int> place =
        isMovable(second) ? pickWaitingPlace(first, second, mustBeOpen, random) : std::nullopt;
    if (!place) {
        return false;
    }
    // A bus that its crew leaves at a depot is of more use among the others there.
    if (mustBeOpen && tasks_->place(*place).isDepot && sendToDepot(first)) {
        links_.endAt(first, *place);
        links_.beginAt(second, *place);
    } else if (*place != links_.after(first).place) {
        links_.link(first, second, *place);
    }
    return true;
}

bool DayModel::sendToDepot(Task first) {
    if ((*tasks_)[first].tiedTo != noTask || !isMovable(links_.after(first).other)) {
        return false;
    }
    links_.endAt(first, tasks_->place((*tasks_)[first].to).nearestDepot);
    return true;
}

bool DayModel::changeDepot(Task task, Random& random) {
    const std::vector<int>& depots = tasks_->roads().depots;
    const int depot = depots[random.below(static_cast<int>(depots.size()))];
    if (tasks_->travel(depot, (*tasks_)[task].from) >= blocks::Roads::noWay) {
        return false;
    }
    if (links_.after(task).other == noTask && random.chance(50)) {
        links_.endAt(task, depot);
    } else if (links_.before(task).other == noTask) {
        links_.beginAt(task, depot);
    }
    return true;
}

void DayModel::noteTouched(std::vector<Task>& touched) const {
    for (const auto& [task, ends] : links_.changes()) {
        touched.push_back(task);
    }
}

bool DayModel::follow(std::span<const cutting::Join> joins, Random& random, std::vector<Task>& touched) {
    const bool bringsBus = random.chance(60);
    for (const auto [first, second] : joins) {
        if (first == noTask || second == noTask) {
            continue;
        }
        if (const BusLinks::Reach& left = links_.after(first); left.other != second) {
            if (bringsBus) {
                bringBus(first, second, false, random);
            }
        } else if (left.place != (*tasks_)[first].to && random.chance(60)) {
            waitElsewhere(first, false, random);
        }
    }
    // A bus whose crew now goes another way must be left where another can take it.
    for (const auto [first, second] : joins) {
        if (first == noTask || links_.after(first).other == noTask || links_.after(first).other == second) {
            continue;
        }
        if (random.chance(8) && sendToDepot(first)) {
            continue;
        }
        if (!links_.after(first).isOpen || random.chance(30)) {
            waitElsewhere(first, true, random);
        }
        if (!links_.after(first).isOpen && !sendToDepot(first)) {
            return false;
        }
    }
    noteTouched(touched);
    return true;
}

bool DayModel::vary(Task task, const cutting::Cut& cut, Random& random, std::vector<Task>& touched) {
    const Task next = links_.after(task).other;
    const int kind = random.below(100);
    if (kind < 8 && tasks_->roads().depots.size() > 1) {
        changeDepot(task, random);
    } else if (kind < 40 && next != noTask) {
        waitElsewhere(task, next != cut.after(task), random);
    } else if (kind < 48 && next != noTask) {
        sendToDepot(task);
    } else if ((*tasks_)[task].tiedTo == noTask) {
        const Task second =
            cut.after(task) != next && random.chance(30) ? cut.after(task) : spans_->laterThan(task, random);
        if (second != noTask && second != next && isMovable(second)) {
            bringBus(task, second, second != cut.after(task), random);
        }
    }
    noteTouched(touched);
    return !touched.empty();
}

void DayModel::countEnds(Task task, const BusLinks::Ends& ends, int sign) {
    if (ends.before.other == noTask) {
        fleet_.add(depotIndex_[ends.before.place], ends.before.time, sign);
    }
    if (ends.after.other == noTask) {
        fleet_.add(depotIndex_[ends.after.place], ends.after.time + (*tasks_)[task].layover, -sign);
    }
}

void DayModel::countBuses() {
    fleet_ = Fleet(static_cast<int>(tasks_->roads().depots.size()));
    for (Task task = 0; task < tasks_->count(); ++task) {
        countEnds(task, links_.endsOf(task), 1);
    }
}

void DayModel::countChanges(int sign) {
    for (const auto& [task, old] : links_.changes()) {
        countEnds(task, old, -sign);
        countEnds(task, links_.endsOf(task), sign);
    }
}

cutting::Price DayModel::ownPrice() const {
    constexpr long long faultOfABusAstray = 60;
    return {tasks_->day().rules.busCost.count() * DutyPricer::minute * fleet_.buses(),
            faultOfABusAstray * fleet_.astray()};
}

/// The search starts from the fewest buses. On a large day heat alone must not add one, since it would have
/// to be shed at every peak of the day at once.
std::optional<cutting::Price> DayModel::settle(bool isDesperate) {
    const int before = fleet_.buses();
    countChanges(1);
    areChangesCounted_ = true;
    return fleet_.buses() <= before ||
                   (mayAddBuses_ && (isDesperate || areBusesFluid_ || mode_ == Mode::GivesUp))
               ? std::optional(ownPrice())
               : std::nullopt;
}

void DayModel::keep() {
    links_.keep();
    areChangesCounted_ = false;
}

void DayModel::undo() {
    if (areChangesCounted_) {
        countChanges(-1);
    }
    links_.undo();
    areChangesCounted_ = false;
}

void DayModel::confineTo(const std::vector<bool>& tasks, bool ownsTotals) {
    isMovable_ = tasks;
    mayAddBuses_ = ownsTotals;
    fleet_.halveSlack(ownsTotals);
}

void DayModel::takeFrom(const DayModel& copy) {
    for (Task task = 0; task < tasks_->count(); ++task) {
        if (copy.isMovable_[task]) {
            links_.take(task, copy.links_);
        }
    }
    countBuses();
}

} // namespace homeward::duties
