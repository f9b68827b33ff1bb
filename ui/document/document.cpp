#include "ui/document/document.h"

#include "formats/files.h"
#include "project/events.h"
#include "project/file/project_file.h"

#include <QCryptographicHash>
#include <QFile>

namespace homeward::ui {
namespace {

/// Of the content, since a file's time may be too coarse, or change when nothing else has.
QByteArray digestOf(const QString& path) {
    QFile file(path);
    QCryptographicHash hash(QCryptographicHash::Sha256);
    return !path.isEmpty() && file.open(QIODevice::ReadOnly) && hash.addData(&file) ? hash.result()
                                                                                    : QByteArray();
}

} // namespace

/// The one command. The project that it puts away holds the pairs that were on screen, so undo and redo bring
/// back the very plan.
class Document::Swap : public QUndoCommand {
public:
    Swap(Document& document, const QString& name, Project other)
        : QUndoCommand(QString(name).replace('&', "&&")), document_(document), other_(std::move(other)) {}

    void undo() override { redo(); }
    void redo() override {
        Project& project = document_.project_;
        std::swap(project, other_);
        if (std::exchange(isDone_, true) && document_.hasSentCalendars_) {
            withdrawSince(project, other_);
        }
        if (project.shown != other_.shown || project.lines.size() != other_.lines.size()) {
            Q_EMIT document_.otherLineShown();
        }
        Q_EMIT document_.changed();
    }

private:
    Document& document_;
    Project other_;
    bool isDone_ = false; ///< It has been made once.
};

Document::Document() {
    connect(&undo_, &QUndoStack::cleanChanged, this, &Document::fileStateChanged);
}

Document::~Document() {
    // The stack signals as it is destroyed.
    undo_.disconnect();
}

void Document::edit(const QString& name, const std::function<void(Project&)>& change) {
    Project next = project_;
    change(next);
    if (next != project_) {
        undo_.push(new Swap(*this, name, std::move(next)));
    }
}

void Document::rememberPairs(std::vector<NamedRoundTrip> pairs) {
    if (project_.remembersPairs()) {
        project_.line(project_.shown).pairs = std::move(pairs);
    }
}

void Document::showWeek(QDate anyDay) {
    if (std::exchange(project_.week, anyDay) != anyDay) {
        Q_EMIT changed();
    }
}

void Document::showLine(LineId line) {
    if (std::exchange(project_.shown, line) != line) {
        Q_EMIT otherLineShown();
        Q_EMIT changed();
    }
}

void Document::reset(Project project, const QString& path, bool isModified) {
    project_ = std::move(project);
    path_ = path;
    digestOnDisk_ = digestOf(path);
    hasSentCalendars_ = false;
    undo_.clear();
    if (isModified) {
        undo_.resetClean();
    }
    Q_EMIT replaced();
    Q_EMIT otherLineShown();
    Q_EMIT changed();
    Q_EMIT fileStateChanged();
}

bool Document::hasChangedOnDisk() const {
    return QFile::exists(path_) && digestOf(path_) != digestOnDisk_;
}

void Document::save(const QString& path) {
    writeFile(path, serializeProject(project_));
    path_ = path;
    digestOnDisk_ = digestOf(path);
    undo_.setClean();
    Q_EMIT fileStateChanged();
}

} // namespace homeward::ui
