#include "project/duties/service_days.h"

#include "pairing/company_pairing.h"
#include "project/company.h"
#include "project/company_edits.h"
#include "project/project_dates.h"
#include "text/dates.h"
#include "text/limits.h"
#include "text/time_words.h"
#include "text/translate.h"

namespace homeward {
namespace {

using duties::DayRun;
using duties::ServiceDay;

/// A feed lists each trip on its service day already.
Date serviceDateOf(const Run& run, Minutes dayStarts) {
    return run.date - Days(run.trip->departs < dayStarts && run.trip->feedIds.empty() ? 1 : 0);
}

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

class DayBuilder {
public:
    DayBuilder(const Project& project, Date date) : project_(project), trips_(scheduledTrips(project)) {
        for (const TripRow& row : project.allTrips()) {
            rows_.emplace(row.id, row);
        }
        for (const PlaceId place : project.places.ids()) {
            places_.try_emplace(project.places[place].name, place);
        }
        day_ = {date, networkFor(project, DateRange::of(date)), {}, project.rules, project.dutySettings};
        day_.settings.reliefs = standingFor(project, day_.settings.reliefs);
        day_.settings.breakPlaces = standingFor(project, day_.settings.breakPlaces);
        day_.settings.keepsBlocks = day_.settings.keepsBlocks || day_.settings.keepsDuties;
        day_.travel = travelTimes();
    }

