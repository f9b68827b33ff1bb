#include "ui/window/files.h"

#include "formats/files.h"
#include "project/edits.h"
#include "project/project_file.h"
#include "text/translate.h"
#include "ui/common/messages.h"
#include "ui/timetable/terminals_dialog.h"
#include "ui/window/preferences.h"

#include <QApplication>
#include <QFileDialog>
#include <QRegularExpression>

namespace homeward::ui {
namespace {

/// A cell that is being typed in is work too.
void commitOpenEditor() {
    if (QWidget* focus = QApplication::focusWidget();
        focus != nullptr && focus->inherits("QLineEdit") && focus->parentWidget() != nullptr) {
        focus->parentWidget()->setFocus();
    }
}

} // namespace

Files::Files(Document& document, QWidget* window)
    : document_(document), window_(window), autosave_(document) {}

void Files::newLine() {
    if (mayLeave()) {
        document_.reset({});
        editTerminals(window_, document_);
        Q_EMIT lineBegun();
    }
}

void Files::open() {
    const QStringList paths = askFilesToOpen(
        window_, Text::tr("Open a project, or the timetables out and back"),
        Text::tr("Projects and timetables (*.homeward *.csv *.tsv *.txt *.xlsx *.xls *.ods *.zip)"));
    if (!paths.isEmpty()) {
        open(paths);
    }
}

void Files::open(const QStringList& paths) {
    if (paths.size() == 1 && isProjectFile(paths[0])) {
        openProject(paths[0]);
        return;
    }
    const auto result = importFiles(window_, paths, document_.project(), Preview::IfInDoubt);
    if (result && result->adds) {
        merge(*result);
    } else if (result && mayLeave()) {
        // The preset stays, as the law does from line to line.
        Project project;
        project.usePreset(document_.project().preset);
        addToLine(project, result->line);
        noteRecent(paths);
        document_.reset(std::move(project));
    }
}

void Files::openProject(const QString& path) {
    Project project;
    const auto read = [&] {
        return runWithProgress(window_, Text::tr("Reading…"), Text::tr("Nothing was opened."),
                               [&](const Watch&) { project = parseProject(readFile(path), path); });
    };
    // Read again after the question, since its answer may have saved over this very file.
    const bool wasModified = document_.isModified();
    if (read() && mayLeave() && (!wasModified || read())) {
        noteRecent({path});
        document_.reset(std::move(project), QFileInfo(path).absoluteFilePath());
    }
}

void Files::openSample(const Sample& sample) {
    if (mayLeave()) {
        document_.reset(sample.project());
    }
}

void Files::import() {
    import(
        askFilesToOpen(window_, Text::tr("Import timetables"),
                       Text::tr("Timetables and GTFS feeds (*.csv *.tsv *.txt *.xlsx *.xls *.ods *.zip)")));
}

void Files::importFeedFolder() {
    if (const QString folder = QFileDialog::getExistingDirectory(window_, Text::tr("Import from GTFS"));
        !folder.isEmpty()) {
        import({folder});
    }
}

void Files::import(const QStringList& paths) {
    if (const auto result = paths.isEmpty()
                                ? std::nullopt
                                : importFiles(window_, paths, document_.project(), Preview::Always)) {
        merge(*result);
    }
}

void Files::paste(const QString& text, std::optional<Terminal> into) {
    if (const auto result = importText(window_, text, document_.project(), into)) {
        merge(*result);
    }
}

void Files::merge(const ImportResult& result) {
    // Replacing one direction also leaves trips of two lines side by side.
    const bool joinsOpenTrips = result.adds || result.line.trips.a.isEmpty() || result.line.trips.b.isEmpty();
    if (joinsOpenTrips && !document_.project().isEmpty() &&
        !mayAdd(window_, result.line, document_.project())) {
        return;
    }
    document_.edit(Text::tr("import trips"), [&](Project& project) {
        (result.adds || project.isEmpty() ? addToLine : replaceLine)(project, result.line);
    });
}

bool Files::save() {
    commitOpenEditor();
    if (document_.path().isEmpty()) {
        return saveAs();
    }
    if (document_.hasChangedOnDisk()) {
        const int choice = ask(window_,
                               Text::tr("%1 has changed on the disk since you opened it.")
                                   .arg(QDir::toNativeSeparators(document_.path())),
                               Text::tr("Overwriting it would lose those changes."),
                               {Text::tr("Save as…"), Text::tr("Overwrite"), Text::tr("Cancel")});
        if (choice != 1) {
            return choice == 0 && saveAs();
        }
    }
    return saveTo(document_.path());
}

bool Files::saveAs() {
    commitOpenEditor();
    const QString path = askFileToSave(window_, Text::tr("Save the project"), baseName(),
                                       {Text::tr("Homeward project (*.homeward)")});
    return !path.isEmpty() && saveTo(path);
}

bool Files::saveTo(const QString& path) {
    try {
        document_.save(path);
        noteRecent({path});
        return true;
    } catch (const Refusal& refusal) {
        showProblems(window_,
                     Text::tr("The project was not saved. Your work is still open: try another folder."),
                     refusal.problems());
        return false;
    }
}

bool Files::mayLeave() {
    commitOpenEditor();
    if (!document_.isModified()) {
        return true;
    }
    const int choice = ask(window_, Text::tr("Save the changes to %1?").arg(baseName()), {},
                           {Text::tr("Save"), Text::tr("Don't save"), Text::tr("Cancel")});
    return choice == 1 || (choice == 0 && save());
}

bool Files::recover() {
    const auto orphan = autosave_.findOrphan();
    if (!orphan) {
        return false;
    }
    Project project;
    try {
        project = parseProject(readFile(orphan->copy), orphan->copy);
    } catch (const Refusal& refusal) {
        showProblems(
            window_,
            Text::tr("Unsaved work was found, but cannot be read. It is kept as %1.").arg(orphan->setAside()),
            refusal.problems());
        return false;
    }
    const QString when =
        languageLocale().toString(QFileInfo(orphan->copy).lastModified(), QLocale::ShortFormat);
    const int choice = ask(window_, Text::tr("Homeward closed before your work was saved."),
                           Text::tr("The line %1 – %2 can be recovered as it was at %3.")
                               .arg(project.names.a, project.names.b, when),
                           {Text::tr("Recover"), Text::tr("Discard"), Text::tr("Later")});
    if (choice == 0) {
        const bool originalIsNewer =
            QFileInfo(orphan->originalPath).lastModified() > QFileInfo(orphan->copy).lastModified();
        document_.reset(std::move(project), originalIsNewer ? QString() : orphan->originalPath, true);
    }
    // The old copy goes only once there is a new one.
    if (choice == 1 || (choice == 0 && autosave_.saveNow())) {
        orphan->discard();
    }
    return choice == 0;
}

QString Files::baseName() const {
    static const QRegularExpression unfit(R"([<>:"/\\|?*])");
    const Project& project = document_.project();
    return document_.path().isEmpty() ? QString(project.names.a + " – " + project.names.b).replace(unfit, "_")
                                      : QFileInfo(document_.path()).completeBaseName();
}

} // namespace homeward::ui
