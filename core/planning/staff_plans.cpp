#include "planning/staff_plans.h"

#include "network/in_parallel.h"
#include "planning/roster_orders.h"
#include "roster/bounds/lower_bound.h"
#include "roster/bounds/prices.h"
#include "roster/spans.h"
#include "roster/storing.h"

#include <cmath>
#include <deque>

namespace homeward {
namespace {

using namespace roster;

constexpr int mostDaysTried = 5 * daysInWeek;

/// Many plans get a light search, and the few that come near get a whole one.
constexpr double lightEffort = 0.06;
constexpr double estimateEffort = 0.03;

/// For a roster of this many round trips. A larger one gets fewer of each.
constexpr double usualSize = 900;
constexpr double mostCandidates = 100;
constexpr double mostLightTrials = 24;
constexpr double mostWholeTrials = 6;

Operation basedAs(Operation operation, const Basing& basing) {
    operation.company = withBasing(std::move(operation.company), basing);
    return operation;
}

struct Candidate {
    Basing basing;
    Minutes longest{};
    std::map<DepotId, double> least = {}; ///< The crews that each depot needs at least, with a fraction.
};

struct Trial {
    const Candidate* candidate = nullptr;
    std::map<DepotId, int> crews = {}; ///< With those that it lacks.
    Minutes unlisted{};                ///< Of work that no listed crew has.

    int total() const { return CrewPoint{{}, crews}.total(); }
};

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

/// The paper's plan and the others, with what each is known to need.
class Candidates {
public:
    Candidates(Operation operation, DateRange dates, const Watch& watch)
        : operation_(std::move(operation)),
          dates_(dates.within({dates.first, dates.first + Days(mostDaysTried)})), watch_(watch),
          scale_(std::min(
              1.0, usualSize / std::max(1.0, static_cast<double>(
                                                 orderFor(operation_, dates_, watch).roundTrips.size())))) {
        all_.push_back(candidateOf({}));
        for (const Crew& crew : operation_.crews) {
            Crew fullTime = crew;
            fullTime.weeklyHours.reset();
            staff_[crew.depot] += fullTime.shareOf(dates_);
        }
    }

    const Candidate& paper() const { return all_.front(); }
    const std::map<DepotId, double>& staff() const { return staff_; }
    std::size_t scaled(double count) const {
        return static_cast<std::size_t>(std::max(2.0, count * std::sqrt(scale_)));
    }

    /// The shorter first.
    std::vector<const Candidate*> findOthers(Limit longest) {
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

    std::vector<Trial> tryEach(std::span<const Candidate* const> some, double effort) {
        watch_.report(std::min(++rounds_, mostRounds), mostRounds + 1);
        return inParallel(some.size(), [&](std::size_t index) {
            Trial trial = trialOf(basedAs(operation_, some[index]->basing), dates_, effort, watch_);
            trial.candidate = some[index];
            return trial;
        });
    }

    Trial tryPaper(double effort) { return tryEach(std::array{&paper()}, effort).front(); }

private:
    static constexpr int mostRounds = 16;

    /// With no figures if it strands more runs than the paper's plan does.
    Candidate candidateOf(const Basing& basing) {
        const Roster bare = unstaffedRoster(orderFor(basedAs(operation_, basing), dates_, watch_));
        const auto stranded = std::ranges::count_if(bare.roundTrips, &DatedRoundTrip::isStranded);
        if (all_.empty()) {
            stranded_ = stranded;
        }
        Candidate candidate{basing, bare.longestAway()};
        for (const DepotId depot :
             stranded > stranded_ ? std::vector<DepotId>() : bare.network.openDepots()) {
            const Certificate prices =
                boundByPrices(bare, depot, std::numeric_limits<int>::max(), estimateEffort, watch_);
            candidate.least[depot] =
                std::max(lowerBound(bare, depot) - 0.5,
                         static_cast<double>(prices.total()) / static_cast<double>(prices.mostForOne));
        }
        return candidate;
    }

    Operation operation_;
    DateRange dates_;
    const Watch& watch_;
    double scale_;
    std::ptrdiff_t stranded_ = 0;
    std::deque<Candidate> all_;
    std::map<DepotId, double> staff_;
    int rounds_ = 0;
};

/// Two at a time, so that both cores work and the result does not depend on them.
std::vector<const Candidate*> takeTwo(std::vector<const Candidate*>& queue) {
    const auto end = std::ranges::next(queue.begin(), 2, queue.end());
    std::vector two(queue.begin(), end);
    queue.erase(queue.begin(), end);
    return two;
}

class Fitting {
public:
    explicit Fitting(Candidates& candidates) : candidates_(candidates) {}

    /// Above 1, the depot that is worst off cannot cover its work.
    double strainOf(const Candidate& candidate) const {
        constexpr double nobody = 0.01;
        double most = 0;
        for (const auto& [depot, least] : candidate.least) {
            const auto staff = candidates_.staff().find(depot);
            most = std::max(most, least / (staff == candidates_.staff().end() ? nobody : staff->second));
        }
        return most;
    }

