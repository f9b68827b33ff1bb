#include "cli/company_input.h"

#include "cli/input.h"
#include "cli/sheet_flags.h"
#include "import/feeds/feed_company.h"
#include "import/feeds/route_choice.h"
#include "import/feeds/whole_trips.h"
#include "import/sheets/company_sheets.h"
#include "import/tables/travel_table.h"
#include "project/company.h"
#include "project/company_edits.h"
#include "project/import_edits.h"
#include "text/translate.h"

namespace homeward::cli {
namespace {

/// A name may have a comma of its own.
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

ImportedCompany importFeed(const Call& call) {
    if (!call.files.isEmpty()) {
        throw Refusal({}, Text::tr("--gtfs takes no other file."));
    }
    const gtfs::Feed feed(call.value("--gtfs"));
    gtfs::CompanyChoice choice{
        {},
        dateOf(call, "--start").value_or(dateOf(call, "--date").value_or(QDate::currentDate())),
        gtfs::chooseRoutes(feed, call.flags.value("--agency"), call.flags.value("--route"))};
    const auto isStop = [&](const QString& name) {
        return std::ranges::count(feed.places.groups(), name, &gtfs::StopGroup::name) > 0;
    };
    for (const QString& depot : depotsGiven(call, isStop)) {
        try {
            choice.depots << feed.places.resolve(depot);
        } catch (const Refusal& refusal) {
            throw Refusal(refusal.problems().front().place,
                          "--depots: " + refusal.problems().front().message);
        }
    }
    return gtfs::companyOfFeed(feed, gtfs::findWholeTrips(feed), choice);
}

ImportedCompany importSheets(const Call& call) {
    refuseFeeds(call);
    if (call.files.isEmpty()) {
        throw Refusal(
            {},
            Text::tr(
                "Give a table of trips with From and To columns, several timetables, a project, or --gtfs."));
    }
    const ImportOptions options = importOptionsOf(call);
    return companyOfSheets(readWorkbooks(call.files, options.encoding), options);
}

QStringList namesOf(const Project& project) {
    const ById<PlaceId, QString> names = placeNames(project);
    return {names.begin(), names.end()};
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

} // namespace

bool namesCompany(const Call& call) {
    return call.has("--depots") && !call.has("--from") && !call.has("--to") && !call.has("--name-a") &&
           !call.has("--name-b");
}

void importCompany(const Call& call, Project& project) {
    ImportedCompany imported = call.has("--gtfs") ? importFeed(call) : importSheets(call);
    Problems errors = imported.errors;
    for (const Imported& line : std::as_const(imported.lines)) {
        append(errors, line.errors);
    }
    refuseIfAny(std::move(errors));
    call.warn(describeWithFlags(imported.remarks));
    if (imported.lines.isEmpty()) {
        refuseInput(call, {Text::tr("The company has no trips yet.")});
    }
    if (const QString problem =
            companySizeProblem(imported.places.size(), imported.depots.size(), imported.lines.size());
        !problem.isEmpty()) {
        refuseInput(call, {problem});
    }
    if (call.has("--zone-a") && call.has("--zone-b") && call.value("--zone-a") != call.value("--zone-b")) {
        throw Refusal({}, Text::tr("A company keeps one clock. Give only --zone-a."));
    }
    addLines(project, imported);
    if (!imported.feed) {
        mergeLikeNames(call, project);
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
        call.refuseToOverwrite(path);
        travel = readTravelTable(readWorkbooks({path})[0], places + depots);
        call.warn(describeWithFlags(travel.remarks));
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
    const ByTerminal<QString> names{placeAmong(places, call.value("--from")).value_or(call.value("--from")),
                                    placeAmong(places, call.value("--to")).value_or(call.value("--to"))};
    const auto line = std::ranges::find_if(project.lines, [&](const ProjectLine& each) {
        const ByTerminal<QString> own = terminalNames(project, each.id);
        return own == names || own == ByTerminal<QString>{names.b, names.a};
    });
    if (line == project.lines.end()) {
        refuseInput(
            call,
            {Text::tr("The company has no line between %1 and %2.").arg(quoted(names.a), quoted(names.b))});
    }
    project.shown = line->id;
    return true;
}

} // namespace homeward::cli
