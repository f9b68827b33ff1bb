#include "formats/zip_writer.h"

#include "formats/files.h"
#include "text/problem.h"
#include "text/translate.h"

#include <QTemporaryDir>
#include <zip.h>

namespace homeward {
namespace {

/// The bytes must live until the archive is closed.
bool addToArchive(zip_t* archive, const QString& name, const QByteArray& bytes) {
    zip_source_t* source = zip_source_buffer(archive, bytes.constData(), bytes.size(), 0);
    if (source == nullptr || zip_file_add(archive, name.toUtf8().constData(), source, 0) < 0) {
        zip_source_free(source);
        return false;
    }
    return true;
}

} // namespace

QByteArray zipped(const std::map<QString, QByteArray>& files) {
    const QTemporaryDir folder;
    const QString path = folder.filePath("archive.zip");
    zip_t* archive = folder.isValid() ? zip_open(path.toUtf8().constData(), ZIP_CREATE, nullptr) : nullptr;
    const auto add = [&](const auto& file) { return addToArchive(archive, file.first, file.second); };
    if (archive == nullptr || !std::ranges::all_of(files, add) || zip_close(archive) != 0) {
        zip_discard(archive);
        throw Refusal({QDir::tempPath()},
                      Text::tr("The file cannot be put together in this folder. Is the disk full?"));
    }
    return readFile(path);
}

} // namespace homeward
