#include "ui/common/messages.h"

#include "text/written_dates.h"
#include "ui/common/widgets.h"

#include <QApplication>
#include <QFileDialog>
#include <QMessageBox>
#include <QProgressBar>
#include <QProgressDialog>
#include <QPushButton>
#include <QSettings>
#include <QTimer>

namespace homeward::ui {
namespace {

constexpr auto folderKey = "folder";

QString endingOf(const QString& filter) {
    return filter.section("*.", 1, 1).section(')', 0, 0).trimmed();
}

void fill(QMessageBox& box, const QString& heading, const QString& detail) {
    // Only the main text can be kept from being read as markup.
    box.setWindowTitle("Homeward");
    box.setTextFormat(Qt::PlainText);
    box.setText(detail.isEmpty() ? heading : heading + "\n\n" + detail);
}

} // namespace

void showProblems(QWidget* parent, const QString& heading, Problems problems) {
    constexpr int mostInSight = 5;
    for (Problem& problem : problems) {
        problem.message = withLocalDates(problem.message);
    }
    QMessageBox box(parent);
    fill(box, heading, describe(problems, mostInSight).join("\n\n"));
    box.setIcon(QMessageBox::Warning);
    box.setEscapeButton(box.addButton(Text::tr("Close"), QMessageBox::RejectRole));
    if (problems.size() > mostInSight) {
        box.setDetailedText(describe(problems, 1000).join('\n'));
    }
    box.exec();
}

int ask(QWidget* parent, const QString& question, const QString& detail, const QStringList& choices) {
    QMessageBox box(parent);
    fill(box, question, detail);
    box.setIcon(QMessageBox::Question);
    QList<QAbstractButton*> buttons;
    for (const QString& choice : choices) {
        buttons << box.addButton(choice, QMessageBox::ActionRole);
    }
    box.setDefaultButton(qobject_cast<QPushButton*>(buttons.front()));
    box.setEscapeButton(buttons.back());
    box.exec();
    return static_cast<int>(
        buttons.indexOf(box.clickedButton() != nullptr ? box.clickedButton() : buttons.back()));
}

QStringList askFilesToOpen(QWidget* parent, const QString& title, const QString& filter) {
    QStringList paths = QFileDialog::getOpenFileNames(parent, title, QSettings().value(folderKey).toString(),
                                                      filter + ";;" + Text::tr("All files (*)"));
    if (!paths.isEmpty()) {
        QSettings().setValue(folderKey, QFileInfo(paths.front()).absolutePath());
    }
    return paths;
}

QStringList askTablesToOpen(QWidget* parent, const QString& title) {
    return askFilesToOpen(parent, title, Text::tr("Tables (*.csv *.tsv *.txt *.xlsx *.xls *.ods)"));
}

QString askFolder(QWidget* parent, const QString& title) {
    return QFileDialog::getExistingDirectory(parent, title, QSettings().value(folderKey).toString());
}

QString askFileToSave(QWidget* parent, const QString& title, const QString& name,
                      const QStringList& filters) {
    QFileDialog dialog(parent, title, QSettings().value(folderKey).toString(), filters.join(";;"));
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix(endingOf(filters.front()));
    dialog.selectFile(name + '.' + dialog.defaultSuffix());
    QObject::connect(&dialog, &QFileDialog::filterSelected, &dialog,
                     [&](const QString& filter) { dialog.setDefaultSuffix(endingOf(filter)); });
    if (dialog.exec() != QDialog::Accepted) {
        return {};
    }
    QString path = dialog.selectedFiles().front();
    QSettings().setValue(folderKey, QFileInfo(path).absolutePath());
    if (std::ranges::any_of(filters, [&](const QString& filter) {
            return path.endsWith('.' + endingOf(filter), Qt::CaseInsensitive);
        })) {
        return path;
    }
    // The dialog took "line 2.1" to have an ending, and so has not asked about this file.
    path += '.' + dialog.defaultSuffix();
    const bool mayWrite = !QFile::exists(path) || ask(parent, Text::tr("%1 exists. Replace it?").arg(path),
                                                      {}, {Text::tr("Replace"), Text::tr("Cancel")}) == 0;
    return mayWrite ? path : QString();
}

bool runWithProgress(QWidget* parent, const QString& doing, const QString& failure,
                     const std::function<void(const Watch&)>& work) {
    using namespace std::chrono_literals;
    bool isDone = false;
    Problems problems;
    {
        // The job is destroyed first, and waits, so `work` may use its caller's variables.
        QProgressDialog progress(doing, Text::tr("Cancel"), 0, 0, parent);
        progress.setWindowTitle("Homeward");
        auto* bar = new QProgressBar;
        bar->setRange(0, 0);
        bar->setTextVisible(false);
        progress.setBar(bar);
        // Otherwise it takes a step with no percentage for the end, and closes.
        progress.setAutoReset(false);
        progress.reset();
        QEventLoop loop;
        Job job;
        QObject::connect(&job, &Job::failed, &job, [&](const Problems& found) { problems = found; });
        QObject::connect(&job, &Job::runningChanged, &job, [&] {
            if (!job.isRunning()) {
                loop.quit();
                progress.accept();
            }
        });
        job.start(
            [&](const Watch& watch) {
                work(watch);
                return true;
            },
            [&](bool) { isDone = true; });
        QTimer::singleShot(300ms, &loop, &QEventLoop::quit);
        loop.exec(QEventLoop::ExcludeUserInputEvents);

        QTimer ticker;
        QObject::connect(&ticker, &QTimer::timeout, &progress, [&] {
            progress.setMaximum(job.percent() > 0 ? 101 : 0);
            progress.setValue(job.percent());
        });
        ticker.start(100ms);
        QObject::connect(&progress, &QProgressDialog::canceled, &job, &Job::cancel);
        if (job.isRunning()) {
            progress.exec();
        }
    }
    if (!problems.empty()) {
        showProblems(parent, failure, problems);
    }
    return isDone;
}

} // namespace homeward::ui
