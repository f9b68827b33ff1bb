#include "planning/company_plan.h"

#include "network/in_parallel.h"
#include "pairing/company_pairing.h"
#include "pairing/line_pairing.h"
#include "planning/roster_orders.h"
#include "project/company.h"
#include "project/project_dates.h"
#include "text/limits.h"

namespace homeward {
namespace {

Limit longestOfThosePaired(const DatedLine& line, Date monday, const Watch& watch) {
    Limit longest;
    for (const DatedRoundTrip& each : pairRuns(line, DateRange::weekOf(monday), {}, watch).roundTrips) {
        if (!each.isStranded && each.idle() == Minutes(0)) {
            longest = std::max(longest, Limit(each.away(line.request.rules).length()));
        }
    }
    return longest;
}

} // namespace

Project essenceOf(Project project) {
    project.shown = project.lines.constFirst().id;
    project.crews.clear();
    project.rosters.clear();
    for (ProjectLine& line : project.lines) {
        line.pairs.clear();
    }
    return project;
}

std::vector<Limit> longestOfEachLine(const Project& project, const Watch& watch) {
    const Date monday = planningWeek(project);
    const DatedCompany company = datedCompanyOf(project, DateRange::weekOf(monday));
    return inParallel(company.lines.size(), [&](std::size_t index) -> Limit {
        const CompanyLine& route = company.lines[index];
        const auto base = route.runsBothWays() ? baseOf(route.ends, company) : std::nullopt;
        if (!base || !faultsOf(project, project.lines.at(static_cast<qsizetype>(index))).isEmpty()) {
            return std::nullopt;
        }
        const DatedLine line = lineOf(route, *base, company);
        Request request = line.request;
        request.line = weekOf(line, monday);
        const auto isPlannable = [&](Terminal from) {
            return !request.line.trips[from].empty() &&
                   departuresIn(request.line, from) <= limits::departures;
        };
        if (!std::ranges::all_of(terminals, isPlannable)) {
            return std::nullopt;
        }
        const auto figures = optimalFigures(betasOf(request), request.objective, watch);
        return figures ? figures->longest : longestOfThosePaired(line, monday, watch);
    });
}

roster::Roster weekOfCompany(const Project& project, const Watch& watch) {
    const DateRange dates = DateRange::weekOf(planningWeek(project));
    const DatedCompany company = pairableCompany(project, dates);
    roster::Roster week{dates.first, dates.days(), project.rules, company.network};
    for (DatedRoundTrip& roundTrip : pairRuns(company, dates, {}, watch).roundTrips) {
        if (dates.contains(week.dateOf(roundTrip))) {
            week.roundTrips.push_back({std::move(roundTrip)});
        }
    }
    return week;
}

Sharing crewsTogetherAndApart(const Project& project, const Watch& watch) {
    constexpr int days = 2 * daysInWeek;
    constexpr double effort = 0.1;
    const Date monday = planningWeek(project);
    const DateRange dates{monday, monday + Days(days)};
    DatedCompany company = pairableCompany(project, dates);
    const auto crewsNeeded = [&] {
        roster::Order order{monday, days, project.rules, company.network,
                            pairRuns(company, dates, {}, watch).roundTrips};
        order.effort = effort;
        return roster::makeRoster(order, watch).crewsUsed();
    };
    Sharing found{crewsNeeded()};
    for (const CompanyLine& route : std::exchange(company.lines, {})) {
        company.lines = {route};
        found.apart += crewsNeeded();
    }
    // The search is a heuristic, and the crews that do apart would also do together.
    found.together = std::min(found.together, found.apart);
    return found;
}

} // namespace homeward
