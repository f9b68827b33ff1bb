#include "ui/document/autosave.h"

#include "formats/files.h"
#include "project/file/project_file.h"
#include "text/translate.h"

#include <QDir>
#include <QStandardPaths>
#include <QUuid>

namespace homeward::ui {
namespace {

constexpr std::chrono::milliseconds delay{1000};

QDir folder() {
    return {QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/recovery"};
}

QByteArray contentOrNothing(const QString& path) {
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

void removeCopy(const QString& copy) {
    QFile::remove(copy);
    QFile::remove(copy + ".origin");
    QFile::remove(copy + ".digest");
}

} // namespace

void Autosave::Orphan::discard() const {
    removeCopy(copy);
}

QString Autosave::Orphan::setAside() const {
    QFile::rename(copy, copy + ".unread");
    return copy + ".unread";
}

Autosave::Autosave(Document& document)
    : document_(document), copy_(folder().filePath(QUuid::createUuid().toString(QUuid::Id128) + ".homeward")),
      lock_(copy_ + ".lock") {
    delay_.setSingleShot(true);
    delay_.setInterval(delay);
    connect(&delay_, &QTimer::timeout, this, &Autosave::saveAside);
    connect(&document, &Document::replaced, &job_, &Job::cancel);
    connect(&job_, &Job::failed, this, [this](const Problems& problems) {
        Q_EMIT failed(Text::tr("Autosave failed. %1").arg(problems.front().message));
    });
    // Not restarted by later edits, or steady typing would put it off for ever.
    const auto schedule = [this] {
        if (!delay_.isActive()) {
            delay_.start();
        }
    };
    connect(&document, &Document::changed, this, schedule);
    connect(&document, &Document::fileStateChanged, this, [this] {
        if (!document_.isModified()) {
            job_.cancel();
            removeCopy(copy_);
        }
    });
}

Autosave::~Autosave() {
    removeCopy(copy_);
}

/// A large company's rosters take long enough to write out that the window would stall.
void Autosave::saveAside() {
    if (job_.isRunning()) {
        delay_.start();
    } else if (document_.isModified()) {
        job_.start([project = document_.project()](const Watch&) { return serializeProject(project); },
                   [this](const QByteArray& bytes) { write([&] { return bytes; }); });
    }
}

bool Autosave::saveNow() {
    job_.cancel();
    return write([this] { return serializeProject(document_.project()); });
}

bool Autosave::write(const std::function<QByteArray()>& bytes) {
    if (!document_.isModified()) {
        return true;
    }
    try {
        folder().mkpath(".");
        if (!lock_.isLocked()) {
            lock_.tryLock();
        }
        writeFile(copy_ + ".origin", document_.path().toUtf8());
        writeFile(copy_, bytes());
        // Last, so that a crash never leaves the digest of a later file beside earlier work.
        writeFile(copy_ + ".digest", document_.digestOnDisk());
        return true;
    } catch (const Refusal& refusal) {
        Q_EMIT failed(Text::tr("Autosave failed. %1").arg(QString::fromUtf8(refusal.what())));
        return false;
    }
}

std::optional<Autosave::Orphan> Autosave::findOrphan() const {
    for (const QFileInfo& file : folder().entryInfoList({"*.homeward"}, QDir::Files, QDir::Time)) {
        auto lock = std::make_shared<QLockFile>(file.filePath() + ".lock");
        // Age says nothing: only the death of its process frees a lock.
        lock->setStaleLockTime(0);
        if (file.filePath() != copy_ && lock->tryLock()) {
            return Orphan{file.filePath(), QString::fromUtf8(contentOrNothing(file.filePath() + ".origin")),
                          contentOrNothing(file.filePath() + ".digest"), lock};
        }
    }
    return std::nullopt;
}

} // namespace homeward::ui
