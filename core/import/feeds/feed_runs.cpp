#include "import/feeds/feed_runs.h"

#include "import/feeds/route_choice.h"
#include "import/words/labels.h"
#include "text/dates.h"
#include "text/limits.h"
#include "text/translate.h"
#include "text/zones.h"

#include <QFileInfo>

namespace homeward::gtfs {
namespace {

QString nameOf(const Feed& feed, const FeedTrip& trip) {
    const QString own = toText(trip.shortName).simplified();
    return own.isEmpty() && trip.route >= 0 ? feed.routes[trip.route].shortName : own;
}

/// A stop of some place, or its namesake across the road, takes the place's name. A namesake elsewhere must
/// not, since a crew could not change there.
QString nameOfStop(const Feed& feed, const QString& stop, const QList<Place>& places) {
    const auto own =
        std::ranges::find_if(places, [&](const Place& place) { return place.stops.contains(stop); });
    if (own != places.end()) {
        return own->name;
    }
    QString name = feed.places.nameOf(stop);
    const auto namesake = std::ranges::find(places, name, &Place::name);
    if (namesake != places.end() && namesake->coordinates &&
        !areNear(feed.places.coordinatesOf(stop), namesake->coordinates)) {
        name += " [" + stop.simplified() + ']';
    }
    return name;
}

} // namespace

Moment serviceDayStart(Date date, const Zone& agency) {
    return agency.fromLocal(date + oneDay / 2) - oneDay / 2;
}

bool runsOn(const Feed& feed, const Crossing& crossing, QDate date) {
    const auto runs = [&](const std::string& id, QDate day) {
        const auto trip = feed.trips.find(id);
        return trip != feed.trips.end() && feed.calendar.runs(trip->second.service, day);
    };
    return runs(crossing.trip, date) &&
           std::ranges::all_of(crossing.continuations, [&](const Crossing::Continuation& next) {
               return runs(next.trip, date.addDays(next.laterDays));
           });
}

std::vector<int> delaysOf(const Feed& feed, const Crossing& crossing) {
    const auto headways = feed.headways.find(crossing.trip);
    if (headways == feed.headways.end()) {
        return {0};
    }
    std::vector<int> delays;
    for (const Headway& headway : headways->second) {
        for (qint64 start = headway.start; start < headway.end; start += headway.every) {
            if (headway.every == 0 || std::ssize(delays) > limits::departures) {
                throw Refusal(headway.place,
                              Text::tr("A headway_secs of %1 passes the limit of %L2 departures each way.")
                                  .arg(headway.every)
                                  .arg(limits::departures));
            }
            delays.push_back(static_cast<int>(start) - crossing.tripStarts);
        }
    }
    std::ranges::sort(delays);
    delays.erase(std::unique(delays.begin(), delays.end()), delays.end());
    return delays;
}

QString zoneOfPlace(const Feed& feed, const Place& place, const GivenZones& given, const QString& usual) {
    const QString own = feed.places.zoneOf(place.stops.front());
    return given.value(nameKey(place.name), isKnownZone(own) ? own : usual);
}

FeedRuns::FeedRuns(const Feed& feed, QList<Place> places, QDate near)
    : feed_(feed), places_(std::move(places)), near_(near),
      all_{fromQDate(feed.calendar.first()), fromQDate(feed.calendar.last()) + Days(1)},
      kept_(all_.within(
          {fromQDate(near.addYears(-limits::feedYears)), fromQDate(near.addYears(limits::feedYears))})) {
    for (const Place& place : std::as_const(places_)) {
        if (!clocks_.contains(place.zone)) {
            clocks_[place.zone] = zoneCalled(place.zone);
        }
    }
    const Zone agency = zoneCalled(feed.zone);
    for (Date date = kept_.first; date < kept_.end; ++date) {
        dayStarts_.push_back(serviceDayStart(date, agency));
    }
}

Zone FeedRuns::zoneCalled(const QString& name) const {
    return zoneOver(name, kept_.widenedBy(std::chrono::ceil<Days>(longestTime)));
}

std::vector<Date> FeedRuns::serviceDaysOf(const Crossing& crossing, int service) {
    const auto [days, isNew] = daysByService_.try_emplace(service);
    for (Date date = kept_.first; isNew && date < kept_.end; ++date) {
        if (feed_.calendar.runs(service, toQDate(date))) {
            days->second.push_back(date);
        }
    }
    std::vector<Date> found = days->second;
    if (!crossing.continuations.empty()) {
        std::erase_if(found, [&](Date date) { return !runsOn(feed_, crossing, toQDate(date)); });
    }
    return found;
}

std::vector<FeedCall> FeedRuns::usableCallsOf(const Crossing& crossing) {
    if (!crossing.calls || weight_ > limits::feedCalls) {
        ++withoutDetails_;
        return {};
    }
    const std::vector<FeedCall>& calls = *crossing.calls;
    if (!calls.empty() && (calls.front().time < crossing.departs || calls.back().time > crossing.arrives ||
                           !std::ranges::is_sorted(calls, {}, &FeedCall::time))) {
        withBadCalls_ << toText(crossing.trip);
        return {};
    }
    return calls;
}

const QString& FeedRuns::nameOfCall(const FeedCall& call) {
    const auto [name, isNew] = callNames_.try_emplace(call.stop);
    if (isNew) {
        name->second = nameOfStop(feed_, feed_.places.idAt(call.stop), places_);
    }
    return name->second;
}

/// The run leaves at `listed` in its service day, and at `local` by the clock of its first place.
TripCalls FeedRuns::callsOf(const std::vector<FeedCall>& calls, int delay, Minutes listed, Minutes local) {
    TripCalls found;
    found.reserve(std::ssize(calls));
    for (const FeedCall& each : calls) {
        const Minutes elapsed = std::chrono::floor<Minutes>(std::chrono::seconds(each.time + delay)) - listed;
        const TripCall call = callAfter(nameOfCall(each), local, elapsed);
        // Where a bus arrives as one trip and leaves as the next, its departure is the call.
        if (!found.isEmpty() && found.back().place == call.place) {
            found.removeLast();
        }
        found << call;
    }
    return found;
}

void FeedRuns::noteHeadways(const std::string& trip) {
    const auto found = feed_.headways.find(trip);
    if (found == feed_.headways.end()) {
        return;
    }
    std::vector<Headway> periods = found->second;
    std::ranges::stable_sort(periods, {}, &Headway::start);
    const auto overlap = std::ranges::adjacent_find(
        periods, [](const Headway& x, const Headway& y) { return y.start < x.end; });
    if (overlap != periods.end()) {
        remarks_.push_back(
            {overlap[1].place,
             Text::tr("The periods of trip %1 overlap. A departure that is in both is taken once.")
                 .arg(quoted(toText(trip)))});
    }
    if (!std::ranges::all_of(periods, &Headway::isExact)) {
        withoutFixedTimes_ << toText(trip);
    }
}

bool FeedRuns::add(const Crossing& crossing, qsizetype from, qsizetype to) {
    const auto trip = feed_.trips.find(crossing.trip);
    if (trip == feed_.trips.end() || trip->second.service < 0) {
        undated_ << toText(crossing.trip);
        return false;
    }
    const std::vector<Date> serviceDays = serviceDaysOf(crossing, trip->second.service);
    if (serviceDays.empty()) {
        return false;
    }
    const Zone& clock = clocks_.at(places_.at(from).zone);
    RunRows& rows = rows_[std::minmax(from, to)][from <= to ? LineWay::Out : LineWay::Back];
    noteHeadways(crossing.trip);
    RunRows::Details details;
    if (trip->second.route >= 0) {
        routes_.insert(trip->second.route);
        details.route = feed_.routes[trip->second.route].number;
    }
    if (weight_ <= limits::feedCalls) {
        details.block = feed_.blocks.value(trip->second.block);
    }
    std::vector<FeedCall> calls = usableCallsOf(crossing);
    for (const int delay : delaysOf(feed_, crossing)) {
        const auto departs = std::chrono::floor<Minutes>(std::chrono::seconds(crossing.departs + delay));
        const Minutes duration =
            std::chrono::ceil<Minutes>(std::chrono::seconds(crossing.arrives + delay)) - departs;
        if (duration <= Minutes(0)) {
            remarks_.push_back({{feed_.path},
                                Text::tr("Left out: trip %1, which arrives no later than it departs.")
                                    .arg(quoted(toText(crossing.trip)))});
            continue;
        }
        // The place's clock shows another time when it changes, or when the agency's does.
        std::map<std::pair<Minutes, Repeated>, std::vector<Date>> datesByTime;
        for (const Date day : serviceDays) {
            const Moment moment = dayStarts_[(day - kept_.first).count()] + departs;
            const LocalTime local = clock.toLocal(moment);
            const Date date = std::chrono::floor<Days>(local);
            datesByTime[{local - date, clock.fromLocal(local) == moment ? Repeated::First : Repeated::Second}]
                .push_back(date);
        }
        for (auto& [time, dates] : datesByTime) {
            const qsizetype before = rows.weight();
            details.calls = callsOf(calls, delay, departs, time.first);
            rows.add({time.first, duration, nameOf(feed_, trip->second), time.second}, details, crossing.trip,
                     std::move(dates));
            weight_ += rows.weight() - before;
        }
        // A single trip that frequencies.txt repeats may pass the limit by itself.
        if (weight_ > limits::feedCalls && !calls.empty()) {
            calls = usableCallsOf(crossing);
        }
        if (rows.count() > limits::feedTrips) {
            throw Refusal({feed_.path},
                          Text::tr("The line is over the limit of %L1 different trips each way.")
                              .arg(limits::feedTrips));
        }
    }
    return true;
}

Imported FeedRuns::result(FeedSource source, const Watch& watch) const {
    source.path = QFileInfo(feed_.path).absoluteFilePath();
    source.dates = kept_;
    if (kept_.within(feed_.vouchedFor) != kept_) {
        source.vouchedFor = kept_.within(feed_.vouchedFor);
    }
    Imported imported{.places = places_,
                      .routes = routesAt(feed_, routes_),
                      .date = near_,
                      .feed = source,
                      .remarks = remarks()};
    append(imported.remarks, mixtureRemarks(feed_, routes_));
    for (const auto& [ends, rows] : rows_) {
        watch.check();
        const Place& first = places_[ends.first];
        const Place& second = places_[ends.second];
        const Minutes ahead = clockDifference(first.zone, second.zone, near_);
        if (rows.out.count() + rows.back.count() > 0) {
            imported.lines.push_back({{first.name, second.name},
                                      {rows.out.timetable(LineWay::Out, ahead, kept_),
                                       rows.back.timetable(LineWay::Back, -ahead, kept_)}});
        }
    }
    return imported;
}

Problems FeedRuns::remarks() const {
    Problems all = remarks_;
    if (!undated_.isEmpty()) {
        all.push_back({{feed_.path},
                       Text::tr("Left out: %n trip(s) for which the feed has no dates, such as %1.", nullptr,
                                static_cast<int>(undated_.size()))
                           .arg(quoted(undated_.front()))});
    }
    if (!withoutFixedTimes_.isEmpty()) {
        all.push_back({{feed_.path},
                       Text::tr("The feed gives only a headway, and no fixed times, for %n trip(s) such as "
                                "%1. They are planned as leaving evenly.",
                                nullptr, static_cast<int>(withoutFixedTimes_.size()))
                           .arg(quoted(withoutFixedTimes_.front()))});
    }
    if (!withBadCalls_.isEmpty()) {
        all.push_back({{feed_.path},
                       Text::tr("Left out: the calls of %n trip(s) whose times cannot be read or are out of "
                                "order, such as %1.",
                                nullptr, static_cast<int>(withBadCalls_.size()))
                           .arg(quoted(withBadCalls_.front()))});
    }
    if (withoutDetails_ > 0) {
        all.push_back({{feed_.path},
                       Text::tr("The feed has more calls and blocks than a project can hold, so they are "
                                "left out of %n trip(s). Choose fewer routes to keep them.",
                                nullptr, withoutDetails_),
                       Setting::Routes});
    }
    if (kept_ != all_) {
        all.push_back({{feed_.path},
                       Text::tr("Of the feed's dates, those from %1 to %2 are kept.")
                           .arg(isoText(kept_.first), isoText(kept_.last()))});
    }
    return all;
}

} // namespace homeward::gtfs
