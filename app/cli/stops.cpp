#include "cli/call.h"
#include "import/feeds/route_choice.h"
#include "text/translate.h"

#include <QJsonArray>

namespace homeward::cli {
namespace {

using gtfs::Feed;
using gtfs::ServedPlace;

std::vector<ServedPlace> placesAskedFor(const Call& call, const Feed& feed) {
    if (call.has("--from")) {
        return gtfs::servedFrom(feed, feed.places.resolve(call.value("--from")));
    }
    std::vector<ServedPlace> all(feed.places.groups().size());
    for (int index = 0; ServedPlace & place : all) {
        place.group = index++;
    }
    return all;
}

} // namespace

int stops(const Call& call) {
    const Feed feed(call.files[0]);
    const QString first = feed.calendar.first().toString(Qt::ISODate);
    const QString last = feed.calendar.last().toString(Qt::ISODate);

    QList<QStringList> routeRows{
        {Text::tr("Route"), Text::tr("Name"), Text::tr("Trips"), Text::tr("Agency")}};
    const QStringList chosen =
        gtfs::chooseRoutes(feed, call.flags.value("--agency"), call.flags.value("--route"));
    QJsonArray routes;
    for (const gtfs::FeedRoute& route : feed.routes) {
        if (!chosen.isEmpty() && !chosen.contains(route.id)) {
            continue;
        }
        const QString& agency = feed.agencies[route.agency].id;
        routeRows << QStringList{route.id, route.name(), QString::number(route.trips), agency};
        routes << QJsonObject{
            {"id", route.id}, {"name", route.name()}, {"trips", route.trips}, {"agency", agency}};
    }
    QList<QStringList> stopRows{{Text::tr("Stop"), Text::tr("Ids")}};
    QJsonArray places;
    for (const ServedPlace place : placesAskedFor(call, feed)) {
        const gtfs::StopGroup& group = feed.places.groups()[place.group];
        stopRows << QStringList{group.name, group.ids.join(',')};
        places << QJsonObject{{"name", group.name}, {"ids", QJsonArray::fromStringList(group.ids)}};
    }
    call.answer({
        {"txt",
         [&](QIODevice& device) {
             writeLines(device, QStringList{Text::tr("The feed runs from %1 to %2.").arg(first, last), {}}
                                    << tableLines(routeRows, {2}) << QString() << tableLines(stopRows));
         }},
        {"json",
         [&](QIODevice& device) {
             writeJson(device,
                       {{"first_date", first}, {"last_date", last}, {"routes", routes}, {"stops", places}});
         }},
        {"csv", [&](QIODevice& device) { writeCsv(device, call.csvStyle(), stopRows); }},
    });
    return Solved;
}

} // namespace homeward::cli
