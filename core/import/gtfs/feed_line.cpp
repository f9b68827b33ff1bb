#include "import/gtfs/feed_line.h"

#include "import/gtfs/route_choice.h"
#include "text/limits.h"
#include "text/place_words.h"
#include "text/time_words.h"
#include "text/translate.h"
#include "text/zones.h"

#include <QFileInfo>

#include <algorithm>
#include <tuple>

namespace homeward::gtfs {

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

/// Many feeds name no trip, so that all are called by their route.
void tellApart(Timetable& trips) {
    QHash<QString, int> uses;
    for (const TripRow& row : std::as_const(trips)) {
        ++uses[row.name];
    }
    QHash<QString, int> given;
    for (TripRow& row : trips) {
        if (uses[row.name] > 1) {
            row.name += ' ' + clockText(*row.departs.value);
            const int count = ++given[row.name];
            row.name += count > 1 ? QString(" (%1)").arg(count) : QString();
        }
    }
}

class WeekReader {
public:
    WeekReader(const Feed& feed, const LineChoice& choice)
        : feed_(feed), monday_(choice.date.addDays(1 - choice.date.dayOfWeek())) {
        line_.date = choice.date;
        line_.feed = {QFileInfo(feed.path).absoluteFilePath(), choice.stops, choice.routes};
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
        // A feed in UTC moves its times on the day when the terminal's clock changes.
        for (int day = 0; day < daysInWeek; ++day) {
            daysByAAhead_[clockDifference(feed.zone, line_.zones.a, monday_.addDays(day))].add(day);
        }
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
        if (unusual_.isValid()) {
            line_.remarks.push_back({{feed_.path},
                                     Text::tr("The feed makes an exception on %1, which a roster would "
                                              "repeat every week. Choose another week if that is a holiday.")
                                         .arg(unusual_.toString(Qt::ISODate)),
                                     Setting::Date});
        }
        for (const Terminal from : terminals) {
            for (const auto& [key, rows] : runs_[from]) {
                for (TripRow row : rows) {
                    row.name = row.name.isEmpty() ? madeUpName(from, line_.trips[from].size()) : row.name;
                    line_.trips[from] << row;
                }
            }
            tellApart(line_.trips[from]);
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
        const Calendar& calendar = feed_.calendar;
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
        Weekdays days;
        for (int day = 0; day < daysInWeek; ++day) {
            const QDate date = monday_.addDays(day);
            if (runsOn(feed_, crossing, date)) {
                days.add(day);
            }
            unusual_ = feed_.calendar.isUnusual(trip->second.service, date) ? date : unusual_;
        }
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
            for (const auto& [aAhead, daysWithIt] : daysByAAhead_) {
                if (!(days & daysWithIt).empty()) {
                    add(crossing, delay, aAhead, nameOf(feed_, trip->second), days & daysWithIt);
                }
            }
        }
    }

    void add(const Crossing& crossing, int delay, Minutes aAhead, const QString& name, Weekdays days) {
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
        const Minutes local = departs + aAhead + clockOffset(from, bAhead_);
        const Minutes clock = wrap(local, oneDay);
        days = days.later(dayOf(local));

        // Two buses at once on the same day stay two trips.
        std::vector<TripRow>& rows = runs_[from][{clock, duration, name}];
        const auto free =
            std::ranges::find_if(rows, [&](const TripRow& row) { return (*row.days.value & days).empty(); });
        if (free != rows.end()) {
            free->days = {*free->days.value | days};
            return;
        }
        rows.push_back({{}, name, {clock}, {arrivalAfter(clock, duration, from, bAhead_)}, {days}});
        if (++counts_[from] > limits::departures) {
            throw Refusal({feed_.path}, tooManyDepartures());
        }
    }

    const Feed& feed_;
    QDate monday_;
    Imported line_;
    QStringList undated_;
    QDate unusual_;
    std::set<int> routes_;
    ByTerminal<QStringList> goingBeyond_;
    std::map<Minutes, Weekdays> daysByAAhead_; ///< By how far A's clock is ahead of the agency's.
    Minutes bAhead_{};
    ByTerminal<std::map<std::tuple<Minutes, Minutes, QString>, std::vector<TripRow>>> runs_;
    ByTerminal<int> counts_;
};

} // namespace

Imported lineInWeek(const Feed& feed, const std::vector<Crossing>& crossings, const LineChoice& choice) {
    return WeekReader(feed, choice).read(onRoutes(feed, crossings, choice.routes));
}

Problems missingDirections(const Feed& feed, const Imported& line) {
    Problems problems;
    for (const Terminal from : terminals) {
        if (line.trips[from].isEmpty()) {
            problems.push_back({{feed.path},
                                Text::tr("No trip runs %1 in the week of %2. Does a terminal have further "
                                         "stops, or is another week needed?")
                                    .arg(directionText(line.names, from), line.date.toString(Qt::ISODate))});
        }
    }
    return problems;
}

} // namespace homeward::gtfs
