#include "cli/importing.h"

#include "cli/company_input.h"
#include "cli/input.h"
#include "cli/sheet_flags.h"
#include "import/advice/feed_advice.h"
#include "import/advice/memory.h"
#include "import/advice/sheet_advice.h"
#include "import/advice/sheet_answers.h"
#include "import/feeds/feed_company.h"
#include "import/feeds/feed_line.h"
#include "import/feeds/route_choice.h"
#include "import/feeds/whole_trips.h"
#include "project/company.h"
#include "project/import_edits.h"
#include "text/translate.h"

namespace homeward::cli {
namespace {

/// --zone goes by the name that a place ends up with, which for an end of a line may not be the one in its
/// file.
gtfs::GivenZones zonesByKey(const Call& call, const BothWays<QString>& namesInFile = {}) {
    const QMap<QString, QString> given = zonesGiven(call);
    gtfs::GivenZones zones;
    for (const QString& place : given.keys()) {
        zones[nameKey(place)] = given[place];
    }
    for (const LineWay way : bothWays) {
        if (const QString key = nameKey(namesGiven(call)[way]); !key.isEmpty() && zones.contains(key)) {
            zones[nameKey(namesInFile[way])] = zones.value(key);
        }
    }
    return zones;
}

Imported companyInFeed(const Call& call, const gtfs::Feed& feed, const QStringList& routes) {
    gtfs::CompanyChoice choice{
        {},
        dateOf(call, "--start").value_or(dateOf(call, "--date").value_or(QDate::currentDate())),
        routes,
        zonesByKey(call)};
    const auto parseRadius = [](const QString& text) {
        constexpr int widest = 100'000;
        bool isNumber = false;
        const int metres = text.toInt(&isNumber);
        return isNumber && metres >= 0 && metres <= widest ? std::optional(metres) : std::nullopt;
    };
    choice.placeRadius =
        call.parsed("--place-radius", parseRadius, Text::tr("a number of metres such as 300"))
            .value_or(choice.placeRadius);
    for (const QString& depot : call.flags.value("--depots")) {
        try {
            choice.depots << feed.places.resolve(depot);
        } catch (const Refusal& refusal) {
            throw Refusal(refusal.problems().front().place, "--depots: " + refusal.problems().front().message,
                          Setting::Terminals);
        }
    }
    return gtfs::companyOfFeed(feed, gtfs::findWholeTrips(feed), choice);
}

Imported lineInFeed(const Call& call, const gtfs::Feed& feed, const QStringList& routes,
                    const Project& project) {
    // A roster says itself which of its dates are outside the feed.
    const QDate date = dateOf(call, "--date").value_or(project.date);
    const bool isForRoster = call.has("--start") && !call.has("--date");
    const BothWays<QStringList> stops{feed.places.resolve(call.value("--from")),
                                      feed.places.resolve(call.value("--to"))};
    const gtfs::LineChoice choice{
        stops,
        isForRoster ? std::clamp(date, feed.calendar.first(), feed.calendar.last()) : date,
        {call.value("--zone-a"), call.value("--zone-b")},
        routes,
        zonesByKey(call, {feed.places.nameOf(stops.out.front()), feed.places.nameOf(stops.back.front())})};
    Imported imported = gtfs::lineOfFeed(feed, gtfs::findCrossings(feed, stops), choice);
    refuseIfAny(gtfs::missingDirections(feed, imported));
    std::erase_if(imported.remarks,
                  [&](const Problem& remark) { return isForRoster && remark.settledBy == Setting::Date; });
    return imported;
}

Imported readFeedOf(const Call& call, const Project& project) {
    if (namesCompany(call) && !call.files.isEmpty()) {
        throw Refusal({}, Text::tr("--gtfs takes no other file."));
    }
    if (!namesCompany(call) && (!call.has("--from") || !call.has("--to") || !call.files.isEmpty())) {
        throw Refusal(
            {},
            Text::tr(
                "--gtfs takes --from and --to, and no other file. homeward-cli stops lists a feed's stops."));
    }
    const gtfs::Feed feed(call.value("--gtfs"));
    Answers given;
    for (const QString key : {"from", "to", "date"}) {
        if (call.has("--" + key)) {
            given[key] = QStringList{call.value("--" + key)};
        }
    }
    if (namesCompany(call)) {
        given["depots"] = depotsGiven(call, [&](const QString& name) {
            return std::ranges::count(feed.places.groups(), name, &gtfs::StopGroup::name) > 0;
        });
    }
    const auto read = [&](const Answers& answers) {
        Call told = call;
        for (const QString& key : answers.keys()) {
            // A further agency or route adds to those of the call, and any other value takes their place.
            told.flags["--" + key] =
                (key == "agency" || key == "route" ? call.flags.value("--" + key) : QStringList()) +
                answers[key];
        }
        const QStringList routes =
            gtfs::chooseRoutes(feed, told.flags.value("--agency"), told.flags.value("--route"));
        return namesCompany(call) ? companyInFeed(told, feed, routes)
                                  : lineInFeed(told, feed, routes, project);
    };
    return importWithAdvice(feed, read, given);
}

/// The project's one line has the zones of --zone-a and --zone-b already.
Minutes aheadBetween(const Call& call, const Project& project, const Endpoints& ends) {
    const Direction& out = project.lines.front().out();
    const BothWays<QString> names =
        ends.isKnown() ? BothWays<QString>{ends.from, ends.to} : originsOf(project, project.shown);
    const gtfs::GivenZones zones = zonesByKey(call, names);
    const bool isCompany = namesCompany(call);
    return clockDifference(
        zones.value(nameKey(names.out), isCompany ? project.zone : project.zoneOf(out.from)),
        zones.value(nameKey(names.back), isCompany ? project.zone : project.zoneOf(out.to)), project.date);
}

Imported readSheetsOf(const Call& call, Project& project, Directions needed) {
    if (namesCompany(call) && call.files.isEmpty()) {
        throw Refusal(
            {},
            Text::tr(
                "Give a table of trips with From and To columns, several timetables, a project, or --gtfs."));
    }
    if (!namesCompany(call) && (call.files.isEmpty() || call.files.size() > 2)) {
        throw Refusal({},
                      Text::tr("Give two timetables, one file with both directions, a project, or --gtfs."));
    }
    refuseFeeds(call);
    Answers answers = sheetAnswersOf(call);
    const auto books = [&](const QString& encoding) { return readWorkbooks(call.files, encoding); };
    const auto remembered = rememberedAnswers(call, {});
    if (!remembered.isEmpty() ||
        (call.value("--output").endsWith(".homeward") && !lastingAnswers(answers).isEmpty())) {
        const std::vector<Workbook> read = books(call.value("--encoding"));
        const QString shape = shapeOfTimetables(read);
        answers =
            withRemembered(call, answersFor(remembered, shape, read.front()), answers, titlesOfFields());
        project.answers = remembered;
        rememberAnswers(project.answers, shape, answers);
    }
    return importWithAdvice(books, answers, {needed, namesCompany(call), [&](const Endpoints& ends) {
                                                 return aheadBetween(call, project, ends);
                                             }});
}

} // namespace

bool namesCompany(const Call& call) {
    return call.has("--depots") && !call.has("--from") && !call.has("--to") && !call.has("--name-a") &&
           !call.has("--name-b");
}

void importInput(const Call& call, Project& project, Directions needed) {
    const Imported imported =
        call.has("--gtfs") ? readFeedOf(call, project) : readSheetsOf(call, project, needed);
    Problems errors = imported.errors;
    for (const ImportedLine& line : imported.lines) {
        append(errors, line.errors);
    }
    refuseIfAny(std::move(errors));
    call.warn(describeWithFlags(imported.remarks));
    if (!namesCompany(call)) {
        takeImport(project, imported, {project.shown});
        return;
    }
    if (imported.lines.isEmpty()) {
        refuseInput(call, {Text::tr("The company has no trips yet.")});
    }
    if (const QString problem =
            companySizeProblem(imported.places.size(), imported.depots.size(), imported.lines.size());
        !problem.isEmpty()) {
        refuseInput(call, {problem});
    }
    takeImport(project, imported);
    if (!imported.feed) {
        mergeLikeNames(call, project);
    }
}

QMap<QString, QString> zonesGiven(const Call& call) {
    QMap<QString, QString> zones;
    for (const QString& text : call.flags.value("--zone")) {
        const QString place = text.section('=', 0, -2).simplified();
        const QString zone = text.section('=', -1).trimmed();
        if (!text.contains('=') || place.isEmpty() || !isKnownZone(zone)) {
            Call::refuse("--zone", text, Text::tr("a place and its zone, such as Lviv=Europe/Kyiv"));
        }
        zones[place] = zone;
    }
    return zones;
}

BothWays<QString> namesGiven(const Call& call) {
    return {call.value("--name-a").simplified(), call.value("--name-b").simplified()};
}

} // namespace homeward::cli
