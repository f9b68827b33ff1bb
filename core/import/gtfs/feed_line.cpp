#include "import/gtfs/feed_line.h"

#include "import/gtfs/route_choice.h"
#include "import/gtfs/run_rows.h"
#include "text/dates.h"
#include "text/limits.h"
#include "text/place_words.h"
#include "text/translate.h"
#include "text/zones.h"

#include <QFileInfo>

#include <algorithm>

namespace homeward::gtfs {

Moment serviceDayStart(Date date, const Zone& agency) {
    return agency.fromLocal(date + oneDay / 2) - oneDay / 2;
}

bool runsOn(const Feed& feed, const Crossing& crossing, QDate date) {
    const auto runs = [&](const std::string& id, QDate day) {
        const auto trip = feed.trips.find(id);
        return trip != feed.trips.end() && feed.calendar.runs(trip->second.service, day);
    };
    return runs(crossing.trip, date) &&
           std::ranges::all_of(crossing.continuations, [&](const std::string& id) {
               const bool isNextDay = crossing.endsNextServiceDay && &id == &crossing.continuations.back();
               return runs(id, date.addDays(isNextDay ? 1 : 0));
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
    return delays;
}

namespace {

QString nameOf(const Feed& feed, const FeedTrip& trip) {
    const QString own = toText(trip.shortName).simplified();
    return own.isEmpty() && trip.route >= 0 ? feed.routes[trip.route].shortName : own;
}

class LineReader {
public:
    LineReader(const Feed& feed, const LineChoice& choice)
        : feed_(feed), monday_(choice.date.addDays(1 - choice.date.dayOfWeek())),
          all_{fromQDate(feed.calendar.first()), fromQDate(feed.calendar.last()) + Days(1)},
          kept_(all_.within({fromQDate(choice.date.addYears(-limits::feedYears)),
                             fromQDate(choice.date.addYears(limits::feedYears))})) {
        line_.date = choice.date;
        line_.feed = {QFileInfo(feed.path).absoluteFilePath(), choice.stops, choice.routes, kept_};
        line_.remarks = feed.remarks;
        for (const Terminal terminal : terminals) {
            const QString stop = choice.stops[terminal].front();
            const QString own = feed.places.zoneOf(stop);
            const QString given = choice.zones[terminal];
            const QString usual =
                choice.zones[other(terminal)].isEmpty() ? feed.zone : choice.zones[other(terminal)];
            line_.names[terminal] = feed.places.nameOf(stop);
            line_.zones[terminal] = !given.isEmpty() ? given : isKnownZone(own) ? own : usual;
        }
        if (line_.names.a == line_.names.b) {
            line_.names = {line_.names.a + " A", line_.names.b + " B"};
        }
        const DateRange reach = kept_.widenedBy(std::chrono::ceil<Days>(longestTime));
        const Zone agency = zoneOver(feed.zone, reach);
        for (Date date = kept_.first; date < kept_.end; ++date) {
            dayStarts_.push_back(serviceDayStart(date, agency));
        }
        zones_ = {zoneOver(line_.zones.a, reach), zoneOver(line_.zones.b, reach)};
        bAhead_ = clockDifference(line_.zones.a, line_.zones.b, choice.date);
    }

    Imported read(const std::vector<Crossing>& crossings) {
        checkWeek();
        for (const Crossing& crossing : crossings) {
            addRuns(crossing);
        }
        if (!undated_.isEmpty()) {
            line_.remarks.push_back(
                {{feed_.path},
                 Text::tr("Left out: %n trip(s) for which the feed has no dates, such as %1.", nullptr,
                          static_cast<int>(undated_.size()))
                     .arg(quoted(undated_.front()))});
        }
        if (kept_ != all_) {
            line_.remarks.push_back({{feed_.path},
                                     Text::tr("Of the feed's dates, those from %1 to %2 are kept.")
                                         .arg(isoText(kept_.first), isoText(kept_.last()))});
        }
        for (const Terminal from : terminals) {
            line_.trips[from] = rows_[from].timetable(from, bAhead_, kept_);
            if (const QStringList& beyond = goingBeyond_[from]; !beyond.isEmpty()) {
                line_.remarks.push_back({{feed_.path},
                                         Text::tr("The bus runs on past %1, or comes from beyond it, on %n "
                                                  "trip(s) such as %2. The crew needs a relief there.",
                                                  nullptr, static_cast<int>(beyond.size()))
                                             .arg(line_.names[from], quoted(beyond.front()))});
            }
        }
        std::ranges::copy(mixtureRemarks(feed_, routes_), std::back_inserter(line_.remarks));
        return std::move(line_);
    }

private:
    void checkWeek() {
        const ServiceDays& calendar = feed_.calendar;
        const auto say = [&](const QString& sentence) {
            return sentence.arg(monday_.toString(Qt::ISODate), calendar.first().toString(Qt::ISODate),
                                calendar.last().toString(Qt::ISODate));
        };
        if (monday_.addDays(6) < calendar.first() || monday_ > calendar.last()) {
            throw Refusal({feed_.path},
                          say(Text::tr("The week of %1 is outside the feed, which runs from %2 to %3.")),
                          Setting::Date);
        }
        if (monday_ < calendar.first() || monday_.addDays(6) > calendar.last()) {
            line_.remarks.push_back(
                {{feed_.path},
                 say(Text::tr("The week of %1 is only partly in the feed, which runs from %2 to %3.")),
                 Setting::Date});
        }
    }

    void addRuns(const Crossing& crossing) {
        const auto trip = feed_.trips.find(crossing.trip);
        if (trip == feed_.trips.end() || trip->second.service < 0) {
            undated_ << toText(crossing.trip);
            return;
        }
        const std::vector<Date> days = serviceDaysOf(crossing, trip->second.service);
        if (days.empty()) {
            return;
        }
        if (trip->second.route >= 0) {
            routes_.insert(trip->second.route);
        }
        for (const Terminal terminal : terminals) {
            if (crossing.goesBeyond[terminal]) {
                goingBeyond_[terminal] << toText(crossing.trip);
            }
        }
        for (const int delay : delaysOf(feed_, crossing)) {
            add(crossing, delay, nameOf(feed_, trip->second), days);
        }
    }

    std::vector<Date> serviceDaysOf(const Crossing& crossing, int service) {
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

    void add(const Crossing& crossing, int delay, const QString& name, const std::vector<Date>& serviceDays) {
        const Terminal from = crossing.from;
        const auto departs = std::chrono::floor<Minutes>(std::chrono::seconds(crossing.departs + delay));
        const Minutes duration =
            std::chrono::ceil<Minutes>(std::chrono::seconds(crossing.arrives + delay)) - departs;
        if (duration <= Minutes(0)) {
            line_.remarks.push_back({{feed_.path},
                                     Text::tr("Left out: trip %1, which arrives no later than it departs.")
                                         .arg(quoted(toText(crossing.trip)))});
            return;
        }
        // The terminal's clock shows another time when it changes, or when the agency's does.
        std::map<std::pair<Minutes, Repeated>, std::vector<Date>> datesByClock;
        for (const Date day : serviceDays) {
            const Moment moment = dayStarts_[(day - kept_.first).count()] + departs;
            const LocalTime local = zones_[from].toLocal(moment);
            const Date date = std::chrono::floor<Days>(local);
            datesByClock[{local - date,
                          zones_[from].fromLocal(local) == moment ? Repeated::First : Repeated::Second}]
                .push_back(date);
        }
        for (auto& [clock, dates] : datesByClock) {
            rows_[from].add({clock.first, duration, name, clock.second}, crossing.trip, std::move(dates));
        }
        if (rows_[from].count() > limits::feedTrips) {
            throw Refusal({feed_.path},
                          Text::tr("The line is over the limit of %L1 different trips each way.")
                              .arg(limits::feedTrips));
        }
    }

    const Feed& feed_;
    QDate monday_;
    DateRange all_;
    DateRange kept_;
    std::vector<Moment> dayStarts_; ///< Of the dates that are kept.
    ByTerminal<Zone> zones_;
    std::map<int, std::vector<Date>> daysByService_;
    Imported line_;
    QStringList undated_;
    std::set<int> routes_;
    ByTerminal<QStringList> goingBeyond_;
    Minutes bAhead_{};
    ByTerminal<RunRows> rows_;
};

} // namespace

Imported lineOfFeed(const Feed& feed, const std::vector<Crossing>& crossings, const LineChoice& choice) {
    return LineReader(feed, choice).read(onRoutes(feed, crossings, choice.routes));
}

Problems missingDirections(const Feed& feed, const Imported& line) {
    Problems problems;
    for (const Terminal from : terminals) {
        if (line.trips[from].isEmpty()) {
            problems.push_back({{feed.path},
                                Text::tr("No trip of the feed runs %1. Does a terminal have further stops?")
                                    .arg(directionText(line.names, from))});
        }
    }
    return problems;
}

} // namespace homeward::gtfs