    Trial fit(const Trial& paper) {
        best_ = paper;
        const std::vector<const Candidate*> others = candidates_.findOthers(std::nullopt);
        std::vector<const Candidate*> queue = worthTrying(others);
        std::vector<Trial> misses;
        while (!queue.empty() && best_.unlisted > Minutes(0)) {
            for (const Trial& trial : candidates_.tryEach(takeTwo(queue), lightEffort)) {
                note(trial);
                misses.push_back(trial);
            }
        }
        std::ranges::stable_sort(misses, {}, &Trial::unlisted);
        queue.clear();
        std::ranges::transform(misses, std::back_inserter(queue), &Trial::candidate);
        for (std::size_t tried = 0; tried < candidates_.scaled(mostWholeTrials); tried += 2) {
            std::erase_if(queue, [&](const Candidate* each) {
                return best_.unlisted == Minutes(0) && each->longest >= best_.candidate->longest;
            });
            std::ranges::for_each(candidates_.tryEach(takeTwo(queue), 1),
                                  [&](const Trial& trial) { note(trial); });
        }
        return best_;
    }

private:
    /// A longer plan is worth trying only if it strains the staff no more than the shorter ones do, or hardly
    /// so. Where none can fit, those that come nearest.
    std::vector<const Candidate*> worthTrying(std::vector<const Candidate*> others) const {
        constexpr double mostStrain = 1.02;
        const std::size_t most = candidates_.scaled(mostLightTrials);
        for (const double leeway : {0.1, 0.05, 0.02, 0.0, -0.02, -0.05}) {
            std::vector<const Candidate*> some;
            double least = mostStrain;
            for (const Candidate* each : others) {
                if (strainOf(*each) < std::min(mostStrain, least + leeway)) {
                    least = std::min(least, strainOf(*each));
                    some.push_back(each);
                }
            }
            if (!some.empty() && some.size() <= most) {
                return some;
            }
        }
        std::ranges::stable_sort(others, {}, [&](const Candidate* each) { return strainOf(*each); });
        others.resize(std::min(others.size(), candidates_.scaled(mostWholeTrials)));
        return others;
    }

    void note(const Trial& trial) {
        if (std::pair(trial.unlisted, trial.candidate->longest) <
            std::pair(best_.unlisted, best_.candidate->longest)) {
            best_ = trial;
        }
    }

