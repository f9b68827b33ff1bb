#include "duties/edits.h"

#include "duties/numbers.h"
#include "duties/schedule.h"
#include "duties/search/plan_links.h"

#include <array>

namespace homeward::duties {
namespace {

using cutting::Task;

/// For each task, the next of its duty.
std::vector<Task> crewsNext(const DayTasks& tasks, const DayPlan& plan) {
    std::vector<Task> next(tasks.count(), cutting::noTask);
    for (const DayPlan::Duty& duty : plan.duties) {
        const cutting::Duty work = tasks.findAll(duty.parts);
        for (std::size_t index = 1; index < work.size(); ++index) {
            next[work[index - 1]] = work[index];
        }
    }
    return next;
}

/// Where a bus now changes crews, or no longer does, or has another next trip, it waits at the nearest place
/// that will do. Says whether every bus has the time.
bool refitWaits(const DayTasks& tasks, const DayPlan& old, DayPlan& plan) {
    const BusLinks links = linksOf(tasks, old);
    const std::vector<Task> before = crewsNext(tasks, old);
    const std::vector<Task> now = crewsNext(tasks, plan);
    for (DayPlan::Block& block : plan.blocks) {
        for (std::size_t index = 0; index + 1 < block.steps.size(); ++index) {
            const Task first = tasks.find(block.steps[index].part).value();
            const Task second = tasks.find(block.steps[index + 1].part).value();
            const bool keepsCrew = now[first] == second;
            if (links.after(first).other == second && keepsCrew == (before[first] == second)) {
                continue;
            }
            if (!links.waitAt(first, second, tasks[first].to)) {
                return false;
            }
            block.steps[index].waitsAt = static_cast<PlaceId>(
                keepsCrew ? tasks[first].to : likeliestWait(tasks, links, first, second));
        }
    }
    return true;
}

} // namespace

std::optional<DayPlan> moveParts(const ServiceDay& day, DayPlan plan, const std::vector<Part>& parts,
                                 const std::string& toDuty) {
    const DayTasks tasks(day);
    const DayPlan old = plan;
    if (toDuty.empty()) {
        plan.duties.push_back({freeDutyName(plan, day)});
    }
    const cutting::Duty moved = tasks.findAll(parts);
    const auto taker = toDuty.empty() ? std::prev(plan.duties.end())
                                      : std::ranges::find(plan.duties, toDuty, &DayPlan::Duty::name);
    const auto giver = std::ranges::find_if(plan.duties, [&](const DayPlan::Duty& duty) {
        return !parts.empty() && std::ranges::count(duty.parts, parts.front()) > 0;
    });
    if (taker == plan.duties.end() || giver == plan.duties.end() || taker == giver || taker->isLocked ||
        giver->isLocked) {
        return std::nullopt;
    }
    cutting::Duty both = tasks.findAll(giver->parts);
    const cutting::Duty takers = tasks.findAll(taker->parts);
    both.insert(both.end(), takers.begin(), takers.end());
    std::ranges::sort(both);
    giver->parts.clear();
    taker->parts.clear();
    for (const Task task : both) {
        const bool isInTheWay = tasks[task].departs < tasks[moved.back()].arrives &&
                                tasks[moved.front()].departs < tasks[task].arrives;
        const bool goesToTaker =
            std::ranges::binary_search(takers, task) ? !isInTheWay : std::ranges::binary_search(moved, task);
        (goesToTaker ? taker : giver)->parts.push_back(tasks.partOf(task));
    }
    std::erase_if(plan.duties, [](const DayPlan::Duty& duty) { return duty.parts.empty(); });
    return refitWaits(tasks, old, plan) ? std::optional(std::move(plan)) : std::nullopt;
}

std::optional<DayPlan> swapBlockEnds(const ServiceDay& day, DayPlan plan, Part first,
                                     const std::string& toBlock) {
    const DayTasks tasks(day);
    const DayPlan old = plan;
    const auto taker = std::ranges::find(plan.blocks, toBlock, &DayPlan::Block::name);
    const auto giver = std::ranges::find_if(plan.blocks, [&](const DayPlan::Block& block) {
        return std::ranges::count(block.steps, first, &DayPlan::Step::part) > 0;
    });
    if (taker == plan.blocks.end() || giver == plan.blocks.end() || taker == giver) {
        return std::nullopt;
    }
    const int departs = tasks[tasks.find(first).value()].departs;
    const auto given = std::ranges::find(giver->steps, first, &DayPlan::Step::part);
    const auto taken = std::ranges::find_if(taker->steps, [&](const DayPlan::Step& step) {
        return tasks[tasks.find(step.part).value()].arrives > departs;
    });
    const PlaceId takersDepot = taker->steps.back().waitsAt;
    const std::vector<DayPlan::Step> givenEnd(given, giver->steps.end());
    giver->steps.erase(given, giver->steps.end());
    giver->steps.insert(giver->steps.end(), taken, taker->steps.end());
    taker->steps.erase(taken, taker->steps.end());
    taker->steps.insert(taker->steps.end(), givenEnd.begin(), givenEnd.end());
    if (giver->steps.empty()) {
        plan.blocks.erase(giver);
    } else {
        giver->steps.back().waitsAt = takersDepot;
    }
    return refitWaits(tasks, old, plan) && fits(plan, day) ? std::optional(std::move(plan)) : std::nullopt;
}

} // namespace homeward::duties
