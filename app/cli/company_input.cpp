#include "cli/company_input.h"

#include "cli/importing.h"
#include "cli/input.h"
#include "cli/table_input.h"
#include "import/tables/travel_table.h"
#include "project/company.h"
#include "project/company_edits.h"
#include "project/duties/service_days.h"
#include "project/import_edits.h"
#include "text/translate.h"

namespace homeward::cli {
namespace {

QStringList namesOf(const Project& project) {
    const ById<PlaceId, QString> names = placeNames(project);
    return {names.begin(), names.end()};
}

} // namespace

QStringList depotsGiven(const Call& call, const std::function<bool(const QString&)>& isKnown) {
    QStringList names;
    for (const QString& list : call.flags.value("--depots")) {
        for (const QString& name : isKnown(list.simplified()) ? QStringList{list} : list.split(',')) {
            names << name.simplified();
        }
    }
    names.removeAll(QString());
    if (names.isEmpty()) {
        Call::refuse("--depots", call.value("--depots"), Text::tr("places such as Alder,Brook"));
    }
    return names;
}

void mergeLikeNames(const Call& call, Project& project) {
    if (call.value("--merge-places") == "off") {
        return;
    }
    for (const QStringList& group : likeNames(namesOf(project))) {
        QStringList others;
        std::ranges::transform(group.sliced(1), std::back_inserter(others), quoted);
        call.warn({Text::tr("%1 is taken for %2. To keep them apart, give --no-merge-places.")
                       .arg(others.join(", "), quoted(group.front()))});
    }
    mergeLikePlaces(project);
}

void applyZonesOfPlaces(const Call& call, Project& project) {
    const QStringList places = namesOf(project);
    const QMap<QString, QString> zones = zonesGiven(call);
    for (const QString& name : zones.keys()) {
        const auto place = placeAmong(places, name);
        if (!place) {
            throw Refusal({}, "--zone: " + unknownPlaceText(places, name));
        }
        setZone(project, placeCalled(project, *place).value(), zones[name]);
    }
}

void applyCompanyFlags(const Call& call, Project& project) {
    if (!call.has("--depots") && project.isSingleLine()) {
        if (call.has("--travel")) {
            throw Refusal({}, Text::tr("A line has transfers only if it is given --depots."));
        }
        return;
    }
    if (call.has("--depot")) {
        throw Refusal({},
                      Text::tr("--depot is for a single line. A company's crews belong to its --depots."));
    }
    allowTransfers(project);
    const QStringList places = namesOf(project);
    QStringList depots;
    if (call.has("--depots") && !(call.has("--gtfs") && namesCompany(call))) {
        for (const QString& name :
             depotsGiven(call, [&](const QString& list) { return places.contains(list); })) {
            depots << placeAmong(places, name).value_or(name);
        }
    }
    TravelList travel;
    if (const QString path = call.value("--travel"); !path.isEmpty()) {
        QStringList known = places + depots + placesAndCalls(project);
        known.removeDuplicates();
        readTable(call, project, "--travel", path, [&](const Workbook& book, const Answers& answers) {
            return (travel = readTravelTable(book, known, answers)).remarks;
        });
    }
    // A garage from which no trip runs is a place if the travel table has it too.
    for (const QString& depot : std::as_const(depots)) {
        const auto leadsThere = [&](const GivenTravel& given) {
            return given.from == depot || given.to == depot;
        };
        if (!places.contains(depot) && std::ranges::none_of(travel.times, leadsThere)) {
            throw Refusal({}, "--depots: " + unknownPlaceText(places, depot));
        }
    }
    if (!depots.isEmpty()) {
        setDepots(project, depots);
    }
    setTravelTimes(project, travel.times);
}

bool showChosenLine(const Call& call, Project& project) {
    if (project.lines.size() == 1 || (!call.has("--from") && !call.has("--to"))) {
        return project.lines.size() == 1;
    }
    const QStringList places = namesOf(project);
    const BothWays<QString> names{placeAmong(places, call.value("--from")).value_or(call.value("--from")),
                                  placeAmong(places, call.value("--to")).value_or(call.value("--to"))};
    const auto line = std::ranges::find_if(project.lines, [&](const ProjectLine& each) {
        const BothWays<QString> own = originsOf(project, each.id);
        return own == names || own == BothWays<QString>{names.back, names.out};
    });
    if (line == project.lines.end()) {
        refuseInput(call, {Text::tr("The company has no line between %1 and %2.")
                               .arg(quoted(names.out), quoted(names.back))});
    }
    project.shown = line->id;
    return true;
}

} // namespace homeward::cli
