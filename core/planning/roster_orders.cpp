#include "planning/roster_orders.h"

#include "pairing/company_pairing.h"
#include "pairing/line_pairing.h"
#include "project/company.h"
#include "project/events.h"
#include "project/project_dates.h"
#include "roster/bounds/lower_bound.h"
#include "roster/changes.h"
#include "roster/seams.h"
#include "text/dates.h"
#include "text/limits.h"
#include "text/translate.h"

namespace homeward {
namespace {

using namespace roster;

/// Nothing if the line can be paired on these dates.
QString sizeProblem(const DatedLine& line, DateRange dates) {
    const DateRange weeks = weeksPaired(line, dates.widenedBy(lookAhead));
    ByTerminal<long long> runs;
    for (Date monday = weeks.first; monday < weeks.end; monday += Days(daysInWeek)) {
        const Line week = weekOf(line, monday);
        const DateRange counted = dates.within(DateRange::weekOf(monday));
        for (const Terminal from : terminals) {
            if (departuresIn(week, from) > limits::departures) {
                return Text::tr("In the week of %1: %2").arg(isoText(monday), tooManyDepartures());
            }
            for (Date date = counted.first; date < counted.end; ++date) {
                runs[from] += std::ranges::count_if(
                    week.trips[from], [&](const Trip& trip) { return trip.days.has(weekdayOf(date)); });
            }
        }
    }
    return std::max(runs.a, runs.b) > limits::rosterRoundTrips
               ? Text::tr("The roster would be over the limit of %L1 round trips. Choose fewer days.")
                     .arg(limits::rosterRoundTrips)
               : QString();
}

QString sizeProblem(const DatedCompany& company, DateRange dates) {
    if (!company.hasTransfers) {
        const CompanyLine& line = company.lines.front();
        return sizeProblem(lineOf(line, baseOf(line.ends, company).value(), company), dates);
    }
    const DateRange near = dates.widenedBy(lookAhead + Days(2 * daysInWeek));
    std::map<Date, int> runs;
    for (const CompanyLine& route : company.lines) {
        for (const Terminal from : terminals) {
            for (const ScheduledTrip& trip : route.trips[from]) {
                const DateRange reach = trip.calendar.reachIn(near);
                for (Date date = reach.first; date < reach.end; ++date) {
                    runs[date] += trip.calendar.runsOn(date, company.holidays) ? 1 : 0;
                }
            }
        }
    }
    long long total = 0;
    for (const auto& [date, count] : runs) {
        if (count > limits::companyRunsADay) {
            return Text::tr("The company has %L1 runs on %2, over the limit of %L3 a day.")
                .arg(count)
                .arg(isoText(date))
                .arg(limits::companyRunsADay);
        }
        total += dates.contains(date) ? count : 0;
    }
    if (total > limits::companyRuns) {
        return Text::tr("The roster would have %L1 runs, over the limit of %L2. Choose fewer days.")
            .arg(total)
            .arg(limits::companyRuns);
    }
    for (const CompanyLine& route : company.lines) {
        const auto base = route.runsBothWays() ? baseOf(route.ends, company) : std::nullopt;
        if (QString problem = base ? sizeProblem(lineOf(route, *base, company), dates) : QString();
            !problem.isEmpty()) {
            return problem;
        }
    }
    return {};
}

void refuseIfSaid(const QString& problem) {
    if (!problem.isEmpty()) {
        throw Refusal({}, problem);
    }
}

QString whyNoRuns(const Project& project, DateRange dates) {
    const auto [first, last] = datesOfService(project);
    const auto hasNoService = [&](const auto& holiday) {
        return dates.contains(holiday.first) && !holiday.second.runsAs;
    };
    if (const auto feed = project.feed ? project.feed->dates : std::nullopt;
        feed && dates.within(*feed).days() == 0) {
        return Text::tr("The feed runs from %1 to %2.").arg(isoText(feed->first), isoText(feed->last()));
    }
    if (last && *last < dates.first) {
        return Text::tr("The last date of any trip is %1.").arg(isoText(*last));
    }
    if (first && *first >= dates.end) {
        return Text::tr("The first date of any trip is %1.").arg(isoText(*first));
    }
    return std::ranges::count_if(project.holidays, hasNoService) == dates.days()
               ? Text::tr("All these dates are holidays with no service.")
               : Text::tr("The days and dates of the trips, with the holidays, leave none of them.");
}

UnusualDates unusualDatesOf(const Project& project, const Network& network, DateRange dates,
                            const std::map<Date, int>& otherRoundTrips) {
    UnusualDates found = unusualDates(scheduledTrips(project), project.holidays, dates);
    for (const Zone& zone : network.zones) {
        for (const Zone::Change& change : zone.changes) {
            if (const Date date = zone.dateAt(change.at);
                dates.contains(date) && change.offset != zone.offsetAt(change.at - Minutes(1))) {
                found[date].clocksChange = true;
            }
        }
    }
    for (const auto& [date, count] : otherRoundTrips) {
        if (dates.contains(date)) {
            found[date].otherRoundTrips = count;
        }
    }
    return found;
}

/// For the dates from `from` on. What has left before then, in `old` or an earlier roster, stays as it is.
Order orderFrom(const Project& project, const DatedCompany& company, DateRange dates, Date from,
                const Roster* old, const Watch& watch) {
    Order order{dates.first, dates.days(),  project.rules,  company.network,
                {},          project.crews, project.rosters};
    Settled settled;
    const auto settle = [&](const Roster& made, Date until) {
        settled.until = std::max(settled.until.value_or(until), until);
        const auto add = [&](const DatedRoundTrip& roundTrip) {
            if (made.dateOf(roundTrip) < until && roundTrip.arrives() + 2 * oneDay > Zone().startOf(from)) {
                settled.add(roundTrip, made.network);
                order.roundTrips.push_back(roundTrip);
            }
        };
        std::ranges::for_each(made.roundTrips, add);
        // Where an earlier roster has those days, they are that one's.
        if (std::ranges::none_of(project.rosters, [&](const Roster& other) {
                return other.dates().contains(made.start - Days(1));
            })) {
            std::ranges::for_each(made.carriedIn, add);
        }
    };
    for (const Roster& earlier : project.rosters) {
        if (earlier.start < dates.first) {
            settle(earlier, std::min(earlier.end(), dates.first));
        }
    }
    if (old != nullptr) {
        if (from > dates.first) {
            settle(*old, from);
        }
        const auto prefer = [&](const DatedRoundTrip& each) { settled.prefer(each, old->network); };
        std::ranges::for_each(old->carriedIn, prefer);
        std::ranges::for_each(old->roundTrips, prefer);
    }
    Pairing pairing = pairRuns(company, {from, dates.end + lookAhead}, settled, watch);
    std::ranges::move(pairing.roundTrips, std::back_inserter(order.roundTrips));
    std::ranges::stable_sort(order.roundTrips, {}, &DatedRoundTrip::departs);
    order.unusual = unusualDatesOf(project, order.network, dates, pairing.unusual);
    return order;
}

std::set<RunKey> runKeysOf(const Project& project, const Roster& stored) {
    // Far enough for all the runs of its round trips.
    DateRange dates = stored.dates();
    const auto cover = [&](const DatedRoundTrip& each) {
        dates = dates.joinedWith(Zone().datesOf({each.departs(), each.arrives()}));
    };
    std::ranges::for_each(stored.carriedIn, cover);
    std::ranges::for_each(stored.roundTrips, cover);
    const std::vector<ScheduledTrip> trips = scheduledTrips(project);
    std::set<RunKey> keys;
    for (const Run& run :
         runsOf(trips, project.holidays, stored.network, dates.widenedBy(Days(daysInWeek)))) {
        keys.insert(keyOf(run, stored.network));
    }
    return keys;
}

/// Adds to `loose` the runs that are new or have lost their round trip. False if the change is far from the
/// roster.
bool dropVanishedRuns(Roster& stored, const Project& project, const Project& before,
                      std::set<RunKey>& loose) {
    const std::set<RunKey> were = runKeysOf(before, stored);
    const std::set<RunKey> are = runKeysOf(project, stored);
    if (were == are) {
        return project.holidays != before.holidays;
    }
    std::ranges::set_difference(are, were, std::inserter(loose, loose.end()));
    Settled freed;
    const auto goes = [&](const DatedRoundTrip& roundTrip) {
        const auto hasVanished = [&](const DatedLeg& leg) {
            return leg.kind != DatedLeg::Kind::Transfer && were.contains(keyOf(leg, stored.network)) &&
                   !are.contains(keyOf(leg, stored.network));
        };
        // A stranded run may have a partner now.
        if (!roundTrip.isStranded && std::ranges::none_of(roundTrip.legs, hasVanished)) {
            return false;
        }
        freed.add(roundTrip, stored.network);
        return true;
    };
    std::erase_if(stored.roundTrips, goes);
    std::erase_if(stored.carriedIn, goes);
    loose.merge(freed.runs);
    return true;
}

void addLooseRuns(Roster& stored, const Project& project, const std::set<RunKey>& loose, const Watch& watch) {
    Settled settled{.until = stored.start};
    for (const RunKey& run : runKeysOf(project, stored)) {
        if (run.second < stored.end() && !loose.contains(run)) {
            settled.runs.insert(run);
        }
    }
    for (const Roster& each : project.rosters) {
        for (const DatedRoundTrip& roundTrip : each.roundTrips) {
            settled.add(roundTrip, each.network);
        }
    }
    for (DatedRoundTrip& roundTrip :
         pairRuns(pairableCompany(project, stored.dates()), stored.dates(), settled, watch).roundTrips) {
        stored.roundTrips.push_back({std::move(roundTrip)});
    }
    std::ranges::stable_sort(stored.roundTrips, {}, &DatedRoundTrip::departs);

    stored.unusual = unusualDatesOf(stored, project);
    stored.boundForAnyPlan = 0;
    for (const DepotId depot : stored.needs.ids()) {
        stored.needs[depot].lowerBound = lowerBound(stored, depot);
    }
}

} // namespace

DatedCompany pairableCompany(const Project& project, DateRange dates) {
    DatedCompany company = datedCompanyOf(project, dates);
    refuseIfSaid(sizeProblem(company, dates));
    return company;
}

Order orderFor(const Project& project, QDate start, int days, const Watch& watch) {
    const DateRange dates{fromQDate(start), fromQDate(start.addDays(days))};
    Order order = orderFrom(project, pairableCompany(project, dates), dates, dates.first, nullptr, watch);
    const auto isOnDates = [&](const DatedRoundTrip& roundTrip) {
        return std::ranges::any_of(roundTrip.legs, [&](const DatedLeg& leg) {
            return dates.contains(keyOf(leg, order.network).second);
        });
    };
    if (project.isDated() && std::ranges::none_of(order.roundTrips, isOnDates)) {
        throw Refusal(
            {}, Text::tr("No trip runs from %1 to %2.").arg(isoText(dates.first), isoText(dates.last())) +
                    ' ' + whyNoRuns(project, dates));
    }
    return order;
}

Order orderToReplan(const Roster& old, const Project& project, Date from, const Watch& watch) {
    return orderFrom(project, pairableCompany(project, old.dates()), old.dates(), from, &old, watch);
}

bool followsPlan(const Roster& stored, const Project& project, const Watch& watch) {
    return sizeProblemOn(project, stored.dates()).isEmpty() &&
           !differsFrom(stored, orderToReplan(stored, project, stored.currentFrom, watch));
}

QString sizeProblemOn(const Project& project, DateRange dates) {
    return sizeProblem(datedCompanyOf(project, dates), dates);
}

UnusualDates unusualDatesOf(const Roster& stored, const Project& project) {
    std::map<Date, int> otherRoundTrips;
    for (const auto& [date, unusual] : stored.unusual) {
        if (unusual.otherRoundTrips > 0) {
            otherRoundTrips[date] = unusual.otherRoundTrips;
        }
    }
    return unusualDatesOf(project, stored.network, stored.dates(), otherRoundTrips);
}

std::vector<DatedRoundTrip> carriedInOf(const Roster& stored, const Project& project, const Watch& watch) {
    if (!stored.carriedIn.empty()) {
        return {stored.carriedIn.begin(), stored.carriedIn.end()};
    }
    Settled own;
    std::ranges::for_each(stored.roundTrips,
                          [&](const DatedRoundTrip& each) { own.add(each, stored.network); });
    std::vector<DatedRoundTrip> carried = orderToReplan(stored, project, stored.start, watch).roundTrips;
    std::erase_if(carried, [&](const DatedRoundTrip& each) {
        return !stored.carriesIn(each) || std::ranges::any_of(each.legs, [&](const DatedLeg& leg) {
            return leg.kind == DatedLeg::Kind::Drive && own.runs.contains(keyOf(leg, stored.network));
        });
    });
    return carried;
}

std::vector<DrivenLeg> carriedInLegs(Roster stored, const Project& project, bool isCurrent) {
    if (stored.currentFrom == stored.start && isCurrent) {
        for (const DatedRoundTrip& each :
             stored.carriedIn.empty() ? carriedInOf(stored, project) : std::vector<DatedRoundTrip>()) {
            stored.carriedIn.push_back({each});
        }
    }
    return roster::carriedInLegs(stored, project.rosters);
}

void followRuns(Project& project, const Project& before, const Watch& watch) {
    std::map<int, Roster> changed;
    std::set<RunKey> loose;
    for (int index = 0; index < project.rosters.size(); ++index) {
        if (Roster stored = project.rosters[index]; dropVanishedRuns(stored, project, before, loose)) {
            project.rosters.change(index, [&](Roster& each) { each = stored; });
            changed[index] = stored;
        }
    }
    for (auto& entry : changed) {
        addLooseRuns(entry.second, project, loose, watch);
        noteChanges(entry.second, before.rosters[entry.first]);
        project.rosters.change(entry.first, [&](Roster& each) { each = entry.second; });
    }
    followEvents(project, before.rosters);
}

} // namespace homeward
