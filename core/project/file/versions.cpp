#include "project/file/versions.h"

#include "formats/files.h"
#include "text/problem.h"
#include "text/translate.h"

#include <QDir>
#include <QFileInfo>

namespace homeward {
namespace {

QDir folderOfVersions(const QString& path) {
    return {QFileInfo(path).absoluteFilePath() + ".versions"};
}

/// A version is named like "12 2027-02-01 14.03.22.homeward". The number gives the order, whatever the clock
/// did.
constexpr const char* timeInName = "yyyy-MM-dd HH.mm.ss";

int numberOf(const Version& version) {
    return QFileInfo(version.path).fileName().section(' ', 0, 0).toInt();
}

bool holds(const QString& path, const QByteArray& bytes) {
    QFile file(path);
    return file.size() == bytes.size() && file.open(QIODevice::ReadOnly) && file.readAll() == bytes;
}

QString keepVersion(const QString& path) {
    const std::vector<Version> known = versionsOf(path);
    const QDir folder = folderOfVersions(path);
    QString copy = folder.filePath(QString("%1 %2.homeward")
                                       .arg(known.empty() ? 1 : numberOf(known.front()) + 1)
                                       .arg(QFileInfo(path).lastModified().toString(timeInName)));
    if (!folder.mkpath(".") || !QFile::copy(path, copy)) {
        throw Refusal({path},
                      Text::tr("The file was not replaced, because no copy of it could be kept in %1.")
                          .arg(QDir::toNativeSeparators(folder.path())));
    }
    return copy;
}

} // namespace

std::vector<Version> versionsOf(const QString& path) {
    std::vector<Version> versions;
    for (const QFileInfo& file : folderOfVersions(path).entryInfoList({"*.homeward"}, QDir::Files)) {
        const Version version{file.filePath(),
                              QDateTime::fromString(file.completeBaseName().section(' ', 1), timeInName)};
        // Any other file there is the user's, and must not be cleared away.
        if (numberOf(version) > 0 && version.saved.isValid()) {
            versions.push_back(version);
        }
    }
    std::ranges::sort(versions, std::greater(), numberOf);
    return versions;
}

QString writeKeepingVersion(const QString& path, const QByteArray& bytes) {
    QString kept = QFileInfo(path).isFile() && !holds(path, bytes) ? keepVersion(path) : QString();
    try {
        writeFile(path, bytes);
    } catch (const Refusal&) {
        if (!kept.isEmpty()) {
            QFile::remove(kept);
        }
        throw;
    }
    const std::vector<Version> versions = versionsOf(path);
    for (std::size_t index = mostVersionsKept; index < versions.size(); ++index) {
        QFile::remove(versions[index].path);
    }
    return kept;
}

} // namespace homeward
