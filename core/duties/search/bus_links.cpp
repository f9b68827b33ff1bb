#include "duties/search/bus_links.h"

namespace homeward::duties {

using cutting::noTask;
using Tie = DayTasks::Tie;

BusLinks::BusLinks(const DayTasks& tasks) : tasks_(&tasks) {
    for (Task task = 0; task < tasks.count(); ++task) {
        ends_.push_back({reachBefore(task, tasks.place(tasks[task].from).nearestDepot),
                         reachAfter(task, tasks.place(tasks[task].to).nearestDepot)});
    }
}

BusLinks::Reach BusLinks::reachBefore(Task task, int depot) const {
    const DayTasks::Info& info = (*tasks_)[task];
    const int empty = tasks_->travel(depot, info.from);
    const int pause = tasks_->pauseBetween(info.unbrokenDriving.first, empty);
    return {noTask, depot, info.departs - pause - empty, empty, pause};
}

BusLinks::Reach BusLinks::reachAfter(Task task, int depot) const {
    const DayTasks::Info& info = (*tasks_)[task];
    const int empty = tasks_->travel(info.to, depot);
    const int pause = tasks_->pauseBetween(info.unbrokenDriving.last, empty);
    return {noTask, depot, info.arrives + pause + empty, empty, pause};
}

std::optional<int> BusLinks::waitAt(Task first, Task second, int place) const {
    const DayTasks::Info& early = (*tasks_)[first];
    const DayTasks::Info& late = (*tasks_)[second];
    const int wait =
        late.departs - early.arrives - tasks_->travel(early.to, place) - tasks_->travel(place, late.from);
    if (early.tie == Tie::None && !late.isTiedFrom) {
        return wait >= early.layover ? std::optional(wait) : std::nullopt;
    }
    if (early.tiedTo != second) {
        return std::nullopt;
    }
    // Where a kept block leaves less than the travel time, its empty run takes the whole gap.
    if (place == early.to) {
        return std::max(0, wait);
    }
    return wait >= 0 && early.tie != Tie::Trip ? std::optional(wait) : std::nullopt;
}

bool BusLinks::isOpenAt(Task first, Task second, int place) const {
    const std::optional<int> wait = waitAt(first, second, place);
    return wait && (*tasks_)[first].tie != Tie::RoundTrip && tasks_->mayLeaveBus(place, *wait);
}

BusLinks::Ends& BusLinks::toChange(Task task) {
    if (std::ranges::count(changes_, task, &std::pair<Task, Ends>::first) == 0) {
        changes_.emplace_back(task, ends_[task]);
    }
    return ends_[task];
}

void BusLinks::release(Task first) {
    if (const Task second = first == noTask ? noTask : after(first).other; second != noTask) {
        toChange(first).after = reachAfter(first, tasks_->place((*tasks_)[first].to).nearestDepot);
        toChange(second).before = reachBefore(second, tasks_->place((*tasks_)[second].from).nearestDepot);
    }
}

void BusLinks::link(Task first, Task second, int place) {
    if (after(first).other != second) {
        release(first);
        release(before(second).other);
    }
    const DayTasks::Info& early = (*tasks_)[first];
    const DayTasks::Info& late = (*tasks_)[second];
    Reach left = reachAfter(first, place);
    Reach taken = reachBefore(second, place);
    // A bus that calls at its depot is timed as one that stays there, if there is the time for that.
    if (!tasks_->place(place).isDepot || left.time > taken.time) {
        taken.empty = std::min(taken.empty, late.departs - early.arrives - left.empty);
        left = {noTask, place, early.arrives + left.empty, left.empty};
        taken = {noTask, place, late.departs - taken.empty, taken.empty};
    }
    left.other = second;
    taken.other = first;
    left.isOpen = taken.isOpen = isOpenAt(first, second, place);
    toChange(first).after = left;
    toChange(second).before = taken;
}

void BusLinks::endAt(Task task, int depot) {
    release(task);
    toChange(task).after = reachAfter(task, depot);
}

void BusLinks::beginAt(Task task, int depot) {
    release(before(task).other);
    toChange(task).before = reachBefore(task, depot);
}

void BusLinks::undo() {
    for (const auto& [task, ends] : changes_) {
        ends_[task] = ends;
    }
    changes_.clear();
}

} // namespace homeward::duties
