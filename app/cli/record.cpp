#include "cli/input.h"
#include "cli/record_flags.h"
#include "cli/roster_input.h"
#include "formats/files.h"
#include "project/file/project_file.h"
#include "project/record/closing.h"
#include "project/record/work_edits.h"
#include "report/cover_words.h"
#include "report/record/bus_words.h"
#include "report/record/record_words.h"
#include "report/record/signing_on.h"
#include "report/roster_exports.h"
#include "report/shift_words.h"
#include "text/dates.h"
#include "text/translate.h"

#include <QJsonArray>

namespace homeward::cli {
namespace {

/// The signing-on list, the buses, the calls to make and the log.
QStringList recordOfDay(const RosterReport& report, const Project& project, Date date) {
    QList<QStringList> shifts{signingOnHeader() << "✓"};
    for (const SigningOn& each : signingOnList(report, date)) {
        shifts << each.texts + QStringList{each.isTicked ? "✓" : ""};
    }
    QStringList lines = tableLines(shifts) << QString();
    if (!project.record.buses.isEmpty()) {
        QList<QStringList> blocks{{Text::tr("Block"), Text::tr("Times"), Text::tr("Bus")}};
        for (const roster::BusWork& each : busWorkOn(report, DateRange::of(date))) {
            blocks << QStringList{blockText(report, each), blockTimesText(report, each),
                                  QString::fromStdString(each.bus)};
        }
        lines << tableLines(blocks) << QString();
    }
    for (const homeward::Call& each : callsToMake(report, project)) {
        lines << Text::tr("Tell %1: %2").arg(each.crew, each.lines.join("; "));
    }
    if (const auto cost = costOfHours(report)) {
        lines << datesTitle(report.roster().dates()) + ": " +
                     Text::tr("about %1").arg(moneyText(*cost, project.record.pay));
    }
    return lines << logLines(report);
}

/// For the log: "record --late 101=+40".
QString flagsText(const Call& call) {
    QStringList words{"record"};
    for (const auto& [flag, values] : call.flags.asKeyValueRange()) {
        if (!QStringList{"--output", "--format", "--language"}.contains(flag)) {
            words << flag << (values == QStringList{"on"} ? QStringList() : values);
        }
    }
    return words.join(' ');
}

} // namespace

int record(const Call& call) {
    const auto asked = dateOf(call, "--date");
    if (!asked) {
        throw Refusal({}, Text::tr("Give the date as --date YYYY-MM-DD."));
    }
    const Date date = fromQDate(*asked);
    Project project = parseProject(readFile(call.files.front()), call.files.front());
    const auto whenAsked = [&](const char* flag, void (*change)(Project&, int, Moment)) {
        if (call.value(flag) == "on") {
            change(project, project.rosters.indexFrom(rosterOn(project, flag, date).start), presentMoment());
        }
    };
    whenAsked("--reopen", reopenRoster);
    const Project before = project;
    recordPay(call, project.record.pay);
    QStringList lines = recordWork(call, project, date);
    recordHandovers(call, project, date);
    recordBuses(call, project, date);
    lines << recordFacts(call, project, date);
    admitChange(before, project, flagsText(call), presentMoment());
    whenAsked("--publish", publishRoster);
    whenAsked("--close", closeRoster);

    call.warn(breachLines(project, breachesGained(before.rosters, project.rosters)));
    for (const roster::Extra& extra : std::as_const(project.record.extras)) {
        if (datesOfExtra(extra, project).contains(date)) {
            lines << QString::number(extra.id) + ". " + extraText(extra, project);
        }
    }
    std::optional<RosterReport> report;
    if (project.rosters.covers(date)) {
        report.emplace(rosterOn(project, "--date", date), project);
        call.warn(call.has("--hire") ? QStringList() : busShortages(*report, DateRange::of(date)));
        lines << recordOfDay(*report, project, date);
    }
    call.answer(
        {{"txt", [&](QIODevice& device) { writeLines(device, lines); }},
         {"json",
          [&](QIODevice& device) { writeJson(device, report ? rosterJson(*report) : QJsonObject()); }},
         {"homeward",
          [&](QIODevice& device) { device.write(serializeProject(project, call.value("--output"))); }}});
    if (call.has("--output")) {
        writeLines(call.out, lines);
    } else if (project != before) {
        call.warn({Text::tr("Nothing is saved without --output.")});
    }
    return Solved;
}

} // namespace homeward::cli
