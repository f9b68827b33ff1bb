#include "project/file/feed_json.h"

#include "text/dates.h"

#include <QRegularExpression>

namespace homeward {
namespace {

QJsonObject routeJson(const Route& route) {
    return {{"id", route.id}, {"number", route.number}, {"name", route.name}, {"colour", route.colour}};
}

Route readRoute(const JsonNode& node) {
    static const QRegularExpression colour(R"(\A(#[0-9a-fA-F]{6})?\z)");
    if (!node["colour"].textOrEmpty().contains(colour)) {
        node["colour"].refuse();
    }
    return {node["id"].textOrEmpty(), node["number"].text(), node["name"].textOrEmpty(),
            node["colour"].textOrEmpty()};
}

} // namespace

void putFeed(QJsonObject& json, const Project& project) {
    if (!project.routes.isEmpty()) {
        json["routes"] = jsonList(project.routes, routeJson);
    }
    if (!project.feed) {
        return;
    }
    const FeedSource& feed = *project.feed;
    QJsonObject source{{"path", feed.path},
                       {"A", QJsonArray::fromStringList(feed.stops.out)},
                       {"B", QJsonArray::fromStringList(feed.stops.back)},
                       {"routes", QJsonArray::fromStringList(feed.routes)}};
    if (feed.dates) {
        source["first_date"] = isoText(feed.dates->first);
        source["last_date"] = isoText(feed.dates->last());
    }
    if (feed.vouchedFor) {
        source["vouched_from"] = isoText(feed.vouchedFor->first);
        source["vouched_until"] = isoText(feed.vouchedFor->last());
    }
    json["feed"] = source;
}

void readFeed(const JsonNode& node, Project& project) {
    std::ranges::transform(node["routes"].items(), std::back_inserter(project.routes), readRoute);
    const JsonNode source = node["feed"];
    if (source.isMissing()) {
        return;
    }
    FeedSource& feed = project.feed.emplace(FeedSource{source["path"].text(), {}});
    if (!source["first_date"].isMissing()) {
        feed.dates = {fromQDate(source["first_date"].date()),
                      fromQDate(source["last_date"].date()) + Days(1)};
    }
    if (!source["vouched_from"].isMissing()) {
        feed.vouchedFor = {fromQDate(source["vouched_from"].date()),
                           fromQDate(source["vouched_until"].date()) + Days(1)};
    }
    std::ranges::transform(source["routes"].items(), std::back_inserter(feed.routes), &JsonNode::text);
    for (const LineWay way : bothWays) {
        const JsonNode stops = source[way == LineWay::Out ? "A" : "B"];
        std::ranges::transform(stops.items(), std::back_inserter(feed.stops[way]), &JsonNode::text);
        if (stops.items().empty() && project.isSingleLine()) {
            stops.refuse();
        }
    }
}

} // namespace homeward
