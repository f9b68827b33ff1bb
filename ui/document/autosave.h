#pragma once

#include "ui/document/document.h"
#include "ui/document/job.h"

#include <QLockFile>
#include <QTimer>

namespace homeward::ui {

/// Keeps a copy of unsaved work where the next start will look. Each window locks its own copy, so one whose
/// lock has no living owner is what a crash left.
class Autosave : public QObject {
    Q_OBJECT

public:
    /// Unsaved work from a window that is gone. It is locked while this lives.
    struct Orphan {
        QString copy;
        QString originalPath;
        QByteArray originalDigest; ///< Empty if it is not known.
        std::shared_ptr<QLockFile> lock;

        void discard() const;

        /// For a copy that cannot be read: it is kept, but not offered again. Gives its new path.
        QString setAside() const;
    };

    explicit Autosave(Document& document);
    ~Autosave() override;

    /// The newest first.
    std::optional<Orphan> findOrphan() const;

    /// False if the copy could not be written.
    bool saveNow();

Q_SIGNALS:
    void failed(const QString& message);

private:
    void saveAside();
    bool write(const std::function<QByteArray()>& bytes);

    Document& document_;
    QString copy_;
    QLockFile lock_;
    QTimer delay_;
    Job job_;
};

} // namespace homeward::ui