    Candidates& candidates_;
    Trial best_;
};

/// The crews that a plan would take if the search came within a margin of each depot's bound.
int crewsWithin(const Candidate& candidate, double margin) {
    int crews = 0;
    for (const auto& [depot, least] : candidate.least) {
        crews += static_cast<int>(std::ceil(least * (1 + margin) - 1e-6));
    }
    return crews;
}

/// The trials that no other beats in both crews and time away, the shorter first.
std::vector<Trial> frontOf(std::vector<Trial> trials) {
    std::ranges::stable_sort(
        trials, {}, [](const Trial& each) { return std::pair(each.candidate->longest, each.total()); });
    std::vector<Trial> front;
    std::ranges::copy_if(trials, std::back_inserter(front), [&](const Trial& each) {
        return front.empty() || each.total() < front.back().total();
    });
    return front;
}

/// How far above its bounds the search could end, and still take fewer crews than any plan as short. Nothing
/// if it cannot.
std::optional<double> promiseOf(const Candidate& candidate, const std::vector<Trial>& trials) {
    int toBeat = std::numeric_limits<int>::max();
    for (const Trial& trial : trials) {
        if (trial.candidate->longest <= candidate.longest) {
            toBeat = std::min(toBeat, trial.total());
        }
    }
    constexpr int mostPercent = 30;
    for (int percent = mostPercent; percent >= 0; --percent) {
        if (crewsWithin(candidate, percent / 100.0) < toBeat) {
            return percent / 100.0;
        }
    }
    return std::nullopt;
}

/// The first is the paper's plan, whether or not another beats it.
std::vector<Trial> fewestCrews(Candidates& candidates, Limit longest) {
    std::vector<Trial> trials{candidates.tryPaper(1)};
    const std::vector<const Candidate*> others = candidates.findOthers(longest);
    for (const auto& [effort, most] :
         {std::pair(lightEffort, mostLightTrials), std::pair(1.0, mostWholeTrials)}) {
        std::vector<const Candidate*> queue = others;
        for (std::size_t tried = 0; tried < candidates.scaled(most) && !queue.empty(); tried += 2) {
            std::erase_if(queue, [&](const Candidate* each) { return !promiseOf(*each, trials); });
            std::ranges::stable_sort(queue, std::greater(),
                                     [&](const Candidate* each) { return promiseOf(*each, trials); });
            std::ranges::copy(candidates.tryEach(takeTwo(queue), effort), std::back_inserter(trials));
        }
    }
    std::vector<Trial> front = frontOf(trials);
    if (front.front().candidate != &candidates.paper()) {
        front.insert(front.begin(), trials.front());
    }
    return front;
}

/// Cut wherever a fifth of the trips begin or end.
std::vector<DateRange> seasonsIn(const DatedCompany& company, DateRange dates) {
    constexpr Days shortestSeason(3);
    const std::vector<ScheduledTrip> trips = tripsOf(company);
    std::vector<DateRange> seasons{dates};
    for (const auto& [date, unusual] : unusualDates(trips, company.holidays, dates)) {
        const auto running = std::ranges::count_if(
            trips, [date = date](const ScheduledTrip& trip) { return trip.calendar.isInSeason(date); });
        if (5 * (std::ssize(unusual.beginning) + std::ssize(unusual.ended)) >=
                std::max<std::ptrdiff_t>(1, running) &&
            date - seasons.back().first >= shortestSeason && dates.end - date >= shortestSeason) {
            seasons.back().end = date;
            seasons.push_back({date, dates.end});
        }
    }
    return seasons;
}

Operation withoutCrews(Operation operation) {
    operation.crews.clear();
    return operation;
}

} // namespace

int CrewPoint::total() const {
    int sum = 0;
    for (const auto& [depot, count] : crews) {
        sum += count;
    }
    return sum;
}

ChosenPlan choosePlan(const Operation& operation, DateRange dates, Way way, const Watch& watch) {
    if (way == Way::Shortest || operation.basis != Basis::RoundTrips) {
        return {operation};
    }
    Candidates candidates(way == Way::FitCrews ? operation : withoutCrews(operation), dates, watch);
    std::vector<Trial> trials;
    if (way == Way::FewestCrews) {
        trials =
            fewestCrews(candidates, operation.company.rules.maxAway.value_or(candidates.paper().longest));
    } else {
        Fitting fitting(candidates);
        constexpr double hopeless = 1.1;
        trials = {candidates.tryPaper(fitting.strainOf(candidates.paper()) > hopeless ? lightEffort : 1)};
        trials.push_back(trials.front().unlisted == Minutes(0) ? trials.front()
                                                               : fitting.fit(trials.front()));
    }
    return {basedAs(operation, trials.back().candidate->basing),
            {way, candidates.paper().longest, trials.front().crews}};
}

Roster rosterFor(const Operation& operation, DateRange dates, Way way, const Watch& watch) {
    const auto rosterOn = [&](const Operation& some, DateRange part) {
        const ChosenPlan plan = choosePlan(some, part, way, watch);
        Roster made = makeRoster(orderFor(plan.operation, part, watch), watch);
        made.choice = plan.choice;
        return made;
    };
    const std::vector<DateRange> seasons =
        way == Way::Shortest ? std::vector{dates} : seasonsIn(operation.company, dates);
    if (seasons.size() == 1) {
        return rosterOn(operation, dates);
    }
    // Each timetable has its own best plan.
    Operation inParts = operation;
    remove(inParts.rosters, store(inParts.rosters, unstaffedRoster(orderFor(operation, dates, watch))));
    Choice choice;
    for (const DateRange season : seasons) {
        const Roster made = rosterOn(inParts, season);
        choice = made.choice.shortest >= choice.shortest ? made.choice : choice;
        store(inParts.rosters, made);
    }
    Roster whole = spanOf(inParts.rosters, dates);
    whole.choice = choice;
    whole.had.clear();
    return whole;
}

std::vector<CrewPoint> crewsAgainstLongest(const Operation& operation, DateRange dates, const Watch& watch) {
    Candidates candidates(withoutCrews(operation), dates, watch);
    std::vector<CrewPoint> points;
    for (const Trial& trial : fewestCrews(candidates, operation.company.rules.maxAway)) {
        points.push_back({trial.candidate->longest, trial.crews, trial.candidate->basing});
    }
    return points;
}

std::map<DepotId, int> crewsNeeded(const DatedCompany& company, DateRange dates, const Watch& watch) {

    return trialOf({company}, dates, lightEffort, watch).crews;
}

std::map<DepotId, DepotNeed> needsByDate(const DatedCompany& company, DateRange dates, const Watch& watch) {

    return needsByDate(trialRoster({company}, dates, lightEffort, watch), dates);
}

std::map<DepotId, DepotNeed> needsByDate(const Roster& made, DateRange dates) {
    std::map<DepotId, DepotNeed> needs;
    for (const DepotId depot : made.network.openDepots()) {
        needs[depot] = {made.crewsUsed(depot) + (made.uncovered() > 0 ? made.needs[depot].more : 0),
                        std::vector<int>(dates.days())};
    }
    std::set<std::pair<CrewId, Date>> counted;
    for (const RosteredRoundTrip& each : made.roundTrips) {
        const DateRange away = made.network.zoneOf(each.depot).datesOf(each.away(made.rules)).within(dates);
        for (Date date = away.first; !each.isStranded && needs.contains(each.depot) && date < away.end;
             ++date) {
            needs[each.depot].atWork[(date - dates.first).count()] +=
                each.crew == noCrew || counted.emplace(each.crew, date).second ? 1 : 0;
        }
    }
    return needs;
}

} // namespace homeward
