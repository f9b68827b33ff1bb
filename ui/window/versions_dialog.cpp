#include "ui/window/versions_dialog.h"

#include "formats/files.h"
#include "project/events.h"
#include "project/file/project_file.h"
#include "project/file/versions.h"
#include "text/translate.h"
#include "ui/common/messages.h"
#include "ui/common/widgets.h"

#include <QBoxLayout>
#include <QDialog>
#include <QDialogButtonBox>
#include <QListWidget>

namespace homeward::ui {
namespace {

std::optional<Version> askVersion(QWidget* parent, const std::vector<Version>& versions) {
    QDialog dialog(parent);
    dialog.setWindowTitle(Text::tr("Earlier versions"));
    auto* list = new QListWidget;
    list->setAccessibleName(dialog.windowTitle());
    for (const Version& version : versions) {
        list->addItem(Text::tr("Saved on %1")
                          .arg(languageLocale().toString(version.saved, "ddd d MMM yyyy, HH:mm:ss")));
    }
    list->setCurrentRow(0);
    QObject::connect(list, &QListWidget::itemDoubleClicked, &dialog, &QDialog::accept);
    dialog.setLayout(columnOf({paragraph(Text::tr("Each save keeps the version that it replaces. You can "
                                                  "undo going back, and no file changes until you save."),
                                         Tone::Muted),
                               list, okCancel(&dialog, Text::tr("Go back to it"))},
                              12));
    dialog.resize(440, 360);
    return dialog.exec() == QDialog::Accepted ? std::optional(versions.at(list->currentRow())) : std::nullopt;
}

} // namespace

void goBackToVersion(QWidget* parent, Document& document) {
    const std::vector<Version> versions =
        document.path().isEmpty() ? std::vector<Version>() : versionsOf(document.path());
    if (versions.empty()) {
        ask(parent, Text::tr("This project has no earlier version."),
            Text::tr("One is kept each time that you save over it."), {Text::tr("Close")});
        return;
    }
    const std::optional<Version> chosen = askVersion(parent, versions);
    Project earlier;
    const auto read = [&, path = document.path()](const Watch&) {
        // Its feed lay as seen from the project, and not from the folder of versions.
        earlier = parseProject(readFile(chosen->path), path);
    };
    if (chosen && runWithProgress(parent, Text::tr("Reading…"), Text::tr("Nothing was opened."), read)) {
        document.edit(Text::tr("go back to an earlier version"), [&](Project& project) {
            // The crews' calendars may have been sent from the later one.
            if (earlier.id.isNull() || earlier.id == project.id) {
                withdrawSince(earlier, project);
            }
            project = earlier;
        });
    }
}

} // namespace homeward::ui
