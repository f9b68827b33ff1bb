#include "formats/files.h"

#include "text/limits.h"
#include "text/problem.h"
#include "text/translate.h"

#include <QDir>
#include <QFile>
#include <QFileInfo>
#include <QSaveFile>

#include <optional>

namespace homeward {

namespace {

/// QSaveFile in Qt 6.4 takes a short write for a success, and commit() overlooks a failure of its last flush.
/// Either would put half a file in place of a whole one when the disk fills.
class CheckedSaveFile : public QSaveFile {
public:
    using QSaveFile::QSaveFile;

    bool finish() {
        if (!failure_ && !flush()) {
            failure_ = qt_error_string();
        }
        return !failure_ && commit();
    }

    QString failure() const { return failure_.value_or(errorString()); }

protected:
    qint64 writeData(const char* data, qint64 size) override {
        const qint64 written = QSaveFile::writeData(data, size);
        if (written != size && !failure_) {
            failure_ = qt_error_string();
        }
        return written;
    }

private:
    std::optional<QString> failure_;
};

} // namespace

QByteArray readFile(const QString& path) {
    const QFileInfo info(path);
    if (!info.exists()) {
        throw Refusal({path}, Text::tr("There is no such file. Check its name and folder."));
    }
    if (info.isDir()) {
        throw Refusal({path}, Text::tr("This is a folder. Choose a file in it."));
    }
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly)) {
        throw Refusal({path}, Text::tr("The file cannot be read: %1.").arg(file.errorString()));
    }
    // In pieces, since a pipe does not tell its size.
    QByteArray bytes;
    for (QByteArray piece; !(piece = file.read(limits::megabyte)).isEmpty();) {
        bytes += piece;
        if (bytes.size() > limits::fileBytes) {
            throw Refusal(
                {path},
                Text::tr("The file is over the limit of %1 MB.").arg(limits::fileBytes / limits::megabyte));
        }
    }
    if (file.error() != QFile::NoError) {
        throw Refusal({path}, Text::tr("The file cannot be read: %1.").arg(file.errorString()));
    }
    return bytes;
}

void writeFile(const QString& path, const std::function<void(QIODevice&)>& write) {
    if (!QFileInfo(path).dir().exists()) {
        throw Refusal({path}, Text::tr("The file cannot be written, because its folder does not exist."));
    }
    CheckedSaveFile file(path);
    if (file.open(QIODevice::WriteOnly)) {
        write(file);
        if (file.finish()) {
            return;
        }
    }
    throw Refusal(
        {path},
        Text::tr("The file cannot be written: %1. Nothing on the disk was changed.").arg(file.failure()));
}

void writeFile(const QString& path, const QByteArray& bytes) {
    writeFile(path, [&](QIODevice& device) { device.write(bytes); });
}

} // namespace homeward
