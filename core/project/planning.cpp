#include "project/planning.h"

#include "dispatch/news.h"
#include "labour/rule_choices.h"
#include "pairing/excess.h"
#include "planning/roster_orders.h"
#include "project/company.h"
#include "project/crew_edits.h"
#include "project/duties/duty_book.h"
#include "project/duties/stored_duties.h"
#include "project/line_view.h"
#include "project/new_roster.h"
#include "project/project_dates.h"
#include "project/roster_edits.h"
#include "text/dates.h"
#include "text/limits.h"
#include "text/translate.h"

namespace homeward {
namespace {

QString excessText(const Excess& excess) {
    switch (excess.what) {
    case Excess::Of::DeparturesInWeek:
        return Text::tr("In the week of %1: %2").arg(isoText(excess.date), tooManyDepartures());
    case Excess::Of::RoundTrips:
        return Text::tr("The roster would be over the limit of %L1 round trips. Choose fewer days.")
            .arg(limits::rosterRoundTrips);
    case Excess::Of::RunsOnDate:
        return Text::tr("The company has %L1 runs on %2, over the limit of %L3 a day.")
            .arg(excess.count)
            .arg(isoText(excess.date))
            .arg(limits::companyRunsADay);
    case Excess::Of::Runs: break;
    }
    return Text::tr("The roster would have %L1 runs, over the limit of %L2. Choose fewer days.")
        .arg(excess.count)
        .arg(limits::companyRuns);
}

void refuseIfTooMany(const DatedCompany& company, DateRange dates) {
    if (const auto excess = excessOf(company, dates, roster::lookAhead)) {
        throw Refusal({}, excessText(*excess));
    }
}

Operation unchecked(const Project& project, DateRange dates) {
    return {datedCompanyOf(project, dates),
            project.crews,
            project.rosters,
            project.basis,
            std::make_shared<const DutyBook>(project),
            project.rotas};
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

} // namespace

Operation operationOf(const Project& project, DateRange dates) {
    Operation operation = unchecked(project, dates);
    refuseIfTooMany(operation.company, dates);
    return operation;
}

Operation plannable(const Project& project, DateRange dates) {
    Operation operation = operationOf(project, dates);
    const DateRange listed{dates.first - std::chrono::ceil<Days>(longestTime), dates.end};
    const auto isOnDates = [&](const Run& run) {
        return dates.contains(keyOf(run, operation.company.network).second);
    };
    if (project.isDated() && std::ranges::none_of(runsOf(operation.company, listed), isOnDates)) {
        throw Refusal(
            {}, Text::tr("No trip runs from %1 to %2.").arg(isoText(dates.first), isoText(dates.last())) +
                    ' ' + whyNoRuns(project, dates));
    }
    return operation;
}

Operation operationOf(const Project& project, const RepairCall& call) {
    const Date end = project.rosters.empty() ? call.from : std::max(call.from, project.rosters.back().end());
    Operation operation = unchecked(project, {call.from, end});
    for (const roster::Roster& stored : project.rosters) {
        if (stored.end() > call.from && stored.start <= call.until) {
            refuseIfTooMany(operation.company, stored.dates());
        }
    }
    return operation;
}

Project essenceOf(Project project) {
    project.shown = project.lines.constFirst().id;
    project.dutyPlans.clear();
    project.rotas.clear();
    project.basis = {};
    project.rotaKind = {};
    project.crews.clear();
    project.rosters.clear();
    project.record = {};
    project.withdrawn.clear();
    project.revision = 0;
    project.id = QUuid();
    for (ProjectLine& line : project.lines) {
        line.pairs.clear();
    }
    return project;
}

DateRange weeksToCompare(const Project& project) {
    const Date monday = planningWeek(project);
    return {monday, monday + Days(4 * daysInWeek)};
}

Project withBasing(Project project, const Basing& basing) {
    for (const auto& [line, pins] : basing) {
        project.lines[line].overrules.depotPins = pins;
    }
    return project;
}

std::vector<Limit> longestOfEachLine(const Project& project, const Watch& watch) {
    const Date monday = planningWeek(project);
    DatedCompany company = datedCompanyOf(project, DateRange::weekOf(monday));
    for (qsizetype index = 0; index < project.lines.size(); ++index) {
        if (!faultsOf(project, project.lines[index]).isEmpty()) {
            company.lines[index].trips = {};
        }
    }
    return longestOfEachLine(company, monday, watch);
}

roster::Roster weekOfCompany(const Project& project, const Watch& watch) {
    const Date monday = planningWeek(project);
    return weekOfCompany(operationOf(project, DateRange::weekOf(monday)).company, monday, watch);
}

Sharing crewsTogetherAndApart(const Project& project, const Watch& watch) {
    const Date monday = planningWeek(project);
    return crewsTogetherAndApart(
        operationOf(project, DateRange{monday, monday + Days(2 * daysInWeek)}).company, monday, watch);
}

std::optional<ConditionsCost> costOfConditions(const Project& project, QDate start, const Watch& watch) {
    const LineId line = project.lines.front().id;
    const auto hasPlan = [&] {
        return obstaclesToPlanning(project, line).isEmpty() &&
               optimalFigures(betasOf(requestOf(project, line)), Objective::Longest, watch);
    };
    if (!faultsInTimetables(project).isEmpty() || (!project.hasTransfers && !hasPlan())) {
        return std::nullopt;
    }
    const DateRange dates{fromQDate(start), fromQDate(start.addMonths(1))};
    const Operation operation = plannable(project, dates);
    if (project.basis == roster::Basis::RoundTrips) {
        return costOfConditions(operation.company, dates, watch);
    }
    Project tried = project;
    tried.rosters.clear();
    const auto crewsUnder = [&](const labour::RuleSet& rules) {
        tried.rules = rules;
        tried.rotas.clear();
        return newRoster(tried, dates, roster::Way::Shortest, watch).crewsUsed();
    };
    const int without = crewsUnder(project.rules);
    const int with = crewsUnder(labour::withSuggestedConditions(project.rules));
    return ConditionsCost{with, std::min(with, without)};
}

bool isOutOfDate(const Project& project, int index, Moment now, const Watch& watch) {
    const DateRange dates = project.rosters[index].dates();
    const Operation operation = unchecked(project, dates);
    return excessOf(operation.company, dates, roster::lookAhead) || isOutOfDate(operation, index, now, watch);
}

bool followsPlan(const Project& project, const roster::Roster& stored, const Watch& watch) {
    const Operation operation = unchecked(project, stored.dates());
    return !excessOf(operation.company, stored.dates(), roster::lookAhead) &&
           followsPlan(stored, operation, watch);
}

std::vector<Repaired> repair(Project& project, const RepairCall& call, const Watch& watch) {
    const roster::Timeline old = project.rosters;
    for (const roster::Roster& stored : old) {
        if (const DateRange dates = stored.dates().within({call.from, call.until + Days(1)});
            stored.hasDuties() && dates.days() > 0) {
            planDuties(project, {dates.first, stored.end()}, watch);
            if (call.replan && stored.basis == roster::Basis::Rota && stored.dates().contains(call.from)) {
                updateRotas(project, dates, watch);
            }
        }
    }
    setRosters(project, repair(operationOf(project, call), call, watch));
    std::vector<Repaired> done;
    for (int index = 0; index < old.size(); ++index) {
        Repaired repaired{index, {}};
        if (!old.indexOf(project.rosters[index])) {
            repaired.changes = changesBetween(old[index], project.rosters[index]);
        }
        if (!repaired.changes.empty() || index == old.indexFrom(call.from)) {
            done.push_back(std::move(repaired));
        }
    }
    return done;
}

RepairCall reportIll(Project& project, const roster::Crew& crew, DateRange dates, Moment now) {
    RepairCall call = callForNews(project.rosters, dates, now, &crew);
    addAbsence(project, crew, illnessOf(project.rosters, crew, dates, now));
    return call;
}

RepairCall reportChange(Project& project, Date date, const std::vector<ChangedRun>& runs, Moment now) {
    RepairCall call = callForNews(project.rosters, DateRange::of(date), now);
    for (const auto& [trip, successor] : runs) {
        // A departure that is written as 25:10 is on the day after the one that lists it.
        const Date departs = date + Days(dayOf(trip.departs.value.value()));
        if (successor) {
            renumberRun(project.rosters, {trip.id, departs}, *successor);
        }
        call.corrected.emplace(successor.value_or(trip.id), departs);
        call.until = std::max(call.until, departs);
    }
    return call;
}

} // namespace homeward
