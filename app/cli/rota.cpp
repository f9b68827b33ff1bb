#include "cli/duty_input.h"
#include "cli/input.h"
#include "cli/roster_input.h"
#include "cli/table_input.h"
#include "formats/workbook.h"
#include "import/tables/rota_table.h"
#include "project/crew_edits.h"
#include "project/duties/stored_duties.h"
#include "project/file/project_file.h"
#include "project/new_roster.h"
#include "project/planning.h"
#include "project/project_dates.h"
#include "project/rota_edits.h"
#include "report/rota/rota_exports.h"
#include "text/dates.h"
#include "text/rule_words.h"
#include "text/translate.h"
#include "ui/print/rota_print.h"

namespace homeward::cli {
namespace {

/// The dispatcher's own, a new one, or else the stored one brought up to date.
UsualWeeks makeRotas(const Call& call, Project& project, DateRange dates) {
    if (!call.has("--ours") && (call.value("--replan") != "on" || project.rotas.empty())) {
        return updateRotas(project, dates).weeks;
    }
    planDuties(project, dates);
    for (rota::Rota& rota : project.rotas) {
        rota = rota.since(dates.first);
    }
    UsualWeeks weeks = usualWeeksFrom(operationOf(project, dates), dates.first);
    if (const QString path = call.value("--ours"); !path.isEmpty()) {
        RotaTables read;
        readTable(call, project, "--ours", path, [&](const Workbook& book, const Answers& answers) {
            return (read = readRotaTables(book, weeks, project.rotaKind, dates.first, answers)).remarks;
        });
        takeRotas(project, read.rotas, weeks);
        return weeks;
    }
    for (const auto& [depot, week] : weeks) {
        project.rotas = rotasMadeAgain(operationOf(project, dates), week, project.rotaKind, dates.first);
    }
    return weeks;
}

QStringList rotasText(const std::vector<RotaReport>& reports) {
    QStringList lines;
    for (const RotaReport& report : reports) {
        lines << report.title() << wrapped({(report.summary() << report.rowlessText()).join(' ').trimmed()})
              << QString() << tableLines(rotaRows(report), {0, 9}) << QString();
    }
    return lines << wrapped({checkedRulesText(reports.front().week().rules())});
}

} // namespace

int showRotas(const Call& call) {
    Project project = loadForDuties(call);
    const Date from = mondayOf(fromQDate(dateOf(call, "--start").value_or(toQDate(planningWeek(project)))));
    const DateRange dates{from, from + Days(4 * daysInWeek)};
    if (call.has("--crews")) {
        takeCrewList(project, crewsIn(call, project), std::min(toQDate(from), QDate::currentDate()));
    }
    plannable(project, dates);
    project.basis = roster::Basis::Rota;
    const UsualWeeks weeks = makeRotas(call, project, dates);
    const std::vector<RotaReport> reports = rotaReports(project, weeks, from);
    if (reports.empty()) {
        refuseInput(call, {Text::tr("No duty can be made of these trips.")});
    }
    QStringList faults;
    std::ranges::for_each(reports, [&](const RotaReport& report) { faults << report.faultLines(); });
    faults.removeDuplicates();
    call.warn(faults);

    call.answer({
        {"txt", [&](QIODevice& device) { writeLines(device, rotasText(reports)); }},
        {"json",
         [&](QIODevice& device) {
             writeJson(device, {{"rotas", rotaListJson(project, from)},
                                {"faults", QJsonArray::fromStringList(faults)}});
         }},
        {"csv",
         [&](QIODevice& device) {
             if (reports.size() > 1) {
                 throw Refusal(
                     {},
                     Text::tr("CSV holds one rota, and there are %1. Write XLSX, which has a sheet for each.")
                         .arg(reports.size()));
             }
             writeCsv(device, call.csvStyle(), rotaRows(reports.front()));
         }},
        {"xlsx", [&](QIODevice& device) { device.write(rotasXlsx(reports)); }},
        {"pdf", [&](QIODevice& device) { device.write(ui::rotasPdf(reports)); }},
        {"homeward",
         [&](QIODevice& device) { device.write(serializeProject(project, call.value("--output"))); }},
    });
    return Solved;
}

} // namespace homeward::cli
