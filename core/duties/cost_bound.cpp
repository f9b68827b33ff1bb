#include "duties/cost_bound.h"

#include "duties/bound/duty_paths.h"
#include "duties/bound/listed_duties.h"
#include "duties/checker.h"

#include <cmath>

namespace homeward::duties {
namespace {

/// Of the work that crews have and that can be cut, by their start.
std::vector<CostBound::Stretch> stretchesOf(const ServiceDay& day, const Schedule& schedule) {
    std::set<std::pair<int, Part>> leftOut;
    for (const auto* duties : {&schedule.duties, &schedule.uncovered}) {
        for (const Duty& duty : *duties) {
            for (const Leg& leg : duty.legs) {
                if (duty.hasNightAway || duties == &schedule.uncovered) {
                    leftOut.emplace(leg.block, leg.part);
                }
            }
        }
    }
    std::vector<CostBound::Stretch> stretches;
    for (int block = 0; block < std::ssize(schedule.blocks); ++block) {
        const std::vector<Leg>& legs = schedule.blocks[block].legs;
        bool goesOn = false;
        for (int index = 0; index < std::ssize(legs); ++index) {
            if (leftOut.contains({block, legs[index].part})) {
                goesOn = false;
                continue;
            }
            if (!goesOn || day.mayLeaveBus(legs[index].from, legs[index].departs - legs[index - 1].arrives)) {
                stretches.push_back({block, index, index});
            }
            ++stretches.back().end;
            goesOn = true;
        }
    }
    std::ranges::stable_sort(stretches, {}, [&](const CostBound::Stretch& each) {
        return schedule.blocks[each.block].legs[each.first].departs;
    });
    return stretches;
}

StretchNode nodeOf(std::span<const Leg> legs, Moment origin, cutting::Task next) {
    StretchNode node{legs.front().from, legs.back().to,
                     static_cast<int>((legs.front().departs - origin).count()),
                     static_cast<int>((legs.back().arrives - origin).count()), next};
    Moment arrived = legs.front().departs;
    for (const Leg& leg : legs) {
        node.driving += static_cast<int>(leg.driving().count());
        node.isUnbroken = node.isUnbroken && leg.departs == arrived && leg.placedBreaks.empty();
        arrived = leg.arrives;
    }
    return node;
}

/// The list is the tighter, and only a small day has one.
cutting::Certificate certificateFor(const ServiceDay& day, std::vector<StretchNode> nodes,
                                    const std::vector<cutting::Column>& known, BoundOptions options,
                                    const Watch& watch) {
    constexpr int usualRounds = 240;
    const int rounds = std::max(1, static_cast<int>(usualRounds * options.effort));
    std::vector<double> weights;
    std::ranges::transform(nodes, std::back_inserter(weights),
                           [](const StretchNode& node) { return node.ends - node.begins + 5; });
    if (std::optional<ListedDuties> listed = options.mayList ? ListedDuties::of(day, nodes) : std::nullopt) {
        return cutting::lowerBound(*listed, weights, known, rounds, watch);
    }
    DutyPaths paths(day, std::move(nodes));
    return cutting::lowerBound(paths, weights, known, rounds, watch);
}

} // namespace

CostBound boundCost(const ServiceDay& day, const Schedule& schedule, BoundOptions options,
                    const Watch& watch) {
    CostBound bound{day.rules.busCost * std::ssize(schedule.blocks), stretchesOf(day, schedule)};
    std::map<std::pair<int, int>, cutting::Task> byFirstLeg;
    for (cutting::Task task = 0; const CostBound::Stretch& stretch : bound.stretches) {
        byFirstLeg[{stretch.block, stretch.first}] = task++;
    }
    std::vector<StretchNode> nodes;
    for (const CostBound::Stretch& stretch : bound.stretches) {
        const auto legs = std::span(schedule.blocks[stretch.block].legs)
                              .subspan(stretch.first, stretch.end - stretch.first);
        const auto next = byFirstLeg.find({stretch.block, stretch.end});
        nodes.push_back(
            nodeOf(legs, day.origin(), next == byFirstLeg.end() ? cutting::noTask : next->second));
    }

    const Verdict verdict = check(day, schedule);
    std::vector<cutting::Column> known;
    for (std::size_t index = 0; index < schedule.duties.size(); ++index) {
        const DutyFacts& facts = verdict.duties[index];
        const Duty& duty = schedule.duties[index];
        Minutes cost = facts.paid + day.rules.dutyCost + facts.idle;
        if (duty.hasNightAway) {
            bound.cost += cost;
            continue;
        }
        cutting::Column column{.share = (facts.isSplit ? 1 : 0) - day.rules.maxSplits / 100.0};
        for (const Leg& leg : duty.legs) {
            if (leg.block == noBlock) {
                continue;
            }
            const Minutes empty = leg.isEmptyRun() ? leg.length() : Minutes(0);
            bound.cost += empty;
            cost -= empty;
            const std::vector<Leg>& legs = schedule.blocks[leg.block].legs;
            if (const auto found = byFirstLeg.find(
                    {leg.block, static_cast<int>(std::ranges::find(legs, leg) - legs.begin())});
                found != byFirstLeg.end()) {
                column.tasks.push_back(found->second);
            }
        }
        column.cost = static_cast<double>(cost.count());
        if (facts.breaches.empty() && !column.tasks.empty()) {
            known.push_back(std::move(column));
        }
    }
    if (nodes.empty()) {
        return bound;
    }
    const cutting::Certificate certificate = certificateFor(day, std::move(nodes), known, options, watch);
    for (std::size_t task = 0; task < bound.stretches.size(); ++task) {
        bound.stretches[task].price = certificate.prices[task];
    }
    bound.splitPrice = certificate.sharePrice;
    bound.cost += Minutes(static_cast<int>(std::ceil(certificate.value())));
    return bound;
}

} // namespace homeward::duties
