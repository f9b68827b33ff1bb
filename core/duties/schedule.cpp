#include "duties/schedule.h"

#include "duties/numbers.h"
#include "duties/search/duty_price.h"
#include "duties/search/plan_links.h"

namespace homeward::duties {
namespace {

class Laying {
public:
    Laying(const ServiceDay& day, const DayPlan& plan)
        : day_(day), plan_(plan), tasks_(day), links_(linksOf(tasks_, plan)), pricer_(tasks_),
          blockOf_(tasks_.count()) {
        for (int index = 0; const DayPlan::Block& block : plan.blocks) {
            for (const DayPlan::Step& step : block.steps) {
                blockOf_[tasks_.find(step.part).value()] = index;
            }
            ++index;
        }
    }

    const DayTasks& tasks() const { return tasks_; }

    Block blockOf(const DayPlan::Block& planned) const {
        Block block{planned.name};
        for (const DayPlan::Step& step : planned.steps) {
            addLegsOf(tasks_.find(step.part).value(), block.legs);
        }
        return block;
    }

    Duty dutyOf(const DayPlan::Duty& planned) const {
        const cutting::Duty work = tasks_.findAll(planned.parts);
        const DutyPricer::Ends ends = pricer_.endsOf(links_, work);
        Duty duty{planned.name, day_.depotAt(static_cast<PlaceId>(ends.depot)).value(), {}, planned.isLocked};
        const BusLinks::Reach& first = links_.before(work.front());
        addMove(ends.depot, first.place, first.time - ends.pauseOut - ends.out, ends.out, work.front(),
                noBlock, duty.legs);
        for (std::size_t index = 0; index < work.size(); ++index) {
            if (index > 0) {
                const BusLinks::Reach& left = links_.after(work[index - 1]);
                const BusLinks::Reach& taken = links_.before(work[index]);
                const int minutes = tasks_.travel(left.place, taken.place);
                const int departs = tasks_.waitsBeforeTransfer(left.place, taken.place)
                                        ? std::max(left.time, taken.time - minutes)
                                        : left.time;
                addMove(left.place, taken.place, departs, minutes, work[index], noBlock, duty.legs);
            }
            addLegsOf(work[index], duty.legs);
        }
        const BusLinks::Reach& last = links_.after(work.back());
        addMove(last.place, ends.depot, last.time + ends.pauseHome, ends.home, work.back(), noBlock,
                duty.legs);
        return duty;
    }

private:
    void addMove(int from, int to, int departs, int minutes, cutting::Task task, int block,
                 std::vector<Leg>& legs) const {
        if (from != to) {
            const Moment leaves = day_.origin() + Minutes(departs);
            legs.push_back({{DatedLeg::Kind::Transfer,
                             {},
                             {},
                             static_cast<PlaceId>(from),
                             static_cast<PlaceId>(to),
                             leaves,
                             leaves + Minutes(minutes)},
                            block,
                            tasks_[task].run,
                            tasks_.partOf(task)});
        }
    }

    void addLegsOf(cutting::Task task, std::vector<Leg>& legs) const {
        const BusLinks::Reach& before = links_.before(task);
        const BusLinks::Reach& after = links_.after(task);
        const auto first = std::ssize(legs);
        addMove(before.place, tasks_[task].from, before.time, before.empty, task, blockOf_[task], legs);
        legs.push_back({tasks_.legOf(task), blockOf_[task], tasks_[task].run, tasks_.partOf(task)});
        addMove(tasks_[task].to, after.place, after.time - after.empty, after.empty, task, blockOf_[task],
                legs);
        std::for_each(legs.begin() + first, legs.end(),
                      [&](Leg& leg) { leg.bus = plan_.blocks[blockOf_[task]].name; });
    }

