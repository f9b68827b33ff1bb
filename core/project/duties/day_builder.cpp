#include "project/duties/day_builder.h"

#include "network/limits.h"
#include "pairing/company_pairing.h"
#include "project/company.h"
#include "project/company_edits.h"
#include "project/duties/service_days.h"
#include "project/project_dates.h"
#include "project/trip_calls.h"
#include "text/dates.h"
#include "text/problem.h"
#include "text/time_words.h"
#include "text/translate.h"

namespace homeward {
namespace {

using duties::DayRun;
using duties::ServiceDay;

/// Of several places that were merged, the first stands for all.
std::optional<std::set<PlaceId>> standingFor(const Project& project,
                                             const std::optional<std::set<PlaceId>>& places) {
    if (!places) {
        return std::nullopt;
    }
    std::set<PlaceId> firsts;
    for (const PlaceId place : *places) {
        firsts.insert(placeCalled(project, project.places[place].name).value());
    }
    return firsts;
}

/// One that stays within the day binds its runs together. One with a night away is a duty of the date on
/// which it leaves, and any other of the day of its first run.
void takeRoundTrip(ServiceDay& day, const DatedRoundTrip& roundTrip) {
    const auto runOf = [&](const DatedLeg& leg) {
        return std::ranges::find_if(day.runs, [&](const DayRun& run) {
            return leg.kind == DatedLeg::Kind::Drive && run.leg.trip == leg.trip &&
                   run.leg.departs == leg.departs;
        });
    };
    const bool isWithinTheDay = std::ranges::all_of(roundTrip.legs, [&](const DatedLeg& leg) {
        return !leg.followsRest && (leg.kind != DatedLeg::Kind::Drive || runOf(leg) != day.runs.end());
    });
    const bool isOfTheDay = roundTrip.hasNightAway()
                                ? roundTrip.date(day.network.zoneOf(roundTrip.depot)) == day.date
                                : runOf(roundTrip.firstDrive()) != day.runs.end();
    if (!isWithinTheDay && isOfTheDay) {
        day.nightsAway.push_back(roundTrip);
    }
    DayRun* before = nullptr;
    for (const DatedLeg& leg : roundTrip.legs) {
        const auto run = runOf(leg);
        if (run == day.runs.end()) {
            continue;
        }
        if (!isWithinTheDay) {
            day.runs.erase(run);
            continue;
        }
        if (before != nullptr) {
            before->pairedWith = leg.trip;
        }
        before = &*run;
    }
}

void refuseOverlaps(const ServiceDay& day) {
    const auto title = [&](int index) {
        const DatedLeg& leg = day.runs[index].leg;
        return QString("%1 (%2–%3)")
            .arg(QString::fromStdString(leg.name),
                 clockText(day.network.zones[leg.from].toLocal(leg.departs).time_since_epoch()),
                 clockText(day.network.zones[leg.to].toLocal(leg.arrives).time_since_epoch()));
    };
    Problems problems;
    for (const auto& [first, second] : day.overlapsInBlocks()) {
        problems.push_back({{},
                            Text::tr("The block %1 cannot be kept on %2: its trips %3 and %4 overlap.")
                                .arg(quoted(QString::fromStdString(day.runs[first].block)), isoText(day.date),
                                     title(first), title(second))});
    }
    refuseIfAny(std::move(problems));
}

} // namespace

ServiceDays::ServiceDays(const Project& project, DateRange dates, Settled settled, const Watch& watch)
    : project_(project), settled_(std::move(settled)), trips_(scheduledTrips(project)) {
    allowTransfers(project_);
    for (const TripRow& row : project_.allTrips()) {
        rows_.emplace(row.id, row);
    }
    for (const PlaceId place : project_.places.ids()) {
        places_.try_emplace(project_.places[place].name, place);
    }
    blank_ = {dates.first, networkFor(project_, dates), travelTimes(), project_.rules, project_.dutySettings};
    duties::Settings& settings = blank_.settings;
    settings.reliefs = standingFor(project_, settings.reliefs);
    settings.breakPlaces = standingFor(project_, settings.breakPlaces);
    settings.keepsBlocks = settings.keepsBlocks || settings.keepsDuties;

    // A single line is paired as it always is, with rides and no transfers.
    const DateRange paired{dates.first, dates.end + Days(1)};
    DatedCompany company = datedCompanyOf(project, paired);
    std::erase_if(company.lines, [&](const CompanyLine& line) { return !isByRoundTrips(line); });
    if (dates.days() > 0 && !company.lines.empty() && !blank_.network.openDepots().empty()) {
        roundTrips_ = pairRuns(company, paired, settled_, watch).roundTrips;
        std::erase_if(roundTrips_,
                      [](const DatedRoundTrip& each) { return each.isStranded || !each.drives(); });
    }
}

ServiceDay ServiceDays::on(Date date) const {
    ServiceDay day = blank_;
    day.date = date;
    for (const Run& run : runsOf(trips_, project_.holidays, day.network, {date, date + Days(2)})) {
        if (serviceDateOf(run, day.rules.dayStarts) == date &&
            !settled_.runs.contains(keyOf(run, day.network))) {
            day.runs.push_back(dayRunOf(run));
        }
    }
    if (std::ssize(day.runs) > limits::tripsForDuties) {
        throw Refusal({}, Text::tr("%1 has %L2 trips, over the limit of %L3 for duties. Plan each depot as a "
                                   "project of its own.")
                              .arg(isoText(date))
                              .arg(day.runs.size())
                              .arg(limits::tripsForDuties));
    }
    const Interval near{day.origin(), day.origin() + 3 * oneDay};
    for (const DatedRoundTrip& roundTrip : roundTrips_) {
        if (near.overlap({roundTrip.departs(), roundTrip.arrives()}) > Minutes(0)) {
            takeRoundTrip(day, roundTrip);
        }
    }
    if (day.settings.keepsBlocks) {
        refuseOverlaps(day);
    }
    return day;
}

DayRun ServiceDays::dayRunOf(const Run& run) const {
    const TripRow& row = rows_.at(run.trip->id);
    DayRun own{run.leg(), {}, row.block.toStdString()};
    for (const TripCall& call : row.calls.value.value_or(TripCalls())) {
        const auto place = places_.find(call.place);
        own.calls.push_back({call.place.toStdString(),
                             place == places_.end() ? std::nullopt : std::optional(place->second),
                             run.departs + timeTo(call, run.trip->departs)});
    }
    std::ranges::transform(row.duties, std::back_inserter(own.duties), &QString::toStdString);
    return own;
}

/// A relief place at which trips only call is reached in the time that they take.
TravelTimes ServiceDays::travelTimes() const {
    auto coordinates = ById<PlaceId, std::optional<Coordinates>>::like(project_.places);
    const std::vector<PlaceId> inUse = placesInUse(project_);
    for (const PlaceId place : inUse) {
        coordinates[place] = project_.places[place].coordinates;
    }
    std::vector<ScheduledTrip> stretches = trips_;
    for (const ScheduledTrip& trip : trips_) {
        for (const duties::DayCall& call : dayRunOf({&trip}).calls) {
            if (const Minutes elapsed = call.at - Moment();
                call.place && elapsed < trip.duration && std::ranges::count(inUse, *call.place) == 0) {
                stretches.push_back({.from = trip.from, .to = *call.place, .duration = elapsed});
                stretches.push_back(
                    {.from = *call.place, .to = trip.to, .duration = trip.duration - elapsed});
            }
        }
    }
    return {coordinates, stretches, project_.travel, TravelTimes::Pace::Town};
}

bool ServiceDays::isHomeWithinAShift(const DatedLeg& part, const labour::RuleSet& rules) const {
    return std::ranges::any_of(blank_.network.openDepots(), [&](DepotId depot) {
        const Limit out = blank_.travel.between(blank_.network.depots[depot], part.from);
        const Limit home = blank_.travel.between(part.to, blank_.network.depots[depot]);
        return out && home && within(*out + part.driving() + *home, rules.maxDriving) &&
               within(rules.signOn + *out + (part.arrives - part.departs) + *home + rules.signOff,
                      rules.maxShift);
    });
}

bool ServiceDays::isByRoundTrips(const CompanyLine& line) const {
    const labour::RuleSet rules = blank_.rulesOfADuty();
    const auto keepsACrewAway = [&](const ScheduledTrip& trip) {
        return !std::ranges::all_of(blank_.partsOf(dayRunOf({&trip})),
                                    [&](const DatedLeg& part) { return isHomeWithinAShift(part, rules); });
    };
    return line.runsBothWays() &&
           (blank_.settings.isByRoundTrips || std::ranges::any_of(line.trips.a, keepsACrewAway) ||
            std::ranges::any_of(line.trips.b, keepsACrewAway));
}

} // namespace homeward
