#pragma once

#include <QDateTime>
#include <QString>

#include <vector>

// The earlier versions of a project file. They lie in a folder beside it, so that they move with it.

namespace homeward {

inline constexpr int mostVersionsKept = 10;

struct Version {
    QString path;
    QDateTime saved;
};

/// The newest first.
std::vector<Version> versionsOf(const QString& path);

/// Writes a file in one step, and keeps what it replaces. Gives the path of that version, or nothing if there
/// was no other content. Throws Refusal, and then the file is as it was.
QString writeKeepingVersion(const QString& path, const QByteArray& bytes);

} // namespace homeward
