#include "duties/search/plan_links.h"

#include "blocks/chaining.h"

namespace homeward::duties {
namespace {

using cutting::noTask;
using cutting::Task;

Task lastLinkedTo(const BusLinks& links, Task task) {
    while (links.after(task).other != noTask) {
        task = links.after(task).other;
    }
    return task;
}

void restoreBlock(const DayTasks& tasks, const DayPlan::Block& block, BusLinks& links) {
    Task before = noTask;
    auto place = static_cast<int>(block.from);
    const auto isDepotFor = [&](int at) {
        return tasks.place(place).isDepot && tasks.travel(place, at) < blocks::Roads::noWay;
    };
    for (const DayPlan::Step& step : block.steps) {
        const std::optional<Task> task = tasks.find(step.part);
        if (!task) {
            continue;
        }
        if (before != noTask && links.waitAt(before, *task, place)) {
            links.link(before, *task, place);
        } else if (before != noTask && links.waitAt(before, *task, tasks[before].to)) {
            links.link(before, *task, tasks[before].to);
        } else if (!tasks[*task].isTiedFrom && isDepotFor(tasks[*task].from)) {
            links.beginAt(*task, place);
        }
        links.keep();
        before = *task;
        place = static_cast<int>(step.waitsAt);
    }
    if (before != noTask && tasks[before].tiedTo == noTask && isDepotFor(tasks[before].to)) {
        links.endAt(before, place);
    }
}

} // namespace

int likeliestWait(const DayTasks& tasks, const BusLinks& links, Task first, Task second) {
    for (const int place : {tasks[first].to, tasks[second].from, tasks.place(tasks[first].to).nearestDepot}) {
        if (links.isOpenAt(first, second, place)) {
            return place;
        }
    }
    return tasks[first].to;
}

BusLinks linksOf(const DayTasks& tasks, const DayPlan& plan) {
    BusLinks links(tasks);
    for (Task task = 0; task < tasks.count(); ++task) {
        if (const Task tied = tasks[task].tiedTo; tied != noTask) {
            links.link(task, tied, likeliestWait(tasks, links, task, tied));
            links.keep();
        }
    }
    for (const DayPlan::Block& block : plan.blocks) {
        restoreBlock(tasks, block, links);
    }
    links.keep();
    return links;
}

void chainBuses(const DayTasks& tasks, const std::vector<bool>& movable, BusLinks& links) {
    std::vector<blocks::Stint> stints;
    std::vector<std::pair<Task, Task>> ends;
    for (Task first = 0; first < tasks.count(); ++first) {
        if (links.before(first).other != noTask) {
            continue;
        }
        // A task that must stay as it is goes on reaching to its depot.
        const Task last = lastLinkedTo(links, first);
        stints.push_back(
            {movable[first] ? tasks[first].from : links.before(first).place,
             movable[last] ? tasks[last].to : links.after(last).place,
             movable[first] ? tasks[first].departs : links.before(first).time,
             (movable[last] ? tasks[last].arrives : links.after(last).time) + tasks[last].layover});
        ends.emplace_back(first, last);
    }
    const auto join = [&](Task first, Task second, int depot) {
        if (first != noTask && second != noTask && movable[first] && movable[second]) {
            depot = likeliestWait(tasks, links, first, second);
            if (!tasks.place(depot).isDepot) {
                links.link(first, second, depot);
                return;
            }
        } else if (first != noTask && second != noTask) {
            depot = movable[first] ? links.before(second).place : links.after(first).place;
        }
        if (first != noTask && movable[first]) {
            links.endAt(first, depot);
        }
        if (second != noTask && movable[second]) {
            links.beginAt(second, depot);
        }
    };
    for (const blocks::Chain& chain : blocks::chainStints(stints, tasks.roads())) {
        Task last = noTask;
        for (const int stint : chain.stints) {
            join(last, ends[stint].first, chain.from);
            last = ends[stint].second;
            links.keep();
        }
        join(last, noTask, chain.to);
    }
    links.keep();
}

std::vector<DayPlan::Block> blocksOf(const DayTasks& tasks, const BusLinks& links) {
    std::vector<Task> leaving;
    for (Task task = 0; task < tasks.count(); ++task) {
        if (links.before(task).other == noTask) {
            leaving.push_back(task);
        }
    }
    std::ranges::stable_sort(leaving, {}, [&](Task task) { return links.before(task).time; });
    std::vector<DayPlan::Block> blocks;
    std::map<int, std::multimap<int, std::size_t>>
        parked; // For each depot, the blocks by when they are ready.
    for (const Task first : leaving) {
        const BusLinks::Reach& leaves = links.before(first);
        std::multimap<int, std::size_t>& here = parked[leaves.place];
        std::size_t index = blocks.size();
        if (auto ready = here.upper_bound(leaves.time); ready != here.begin()) {
            index = (--ready)->second;
            here.erase(ready);
        } else {
            blocks.push_back({{}, static_cast<PlaceId>(leaves.place)});
        }
        for (Task task = first; task != noTask; task = links.after(task).other) {
            const BusLinks::Reach& after = links.after(task);
            blocks[index].steps.push_back({tasks.partOf(task), static_cast<PlaceId>(after.place)});
            if (after.other == noTask) {
                parked[after.place].emplace(after.time + tasks[task].layover, index);
            }
        }
    }
    return blocks;
}

std::vector<cutting::Duty> uncutStretches(const BusLinks& links, const std::vector<bool>& tasks) {
    std::vector<cutting::Duty> stretches;
    const auto isJoined = [&](const BusLinks::Reach& reach) { return !reach.isOpen && tasks[reach.other]; };
    for (Task first = 0; first < std::ssize(tasks); ++first) {
        if (tasks[first] && !isJoined(links.before(first))) {
            cutting::Duty& stretch = stretches.emplace_back(1, first);
            while (isJoined(links.after(stretch.back()))) {
                stretch.push_back(links.after(stretch.back()).other);
            }
        }
    }
    return stretches;
}

} // namespace homeward::duties
