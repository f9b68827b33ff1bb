#include "dispatch/repair.h"

#include "dispatch/further_cover.h"
#include "dispatch/mended_duties.h"
#include "dispatch/mended_timeline.h"
#include "planning/roster_orders.h"
#include "planning/rota_month.h"
#include "planning/staff_plans.h"
#include "roster/bounds/lower_bound.h"
#include "roster/changes.h"
#include "roster/handover.h"
#include "roster/restaffing.h"
#include "roster/storing.h"

namespace homeward {
namespace {

using namespace roster;

bool hasMovedCrew(const Roster& stored, const std::vector<Crew>& listed) {
    return std::ranges::any_of(listed, [&](const Crew& crew) {
        const CrewId known = stored.find(crew);
        return known != noCrew && stored.crews[known].depot != crew.depot;
    });
}

bool isOver(const Roster& roster, Moment now) {
    return std::ranges::all_of(roster.network.depots, [&](PlaceId place) {
        return roster.network.zones[place].startOf(roster.end()) <= now;
    });
}

bool hasBreachToMend(const Roster& roster, const Timeline& others, Moment now) {
    return std::ranges::any_of(check(roster, others), [&](const Breach& breach) {
        return !breach.isInOneRoundTrip && roster.roundTrips[breach.roundTrip].departs() >= now;
    });
}

std::ptrdiff_t runsUncovered(const Timeline& rosters, DateRange dates, Moment now) {
    std::ptrdiff_t runs = 0;
    for (int index = rosters.indexFrom(dates.first);
         index < rosters.size() && rosters[index].start < dates.end; ++index) {
        for (const RosteredRoundTrip& each : rosters[index].roundTrips) {
            if (each.crew == noCrew && each.departs() >= now) {
                runs += each.runsToCover();
            }
        }
    }
    return runs;
}

/// The parts of the call's dates in which one roster follows another, all with duties or all without.
std::vector<DateRange> stretchesOf(const Timeline& rosters, const RepairCall& call) {
    std::vector<DateRange> stretches;
    bool hasDuties = false;
    for (const Roster& stored : rosters) {
        const DateRange dates = stored.dates().within({call.from, call.until + Days(1)});
        if (dates.days() == 0) {
            continue;
        }
        if (std::exchange(hasDuties, stored.hasDuties()) == stored.hasDuties() && !stretches.empty() &&
            stretches.back().end == dates.first) {
            stretches.back().end = dates.end;
        } else {
            stretches.push_back(dates);
        }
    }
    return stretches;
}

/// With `onlyFirst`, the way that opens no other round trip.
std::vector<Timeline> waysToMend(const Operation& operation, const MendedTimeline::Scope& scope,
                                 bool onlyFirst, const Watch& watch) {
    if (operation.rosters[operation.rosters.indexFrom(scope.dates.first)].hasDuties()) {
        return {withCurrentDuties(operation, scope, watch)};
    }
    const MendedTimeline mended(operation, scope, watch);
    return onlyFirst ? std::vector{mended.firstWay()} : mended.ways();
}

/// `old` with the rosters of `changed` stored in it, so that they note their changes.
Timeline recorded(Timeline old, const Timeline& changed) {
    for (const Roster& each : changed) {
        if (!old.indexOf(each)) {
            store(old, each);
        }
    }
    return old;
}

Order orderOf(const Operation& operation, const RepairCall& call, Timeline others) {
    return {.rules = operation.company.rules,
            .network = operation.company.network,
            .crews = operation.crews,
            .others = std::move(others),
            .now = call.present(operation.company.network),
            .undisturbed = call.undisturbed};
}

Roster coveredRoster(const Roster& mended, const Roster& old, const Operation& operation, Order order,
                     const Watch& watch) {
    const OpenWork open{mended.dates(), order.now, order.undisturbed};
    if (!mended.hasDuties()) {
        Roster staffed = restaff(mended, old, order, watch);
        // A single line does this last, in lendOnLine().
        if (operation.company.hasTransfers) {
            coverFromOtherDepots(staffed, order.others, operation, open, watch);
        }
        return staffed;
    }
    order.reach = Order::Reach::FreeCrews;
    Roster staffed = restaff(mended, old, order, watch);
    if (staffed.uncovered() == 0) {
        return staffed;
    }
    coverAsOvertime(staffed, order.others, operation, open, watch);
    coverFromOtherDepots(staffed, order.others, operation, open, watch);
    order.reach = Order::Reach::NearDays;
    return restaff(staffed, old, order, watch);
}

/// Staffs the rosters of a way one after another. A later one that is sound binds those before it, and of one
/// that will change anyway only the locked work does.
Timeline staffed(Timeline way, const Operation& operation, DateRange dates, const RepairCall& call,
                 const Watch& watch) {
    const Timeline& old = operation.rosters;
    const Moment now = call.present(operation.company.network);
    const int first = way.indexFrom(dates.first);
    Timeline binding = way;
    std::set<int> unsound;
    for (int index = first + 1; index < way.size(); ++index) {
        const Roster& later = way[index];
        const bool isCalled = later.start < dates.end;
        if (later.roundTrips != old[index].roundTrips ||
            (isCalled && (!later.hasRules(operation.company.rules) || hasBreachToMend(later, way, now)))) {
            unsound.insert(index);
            binding.change(index, [&](Roster& each) {
                std::erase_if(each.roundTrips, [&](const RosteredRoundTrip& work) {
                    return !work.isLocked && work.departs() >= now;
                });
            });
        }
    }
    for (int index = first; index < way.size(); ++index) {
        const bool followsChange = index > 0 && !old.indexOf(way[index - 1]);
        if (isOver(way[index], now) || !(way[index].start < dates.end || unsound.contains(index) ||
                                         (followsChange && hasBreachToMend(way[index], way, now) &&
                                          !hasBreachToMend(old[index], old, now)))) {
            continue;
        }
        Roster covered =
            coveredRoster(way[index], old[index], operation, orderOf(operation, call, binding), watch);
        const Roster& was = old[index];
        // A later roster in which nothing changes keeps the bounds that were found for it.
        if (index == first ||
            std::tie(covered.roundTrips, covered.carriedIn, covered.standbys, covered.crews, covered.rules,
                     covered.unusual) !=
                std::tie(was.roundTrips, was.carriedIn, was.standbys, was.crews, was.rules, was.unusual) ||
            isOutOfDate(operation, index, now, watch)) {
            way.change(index, [&](Roster& each) { each = std::move(covered); });
        }
        binding.erase(index);
        binding.insertShared(way, index);
    }
    return way;
}

/// The other end of a line is often a night away, so its crews are the last resort. They take only work that
/// has lost its crew, since a depot that is short all month needs another plan.
void lendOnLine(Timeline& rosters, const Operation& operation, DateRange dates, const RepairCall& call,
                const Watch& watch) {
    for (int index = rosters.indexFrom(dates.first);
         index < rosters.size() && rosters[index].start < dates.end; ++index) {
        const Roster& old = operation.rosters[index];
        if (old.hasDuties() || rosters[index].uncovered() <= old.uncovered()) {
            continue;
        }
        OpenWork open{dates, call.present(operation.company.network), call.undisturbed};
        std::ranges::copy_if(old.roundTrips, std::back_inserter(open.passedOver),
                             [](const RosteredRoundTrip& each) { return each.crew == noCrew; });
        Roster lent = rosters[index];
        if (coverFromOtherDepots(lent, rosters, operation, open, watch) > 0) {
            rosters.change(index, [&](Roster& each) { each = std::move(lent); });
        }
    }
}

/// Of the ways, the first that covers everything, or else the one that leaves the fewest runs without a crew.
Timeline repairStretch(const Operation& operation, DateRange dates, const RepairCall& call,
                       const Watch& watch) {
    const Moment now = call.present(operation.company.network);
    std::optional<Timeline> best;
    for (const Timeline& way : waysToMend(operation, {dates, now, call.corrected}, false, watch)) {
        Timeline covered = staffed(way, operation, dates, call, watch);
        const DateRange near = dates.joinedWith(covered[covered.indexFrom(dates.last())].dates());
        if (!best || runsUncovered(covered, near, now) < runsUncovered(*best, near, now)) {
            best = std::move(covered);
        }
        if (runsUncovered(*best, near, now) == 0) {
            break;
        }
    }
    if (!operation.company.hasTransfers) {
        lendOnLine(*best, operation, dates, call, watch);
    }
    // A roster that followed the timetables before the repair still does so for its earlier days.
    const int first = best->indexFrom(dates.first);
    if (isOutOfDate(operation, first, Moment::min(), watch)) {
        best->change(first, [&](Roster& each) {
            each.currentFrom = dates.first;
            each.mendedAt = now;
        });
    }
    return *best;
}

/// The day that has begun keeps its round trips, and the new plan takes over from the next.
Timeline replanned(Operation operation, const RepairCall& call, const Watch& watch) {
    const Network& network = operation.company.network;
    const int index = operation.rosters.indexFrom(call.from);
    const Roster& stored = operation.rosters[index];
    const DateRange dates{std::max(call.from, stored.start), stored.end()};
    Date from = dates.first;
    while (from < dates.end && network.startOf(from) < call.now) {
        ++from;
    }
    const Timeline old = operation.rosters;
    if (from == dates.end) {
        return repairStretch(operation, dates, call, watch);
    }
    operation.rosters =
        waysToMend(operation, {dates, call.present(network), call.corrected}, true, watch).front();
    operation.basis = old[index].basis;
    const ChosenPlan plan = choosePlan(operation, {from, dates.end}, call.replan.value(), watch);
    Roster mended = operation.rosters[index];
    mended.network = network;
    takeRoundTrips(mended, orderToReplan(mended, plan.operation, from, watch), from);
    inheritCrews(mended, old[index], call.present(network));
    if (mended.basis == Basis::Rota && !operation.rotas.empty()) {
        takeList(mended, operation.crews);
        layRotas(mended, {operation.rotas, usualWeeksFrom(operation, operation.rotas.front().from, watch)},
                 from);
    }
    mended.choice = plan.choice;
    mended.currentFrom = from;
    Order order = orderOf(operation, call, operation.rosters);
    order.reach = mended.basis == Basis::Rota ? Order::Reach::NearDays : Order::Reach::WholeRoster;
    operation.rosters.change(index, [&](Roster& each) { each = restaff(mended, old[index], order, watch); });
    return operation.rosters;
}

} // namespace

bool isOutOfDate(const Operation& operation, int index, Moment now, const Watch& watch) {
    const Roster& stored = operation.rosters[index];
    const Network& network = operation.company.network;
    if (isOver(stored, now) || stored.currentFrom >= stored.end()) {
        return false;
    }
    // Two lists of the same zone's changes may reach differently far.
    const auto keepsTime = [&](const Zone& was, const Zone& is) {
        return was.agreesWith(is, was.intervalOf(stored.dates()));
    };
    if (!stored.hasRules(operation.company.rules) ||
        !std::ranges::equal(stored.network.zones, network.zones, keepsTime) ||
        hasMovedCrew(stored, operation.crews)) {
        return true;
    }
    const Date from = std::max(stored.start, stored.currentFrom);
    const Moment since = std::max({now, stored.mendedAt, network.startOf(from)});
    const MendedTimeline::Scope scope{.dates = {from, stored.end()}, .now = since, .onlyLooks = true};
    return stored.hasDuties()
               ? withCurrentDuties(operation, scope, watch)[index].roundTrips != stored.roundTrips
               : !MendedTimeline(operation, scope, watch).isUnchanged();
}

Timeline repair(const Operation& operation, const RepairCall& call, const Watch& watch) {
    Operation mended = operation;
    RepairCall rest = call;
    if (call.replan) {
        mended.rosters = replanned(operation, call, watch);
        rest.from = mended.rosters[mended.rosters.indexFrom(call.from)].end();
    }
    for (const DateRange dates : stretchesOf(mended.rosters, rest)) {
        mended.rosters = repairStretch(mended, dates, rest, watch);
    }
    return recorded(operation.rosters, mended.rosters);
}

Timeline followNews(const Operation& operation, const RepairCall& call, const Watch& watch) {
    const Moment now = call.present(operation.company.network);
    Operation mended = operation;
    for (const DateRange dates : stretchesOf(operation.rosters, call)) {
        mended.rosters = waysToMend(mended, {dates, now, call.corrected}, true, watch).front();
    }
    return withoutMoves(mended.rosters, operation.rosters, call, now);
}

Timeline withoutMoves(const Timeline& repaired, const Timeline& old, const RepairCall& call, Moment now) {
    Timeline bare = repaired;
    std::map<int, Work> retimed;
    for (int index = 0; index < old.size(); ++index) {
        if (old.indexOf(repaired[index]) &&
            old[index].dates().within({call.from, call.until + Days(1)}).days() == 0) {
            continue;
        }
        bare.change(index, [&](Roster& roster) {
            const std::vector<std::optional<int>> same = sameRoundTrips(old[index], roster);
            for (int which = 0; which < std::ssize(same); ++which) {
                RosteredRoundTrip& each = roster.roundTrips[which];
                if (each.departs() < now) {
                    continue;
                }
                each.crew =
                    same[which] && !each.isStranded ? old[index].roundTrips[*same[which]].crew : noCrew;
                if (each.crew != noCrew && isAbsentFor(roster, each)) {
                    each.crew = noCrew;
                } else if (each.crew != noCrew && each.legs != old[index].roundTrips[*same[which]].legs) {
                    retimed[index].push_back(which);
                }
            }
            if (roster == old[index]) {
                return;
            }
            for (const DepotId depot : roster.needs.ids()) {
                roster.needs[depot].lowerBound = lowerBound(roster, depot);
            }
            roster.boundForAnyPlan = 0;
        });
    }
    for (const auto& entry : retimed) {
        bare.change(entry.first, [&](Roster& roster) {
            for (const int which : entry.second) {
                const CrewId crew = std::exchange(roster.roundTrips[which].crew, noCrew);
                if (!hindranceTo(Checker(roster, bare), crew, {which})) {
                    roster.roundTrips[which].crew = crew;
                }
            }
        });
    }
    return recorded(old, bare);
}

} // namespace homeward
