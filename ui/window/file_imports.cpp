// The part of Files that takes in timetables and feeds.

#include "formats/files.h"
#include "import/advice/memory.h"
#include "project/company_edits.h"
#include "project/duties/duty_setup.h"
#include "project/file/project_file.h"
#include "project/import_edits.h"
#include "report/blank_workbook.h"
#include "report/reading_summary.h"
#include "text/translate.h"
#include "ui/common/exporting.h"
#include "ui/common/messages.h"
#include "ui/dates/season_dialogs.h"
#include "ui/lines/company/line_commands.h"
#include "ui/window/files.h"
#include "ui/window/preferences.h"

#include <QFileDialog>

namespace homeward::ui {
namespace {

using Use = ImportResult::Use;

/// A single line goes to the line in view.
void takeResult(Project& project, const ImportResult& result, std::optional<Date> from = {}) {
    const bool replaces = result.use == Use::Replace && !project.isEmpty();
    takeImport(project, result.imported,
               result.isCompany ? ImportTarget{.from = from} : ImportTarget{project.shown, replaces, from});
    for (const QString& shape : result.answers.keys()) {
        rememberAnswers(project.answers, shape, result.answers[shape]);
    }
    if (result.mergesPlaces) {
        mergeLikePlaces(project);
    }
}

QString summaryOf(const ImportResult& result) {
    return (readingSummary(result.imported) << result.note).join('\n').trimmed();
}

} // namespace

void Files::open(const QStringList& paths) {
    if (paths.size() == 1 && isProjectFile(paths[0])) {
        openProject(paths[0]);
        return;
    }
    const auto result = importFiles(window_, paths, document_.project(), Preview::IfInDoubt);
    if (result && result->use != Use::Replace) {
        merge(*result);
    } else if (result && begin(*result)) {
        noteRecent(paths);
    }
}

bool Files::begin(const ImportResult& result) {
    if (!mayLeave()) {
        return false;
    }
    Project project = blankProject();
    takeResult(project, result);
    // The choice of routes and depots is work that the files do not hold.
    const bool isTown = result.isCompany && isTownNetwork(project);
    document_.reset(std::move(project), {}, result.isCompany);
    Q_EMIT imported(summaryOf(result));
    if (isTown) {
        Q_EMIT townBegun();
    }
    return true;
}

void Files::import(Preview preview) {
    import(askFilesToOpen(window_, Text::tr("Import timetables"),
                          Text::tr("Timetables and GTFS feeds (*.csv *.tsv *.txt *.xlsx *.xls *.ods *.zip)")),
           preview);
}

void Files::saveBlankWorkbook() {
    const QString name = Text::tr("Timetable and crews");
    exportAs(window_, name, name, {"Excel (*.xlsx)"},
             [](const QString& path, const Watch&) { writeFile(path, blankWorkbook()); });
}

void Files::addLine() {
    if (ui::addLine(window_, document_)) {
        Q_EMIT lineBegun();
    }
}

void Files::importFeedFolder() {
    if (const QString folder = QFileDialog::getExistingDirectory(window_, Text::tr("Import from GTFS"));
        !folder.isEmpty()) {
        import({folder}, Preview::Always);
    }
}

void Files::import(const QStringList& paths, Preview preview) {
    if (const auto result =
            paths.isEmpty() ? std::nullopt : importFiles(window_, paths, document_.project(), preview)) {
        merge(*result);
    }
}

void Files::paste(const QString& text, std::optional<LineWay> into) {
    if (const auto result = importText(window_, text, document_.project(), into)) {
        merge(*result);
    }
}

void Files::merge(const ImportResult& result) {
    const Project& open = document_.project();
    // On the start page, only a preset may have been chosen.
    Project untouched;
    untouched.usePreset(open.rules.preset);
    if (open == untouched) {
        begin(result);
        return;
    }
    const auto valid =
        result.use == Use::Replace && !open.rosters.empty() ? askValidFrom(window_, open) : ValidFrom();
    if (!valid) {
        return;
    }
    if (result.isCompany && result.use == Use::Replace && !open.isEmpty() && !valid->date) {
        begin(result);
        return;
    }
    if (result.use == Use::NewLine) {
        ui::addLine(window_, document_, result.imported);
        return;
    }
    // Replacing one direction also leaves trips of two lines side by side.
    const ImportedLine& line = result.imported.line();
    const bool joinsOpenTrips = result.use == Use::Add || !line.runsBothWays() || !open.isSingleLine();
    if (!result.isCompany && joinsOpenTrips && !open.isEmpty() && !mayAdd(window_, line, open)) {
        return;
    }
    if (tryEdit(window_, document_, result.isCompany ? Text::tr("import lines") : Text::tr("import trips"),
                [&](Project& project) { takeResult(project, result, valid->date); })) {
        Q_EMIT imported(summaryOf(result));
    }
}

} // namespace homeward::ui
