#include "project/duties/stored_duties.h"

#include "duties/schedule.h"
#include "project/duties/day_builder.h"
#include "project/duties/service_days.h"
#include "project/file/rules_json.h"
#include "project/project_dates.h"

#include <QCryptographicHash>
#include <QJsonDocument>

namespace homeward {
namespace {

using duties::DayPlan;
using duties::ServiceDay;

/// A trip that is retimed on some dates is another trip on those, with the same name and places.
DayPlan withTripsOf(const ServiceDay& day, DayPlan plan, const Project& project) {
    std::map<TripId, const DatedLeg*> unplanned;
    std::ranges::for_each(day.runs, [&](const duties::DayRun& run) { unplanned[run.leg.trip] = &run.leg; });
    std::set<TripId> gone;
    for (const DayPlan::Block& block : plan.blocks) {
        for (const DayPlan::Step& step : block.steps) {
            if (step.part.index == 0 && unplanned.erase(step.part.trip) == 0) {
                gone.insert(step.part.trip);
            }
        }
    }
    std::map<TripId, TripId> successors;
    for (const ScheduledTrip& old :
         gone.empty() || unplanned.empty() ? std::vector<ScheduledTrip>() : scheduledTrips(project)) {
        const auto same = std::ranges::find_if(unplanned, [&](const auto& each) {
            return gone.contains(old.id) &&
                   std::tie(old.name, old.from, old.to) ==
                       std::tie(each.second->name, each.second->from, each.second->to);
        });
        if (same != unplanned.end()) {
            successors[old.id] = same->first;
            unplanned.erase(same);
        }
    }
    const auto renumber = [&](duties::Part& part) {
        part.trip = successors.contains(part.trip) ? successors[part.trip] : part.trip;
    };
    std::ranges::for_each(plan.blocks, [&](DayPlan::Block& block) {
        std::ranges::for_each(block.steps, renumber, &DayPlan::Step::part);
    });
    std::ranges::for_each(plan.duties,
                          [&](DayPlan::Duty& duty) { std::ranges::for_each(duty.parts, renumber); });
    return plan;
}

/// Of the trips that either has, the share that both have.
double likeness(const DayPlan& plan, const ServiceDay& day) {
    std::set<TripId> trips;
    for (const DayPlan::Block& block : plan.blocks) {
        std::ranges::for_each(block.steps, [&](const DayPlan::Step& step) { trips.insert(step.part.trip); });
    }
    const auto shared = std::ranges::count_if(
        day.runs, [&](const duties::DayRun& run) { return trips.contains(run.leg.trip); });
    return static_cast<double>(shared) /
           static_cast<double>(std::max<std::size_t>(1, trips.size() + day.runs.size() - shared));
}

} // namespace

QByteArray digestOf(const ServiceDay& day) {
    QByteArray text = QJsonDocument(rulesJson(day.rulesOfADuty())).toJson(QJsonDocument::Compact);
    const auto add = [&](auto... numbers) {
        ((text += QByteArray::number(static_cast<long long>(numbers)) + ' '), ...);
    };
    add(day.settings.keepsBlocks, day.settings.keepsDuties);
    for (const PlaceId place : day.network.zones.ids()) {
        add(day.depotAt(place).has_value(), day.isRelief(place), day.isBreakPlace(place));
        for (const PlaceId other : day.network.zones.ids()) {
            add(day.travel.between(place, other).value_or(Minutes(-1)).count());
        }
    }
    for (const duties::DayRun& run : day.runs) {
        add(run.leg.trip, run.pairedWith.value_or(run.leg.trip));
        for (const DatedLeg& part : day.partsOf(run)) {
            add(part.from, part.to, (part.departs - day.origin()).count(),
                (part.arrives - day.origin()).count(), part.breaks.count());
            std::ranges::for_each(part.placedBreaks,
                                  [&](const PlacedBreak& each) { add(each.after.count()); });
        }
        text += day.settings.keepsBlocks ? QByteArray::fromStdString(run.block + '\n') : QByteArray();
        for (const std::string& duty : run.duties) {
            text += day.settings.keepsDuties ? QByteArray::fromStdString(duty + '\n') : QByteArray();
        }
    }
    return QCryptographicHash::hash(text, QCryptographicHash::Sha1).toHex();
}

const DayPlan* currentPlanFor(const Project& project, const ServiceDay& day) {
    const auto found = std::ranges::find(project.dutyPlans, digestOf(day), &StoredDuties::digest);
    return found != project.dutyPlans.end() && duties::fits(found->plan, day) ? &found->plan : nullptr;
}

DayPlan likestPlan(const Project& project, const ServiceDay& day) {
    double best = 0.75;
    const DayPlan* likest = nullptr;
    for (const StoredDuties& stored : project.dutyPlans) {
        if (const double share = likeness(stored.plan, day); share >= best) {
            best = share;
            likest = &stored.plan;
        }
    }
    return likest == nullptr ? DayPlan() : withTripsOf(day, *likest, project);
}

DayPlan planFor(const Project& project, const ServiceDay& day, duties::Order order, const Watch& watch) {
    if (const DayPlan* current = currentPlanFor(project, day)) {
        return *current;
    }
    if (auto present = day.settings.keepsDuties ? duties::presentDuties(day, watch) : std::nullopt) {
        return std::move(*present);
    }
    order.old = likestPlan(project, day);
    return order.old.duties.empty() ? duties::makeDuties(day, order, watch)
                                    : duties::mendDuties(day, order, watch);
}

void storeDuties(Project& project, const ServiceDay& day, DayPlan plan) {
    const auto tripsOn = [&](Date date) {
        const std::vector<KindOfDay> kinds = kindsOfDay(project, DateRange::of(date));
        return kinds.empty() ? std::vector<TripId>() : kinds.front().trips;
    };
    const std::vector<TripId> trips = tripsOn(day.date);
    project.dutyPlans.removeIf([&](const StoredDuties& stored) { return tripsOn(stored.date) == trips; });
    project.dutyPlans.push_back({day.date, digestOf(day), std::move(plan)});
}

void planDuties(Project& project, DateRange dates, const Watch& watch) {
    const ServiceDays days(project, dates, {}, watch);
    for (const KindOfDay& kind : kindsOfDay(project, dates)) {
        const ServiceDay day = days.on(kind.dates.front());
        if (currentPlanFor(project, day) == nullptr &&
            (kind.dates.size() > 1 || likestPlan(project, day).duties.empty())) {
            storeDuties(project, day, planFor(project, day, {}, watch));
        }
    }
}

} // namespace homeward