    ServiceDay build(const Watch& watch) && {
        for (const Run& run :
             runsOf(trips_, project_.holidays, day_.network, {day_.date, day_.date + Days(2)})) {
            if (serviceDateOf(run, day_.rules.dayStarts) == day_.date) {
                day_.runs.push_back(dayRunOf(run));
            }
        }
        if (std::ssize(day_.runs) > limits::tripsForDuties) {
            throw Refusal({}, Text::tr("%1 has %L2 trips, over the limit of %L3 for duties. Plan each depot "
                                       "as a project of its own.")
                                  .arg(isoText(day_.date))
                                  .arg(day_.runs.size())
                                  .arg(limits::tripsForDuties));
        }
        pairLines(watch);
        return std::move(day_);
    }

private:
    DayRun dayRunOf(const Run& run) const {
        const TripRow& row = rows_.at(run.trip->id);
        DayRun own{run.leg(), row.route.toStdString(), {}, row.block.toStdString()};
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
    TravelTimes travelTimes() const {
        auto coordinates = ById<PlaceId, std::optional<Coordinates>>::like(project_.places);
        const std::vector<PlaceId> inUse = placesInUse(project_);
        for (const PlaceId place : inUse) {
            coordinates[place] = project_.places[place].coordinates;
        }
        std::vector<ScheduledTrip> ways = trips_;
        for (const ScheduledTrip& trip : trips_) {
            for (const duties::DayCall& call : dayRunOf({&trip}).calls) {
                if (const Minutes elapsed = call.at - Moment();
                    call.place && elapsed < trip.duration && std::ranges::count(inUse, *call.place) == 0) {
                    ways.push_back({.from = trip.from, .to = *call.place, .duration = elapsed});
                    ways.push_back({.from = *call.place, .to = trip.to, .duration = trip.duration - elapsed});
                }
            }
        }
        return {coordinates, ways, project_.travel, TravelTimes::Pace::Town};
    }

    bool isHomeWithinAShift(const DatedLeg& part, const labour::RuleSet& rules) const {
        return std::ranges::any_of(day_.network.openDepots(), [&](DepotId depot) {
            const Limit out = day_.travel.between(day_.network.depots[depot], part.from);
            const Limit home = day_.travel.between(part.to, day_.network.depots[depot]);
            return out && home && within(*out + part.driving() + *home, rules.maxDriving) &&
                   within(rules.signOn + *out + (part.arrives - part.departs) + *home + rules.signOff,
                          rules.maxShift);
        });
    }

    bool isByRoundTrips(const CompanyLine& line) const {
        const labour::RuleSet rules = day_.rulesOfADuty();
        const auto keepsACrewAway = [&](const ScheduledTrip& trip) {
            return !std::ranges::all_of(day_.partsOf(dayRunOf({&trip})), [&](const DatedLeg& part) {
                return isHomeWithinAShift(part, rules);
            });
        };
        return line.runsBothWays() &&
               (day_.settings.isByRoundTrips || std::ranges::any_of(line.trips.a, keepsACrewAway) ||
                std::ranges::any_of(line.trips.b, keepsACrewAway));
    }

    void pairLines(const Watch& watch) {
        const DateRange dates{day_.date, day_.date + Days(2)};
        DatedCompany company = datedCompanyOf(project_, dates);
        std::erase_if(company.lines, [&](const CompanyLine& line) { return !isByRoundTrips(line); });
        if (company.lines.empty() || day_.network.openDepots().empty()) {
            return;
        }
        for (const DatedRoundTrip& roundTrip : pairRuns(company, dates, {}, watch).roundTrips) {
            if (!roundTrip.isStranded && roundTrip.drives()) {
                take(roundTrip);
            }
        }
    }

    std::vector<DayRun>::iterator runOf(const DatedLeg& leg) {
        return std::ranges::find_if(day_.runs, [&](const DayRun& run) {
            return leg.kind == DatedLeg::Kind::Drive && run.leg.trip == leg.trip &&
                   run.leg.departs == leg.departs;
        });
    }

    /// One that stays within the day binds its runs together. Any other is a duty of the day of its first
    /// run.
    void take(const DatedRoundTrip& roundTrip) {
        const bool isWithinTheDay = std::ranges::all_of(roundTrip.legs, [&](const DatedLeg& leg) {
            return !leg.followsRest && (leg.kind != DatedLeg::Kind::Drive || runOf(leg) != day_.runs.end());
        });
        if (!isWithinTheDay && runOf(roundTrip.firstDrive()) != day_.runs.end()) {
            day_.nightsAway.push_back(roundTrip);
        }
        DayRun* before = nullptr;
        for (const DatedLeg& leg : roundTrip.legs) {
            const auto run = runOf(leg);
            if (run == day_.runs.end()) {
                continue;
            }
            if (!isWithinTheDay) {
                day_.runs.erase(run);
                continue;
            }
            if (before != nullptr) {
                before->pairedWith = leg.trip;
            }
            before = &*run;
        }
    }

    const Project& project_;
    std::vector<ScheduledTrip> trips_;
    std::map<TripId, TripRow> rows_;
    std::map<QString, PlaceId> places_;
    ServiceDay day_;
};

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

std::vector<KindOfDay> kindsOfDay(const Project& project, DateRange dates) {
    std::map<Date, std::vector<TripId>> tripsOn;
    const std::vector<ScheduledTrip> trips = scheduledTrips(project);
    for (const ScheduledTrip& trip : trips) {
        const DateRange reach = trip.calendar.reachIn({dates.first, dates.end + Days(1)});
        for (Date listed = reach.first; listed < reach.end; ++listed) {
            if (const Date date = serviceDateOf({&trip, listed}, project.rules.dayStarts);
                dates.contains(date) && trip.calendar.runsOn(listed, project.holidays)) {
                tripsOn[date].push_back(trip.id);
            }
        }
    }
    std::vector<KindOfDay> kinds;
    for (auto& [date, running] : tripsOn) {
        std::ranges::sort(running);
        if (const auto known = std::ranges::find(kinds, running, &KindOfDay::trips); known != kinds.end()) {
            known->dates.push_back(date);
        } else {
            kinds.push_back({{date}, std::move(running)});
        }
    }
    std::ranges::stable_sort(kinds, std::greater(), [](const KindOfDay& kind) { return kind.dates.size(); });
    return kinds;
}

DateRange datesForDuties(const Project& project) {
    constexpr int weeksInYear = 52;
    const Date monday = planningWeek(project);
    return {monday, monday + Days(weeksInYear * daysInWeek)};
}

ServiceDay serviceDayOf(const Project& project, Date date, const Watch& watch) {
    Project company = project;
    allowTransfers(company);
    ServiceDay day = DayBuilder(company, date).build(watch);
    if (day.settings.keepsBlocks) {
        refuseOverlaps(day);
    }
    return day;
}

QStringList placesAndCalls(const Project& project) {
    QStringList names = namesInUse(project);
    for (const TripRow& row : project.allTrips()) {
        std::ranges::transform(row.calls.value.value_or(TripCalls()), std::back_inserter(names),
                               &TripCall::place);
    }
    names.removeDuplicates();
    std::ranges::sort(names, [](const QString& x, const QString& y) { return x.localeAwareCompare(y) < 0; });
    return names;
}

std::set<PlaceId> placesNamed(Project& project, const QStringList& names) {
    const QStringList known = placesAndCalls(project);
    Problems problems;
    for (const QString& name : names) {
        if (!known.contains(name)) {
            problems.push_back({{}, Text::tr("No trip begins, ends or calls at %1.").arg(quoted(name))});
        }
    }
    refuseIfAny(std::move(problems));
    std::set<PlaceId> places;
    for (const QString& name : names) {
        const std::optional<PlaceId> place = placeCalled(project, name);
        places.insert(place ? *place : placeFor(project, name));
    }
    return places;
}

} // namespace homeward
