#include "import/feeds/feed_files.h"

#include "formats/zip_reader.h"
#include "schedule/week.h"
#include "text/limits.h"
#include "text/translate.h"

#include <QDirIterator>

#include <charconv>

namespace homeward::gtfs {
namespace {

constexpr auto mainTable = "stop_times.txt";

QStringList filesUnder(const QDir& folder) {
    QStringList names = folder.entryList({"*.txt"}, QDir::Files);
    for (const QString& inner : folder.entryList(QDir::Dirs | QDir::NoDotAndDotDot)) {
        for (const QString& name : QDir(folder.filePath(inner)).entryList({"*.txt"}, QDir::Files)) {
            names << inner + '/' + name;
        }
    }
    return names;
}

} // namespace

std::optional<int> wholeNumber(std::string_view text) {
    int value = 0;
    const auto [end, status] = std::from_chars(text.data(), text.data() + text.size(), value);
    return status == std::errc() && end == text.data() + text.size() && value >= 0 ? std::optional(value)
                                                                                   : std::nullopt;
}

std::optional<int> secondsIn(std::string_view field) {
    const std::size_t first = std::min(field.find(':'), field.size() - 1);
    const std::size_t second = field.find(':', first + 1);
    const auto hour = wholeNumber(field.substr(0, first));
    const auto minute = wholeNumber(field.substr(first + 1, second - first - 1));
    const auto rest = second == std::string_view::npos ? 0 : wholeNumber(field.substr(second + 1));
    // Two days short of the limit, which leaves room for moving between zones.
    if (!hour || !minute || !rest || std::chrono::hours(*hour) > longestTime - 2 * oneDay || *minute > 59 ||
        *rest > 59) {
        return std::nullopt;
    }
    return (*hour * 60 + *minute) * 60 + *rest;
}

FeedFiles::FeedFiles(const QString& path) : path_(path) {
    const QFileInfo info(path);
    if (!info.exists()) {
        throw Refusal({path}, Text::tr("There is no such file. Check its name and folder."));
    }
    if (QFile file(path);
        info.isFile() && file.open(QIODevice::ReadOnly) && ZipReader::looksLikeZip(file.read(4))) {
        zip_ = std::make_shared<ZipReader>(path, limits::feedBytes);
    }
    QStringList names = zip_ ? zip_->entries() : info.isDir() ? filesUnder(QDir(path)) : QStringList();
    std::ranges::stable_sort(names, {}, [](const QString& name) { return name.count('/'); });
    const auto main = std::ranges::find_if(names, [](const QString& name) {
        return name.section('/', -1).toLower() == mainTable && !name.contains("__MACOSX");
    });
    if (main == names.end()) {
        throw Refusal({path}, Text::tr("This is not a GTFS feed: it has no %1.").arg(mainTable));
    }
    const QString folder = main->left(main->lastIndexOf('/') + 1);
    for (const QString& name : std::as_const(names)) {
        if (name.startsWith(folder)) {
            entries_[name.mid(folder.size()).toLower()] = name;
        }
    }
}

bool FeedFiles::isFeed(const QString& path) {
    try {
        return FeedFiles(path).has(mainTable);
    } catch (const Refusal&) {
        return false;
    }
}

ByteSource FeedFiles::open(const QString& table, const Watch& watch) {
    if (!has(table)) {
        throw Refusal({path_}, Text::tr("This is not a GTFS feed: it has no %1.").arg(table));
    }
    ByteSource source;
    qint64 size = 0;
    if (zip_) {
        size = zip_->unpackedSize(entries_[table]);
        source = zip_->open(entries_[table]);
    } else {
        auto file = std::make_shared<QFile>(QDir(path_).filePath(entries_[table]));
        if (!file->open(QIODevice::ReadOnly)) {
            throw Refusal({file->fileName()},
                          Text::tr("The file cannot be read: %1.").arg(file->errorString()));
        }
        size = file->size();
        if (size > limits::feedBytes) {
            throw Refusal(
                {file->fileName()},
                Text::tr("The file is over the limit of %1 MB.").arg(limits::feedBytes / limits::megabyte));
        }
        source = [file](std::span<char> buffer) {
            const qint64 count = file->read(buffer.data(), std::ssize(buffer));
            if (count < 0) {
                throw Refusal({file->fileName()},
                              Text::tr("The file cannot be read: %1.").arg(file->errorString()));
            }
            return static_cast<std::size_t>(count);
        };
    }
    return [source, size, &watch, done = qint64{0}](std::span<char> buffer) mutable {
        watch.report(done, size);
        const std::size_t count = source(buffer);
        done += static_cast<qint64>(count);
        return count;
    };
}

FeedTable::FeedTable(FeedFiles& files, const QString& table, const Watch& watch)
    : reader_(files.open(table, watch), ',', {files.path() + '/' + table}) {
    for (std::size_t column = 0, count = next() ? reader_.fields().size() : 0; column < count; ++column) {
        header_.push_back(text(column).toLower().toStdString());
    }
}

std::size_t FeedTable::optional(std::string_view name) const {
    const auto found = std::ranges::find(header_, name);
    return found == header_.end() ? std::string::npos : found - header_.begin();
}

std::size_t FeedTable::required(std::string_view name) const {
    const std::size_t column = optional(name);
    if (column == std::string::npos && !header_.empty()) {
        throw Refusal({place().file, {}, 1}, Text::tr("The column %1 is missing.").arg(toText(name)));
    }
    return column;
}

bool FeedTable::next() {
    while (reader_.next()) {
        if (!std::ranges::all_of(reader_.fields(), &std::string_view::empty)) {
            return true;
        }
    }
    return false;
}

bool FeedTable::nextKept() {
    if (++kept_ > limits::feedRows) {
        throw Refusal({place().file},
                      Text::tr("The file is over the limit of %L1 rows.").arg(limits::feedRows));
    }
    return next();
}

std::string_view FeedTable::operator[](std::size_t column) const {
    std::string_view field = column < reader_.fields().size() ? reader_.fields()[column] : std::string_view();
    while (field.starts_with(' ')) {
        field.remove_prefix(1);
    }
    while (field.ends_with(' ')) {
        field.remove_suffix(1);
    }
    return field;
}

int FeedTable::number(std::size_t column) const {
    const auto value = wholeNumber((*this)[column]);
    if (!value) {
        refuse(column);
    }
    return *value;
}

QDate FeedTable::date(std::size_t column) const {
    const int digits = number(column);
    const QDate parsed(digits / 10000, digits / 100 % 100, digits % 100);
    if (!parsed.isValid() || (*this)[column].size() != 8) {
        refuse(column);
    }
    return parsed;
}

std::optional<int> FeedTable::seconds(std::size_t column) const {
    const std::string_view field = (*this)[column];
    if (field.empty()) {
        return std::nullopt;
    }
    const auto time = secondsIn(field);
    if (!time) {
        refuse(column);
    }
    return time;
}

void FeedTable::refuse(std::size_t column) const {
    throw Refusal(place(), Text::tr("%1 is not a valid %2. Ask the feed's publisher to correct it.")
                               .arg(quoted(text(column)),
                                    column < header_.size() ? toText(header_[column]) : QString()));
}

} // namespace homeward::gtfs
