#include "planning/staff_plans.h"

#include "planning/plan_trials.h"
#include "planning/roster_orders.h"
#include "roster/spans.h"
#include "roster/storing.h"

namespace homeward {
namespace {

using namespace roster;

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
    return trials::Trial{.crews = crews}.total();
}

ChosenPlan choosePlan(const Operation& operation, DateRange dates, Way way, const Watch& watch) {
    if (way == Way::Shortest || operation.basis != Basis::RoundTrips) {
        return {operation};
    }
    trials::Candidates candidates(way == Way::FitCrews ? operation : withoutCrews(operation), dates, watch);
    const std::vector<trials::Trial> tried =
        way == Way::FitCrews
            ? fitCrews(candidates)
            : fewestCrews(candidates, operation.company.rules.maxAway.value_or(candidates.paper().longest));
    return {trials::basedAs(operation, tried.back().candidate->basing),
            {way, candidates.paper().longest, tried.front().crews},
            tried.back().candidate->basing};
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
    trials::Candidates candidates(withoutCrews(operation), dates, watch);
    std::vector<CrewPoint> points;
    for (const trials::Trial& trial : fewestCrews(candidates, operation.company.rules.maxAway)) {
        points.push_back({trial.candidate->longest, trial.crews, trial.candidate->basing});
    }
    return points;
}

std::map<DepotId, int> crewsNeeded(const DatedCompany& company, DateRange dates, const Watch& watch) {
    return trials::trialOf({company}, dates, trials::lightEffort, watch).crews;
}

std::map<DepotId, DepotNeed> needsByDate(const DatedCompany& company, DateRange dates, const Watch& watch) {
    return needsByDate(trials::trialRoster({company}, dates, trials::lightEffort, watch), dates);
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
