#pragma once

#include <QByteArray>
#include <QIODevice>
#include <QString>

#include <functional>

namespace homeward {

/// Throws Refusal if the file is missing, unreadable or over limits::fileBytes.
QByteArray readFile(const QString& path);

/// Replaces the file in one step: if anything fails, or the process dies, the old file is whole. Throws
/// Refusal.
void writeFile(const QString& path, const std::function<void(QIODevice&)>& write);
void writeFile(const QString& path, const QByteArray& bytes);

} // namespace homeward
