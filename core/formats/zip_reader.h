#pragma once

#include "formats/csv_reader.h"

#include <QStringList>

#include <memory>

struct zip;

namespace homeward {

/// A zip archive, from a file or from memory. Everything throws Refusal at damage or encryption.
class ZipReader {
public:
    /// `unpackedLimit` bounds the sum of all that is read, whatever sizes the archive claims.
    ZipReader(const QString& path, qint64 unpackedLimit);
    ZipReader(QByteArray bytes, QString name, qint64 unpackedLimit);

    static bool looksLikeZip(const QByteArray& start) {
        return start.startsWith("PK\3\4") || start.startsWith("PK\5\6");
    }

    QStringList entries() const;
    bool has(const QString& entry) const;
    qint64 unpackedSize(const QString& entry) const;

    /// The archive must outlive the source.
    ByteSource open(const QString& entry);
    QByteArray read(const QString& entry);

private:
    void checkUnpacked(qint64 size) const;

    QString name_;
    QByteArray bytes_;
    std::shared_ptr<zip> archive_;
    qint64 limit_;
    qint64 unpacked_ = 0;
};

} // namespace homeward
