#include "ui/document/document.h"

#include "project/duties/stored_duties.h"
#include "project/events.h"
#include "project/file/project_file.h"
#include "project/file/versions.h"
#include "project/project_patch.h"
#include "project/record/closing.h"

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
        : QUndoCommand(QString(name).replace('&', "&&")), document_(document), first_(std::move(other)) {}

    void undo() override { redo(); }
    void redo() override {
        Project& project = document_.project_;
        Project next = other_ ? other_->appliedTo(project) : *std::exchange(first_, std::nullopt);
        Project left = std::exchange(project, std::move(next));
        if (other_ && document_.hasSentCalendars_) {
            withdrawSince(project, left);
        }
        const bool showsOtherLine = project.shown != left.shown || project.lines.size() != left.lines.size();
        other_.emplace(project, std::move(left));
        if (showsOtherLine) {
            Q_EMIT document_.otherLineShown();
        }
        Q_EMIT document_.changed();
    }

private:
    Document& document_;
    std::optional<Project> first_; ///< What the edit made, until the step has been taken once.
    std::optional<ProjectPatch> other_;
};

Document::Document(std::function<Moment()> now) : now_(std::move(now)) {
    connect(&undo_, &QUndoStack::cleanChanged, this, &Document::fileStateChanged);
}

Document::~Document() {
    // The stack signals as it is destroyed.
    undo_.disconnect();
}

void Document::edit(const QString& name, const std::function<void(Project&)>& change) {
    Project next = project_;
    change(next);
    try {
        admitChange(project_, next, name, now_());
    } catch (const Refusal& refusal) {
        Q_EMIT refused(refusal.problems());
        return;
    }
    if (next != project_) {
        undo_.push(new Swap(*this, name, std::move(next)));
    }
}

void Document::rememberPairs(std::vector<NamedRoundTrip> pairs) {
    if (project_.remembersPairs()) {
        project_.line(project_.shown).pairs = std::move(pairs);
    }
}

void Document::rememberDuties(const duties::ServiceDay& day, duties::DayPlan plan) {
    storeDuties(project_, day, std::move(plan));
}

void Document::rememberPlans(const Project& planned) {
    project_.dutyPlans = planned.dutyPlans;
    project_.rotas = planned.rotas;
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

void Document::recover(Project project, const QString& path, const QByteArray& digest) {
    reset(std::move(project), path, true);
    digestOnDisk_ = digest;
}

bool Document::hasChangedOnDisk() const {
    return QFile::exists(path_) && digestOf(path_) != digestOnDisk_;
}

void Document::save(const QString& path) {
    writeKeepingVersion(path, serializeProject(project_, path));
    path_ = path;
    digestOnDisk_ = digestOf(path);
    undo_.setClean();
    Q_EMIT fileStateChanged();
}

} // namespace homeward::ui
