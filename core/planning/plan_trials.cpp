#include "planning/plan_trials.h"

#include "network/in_parallel.h"
#include "planning/roster_orders.h"
#include "roster/bounds/lower_bound.h"
#include "roster/bounds/prices.h"

#include <cmath>

namespace homeward::trials {
namespace {

using namespace roster;

constexpr int mostDaysTried = 5 * daysInWeek;
constexpr double estimateEffort = 0.03;
constexpr int mostRounds = 16;

/// In round trips.
constexpr double usualSize = 900;
constexpr double mostCandidates = 100;

} // namespace

int Trial::total() const {
    int sum = 0;
    for (const auto& [depot, count] : crews) {
        sum += count;
    }
    return sum;
}

Operation basedAs(Operation operation, const Basing& basing) {
    operation.company = withBasing(std::move(operation.company), basing);
    return operation;
}

Roster trialRoster(const Operation& operation, DateRange dates, double effort, const Watch& watch) {
    Order order = orderFor(operation, dates, watch);
    order.effort = effort;
    order.isTrial = true;
    return makeRoster(order, watch);
}

Trial trialOf(const Operation& operation, DateRange dates, double effort, const Watch& watch) {
    const Roster made = trialRoster(operation, dates, effort, watch);
    Trial trial;
    for (const DepotId depot : made.network.openDepots()) {
        const auto listed = static_cast<int>(std::ranges::count(operation.crews, depot, &Crew::depot));
        trial.crews[depot] =
            made.needs[depot].more > 0 ? listed + made.needs[depot].more : made.crewsUsed(depot);
    }
    for (const RosteredRoundTrip& each : made.roundTrips) {
        if (each.crew == noCrew || !made.crews[each.crew].isListed) {
            trial.unlisted += each.isStranded ? Minutes(0) : each.away(made.rules).length();
        }
    }
    return trial;
}

Candidates::Candidates(Operation operation, DateRange dates, const Watch& watch)
    : operation_(std::move(operation)),
      dates_(dates.within({dates.first, dates.first + Days(mostDaysTried)})), watch_(watch),
      scale_(std::min(1.0, usualSize /
                               std::max(1.0, static_cast<double>(
                                                 orderFor(operation_, dates_, watch).roundTrips.size())))) {
    all_.push_back(candidateOf({}));
    for (const Crew& crew : operation_.crews) {
        Crew fullTime = crew;
        fullTime.weeklyHours.reset();
        staff_[crew.depot] += fullTime.shareOf(dates_);
    }
}

std::size_t Candidates::scaled(double count) const {
    return static_cast<std::size_t>(std::max(2.0, count * std::sqrt(scale_)));
}

std::vector<const Candidate*> Candidates::findOthers(Limit longest) {
    const std::vector<Basing> basings =
        otherBasings(operation_.company, dates_.first + Days(dates_.days() / 2), staff_,
                     scaled(mostCandidates * std::sqrt(scale_)), watch_);
    std::vector<const Candidate*> others;
    for (Candidate& each :
         inParallel(basings.size(), [&](std::size_t index) { return candidateOf(basings[index]); })) {
        if (within(each.longest, longest) && !each.least.empty()) {
            others.push_back(&all_.emplace_back(std::move(each)));
        }
    }
    std::ranges::stable_sort(others, {}, &Candidate::longest);
    return others;
}

std::vector<Trial> Candidates::tryEach(std::span<const Candidate* const> some, double effort) {
    watch_.report(std::min(++rounds_, mostRounds), mostRounds + 1);
    return inParallel(some.size(), [&](std::size_t index) {
        Trial trial = trialOf(basedAs(operation_, some[index]->basing), dates_, effort, watch_);
        trial.candidate = some[index];
        return trial;
    });
}

Trial Candidates::tryPaper(double effort) {
    return tryEach(std::array{&paper()}, effort).front();
}

std::vector<Trial> Candidates::tryNextTwo(std::vector<const Candidate*>& queue, double effort) {
    const auto end = std::ranges::next(queue.begin(), 2, queue.end());
    const std::vector two(queue.begin(), end);
    queue.erase(queue.begin(), end);
    return tryEach(two, effort);
}

/// With no figures if it strands more runs than the paper's plan does.
Candidate Candidates::candidateOf(const Basing& basing) {
    const Roster bare = unstaffedRoster(orderFor(basedAs(operation_, basing), dates_, watch_));
    const auto stranded = std::ranges::count_if(bare.roundTrips, &DatedRoundTrip::isStranded);
    if (all_.empty()) {
        stranded_ = stranded;
    }
    Candidate candidate{basing, bare.longestAway()};
    for (const DepotId depot : stranded > stranded_ ? std::vector<DepotId>() : bare.network.openDepots()) {
        const Certificate prices =
            boundByPrices(bare, depot, std::numeric_limits<int>::max(), estimateEffort, watch_);
        candidate.least[depot] =
            std::max(lowerBound(bare, depot) - 0.5,
                     static_cast<double>(prices.total()) / static_cast<double>(prices.mostForOne));
    }
    return candidate;
}

} // namespace homeward::trials
