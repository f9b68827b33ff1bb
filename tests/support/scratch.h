#pragma once

#include "text/problem.h"

#include <QMap>
#include <QTemporaryDir>

#include <functional>
#include <ostream>

/// So that GoogleTest prints Qt's strings as text.
inline std::ostream& operator<<(std::ostream& out, const QString& text) {
    return out << '"' << text.toStdString() << '"';
}

inline void PrintTo(const QString& text, std::ostream* out) { // NOLINT(readability-identifier-naming)
    *out << text;
}

namespace homeward::test {

using Entries = QMap<QString, QByteArray>;

/// A folder that goes when the test ends.
class Scratch {
public:
    QString path(const QString& name) const { return folder_.filePath(name); }

    /// Each gives the file's path.
    QString write(const QString& name, const QByteArray& bytes) const;
    QString zip(const QString& name, const Entries& entries) const;

private:
    QTemporaryDir folder_;
};

QString samplePath(const QString& name);
QString fixturePath(const QString& name);

/// What `work` is refused with, or "not refused".
std::string refusalOf(const std::function<void()>& work);

/// A made-up feed in which bus 7 runs Alder – Midway – Brook and back, on weekdays of 2027's first quarter.
Entries smallFeed();

} // namespace homeward::test
