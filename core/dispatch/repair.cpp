#include "dispatch/repair.h"

#include "dispatch/mended_orders.h"
#include "planning/roster_orders.h"
#include "planning/staff_plans.h"
#include "project/project_dates.h"
#include "project/roster_edits.h"

namespace homeward {
namespace {

using namespace roster;

bool hasMovedCrew(const Roster& stored, const Project& project) {
    return std::ranges::any_of(project.crews, [&](const Crew& crew) {
        const CrewId known = stored.find(crew);
        return known != noCrew && stored.crews[known].depot != crew.depot;
    });
}

/// Of the later rosters that are mended next, only the locked work stands in the way.
Timeline othersOf(const Roster& old, const Project& project, Date until) {
    Timeline others = project.rosters;
    others.changeFrom(old.end(), [&](Roster& next) {
        if (next.start <= until) {
            std::erase_if(next.roundTrips, [](const RosteredRoundTrip& each) { return !each.isLocked; });
        }
    });
    return others;
}

/// The first that covers everything, or else the one that leaves the fewest runs without a crew.
Roster bestOf(const Roster& old, std::vector<Order> orders, const Timeline& others, const RepairCall& call,
              const Watch& watch) {
    const auto runsUncovered = [](const Roster& roster) {
        std::ptrdiff_t runs = 0;
        for (const RosteredRoundTrip& each : roster.roundTrips) {
            runs += each.crew == noCrew
                        ? std::ranges::count(each.legs, DatedLeg::Kind::Drive, &DatedLeg::kind)
                        : 0;
        }
        return runs;
    };
    std::optional<Roster> best;
    for (auto order = orders.begin(); order != orders.end() && (!best || best->uncovered() > 0); ++order) {
        order->others = others;
        order->now = call.now;
        order->undisturbed = call.undisturbed;
        order->mayReshuffle = call.mayReshuffle;
        Roster mended = repairRoster(old, *order, std::max(call.from, old.start), watch);
        if (!best || runsUncovered(mended) < runsUncovered(*best)) {
            best = std::move(mended);
        }
    }
    return best.value();
}

Roster repaired(const Roster& old, const Project& project, const RepairCall& call, const Watch& watch) {
    const Date from = std::max(call.from, old.start);
    if (const QString problem = sizeProblemOn(project, old.dates()); !problem.isEmpty()) {
        throw Refusal({}, problem);
    }
    const Timeline others = othersOf(old, project, call.until);
    Roster mended;
    if (call.replan) {
        const ChosenPlan plan = choosePlan(project, {from, old.end()}, *call.replan, watch);
        mended = bestOf(old, {orderToReplan(old, plan.project, from, watch)}, others, call, watch);
        mended.choice = plan.choice;
    } else {
        mended = bestOf(old, MendedOrders(old, project, from, watch, call.now).orders(), others, call, watch);
    }
    if (old.currentFrom < from && !isOutOfDate(old, project, watch)) {
        mended.currentFrom = old.currentFrom;
    }
    noteChanges(mended, old);
    return mended;
}

} // namespace

bool isOutOfDate(const Roster& stored, const Project& project, const Watch& watch) {
    const Network now = networkFor(project, stored.dates());
    // Two lists of the same zone's changes may reach differently far.
    const auto keepsTime = [&](const Zone& was, const Zone& is) {
        return was.agreesWith(is, was.intervalOf(stored.dates()));
    };
    return stored.rules != project.rules || !std::ranges::equal(stored.network.zones, now.zones, keepsTime) ||
           hasMovedCrew(stored, project) || !sizeProblemOn(project, stored.dates()).isEmpty() ||
           !MendedOrders(stored, project, stored.currentFrom, watch).isUnchanged();
}

std::vector<Repaired> repair(Project& project, const RepairCall& call, const Watch& watch) {
    std::vector<Repaired> done;
    for (int index = 0; index < project.rosters.size(); ++index) {
        const Roster old = project.rosters[index];
        if (old.end() > call.from && old.start <= std::max(call.from, call.until)) {
            storeRoster(project, repaired(old, project, call, watch));
            done.push_back({index, changesBetween(old, project.rosters[index])});
        }
    }
    return done;
}

} // namespace homeward
