#include "planning/company_plan.h"

#include "network/in_parallel.h"
#include "pairing/company_pairing.h"
#include "pairing/line_pairing.h"
#include "roster/make_roster.h"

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

std::vector<Limit> longestOfEachLine(const DatedCompany& company, Date monday, const Watch& watch) {
    return inParallel(company.lines.size(), [&](std::size_t index) -> Limit {
        const CompanyLine& own = company.lines[index];
        const auto base = baseForPairing(own, company);
        if (!base) {
            return std::nullopt;
        }
        const DatedLine line = lineOf(own, *base, company);
        Request request = line.request;
        request.line = weekOf(line, monday);
        if (!isPlannable(request.line)) {
            return std::nullopt;
        }
        const auto figures = optimalFigures(betasOf(request), request.objective, watch);
        return figures ? figures->longest : longestOfThosePaired(line, monday, watch);
    });
}

roster::Roster weekOfCompany(const DatedCompany& company, Date monday, const Watch& watch) {
    const DateRange dates = DateRange::weekOf(monday);
    roster::Roster week{dates.first, dates.days(), company.rules, company.network};
    for (DatedRoundTrip& roundTrip : pairRuns(company, dates, {}, watch).roundTrips) {
        if (dates.contains(week.dateOf(roundTrip))) {
            week.roundTrips.push_back({std::move(roundTrip)});
        }
    }
    return week;
}

Sharing crewsTogetherAndApart(const DatedCompany& company, Date monday, const Watch& watch) {
    constexpr int days = 2 * daysInWeek;
    constexpr double effort = 0.1;

    const DateRange dates{monday, monday + Days(days)};
    DatedCompany tried = company;
    const auto crewsNeeded = [&] {
        roster::Order order{monday, days, tried.rules, tried.network,
                            pairRuns(tried, dates, {}, watch).roundTrips};
        order.effort = effort;
        return roster::makeRoster(order, watch).crewsUsed();
    };
    Sharing found{crewsNeeded()};
    for (const CompanyLine& own : std::exchange(tried.lines, {})) {
        tried.lines = {own};
        found.apart += crewsNeeded();
    }

    return found;
}

} // namespace homeward
