#include "import/feeds/feed_line.h"

#include "import/feeds/route_choice.h"
#include "text/translate.h"

namespace homeward::gtfs {
namespace {

void checkWeek(const Feed& feed, QDate date, Problems& remarks) {
    const QDate monday = date.addDays(1 - date.dayOfWeek());
    const ServiceDays& calendar = feed.calendar;
    const auto say = [&](const QString& sentence) {
        return sentence.arg(monday.toString(Qt::ISODate), calendar.first().toString(Qt::ISODate),
                            calendar.last().toString(Qt::ISODate));
    };
    if (monday.addDays(6) < calendar.first() || monday > calendar.last()) {
        throw Refusal({feed.path},
                      say(Text::tr("The week of %1 is outside the feed, which runs from %2 to %3.")),
                      Setting::Date);
    }
    if (monday < calendar.first() || monday.addDays(6) > calendar.last()) {
        remarks.push_back(
            {{feed.path},
             say(Text::tr("The week of %1 is only partly in the feed, which runs from %2 to %3.")),
             Setting::Date});
    } else if (!feed.vouchedFor.contains(fromQDate(date))) {
        remarks.push_back({{feed.path}, vouchedText(feed.vouchedFor), Setting::Date});
    }
}

QList<Place> endsOfLine(const Feed& feed, const LineChoice& choice) {
    QList<Place> ends;
    for (const LineWay way : bothWays) {
        Place end{feed.places.nameOf(choice.stops[way].front()), {}, choice.stops[way], choice.zones[way]};
        if (end.zone.isEmpty()) {
            const QString& given = choice.zones[opposite(way)];
            end.zone = zoneOfPlace(feed, end, choice.zonesByName, given.isEmpty() ? feed.zone : given);
        }
        ends << end;
    }
    if (ends.front().name == ends.back().name) {
        ends.front().name += " A";
        ends.back().name += " B";
    }
    return ends;
}

} // namespace

Imported lineOfFeed(const Feed& feed, const std::vector<Crossing>& crossings, const LineChoice& choice) {
    Problems remarks = feed.remarks;
    checkWeek(feed, choice.date, remarks);
    const QList<Place> ends = endsOfLine(feed, choice);
    FeedRuns runs(feed, ends, choice.date);
    BothWays<QStringList> goingBeyond; // By the way that leaves the terminal.
    for (const Crossing& crossing : onRoutes(feed, crossings, choice.routes)) {
        const bool isOut = crossing.way == LineWay::Out;
        if (!runs.add(crossing, isOut ? 0 : 1, isOut ? 1 : 0)) {
            continue;
        }
        if (crossing.first.goesBeyond) {
            goingBeyond[crossing.way] << toText(crossing.trip);
        }
        if (crossing.last.goesBeyond) {
            goingBeyond[opposite(crossing.way)] << toText(crossing.trip);
        }
    }
    Imported imported = runs.result({.stops = choice.stops, .routes = choice.routes});
    imported.zone = ends.front().zone;
    if (imported.lines.isEmpty()) {
        imported.lines.push_back({{ends.front().name, ends.back().name}});
    }
    for (const LineWay way : bothWays) {
        if (const QStringList& beyond = goingBeyond[way]; !beyond.isEmpty()) {
            remarks.push_back({{feed.path},
                               Text::tr("The bus runs on past %1, or comes from beyond it, on %n "
                                        "trip(s) such as %2. The crew needs a relief there.",
                                        nullptr, static_cast<int>(beyond.size()))
                                   .arg(imported.line().origins[way], quoted(beyond.front()))});
        }
    }
    append(remarks, imported.remarks);
    imported.remarks = remarks;
    return imported;
}

Problems missingDirections(const Feed& feed, const Imported& imported) {
    const ImportedLine& line = imported.line();
    Problems problems;
    for (const LineWay way : bothWays) {
        if (line.trips[way].isEmpty()) {
            problems.push_back({{feed.path},
                                Text::tr("No trip of the feed runs %1. Does a terminal have further stops?")
                                    .arg(line.origins[way] + " → " + line.origins[opposite(way)]),
                                Setting::Terminals});
        }
    }
    return problems;
}

} // namespace homeward::gtfs
