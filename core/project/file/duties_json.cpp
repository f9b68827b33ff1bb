#include "project/file/duties_json.h"

#include "text/dates.h"

namespace homeward {
namespace {

using duties::DayPlan;

// A part is "trip,index", a step is "trip,index,place", and a list of either is split by spaces.

QString partText(duties::Part part) {
    return QString::number(static_cast<int>(part.trip)) + ',' + QString::number(part.index);
}

std::vector<std::vector<int>> numberGroupsIn(const JsonNode& node, qsizetype size) {
    std::vector<std::vector<int>> groups;
    for (const QString& group : node.text().split(' ', Qt::SkipEmptyParts)) {
        std::vector<int>& numbers = groups.emplace_back();
        for (const QString& number : group.split(',')) {
            bool isNumber = false;
            if (numbers.emplace_back(number.toInt(&isNumber)) < 0 || !isNumber) {
                node.refuse();
            }
        }
        if (std::ssize(numbers) != size) {
            node.refuse();
        }
    }
    return groups;
}

QJsonObject storedDutiesJson(const StoredDuties& stored) {
    const auto blockJson = [](const DayPlan::Block& block) {
        QStringList steps;
        for (const DayPlan::Step& step : block.steps) {
            steps << partText(step.part) + ',' + QString::number(static_cast<int>(step.waitsAt));
        }
        return QJsonObject{{"name", QString::fromStdString(block.name)},
                           {"from", static_cast<int>(block.from)},
                           {"steps", steps.join(' ')}};
    };
    const auto dutyJson = [](const DayPlan::Duty& duty) {
        QStringList parts;
        std::ranges::transform(duty.parts, std::back_inserter(parts), partText);
        return QJsonObject{{"name", QString::fromStdString(duty.name)},
                           {"parts", parts.join(' ')},
                           {"locked", duty.isLocked}};
    };
    return {{"date", isoText(stored.date)},
            {"digest", QString::fromLatin1(stored.digest)},
            {"blocks", jsonList(stored.plan.blocks, blockJson)},
            {"duties", jsonList(stored.plan.duties, dutyJson)}};
}

StoredDuties readStoredDuties(const JsonNode& node, int places) {
    StoredDuties stored{fromQDate(node["date"].date()), node["digest"].text().toLatin1(), {}};
    for (const JsonNode& block : node["blocks"].items()) {
        DayPlan::Block read{block["name"].text().toStdString(),
                            static_cast<PlaceId>(block["from"].integer(0, places - 1))};
        for (const std::vector<int>& step : numberGroupsIn(block["steps"], 3)) {
            if (step[2] >= places) {
                block["steps"].refuse();
            }
            read.steps.push_back({{static_cast<TripId>(step[0]), step[1]}, static_cast<PlaceId>(step[2])});
        }
        stored.plan.blocks.push_back(std::move(read));
    }
    std::set<duties::Part> seen;
    for (const JsonNode& duty : node["duties"].items()) {
        DayPlan::Duty read{duty["name"].text().toStdString(), {}, duty["locked"].flag()};
        for (const std::vector<int>& part : numberGroupsIn(duty["parts"], 2)) {
            if (!seen.insert(read.parts.emplace_back(duties::Part{static_cast<TripId>(part[0]), part[1]}))
                     .second) {
                duty["parts"].refuse();
            }
        }
        stored.plan.duties.push_back(std::move(read));
    }
    return stored;
}

} // namespace

QJsonObject dutiesJson(const Project& project) {
    const duties::Settings& settings = project.dutySettings;
    if (settings == duties::Settings() && project.dutyPlans.isEmpty()) {
        return {};
    }
    const auto placesJson = [](const std::optional<std::set<PlaceId>>& places) {
        return places ? QJsonValue(jsonList(*places, [](PlaceId place) { return static_cast<int>(place); }))
                      : QJsonValue();
    };
    return {
        {"reliefs", placesJson(settings.reliefs)}, {"break_places", placesJson(settings.breakPlaces)},
        {"keep_blocks", settings.keepsBlocks},     {"keep_duties", settings.keepsDuties},
        {"round_trips", settings.isByRoundTrips},  {"days", jsonList(project.dutyPlans, storedDutiesJson)}};
}

void readDuties(const JsonNode& node, Project& project) {
    if (node.isMissing()) {
        return;
    }
    const auto readPlaces = [&](const JsonNode& list) {
        std::set<PlaceId> places;
        for (const JsonNode& place : list.items()) {
            places.insert(static_cast<PlaceId>(place.integer(0, project.places.size() - 1)));
        }
        return list.isMissing() ? std::nullopt : std::optional(places);
    };
    project.dutySettings = {readPlaces(node["reliefs"]), readPlaces(node["break_places"]),
                            node["keep_blocks"].flag(), node["keep_duties"].flag(),
                            node["round_trips"].flag()};
    for (const JsonNode& stored : node["days"].items()) {
        project.dutyPlans << readStoredDuties(stored, project.places.size());
    }
}

} // namespace homeward
