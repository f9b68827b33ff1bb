#include "project/duties/duty_book.h"

#include "duties/dated_duties.h"
#include "network/in_parallel.h"
#include "project/duties/service_days.h"
#include "project/duties/stored_duties.h"
#include "project/project_dates.h"

namespace homeward {
namespace {

std::map<Date, const KindOfDay*> kindsByDate(const std::vector<KindOfDay>& kinds) {
    std::map<Date, const KindOfDay*> byDate;
    for (const KindOfDay& kind : kinds) {
        std::ranges::for_each(kind.dates, [&](Date date) { byDate[date] = &kind; });
    }
    return byDate;
}

} // namespace

duties::JudgedDay DutyBook::judged(duties::ServiceDay day, const Watch& watch) const {
    const QByteArray digest = digestOf(day);
    std::unique_lock lock(mutex_);
    auto known = plans_.find(digest);
    if (known == plans_.end()) {
        known = plans_.emplace(digest, planFor(project_, day, {}, watch)).first;
    }
    duties::DayPlan plan = known->second;
    lock.unlock();
    return {std::move(day), std::move(plan)};
}

std::vector<DatedRoundTrip> DutyBook::dutiesBefore(Date first, const ServiceDays& days,
                                                   const Settled& settled, const Watch& watch) const {
    duties::ServiceDay day = days.on(first - Days(1));
    const Moment midnight = day.network.startOf(first);
    const auto isOfFirst = [&](const DatedLeg& leg) { return leg.departs >= midnight; };
    if (settled.until.value_or(Date::min()) >= first) {
        std::erase_if(day.runs, [&](const duties::DayRun& run) { return !isOfFirst(run.leg); });
        std::vector<DatedRoundTrip> parts = day.runs.empty() && day.nightsAway.empty()
                                                ? std::vector<DatedRoundTrip>()
                                                : duties::datedDuties(judged(std::move(day), watch));
        for (DatedRoundTrip& part : parts) {
            part.duty = {'+' + part.duty->name, first, part.duty->paid, part.duty->unpaid, true};
        }
        return parts;
    }
    // What is carried in has no crew, so only its runs matter.
    std::vector<DatedRoundTrip> carried;
    const DutyLabel earlier{.date = day.date, .isPart = true};
    for (const duties::DayRun& run : day.runs) {
        if (isOfFirst(run.leg)) {
            carried.push_back({day.travel.nearestDepot(run.leg.from, day.network).value_or(DepotId()),
                               {run.leg},
                               false,
                               earlier});
        }
    }
    const duties::ServiceDay own = days.on(first);
    for (const DatedRoundTrip& roundTrip : days.roundTrips()) {
        const Moment sets = roundTrip.firstDrive().departs;
        const auto drivesIt = [&](const duties::DayRun& run) {
            return run.leg.departs == sets && run.leg.trip == roundTrip.firstDrive().trip;
        };
        const bool isEarlier = roundTrip.hasNightAway()
                                   ? roundTrip.departs() < midnight
                                   : sets < midnight + own.rules.dayStarts &&
                                         std::ranges::none_of(own.runs, drivesIt) &&
                                         std::ranges::none_of(day.runs, drivesIt) &&
                                         std::ranges::count(own.nightsAway, roundTrip) == 0;
        if (isEarlier && isOfFirst(roundTrip.legs.back())) {
            carried.push_back({roundTrip.depot, roundTrip.legs, false, earlier});
        }
    }
    return carried;
}

Pairing DutyBook::dutiesOn(DateRange dates, const Settled& settled, const Watch& watch) const {
    const ServiceDays days(project_, dates, settled, watch);
    Pairing all{dutiesBefore(dates.first, days, settled, watch), {}, {}};
    const auto dutiesOfDay = [&](std::size_t day) {
        watch.check();
        return duties::datedDuties(judged(days.on(dates.first + Days(day)), watch));
    };
    for (std::vector<DatedRoundTrip>& own : inParallel(dates.days(), dutiesOfDay)) {
        std::ranges::move(own, std::back_inserter(all.roundTrips));
    }
    sortByDeparture(all.roundTrips);
    return all;
}

const duties::ServiceDay& DutyBook::anyDay() const {
    const std::scoped_lock lock(mutex_);
    if (!anyDay_) {
        const Date date = project_.rosters.empty() ? planningWeek(project_) : project_.rosters.back().start;
        anyDay_ = ServiceDays(project_, {date, date}, {}, Watch()).blank();
    }
    return *anyDay_;
}

Date DutyBook::usualWeekFrom(Date date) const {
    constexpr int weeks = 8;
    const DateRange dates{mondayOf(date), mondayOf(date) + Days(weeks * daysInWeek)};
    const std::vector<KindOfDay> kinds = kindsOfDay(project_, dates.widenedBy(Days(1)));
    std::map<Date, const KindOfDay*> byDate = kindsByDate(kinds);
    const Zone zone = networkFor(project_, dates).zones[PlaceId()];
    // The first four weeks count double, so that a rota is made for the season in which it begins.
    const auto likes = [&](Date day) {
        int count = 0;
        for (int week = 0; week < weeks && byDate[day] != nullptr; ++week) {
            count += byDate[dates.first + Days(week * daysInWeek + weekdayOf(day))] != byDate[day] ? 0
                     : week < weeks / 2                                                            ? 2
                                                                                                   : 1;
        }
        return count;
    };
    std::pair<int, Date> best{-1, dates.first};
    for (Date monday = dates.first; monday < dates.end; monday += Days(daysInWeek)) {
        // The days on either side decide the nights away.
        const DateRange near = DateRange::weekOf(monday).widenedBy(Days(1));
        int score = zone.intervalOf(near).length() == Days(near.days()) ? 1 : 0;
        for (Date day = near.first; day < near.end; ++day) {
            score += likes(day) * (mondayOf(day) == monday ? 40 : 2);
        }
        best = score > best.first ? std::pair(score, monday) : best;
    }
    return best.second;
}

bool DutyBook::isMostlyLike(DateRange dates, Date monday) const {
    const std::vector<KindOfDay> usual = kindsOfDay(project_, DateRange::weekOf(monday));
    std::map<Date, const KindOfDay*> byDate = kindsByDate(usual);
    int alike = 0;
    for (const KindOfDay& kind : kindsOfDay(project_, dates)) {
        for (const Date date : kind.dates) {
            const KindOfDay* own = byDate[monday + Days(weekdayOf(date))];
            alike += own != nullptr && own->trips == kind.trips ? 1 : -1;
        }
    }
    return alike >= 0;
}

} // namespace homeward
