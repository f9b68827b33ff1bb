#pragma once

#include "assignment/watch.h"
#include "formats/csv_reader.h"

#include <QDate>
#include <QMap>

#include <memory>
#include <optional>

namespace homeward {
class ZipReader;
}

namespace homeward::gtfs {

std::optional<int> wholeNumber(std::string_view text);

/// Reads a time such as 25:10:00. The field must not be empty.
std::optional<int> secondsIn(std::string_view field);

/// The tables of a feed, in a zip or a folder, perhaps inside a further folder. Throws Refusal.
class FeedFiles {
public:
    explicit FeedFiles(const QString& path);

    /// Whether a path holds a feed. Never throws.
    static bool isFeed(const QString& path);

    const QString& path() const { return path_; }
    bool has(const QString& table) const { return entries_.contains(table); }

    /// Reports to `watch` how much of the table has been read. Both this and `watch` must outlive the source.
    ByteSource open(const QString& table, const Watch& watch);

private:
    QString path_;
    std::shared_ptr<ZipReader> zip_;
    QMap<QString, QString> entries_;
};

/// One table, row by row, with its columns found by name.
class FeedTable {
public:
    FeedTable(FeedFiles& files, const QString& table, const Watch& watch);

    /// A column that is absent reads as empty in every row.
    std::size_t optional(std::string_view name) const;
    std::size_t required(std::string_view name) const;

    /// Skips empty rows.
    bool next();

    /// Like next(), for tables that are kept in memory, which limits::feedRows bounds.
    bool nextKept();

    /// Trimmed.
    std::string_view operator[](std::size_t column) const;
    QString text(std::size_t column) const { return toText((*this)[column]).simplified(); }

    // These throw Refusal, naming the row and the value.
    int number(std::size_t column) const;
    QDate date(std::size_t column) const;
    std::optional<int> seconds(std::size_t column) const; ///< Hours may pass 24, and 99.
    [[noreturn]] void refuse(std::size_t column) const;

    const FilePlace& place() const { return reader_.place(); }

private:
    CsvReader reader_;
    std::vector<std::string> header_;
    int kept_ = 0;
};

} // namespace homeward::gtfs
