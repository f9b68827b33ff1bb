#include "formats/compound_file.h"

#include "text/problem.h"

#include <QStringDecoder>
#include <QtEndian>

namespace homeward {
namespace {

// Offsets in the header.
constexpr int sectorShiftAt = 30;
constexpr int directoryAt = 48;
constexpr int smallLinksAt = 60;
constexpr int moreLinkSectorsAt = 68;
constexpr int linkSectorsAt = 76;
constexpr int headerSize = 512;

constexpr quint32 lastSector = 0xFFFFFFFA;
constexpr int entrySize = 128;
constexpr int smallSectorSize = 64;
constexpr quint32 smallStreamLimit = 4096;

} // namespace

CompoundFile::CompoundFile(QByteArray bytes, QString file)
    : file_(std::move(file)), header_(bytes.left(headerSize)) {
    const quint32 shift = wordAt(header_, sectorShiftAt) & 0xFFFF;
    if (shift != 9 && shift != 12) {
        refuse();
    }
    sectorSize_ = qint64{1} << shift;
    sectors_ = std::move(bytes.remove(0, sectorSize_));

    // The header lists the first sectors of the link table, and a chain of sectors lists the rest.
    QByteArray list = header_.mid(linkSectorsAt);
    for (quint32 next = wordAt(header_, moreLinkSectorsAt);
         next <= lastSector && list.size() < sectors_.size();) {
        list += sector(next).left(sectorSize_ - 4);
        next = wordAt(sector(next), sectorSize_ - 4);
    }
    for (qint64 at = 0;
         at + 4 <= list.size() && wordAt(list, at) <= lastSector && links_.size() < sectors_.size();
         at += 4) {
        links_ += sector(wordAt(list, at));
    }

    const QByteArray directory = chain(sectors_, sectorSize_, links_, wordAt(header_, directoryAt));
    for (qint64 at = 0; at + entrySize <= directory.size(); at += entrySize) {
        const QString name = QStringDecoder(QStringDecoder::Utf16LE).decode(directory.mid(at, 64));
        const QString key = name.section(QChar(0), 0, 0).toLower();
        const Stream stream{wordAt(directory, at + 116), wordAt(directory, at + 120)};
        if (at == 0) {
            root_ = stream;
        } else if (!streams_.contains(key)) {
            streams_[key] = stream;
        }
    }
}

QByteArray CompoundFile::read(const QString& stream) const {
    const auto [first, size] = streams_.value(stream.toLower());
    const QByteArray bytes =
        size >= smallStreamLimit
            ? chain(sectors_, sectorSize_, links_, first)
            : chain(chain(sectors_, sectorSize_, links_, root_.firstSector), smallSectorSize,
                    chain(sectors_, sectorSize_, links_, wordAt(header_, smallLinksAt)), first);
    if (bytes.size() < size) {
        refuse();
    }
    return bytes.left(size);
}

quint32 CompoundFile::wordAt(const QByteArray& bytes, qint64 offset) const {
    if (offset + 4 > bytes.size()) {
        refuse();
    }
    return qFromLittleEndian<quint32>(bytes.constData() + offset);
}

QByteArray CompoundFile::sector(quint32 index) const {
    if (index * sectorSize_ >= sectors_.size()) {
        refuse();
    }
    return sectors_.mid(index * sectorSize_, sectorSize_);
}

QByteArray CompoundFile::chain(const QByteArray& store, qint64 sectorSize, const QByteArray& links,
                               quint32 first) const {
    QByteArray bytes;
    for (quint32 index = first; index <= lastSector; index = wordAt(links, qint64{index} * 4)) {
        // A chain longer than its store runs in a circle.
        if (index * sectorSize >= store.size() || bytes.size() > store.size()) {
            refuse();
        }
        bytes += store.mid(index * sectorSize, sectorSize);
    }
    return bytes;
}

void CompoundFile::refuse() const {
    throw damagedFile(file_);
}

} // namespace homeward
