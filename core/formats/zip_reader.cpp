#include "formats/zip_reader.h"

#include "text/limits.h"
#include "text/translate.h"

#include <zip.h>

#include <array>

namespace homeward {
namespace {

std::shared_ptr<zip> openArchive(zip_source_t* source, const QString& name) {
    zip_t* archive = source == nullptr ? nullptr : zip_open_from_source(source, ZIP_RDONLY, nullptr);
    if (archive == nullptr) {
        zip_source_free(source);
        throw damagedFile(name);
    }
    return {archive, zip_discard};
}

} // namespace

ZipReader::ZipReader(const QString& path, qint64 unpackedLimit)
    : name_(path),
      archive_(openArchive(zip_source_file_create(path.toUtf8().constData(), 0, -1, nullptr), path)),
      limit_(unpackedLimit) {}

ZipReader::ZipReader(QByteArray bytes, QString name, qint64 unpackedLimit)
    : name_(std::move(name)), bytes_(std::move(bytes)),
      archive_(openArchive(zip_source_buffer_create(bytes_.constData(), bytes_.size(), 0, nullptr), name_)),
      limit_(unpackedLimit) {}

QStringList ZipReader::entries() const {
    QStringList names;
    for (zip_int64_t index = 0; index < zip_get_num_entries(archive_.get(), 0); ++index) {
        names << QString::fromUtf8(zip_get_name(archive_.get(), index, 0));
    }
    return names;
}

bool ZipReader::has(const QString& entry) const {
    return zip_name_locate(archive_.get(), entry.toUtf8().constData(), ZIP_FL_NOCASE) >= 0;
}

qint64 ZipReader::unpackedSize(const QString& entry) const {
    zip_stat_t facts;
    if (zip_stat(archive_.get(), entry.toUtf8().constData(), ZIP_FL_NOCASE, &facts) != 0) {
        throw damagedFile(name_);
    }
    if (facts.encryption_method != ZIP_EM_NONE) {
        throw encryptedFile(name_);
    }
    return static_cast<qint64>(std::min<zip_uint64_t>(facts.size, limit_ + 1));
}

void ZipReader::checkUnpacked(qint64 size) const {
    if (size > limit_) {
        throw Refusal(
            {name_},
            Text::tr("The file unpacks to more than the limit of %1 MB.").arg(limit_ / limits::megabyte));
    }
}

ByteSource ZipReader::open(const QString& entry) {
    checkUnpacked(unpacked_ + unpackedSize(entry));
    zip_file_t* opened = zip_fopen(archive_.get(), entry.toUtf8().constData(), ZIP_FL_NOCASE);
    if (opened == nullptr) {
        throw damagedFile(name_);
    }
    return [this, file = std::shared_ptr<zip_file_t>(opened, zip_fclose)](std::span<char> buffer) {
        const zip_int64_t count = zip_fread(file.get(), buffer.data(), buffer.size());
        if (count < 0) {
            throw damagedFile(name_);
        }
        checkUnpacked(unpacked_ += count);
        return static_cast<std::size_t>(count);
    };
}

QByteArray ZipReader::read(const QString& entry) {
    const ByteSource source = open(entry);
    QByteArray bytes;
    std::array<char, 16384> buffer{};
    while (const std::size_t count = source(buffer)) {
        bytes.append(buffer.data(), static_cast<qsizetype>(count));
    }
    return bytes;
}

} // namespace homeward
