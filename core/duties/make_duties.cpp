#include "duties/make_duties.h"

#include "cutting/cutter.h"
#include "duties/judged_day.h"
#include "duties/numbers.h"
#include "duties/search/day_model.h"
#include "duties/search/plan_links.h"

namespace homeward::duties {
namespace {

using cutting::Cooling;
using cutting::noTask;
using cutting::Task;
using Found = cutting::Day<DayModel>;

/// A short one for a first lawful day, and then longer ones. A small day is better served by many than by
/// one.
std::vector<Cooling> coolingsFor(long long tasks, double effort) {
    const auto scaled = [&](long long moves) {
        return std::max(2'000LL, static_cast<long long>(static_cast<double>(moves) * effort));
    };
    const long long all =
        std::min({4'000 * tasks * tasks, 3'000'000 + 27'000 * tasks + 17 * tasks * tasks, 240'000'000LL});
    const long long longest = all / std::max(1LL, all / std::max(1LL, 60'000 * tasks));
    std::vector<Cooling> coolings{{std::min(scaled(all), std::min(1'000 * tasks, 1'000'000LL)), 30, 3, 0.02}};
    if (longest > 5'000'000) {
        coolings.push_back({scaled(longest / 12), 40, 3, 0.3});
    }
    coolings.insert(coolings.end(), std::max(1LL, all / std::max(1LL, longest)), {scaled(longest)});
    // Changes of bus and of route cost so little that only a cold search sees them.
    coolings.push_back({scaled(all / 10), 2, 0.2, 0});
    return coolings;
}

/// The work of the given blocks' names, as an old plan from which new blocks take them.
std::vector<DayPlan::Block> givenBlocks(const ServiceDay& day) {
    std::map<std::string, DayPlan::Block> byName;
    for (const DayRun& run : day.runs) {
        if (day.settings.keepsBlocks && !run.block.empty()) {
            byName.try_emplace(run.block, DayPlan::Block{run.block})
                .first->second.steps.push_back({{run.leg.trip, 0}});
        }
    }
    std::vector<DayPlan::Block> blocks;
    blocks.reserve(byName.size());
    for (auto& [name, block] : byName) {
        blocks.push_back(std::move(block));
    }
    return blocks;
}

class Making {
public:
    Making(const ServiceDay& day, const DayPlan& old, const Watch& watch)
        : day_(day), old_(old), watch_(watch), tasks_(day), spans_(tasks_.spans()),
          movable_(tasks_.count(), true), oldLinks_(linksOf(tasks_, old)) {}

    const DayTasks& tasks() const { return tasks_; }
    const BusLinks& oldLinks() const { return oldLinks_; }

    /// It stays as the old plan has it, if its ends are still ones at which crews may change.
    void keep(const DayPlan::Duty& duty) {
        const cutting::Duty work = tasks_.findAll(duty.parts);
        for (std::size_t index = 0; index < work.size(); ++index) {
            const auto& [before, after] = oldLinks_.endsOf(work[index]);
            if ((!before.isOpen && (index == 0 || work[index - 1] != before.other)) ||
                (!after.isOpen && (index + 1 == work.size() || work[index + 1] != after.other))) {
                return;
            }
        }
        if (!work.empty() && DutyPricer(tasks_).price(oldLinks_, work).isPossible()) {
            std::ranges::for_each(work, [&](Task task) { movable_[task] = false; });
            kept_.emplace(work.front(), std::pair(work, duty.isLocked));
        }
    }

    DayPlan search(const Order& order) const {
        cutting::Cutter cutter(spans_, start(), movable_, DutyPricer::minute, watch_);
        const std::vector<Cooling> coolings = coolingsFor(std::ranges::count(movable_, true), order.effort);
        long long all = 0;
        std::ranges::for_each(coolings, [&](const Cooling& cooling) { all += cooling.moves; });
        long long done = 0;
        for (const Cooling& cooling : coolings) {
            const auto report = [&](double share) {
                watch_.report(done + static_cast<long long>(share * static_cast<double>(cooling.moves)), all);
            };
            const bool isBetter = cutter.cool(cooling, report);
            if (done == 0 && cutter.best().price.fault > 0) {
                Found lenient = cutter.best();
                lenient.model.setMode(DayModel::Mode::GivesUp);
                cutter.restartFrom(std::move(lenient));
                cutter.cool(cooling, report);
            }
            if (order.onBetter && (isBetter || done == 0)) {
                order.onBetter(planOf(cutter.best()));
            }
            done += cooling.moves;
        }
        return planOf(cutter.best());
    }

    /// `given` keep their tasks, and only the buses' ways between them are chosen.
    DayPlan complete(const std::map<std::string, cutting::Duty>& given) const {
        BusLinks links = oldLinks_;
        std::vector<bool> isLeft = movable_;
        std::vector<cutting::Duty> duties;
        for (const auto& [name, work] : given) {
            duties.push_back(work);
            for (std::size_t index = 0; index < work.size(); ++index) {
                isLeft[work[index]] = false;
                // With no blocks given, a crew is taken to keep its bus where it can.
                if (index > 0 && day_.runs[tasks_[work[index]].run].block.empty() &&
                    links.waitAt(work[index - 1], work[index], tasks_[work[index - 1]].to)) {
                    links.link(work[index - 1], work[index], tasks_[work[index - 1]].to);
                    links.keep();
                }
            }
        }
        std::ranges::copy(uncutStretches(links, isLeft), std::back_inserter(duties));
        chainBuses(tasks_, movable_, links);
        cutting::Cutter cutter(spans_,
                               Found{{tasks_, spans_, links, movable_, DayModel::Mode::Lenient}, duties},
                               movable_, DutyPricer::minute, watch_);
        cutter.keepDuties();
        cutter.cool({1'500LL * tasks_.count(), 20, 1}, [](double) {});
        DayPlan plan{blocksOf(tasks_, cutter.best().model.links()), {}};
        giveNames(plan, {}, {givenBlocks(day_), {}}, day_);
        auto named = given.begin();
        for (const cutting::Duty& work : duties) {
            plan.duties.push_back({named == given.end() ? std::string() : (named++)->first, partsOf(work)});
        }
        return plan;
    }

private:
    std::vector<Part> partsOf(const cutting::Duty& work) const {
        std::vector<Part> parts;
        std::ranges::transform(work, std::back_inserter(parts),
                               [&](Task task) { return tasks_.partOf(task); });
        return parts;
    }

    /// The fewest buses, with a duty for each stretch that cannot be cut.
    Found start() const {
        BusLinks links = linksOf(tasks_, {});
        std::vector<cutting::Duty> duties;
        for (const auto& [first, kept] : kept_) {
            duties.push_back(kept.first);
            for (const Task task : kept.first) {
                restoreEnds(task, links);
            }
        }
        chainBuses(tasks_, movable_, links);
        std::ranges::copy(uncutStretches(links, movable_), std::back_inserter(duties));
        return {{tasks_, spans_, std::move(links), movable_, DayModel::Mode::Strict}, duties};
    }

    /// A bus that the old plan parks between two crews goes back among its depot's others.
    void restoreEnds(Task task, BusLinks& links) const {
        const auto isParked = [&](Task first, Task second, int place) {
            return first == noTask || second == noTask ||
                   (tasks_.place(place).isDepot && tasks_[first].tiedTo == noTask &&
                    (movable_[first] || movable_[second]));
        };
        const auto& [before, after] = oldLinks_.endsOf(task);
        if (isParked(before.other, task, before.place)) {
            links.beginAt(task, before.place);
        } else {
            links.link(before.other, task, before.place);
        }
        if (isParked(task, after.other, after.place)) {
            links.endAt(task, after.place);
        } else {
            links.link(task, after.other, after.place);
        }
        links.keep();
    }

    DayPlan planOf(const Found& found) const {
        const BusLinks& links = found.model.links();
        const DutyPricer pricer(tasks_);
        std::vector<cutting::Duty> duties = found.duties;
        std::ranges::sort(duties, {}, [&](const cutting::Duty& work) {
            const DutyPricer::Ends ends = pricer.endsOf(links, work);
            return std::pair(links.before(work.front()).time - ends.out - ends.pauseOut, work.front());
        });
        DayPlan plan{blocksOf(tasks_, links), {}};
        std::vector<bool> isCovered;
        for (const cutting::Duty& work : duties) {
            const auto kept = kept_.find(work.front());
            plan.duties.push_back({{}, partsOf(work), kept != kept_.end() && kept->second.second});
            isCovered.push_back(kept != kept_.end() || found.model.isLawful(work));
        }
        giveNames(plan, isCovered, old_.blocks.empty() ? DayPlan{givenBlocks(day_), old_.duties} : old_,
                  day_);
        return plan;
    }

    const ServiceDay& day_;
    const DayPlan& old_;
    const Watch& watch_;
    DayTasks tasks_;
    cutting::Tasks spans_;
    std::vector<bool> movable_;
    BusLinks oldLinks_;
    std::map<Task, std::pair<cutting::Duty, bool>>
        kept_; ///< By their first tasks, with whether they are locked.
};

bool hasUncovered(const DayPlan& plan) {
    return std::ranges::any_of(plan.duties, &std::string::empty, &DayPlan::Duty::name);
}

/// The indices of the duties that still hold and are nearest to the open tasks: those that hand a bus to them
/// or take one from them, and then those that have the least work.
std::set<std::size_t> dutiesNear(const Making& making, const DayPlan& old, const std::vector<bool>& holds,
                                 const std::vector<bool>& isOpen) {
    constexpr std::size_t mostNear = 3;
    const DayTasks& tasks = making.tasks();
    std::multimap<int, std::size_t> byDistance;
    for (std::size_t index = 0; index < old.duties.size(); ++index) {
        if (!holds[index] || old.duties[index].isLocked) {
            continue;
        }
        int distance = 0;
        bool meetsOpen = false;
        for (const Task task : tasks.findAll(old.duties[index].parts)) {
            distance += tasks[task].arrives - tasks[task].departs;
            for (const Task other :
                 {making.oldLinks().before(task).other, making.oldLinks().after(task).other}) {
                meetsOpen = meetsOpen || (other != noTask && isOpen[other]);
            }
        }
        byDistance.emplace(distance + (meetsOpen ? 0 : blocks::Roads::noWay), index);
    }
    std::set<std::size_t> near;
    for (auto each = byDistance.begin(); each != byDistance.end() && near.size() < mostNear; ++each) {
        near.insert(each->second);
    }
    return near;
}

} // namespace

DayPlan makeDuties(const ServiceDay& day, const Order& order, const Watch& watch) {
    Making making(day, order.old, watch);
    for (const DayPlan::Duty& duty : order.old.duties) {
        if (duty.isLocked) {
            making.keep(duty);
        }
    }
    return making.search(order);
}

DayPlan mendDuties(const ServiceDay& day, const Order& order, const Watch& watch) {
    const Making making(day, order.old, watch);
    const DutyPricer pricer(making.tasks());
    std::vector<bool> holds;
    std::vector<bool> isOpen(making.tasks().count(), true);
    for (const DayPlan::Duty& duty : order.old.duties) {
        const cutting::Duty work = making.tasks().findAll(duty.parts);
        holds.push_back(!work.empty() && !duty.name.empty() &&
                        (duty.isLocked || pricer.price(making.oldLinks(), work).fault == 0));
        std::ranges::for_each(work, [&](Task task) { isOpen[task] = !holds.back(); });
    }
    const auto mendedBut = [&](const std::set<std::size_t>& opened, const Order& how) {
        Making mending(day, order.old, watch);
        for (std::size_t index = 0; index < holds.size(); ++index) {
            if (holds[index] && !opened.contains(index)) {
                mending.keep(order.old.duties[index]);
            }
        }
        return mending.search(how);
    };
    // Those that hold are left alone, unless that takes a duty or a bus more.
    DayPlan least = mendedBut({}, {.effort = order.effort});
    if (std::ranges::count(isOpen, true) == 0 ||
        (least.duties.size() <= order.old.duties.size() && least.blocks.size() <= order.old.blocks.size() &&
         !hasUncovered(least))) {
        return least;
    }
    const JudgedDay narrow(day, std::move(least));
    const JudgedDay wide(day, mendedBut(dutiesNear(making, order.old, holds, isOpen), order));
    const auto rank = [](const JudgedDay& each) {
        return std::tuple(each.schedule.uncovered.size(), each.verdict.breachCount(),
                          each.plan.duties.size() + each.plan.blocks.size());
    };
    return (rank(wide) < rank(narrow) ? wide : narrow).plan;
}

ServiceDay withBlocksKept(ServiceDay day) {
    day.settings.keepsBlocks = true;
    return day;
}

std::optional<DayPlan> presentDuties(const ServiceDay& day, const Watch& watch) {
    if (std::ranges::all_of(day.runs, [](const DayRun& run) { return run.duties.empty(); })) {
        return std::nullopt;
    }
    const ServiceDay kept = withBlocksKept(day);
    const DayPlan none;
    const Making making(kept, none, watch);
    std::map<std::string, cutting::Duty> given;
    for (Task task = 0; task < making.tasks().count(); ++task) {
        // The last duty that is named drives all the parts that are left.
        const std::vector<std::string>& names = day.runs[making.tasks()[task].run].duties;
        if (!names.empty()) {
            given[names[std::min<std::size_t>(making.tasks()[task].part, names.size() - 1)]].push_back(task);
        }
    }
    given.erase(std::string());
    return making.complete(given);
}

} // namespace homeward::duties
