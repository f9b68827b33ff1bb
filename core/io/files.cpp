#include "io/files.h"

#include "io/limits.h"
#include "io/problem.h"
#include "io/text/translate.h"

#include <QDir>
#include <QFile>
#include <QFileInfo>
#include <QSaveFile>

namespace homeward::io {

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
    QSaveFile file(path);
    if (file.open(QIODevice::WriteOnly)) {
        write(file);
        // commit() in Qt 6.4 does not notice a failure of its own last flush.
        if (file.flush() && file.commit()) {
            return;
        }
    }
    throw Refusal(
        {path},
        Text::tr("The file cannot be written: %1. Nothing on the disk was changed.").arg(file.errorString()));
}

void writeFile(const QString& path, const QByteArray& bytes) {
    writeFile(path, [&](QIODevice& device) { device.write(bytes); });
}

} // namespace homeward::io
