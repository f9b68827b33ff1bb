#pragma once

#include <QByteArray>
#include <QMap>
#include <QString>

namespace homeward {

/// The file system inside old Office files, as [MS-CFB] defines it. Throws Refusal at damage.
class CompoundFile {
public:
    CompoundFile(QByteArray bytes, QString file);

    bool has(const QString& stream) const { return streams_.contains(stream.toLower()); }
    QByteArray read(const QString& stream) const;

private:
    struct Stream {
        quint32 firstSector = 0;
        quint32 size = 0;
    };

    quint32 wordAt(const QByteArray& bytes, qint64 offset) const;
    QByteArray sector(quint32 index) const;
    QByteArray chain(const QByteArray& store, qint64 sectorSize, const QByteArray& links,
                     quint32 first) const;
    [[noreturn]] void refuse() const;

    QString file_;
    QByteArray header_;
    QByteArray sectors_;
    qint64 sectorSize_ = 0;
    QByteArray links_;
    Stream root_;
    QMap<QString, Stream> streams_;
};

} // namespace homeward
