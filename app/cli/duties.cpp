#include "cli/company_input.h"
#include "cli/duty_input.h"
#include "cli/importing.h"
#include "cli/input.h"
#include "formats/files.h"
#include "project/company.h"
#include "project/duties/service_days.h"
#include "project/duties/stored_duties.h"
#include "project/file/project_file.h"
#include "report/duties/duty_cards.h"
#include "report/duties/duty_exports.h"
#include "report/duties/feed_blocks.h"
#include "report/timetable_export.h"
#include "text/dates.h"
#include "text/rule_words.h"
#include "text/translate.h"
#include "ui/print/duty_print.h"

namespace homeward::cli {
namespace {

/// The one that is asked for, or else the first of the commonest kind.
Date dateForDuties(const Call& call, const Project& project) {
    const std::optional<QDate> asked = dateOf(call, "--date");
    const DateRange dates = asked ? DateRange::of(fromQDate(*asked)) : datesForDuties(project);
    const std::vector<KindOfDay> kinds = kindsOfDay(project, dates);
    if (kinds.empty()) {
        refuseInput(
            call, {Text::tr("No trip runs from %1 to %2.").arg(isoText(dates.first), isoText(dates.last()))});
    }
    return kinds.front().dates.front();
}

ui::DutySheets dutySheetsOf(const Call& call) {
    if (!call.has("--print")) {
        return {};
    }
    const QStringList names = call.value("--print").split(',');
    for (const QString& name : names) {
        if (!QStringList{"list", "cards", "boards"}.contains(name)) {
            Call::refuse("--print", name, "list | cards | boards");
        }
    }
    return {names.contains("list"), names.contains("cards"), names.contains("boards")};
}

QStringList dutiesText(const DutyReport& report) {
    QStringList lines = QStringList{report.title()}
                        << wrapped(report.summary())
                        << wrapped({checkedDutyRulesText(report.day().rulesOfADuty())});
    if (const JudgedPtr& present = report.yardsticks().present;
        present && !report.day().settings.keepsDuties && present->verdict.breachCount() > 0) {
        lines << QString() << Text::tr("In the present duties:")
              << wrapped(report.with(present).breachLines());
    }
    lines << QString() << tableLines(dutyRows(report), {4, 5});
    for (int duty = 0; duty < std::ssize(report.schedule().duties); ++duty) {
        const Card card = dutyCard(report, duty);
        lines << QString() << card.title + " · " + card.subtitle;
        for (const Card::Line& line : card.lines) {
            lines << "  " + line.time.leftJustified(9) + line.text +
                         (line.detail.isEmpty() ? QString() : " (" + line.detail + ')');
        }
    }
    return lines;
}

} // namespace

int cutDuties(const Call& call) {
    Project project = loadForDuties(call);
    const ui::DutySheets sheets = dutySheetsOf(call);
    const duties::ServiceDay day = serviceDayOf(project, dateForDuties(call, project));
    const auto judged = std::make_shared<const duties::JudgedDay>(
        day, call.value("--replan") == "on" ? duties::makeDuties(day, {likestPlan(project, day)})
                                            : planFor(project, day));
    const DutyReport bare(project, judged);
    call.warn(bare.uncoveredLines() + bare.breachLines() + bare.warnings());
    if (const QString path = call.value("--feed-trips"); !path.isEmpty()) {
        writeFile(path, feedTripsWithBlocks(project, *judged));
    }
    const auto measured = [&] { return DutyReport(project, judged, yardsticksFor(*judged)); };
    call.answer({
        {"txt", [&](QIODevice& device) { writeLines(device, dutiesText(measured())); }},
        {"json", [&](QIODevice& device) { writeJson(device, dayDutiesJson(measured())); }},
        {"csv",
         [&](QIODevice& device) {
             writeCsv(device, call.csvStyle(), timetableRows(withBlocksAndDuties(project, judged->schedule)));
         }},
        {"xlsx",
         [&](QIODevice& device) {
             device.write(timetablesXlsx(withBlocksAndDuties(project, judged->schedule)));
         }},
        {"pdf",
         [&](QIODevice& device) { device.write(ui::dutiesPdf(sheets.hasList ? measured() : bare, sheets)); }},
        {"homeward",
         [&](QIODevice& device) {
             storeDuties(project, day, judged->plan);
             device.write(serializeProject(project, call.value("--output")));
         }},
    });
    return judged->isCovered() ? Solved : NoPlan;
}

} // namespace homeward::cli
