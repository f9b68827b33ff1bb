#include "report/duties/duty_exports.h"

#include "formats/json_node.h"
#include "network/in_parallel.h"
#include "project/duties/duty_book.h"
#include "project/duties/service_days.h"
#include "text/dates.h"
#include "text/time_words.h"
#include "text/translate.h"

namespace homeward {
namespace {

int wholeMinutes(Minutes length) {
    return static_cast<int>(length.count());
}

QString stampAt(const DutyReport& report, PlaceId place, Moment moment) {
    return isoStamp(report.timeAt(place, moment));
}

QJsonArray dayLegsJson(const DutyReport& report, std::span<const duties::Leg> legs) {
    return jsonList(duties::withWholeTrips(legs), [&](const duties::Leg& leg) {
        QJsonObject json{{"kind", leg.isEmptyRun() ? "empty" : "transfer"},
                         {"trip", QJsonValue()},
                         {"route", QJsonValue()},
                         {"block", leg.block == duties::noBlock ? QJsonValue() : report.blockName(leg.block)},
                         {"from", report.placeName(leg.from)},
                         {"to", report.placeName(leg.to)},
                         {"departs", stampAt(report, leg.from, leg.departs)},
                         {"arrives", stampAt(report, leg.to, leg.arrives)}};
        if (leg.isTrip()) {
            json["kind"] = "drive";
            json["trip"] = QString::fromStdString(leg.name);
            json["route"] = report.routeOf(leg).isEmpty() ? QJsonValue() : report.routeOf(leg);
            json["breaks"] = wholeMinutes(leg.breaks);
        }
        if (!leg.feedId.empty()) {
            json["trip_id"] = QString::fromStdString(leg.feedId);
        }
        return json;
    });
}

QJsonObject dutyBreachJson(const duties::Breach& breach, const char* owner, const std::string& name) {
    QJsonObject json{{"rule", breach.rule->key}, {"shortfall", breach.shortfall.count()}};
    if (!name.empty()) {
        json[owner] = QString::fromStdString(name);
    }
    return json;
}

QJsonArray dutyBreachesJson(const duties::JudgedDay& judged) {
    QJsonArray list;
    for (std::size_t index = 0; index < judged.schedule.duties.size(); ++index) {
        for (const duties::Breach& breach : judged.verdict.duties[index].breaches) {
            list << dutyBreachJson(breach, "duty", judged.schedule.duties[index].name);
        }
    }
    for (const auto& [block, breach] : judged.verdict.breachesOfTheDay) {
        list << dutyBreachJson(breach, "block",
                               block == duties::noBlock ? std::string() : judged.schedule.blocks[block].name);
    }
    return list;
}

QJsonArray uncoveredWorkJson(const DutyReport& report) {
    QJsonArray list;
    for (std::size_t index = 0; index < report.schedule().uncovered.size(); ++index) {
        std::vector<duties::Leg> legs = report.schedule().uncovered[index].legs;
        std::erase_if(legs, [](const duties::Leg& leg) { return leg.block == duties::noBlock; });
        const std::vector<duties::Breach>& breaches = report.verdict().uncovered[index].breaches;
        list << QJsonObject{{"legs", dayLegsJson(report, legs)},
                            {"rule", breaches.empty() ? QJsonValue() : breaches.front().rule->key}};
    }
    for (const int run : report.schedule().unreached) {
        list << QJsonObject{
            {"legs", dayLegsJson(report, std::array{duties::Leg{report.day().runs[run].leg}})},
            {"rule", "travel"}};
    }
    return list;
}

} // namespace

QJsonObject dayDutiesJson(const DutyReport& report) {
    QJsonArray all;
    for (std::size_t index = 0; const duties::Duty& duty : report.schedule().duties) {
        const Interval time = duty.time(report.day().rules);
        const PlaceId depot = report.day().network.depots[duty.depot];
        const duties::DutyFacts& facts = report.verdict().duties[index++];
        all << QJsonObject{{"name", QString::fromStdString(duty.name)},
                           {"depot", report.placeName(depot)},
                           {"signs_on", stampAt(report, depot, time.begins)},
                           {"signs_off", stampAt(report, depot, time.ends)},
                           {"paid", wholeMinutes(facts.paid)},
                           {"split", facts.isSplit},
                           {"legs", dayLegsJson(report, duty.legs)}};
    }
    const auto blockJson = [&](const duties::Block& block) {
        return QJsonObject{{"name", QString::fromStdString(block.name)},
                           {"legs", dayLegsJson(report, block.legs)}};
    };
    QJsonObject json{{"date", isoText(report.day().date)},
                     {"blocks", jsonList(report.schedule().blocks, blockJson)},
                     {"duties", all},
                     {"cost", wholeMinutes(report.verdict().cost)},
                     {"paid", wholeMinutes(report.verdict().paid)},
                     {"uncovered", uncoveredWorkJson(report)},
                     {"breaches", dutyBreachesJson(report.judged())}};
    const auto& [fewest, leastCost, present] = report.yardsticks();
    if (leastCost) {
        json["cost_lower_bound"] = wholeMinutes(*leastCost);
    }
    if (fewest) {
        json["fewest_buses"] = fewest->count;
        json["fewest_buses_proof"] = jsonList(
            fewest->proof, [&](int run) { return QString::fromStdString(report.day().runs[run].leg.name); });
    }
    if (present) {
        json["present"] = QJsonObject{{"cost", wholeMinutes(present->verdict.cost)},
                                      {"paid", wholeMinutes(present->verdict.paid)},
                                      {"duties", static_cast<int>(present->schedule.duties.size())},
                                      {"buses", static_cast<int>(present->schedule.blocks.size())},
                                      {"uncovered", uncoveredWorkJson(report.with(present))},
                                      {"breaches", dutyBreachesJson(*present)}};
    }
    return json;
}

QList<QStringList> dutyRows(const DutyReport& report) {
    QList<QStringList> rows{{Text::tr("Duty", "a numbered one"), Text::tr("Kind"), Text::tr("Depot"),
                             Text::tr("From and to"), Text::tr("Worked"), Text::tr("Paid"), Text::tr("Buses"),
                             Text::tr("Routes")}};
    for (int index = 0; const duties::Duty& duty : report.schedule().duties) {
        QStringList buses;
        QStringList routes;
        for (const duties::Leg& leg : duty.legs) {
            if (leg.isTrip()) {
                buses << report.blockName(leg.block);
                routes << report.tripLabel(leg);
            }
        }
        buses.removeDuplicates();
        routes.removeDuplicates();
        const duties::DutyFacts& facts = report.verdict().duties[index];
        rows << QStringList{QString::fromStdString(duty.name),
                            dutyKindTitle(report.kindOf(index)),
                            report.placeName(report.day().network.depots[duty.depot]),
                            report.spanText(duty),
                            hoursText(facts.worked),
                            hoursText(facts.paid),
                            buses.join(", "),
                            routes.join(", ")};
        ++index;
    }
    return rows;
}

Project withBlocksAndDuties(Project project, const duties::Schedule& schedule) {
    std::map<TripId, std::pair<QString, QStringList>> given;
    for (const auto* duties : {&schedule.duties, &schedule.uncovered}) {
        for (const duties::Duty& duty : *duties) {
            for (const duties::Leg& leg : duty.legs) {
                if (!leg.isTrip()) {
                    continue;
                }
                auto& [block, names] = given[leg.trip];
                block = QString::fromStdString(schedule.blocks[leg.block].name);
                names.resize(std::max<qsizetype>(names.size(), leg.part.index + 1));
                names[leg.part.index] = QString::fromStdString(duty.name);
            }
        }
    }
    for (ProjectLine& line : project.lines) {
        for (Direction& direction : line.directions) {
            direction.trips.removeIf([&](const TripRow& row) { return !given.contains(row.id); });
            for (TripRow& row : direction.trips) {
                std::tie(row.block, row.duties) = given[row.id];
                // The last duty that is named drives all the parts that are left.
                while (!row.duties.isEmpty() &&
                       (row.duties.back().isEmpty() ||
                        row.duties.value(row.duties.size() - 2) == row.duties.back())) {
                    row.duties.removeLast();
                }
            }
        }
    }
    return project;
}

QJsonArray kindsOfDayJson(const Project& project, DateRange dates, double effort, const Watch& watch) {
    const DutyBook book(project);
    const ServiceDays days(project, dates, {}, watch);
    const std::vector<KindOfDay> kinds = kindsOfDay(project, dates);
    return jsonList(
        inParallel(
            kinds.size(),
            [&](std::size_t index) {
                const auto judged = std::make_shared<const duties::JudgedDay>(
                    book.judged(days.on(kinds[index].dates.front()), watch));
                QJsonObject json = dayDutiesJson({project, judged, yardsticksFor(*judged, watch, effort)});
                json["dates"] = jsonList(kinds[index].dates, [](Date date) { return isoText(date); });
                return json;
            }),
        std::identity());
}

} // namespace homeward