    const ServiceDay& day_;
    const DayPlan& plan_;
    DayTasks tasks_;
    BusLinks links_;
    DutyPricer pricer_;
    std::vector<int> blockOf_;
};

/// The first number past all the names that are numbers.
template <typename Named>
long long numberAfter(const std::vector<Named>& all, long long least) {
    for (const Named& each : all) {
        least = std::max(least, std::strtoll(each.name.substr(0, 9).c_str(), nullptr, 10) + 1);
    }
    return least;
}

/// It keeps one bus, which runs empty where its crew would ride or transfer.
void addNightAway(Schedule& schedule, const DatedRoundTrip& roundTrip, const ServiceDay& day) {
    Block block{std::to_string(numberAfter(schedule.blocks, 1))};
    for (const DatedLeg& leg : roundTrip.legs) {
        Leg& own = block.legs.emplace_back(Leg{leg, static_cast<int>(schedule.blocks.size())});
        own.kind = own.isTrip() ? own.kind : DatedLeg::Kind::Transfer;
        own.bus = block.name;
    }
    schedule.duties.push_back({std::to_string(numberAfter(schedule.duties, firstDutyNumber(day, 1))),
                               roundTrip.depot, block.legs, true, true});
    schedule.blocks.push_back(std::move(block));
}

} // namespace

bool fits(const DayPlan& plan, const ServiceDay& day) {
    const DayTasks tasks(day);
    std::vector<int> onBuses(tasks.count());
    std::vector<int> inDuties(tasks.count());
    const BusLinks links = linksOf(tasks, plan);
    for (const DayPlan::Block& block : plan.blocks) {
        cutting::Task before = cutting::noTask;
        for (const DayPlan::Step& step : block.steps) {
            const std::optional<cutting::Task> task = tasks.find(step.part);
            if (!task || links.before(*task).other != before ||
                links.after(*task).place != static_cast<int>(step.waitsAt)) {
                return false;
            }
            ++onBuses[before = *task];
        }
        if (before == cutting::noTask) {
            return false;
        }
    }
    for (const DayPlan::Duty& duty : plan.duties) {
        const cutting::Duty work = tasks.findAll(duty.parts);
        if (work.empty() || work.size() != duty.parts.size()) {
            return false;
        }
        std::ranges::for_each(work, [&](cutting::Task task) { ++inDuties[task]; });
    }
    return std::ranges::count(onBuses, 1) == tasks.count() && onBuses == inDuties;
}

Schedule scheduleOf(const ServiceDay& day, const DayPlan& plan) {
    const Laying laying(day, plan);
    Schedule schedule{.unreached = laying.tasks().unreached()};
    for (const DayPlan::Block& block : plan.blocks) {
        schedule.blocks.push_back(laying.blockOf(block));
    }
    for (const DayPlan::Duty& duty : plan.duties) {
        (duty.name.empty() ? schedule.uncovered : schedule.duties).push_back(laying.dutyOf(duty));
    }
    for (const DatedRoundTrip& roundTrip : day.nightsAway) {
        addNightAway(schedule, roundTrip, day);
    }
    std::ranges::stable_sort(schedule.duties, {}, [](const Duty& duty) { return duty.legs.front().departs; });
    return schedule;
}

std::vector<Leg> withWholeTrips(std::span<const Leg> legs) {
    std::vector<Leg> whole;
    for (const Leg& leg : legs) {
        if (whole.empty() || !leg.isTrip() || !whole.back().isTrip() || whole.back().trip != leg.trip ||
            whole.back().part.index >= leg.part.index || whole.back().to != leg.from) {
            whole.push_back(leg);
            continue;
        }
        Leg& trip = whole.back();
        if (leg.departs > trip.arrives) {
            trip.placedBreaks.push_back({trip.arrives - trip.departs, leg.departs - trip.arrives});
        }
        for (const PlacedBreak& each : leg.placedBreaks) {
            trip.placedBreaks.push_back({leg.departs - trip.departs + each.after, each.length, each.place});
        }
        trip.breaks += leg.departs - trip.arrives + leg.breaks;
        trip.to = leg.to;
        trip.arrives = leg.arrives;
        trip.restOfTrip.value().after = leg.restOfTrip.value().after;
        if (trip.restOfTrip->before + trip.restOfTrip->after == Minutes(0)) {
            trip.restOfTrip.reset();
        }
    }
    return whole;
}

} // namespace homeward::duties
