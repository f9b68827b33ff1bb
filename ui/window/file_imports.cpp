// The part of Files that takes in timetables and feeds.

#include "project/company_edits.h"
#include "project/file/project_file.h"
#include "project/import_edits.h"
#include "text/translate.h"
#include "ui/common/messages.h"
#include "ui/lines/company/line_commands.h"
#include "ui/window/files.h"
#include "ui/window/preferences.h"

#include <QFileDialog>

namespace homeward::ui {
namespace {

using Use = ImportResult::Use;

void addCompany(Project& project, const ImportResult& result) {
    addLines(project, result.company.value());
    if (result.mergesPlaces) {
        mergeLikePlaces(project);
    }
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
    // The preset stays, as the law does from line to line.
    Project project;
    project.usePreset(document_.project().preset);
    if (result.company) {
        addCompany(project, result);
    } else {
        addToLine(project, project.shown, result.line);
    }
    // The choice of routes and depots is work that the files do not hold.
    document_.reset(std::move(project), {}, result.company.has_value());
    return true;
}

void Files::import(Preview preview) {
    import(askFilesToOpen(window_, Text::tr("Import timetables"),
                          Text::tr("Timetables and GTFS feeds (*.csv *.tsv *.txt *.xlsx *.xls *.ods *.zip)")),
           preview);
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

void Files::paste(const QString& text, std::optional<Terminal> into) {
    if (const auto result = importText(window_, text, document_.project(), into)) {
        merge(*result);
    }
}

void Files::merge(const ImportResult& result) {
    const Project& open = document_.project();
    if (result.company && result.use == Use::Replace && !open.isEmpty()) {
        begin(result);
    } else if (result.company) {
        tryEdit(window_, document_, Text::tr("import lines"),
                [&](Project& project) { addCompany(project, result); });
    } else if (result.use == Use::NewLine) {
        ui::addLine(window_, document_, result.line);
    } else {
        mergeIntoLine(result.line, result.use == Use::Add);
    }
}

void Files::mergeIntoLine(const Imported& line, bool adds) {
    const Project& open = document_.project();
    // Replacing one direction also leaves trips of two lines side by side.
    const bool joinsOpenTrips =
        adds || line.trips.a.isEmpty() || line.trips.b.isEmpty() || !open.isSingleLine();
    if (joinsOpenTrips && !open.isEmpty() && !mayAdd(window_, line, open)) {
        return;
    }

    document_.edit(Text::tr("import trips"), [&](Project& project) {
        (adds || project.isEmpty() ? addToLine : replaceLine)(project, project.shown, line);
    });
}

} // namespace homeward::ui
