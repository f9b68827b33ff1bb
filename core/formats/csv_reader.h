#pragma once

#include "text/problem.h"

#include <QByteArray>

#include <functional>
#include <span>
#include <string_view>
#include <vector>

namespace homeward {

/// Fills a buffer and says with how many bytes; with none at the end.
using ByteSource = std::function<std::size_t(std::span<char>)>;

ByteSource sourceOf(QByteArray bytes);

[[noreturn]] void refuseOpenQuote(const FilePlace& place);

/// Splits UTF-8 into records as RFC 4180 says, one at a time and without copying, so that a feed of any size
/// streams. Beyond the RFC it takes any line ends, a byte-order mark, spaces before a quote, and a quote in
/// the middle of a field as itself.
class CsvReader {
public:
    /// `place` names the file in errors, and its row is the number of lines already passed.
    CsvReader(ByteSource source, char delimiter, FilePlace place);

    /// False at the end. Throws Refusal at a quote that never closes, or a record of over a megabyte.
    bool next();

    /// Valid until next().
    std::span<const std::string_view> fields() const { return fields_; }

    /// Where the record began.
    const FilePlace& place() const { return place_; }

private:
    bool splitRecord();
    const char* passQuoted(const char* at, const char* end);
    void unquoteFields();
    void refill();

    ByteSource source_;
    char delimiter_;
    FilePlace place_;
    int nextLine_;
    std::vector<char> buffer_;
    std::size_t start_ = 0;
    std::size_t end_ = 0;
    bool drained_ = false;
    std::vector<std::string_view> fields_;
    std::vector<std::size_t> quotedFields_;
};

inline QString toText(std::string_view utf8) {
    return QString::fromUtf8(utf8.data(), static_cast<qsizetype>(utf8.size()));
}

} // namespace homeward
