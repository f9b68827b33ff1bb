#include "ui/window/files.h"

#include "formats/files.h"
#include "project/company.h"
#include "project/file/project_file.h"
#include "text/rule_words.h"
#include "text/translate.h"
#include "ui/common/messages.h"
#include "ui/lines/timetable/terminals_dialog.h"
#include "ui/window/preferences.h"

#include <QApplication>
#include <QDir>
#include <QFileInfo>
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

Project Files::blankProject() const {
    // The preset stays, as the law does from line to line.
    const Preset last = document_.project().rules.preset;
    Project project;
    project.usePreset(last == Preset::Basic ? suggestedPreset() : last);
    project.basis = roster::Basis::Rota;
    return project;
}

void Files::newLine() {
    if (mayLeave()) {
        document_.reset(blankProject());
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

void Files::openFinished(const Sample& sample) {
    Project project;
    if (mayLeave() &&
        runWithProgress(window_, Text::tr("Planning the sample's month…"), Text::tr("Nothing was opened."),
                        [&](const Watch& watch) { project = sample.finished(watch); })) {
        document_.reset(std::move(project));
    }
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

bool Files::mayDropUnreadCell() {
    return document_.unreadCell().isEmpty() ||
           ask(window_, Text::tr("A cell on the Crews page cannot be read, and would be lost."),
               document_.unreadCell(), {Text::tr("Go on without it"), Text::tr("Cancel")}) == 0;
}

bool Files::saveTo(const QString& path) {
    if (!mayDropUnreadCell()) {
        return false;
    }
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
        return mayDropUnreadCell();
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
                           Text::tr("%1 can be recovered as it was at %2.").arg(projectTitle(project), when),
                           {Text::tr("Recover"), Text::tr("Discard"), Text::tr("Later")});
    if (choice == 0) {
        document_.recover(std::move(project), orphan->originalPath, orphan->originalDigest);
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
    return document_.path().isEmpty() ? projectTitle(project).replace(unfit, "_")
                                      : QFileInfo(document_.path()).completeBaseName();
}

} // namespace homeward::ui
