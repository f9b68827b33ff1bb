#include "app/cli/duty_input.h"

#include "cli/importing.h"
#include "cli/input.h"
#include "cli/table_input.h"
#include "formats/workbook.h"
#include "import/feeds/places.h"
#include "import/tables/duty_list.h"
#include "import/tables/travel_table.h"
#include "project/duties/service_days.h"
#include "project/file/rotas_json.h"
#include "text/keys.h"
#include "text/translate.h"

namespace homeward::cli {
namespace {

void applyDutyFlags(const Call& call, Project& project) {
    for (const QString& path : call.flags.value("--present")) {
        DutyList list;
        readTable(call, project, "--present", path, [&](const Workbook& book, const Answers& answers) {
            return (list = readDutyList(book, project, answers)).remarks;
        });
        setPresentDuties(project, list);
    }
    const QStringList known = placesAndCalls(project);
    for (const auto& [flag, places] : {std::pair("--reliefs", &project.dutySettings.reliefs),
                                       std::pair("--break-places", &project.dutySettings.breakPlaces)}) {
        if (!call.has(flag)) {
            continue;
        }
        QStringList names;
        for (const QString& list : call.flags.value(flag)) {
            for (const QString& name : known.contains(list.simplified())
                                           ? QStringList{list}
                                           : list.split(',', Qt::SkipEmptyParts)) {
                const auto place = placeAmong(known, name.simplified());
                if (!place) {
                    throw Refusal({}, flag + (": " + unknownPlaceText(known, name.simplified())));
                }
                names << *place;
            }
        }
        *places = placesNamed(project, names);
    }
    for (const auto& [flag, isOn] : {std::pair("--keep-blocks", &project.dutySettings.keepsBlocks),
                                     std::pair("--keep-duties", &project.dutySettings.keepsDuties),
                                     std::pair("--round-trips", &project.dutySettings.isByRoundTrips)}) {
        *isOn = call.has(flag) ? call.value(flag) == "on" : *isOn;
    }
    if (call.value("--keep-duties") == "on" && !project.uses(TripField::Duty)) {
        refuseInput(
            call,
            {Text::tr("--keep-duties needs the present duties: a column headed duty, or --present FILE.")});
    }
    if (call.value("--keep-blocks") == "on" && !project.uses(TripField::Block)) {
        call.warn({Text::tr("No trip names a block, so --keep-blocks keeps nothing.")});
    }
}

/// A stored rota takes the kind too, and is then mended if it must be.
void applyRotaKind(const Call& call, Project& project) {
    const auto kind = call.parsed(
        "--rota", [](const QString& text) { return byKey(rota::kinds, rotaKindKey, text); },
        "rotating | fixed");
    if (kind && std::exchange(project.rotaKind, *kind) != *kind) {
        for (rota::Rota& rota : project.rotas) {
            rota.kind = *kind;
        }
    }
}

} // namespace

Project loadForDuties(const Call& call) {
    Call inTown = call;
    if (!call.has("--place-radius")) {
        inTown.flags["--place-radius"] << QString::number(gtfs::townPlaceRadius);
    }
    Project project = loadProject(inTown, Directions::Either);
    refuseInput(call, faultsInTimetables(project));
    applyDutyFlags(call, project);
    applyRotaKind(call, project);
    return project;
}

std::optional<roster::Basis> basisOf(const Call& call) {
    if (call.has("--rota")) {
        return roster::Basis::Rota;
    }
    if (call.has("--duties")) {
        return call.value("--duties") == "on" ? roster::Basis::Duties : roster::Basis::RoundTrips;
    }
    return std::nullopt;
}

} // namespace homeward::cli
