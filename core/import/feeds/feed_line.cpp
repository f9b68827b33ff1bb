#include "import/feeds/feed_line.h"

#include "import/feeds/feed_runs.h"
#include "import/feeds/route_choice.h"
#include "text/dates.h"
#include "text/place_words.h"
#include "text/translate.h"
#include "text/zones.h"

#include <QFileInfo>

#include <algorithm>

namespace homeward::gtfs {
namespace {

class LineReader {
public:
    LineReader(const Feed& feed, const LineChoice& choice)
        : feed_(feed), monday_(choice.date.addDays(1 - choice.date.dayOfWeek())), runs_(feed, choice.date) {
        line_.date = choice.date;
        line_.feed = {QFileInfo(feed.path).absoluteFilePath(), choice.stops, choice.routes, runs_.kept()};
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
        zones_ = {runs_.zoneCalled(line_.zones.a), runs_.zoneCalled(line_.zones.b)};
        bAhead_ = clockDifference(line_.zones.a, line_.zones.b, choice.date);
    }

    Imported read(const std::vector<Crossing>& crossings) {
        checkWeek();
        for (const Crossing& crossing : crossings) {
            addRuns(crossing);
        }
        append(line_.remarks, runs_.remarks());
        for (const Terminal from : terminals) {
            line_.trips[from] = rows_[from].timetable(from, bAhead_, runs_.kept());
            if (const QStringList& beyond = goingBeyond_[from]; !beyond.isEmpty()) {
                line_.remarks.push_back({{feed_.path},
                                         Text::tr("The bus runs on past %1, or comes from beyond it, on %n "
                                                  "trip(s) such as %2. The crew needs a relief there.",
                                                  nullptr, static_cast<int>(beyond.size()))
                                             .arg(line_.names[from], quoted(beyond.front()))});
            }
        }
        append(line_.remarks, mixtureRemarks(feed_, runs_.routes()));
        line_.routes = routesAt(feed_, runs_.routes());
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
        if (!runs_.add(crossing, zones_[crossing.from], rows_[crossing.from])) {
            return;
        }
        for (const Terminal terminal : terminals) {
            if (crossing.goesBeyond[terminal]) {
                goingBeyond_[terminal] << toText(crossing.trip);
            }
        }
    }

    const Feed& feed_;
    QDate monday_;
    FeedRuns runs_;
    ByTerminal<Zone> zones_;
    Imported line_;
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
