#include "formats/csv_reader.h"

#include "text/limits.h"
#include "text/translate.h"

#include <algorithm>
#include <cstring>

namespace homeward {
namespace {

constexpr std::size_t firstBufferSize = std::size_t{64} * 1024;

bool isLineEnd(char character) {
    return character == '\n' || character == '\r';
}

int countLineEnds(std::string_view text) {
    int count = 0;
    for (std::size_t i = 0; i < text.size(); ++i) {
        count += isLineEnd(text[i]) && !text.substr(i).starts_with("\r\n") ? 1 : 0;
    }
    return count;
}

} // namespace

void refuseOpenQuote(const FilePlace& place) {
    throw Refusal(place, Text::tr("A quotation mark opens here and never closes. Close it or remove it."));
}

ByteSource sourceOf(QByteArray bytes) {
    return [bytes = std::move(bytes), done = std::size_t{0}](std::span<char> buffer) mutable {
        const std::size_t count = std::min<std::size_t>(buffer.size(), bytes.size() - done);
        std::memcpy(buffer.data(), bytes.constData() + done, count);
        done += count;
        return count;
    };
}

CsvReader::CsvReader(ByteSource source, char delimiter, FilePlace place)
    : source_(std::move(source)), delimiter_(delimiter), place_(std::move(place)), nextLine_(place_.row + 1),
      buffer_(firstBufferSize) {
    refill();
    if (std::string_view(buffer_.data(), end_).starts_with("\xEF\xBB\xBF")) {
        start_ = 3;
    }
}

bool CsvReader::next() {
    place_.row = nextLine_;
    while (start_ < end_ || !drained_) {
        if (splitRecord()) {
            ++nextLine_;
            unquoteFields();
            return true;
        }
        refill();
    }
    return false;
}

/// False if the buffer ends before the record does.
bool CsvReader::splitRecord() {
    fields_.clear();
    quotedFields_.clear();
    const char* const end = buffer_.data() + end_;
    const char delimiter = delimiter_;
    for (const char* at = buffer_.data() + start_;; ++at) {
        const char* first = at;
        while (at != end && *at == ' ' && delimiter != ' ') {
            ++at;
        }
        if (at != end && *at == '"') {
            first = at;
            quotedFields_.push_back(fields_.size());
            at = passQuoted(at, end);
        }
        while (at != end && *at != delimiter && !isLineEnd(*at)) {
            ++at;
        }
        // One byte more must be in sight, to tell CR from CR LF.
        if (end - at < 2 && !drained_) {
            return false;
        }
        fields_.emplace_back(first, at);
        if (at == end || *at != delimiter) {
            const bool isPair = end - at >= 2 && at[0] == '\r' && at[1] == '\n';
            start_ = std::min<std::size_t>(end_, at - buffer_.data() + (isPair ? 2 : 1));
            return true;
        }
    }
}

const char* CsvReader::passQuoted(const char* at, const char* end) {
    while (at != end && *at == '"') {
        at = std::find(at + 1, end, '"');
        if (at == end && drained_) {
            refuseOpenQuote(place_);
        }
        at += at == end ? 0 : 1;
    }
    return at;
}

/// In place: a field only gets shorter.
void CsvReader::unquoteFields() {
    for (const std::size_t index : quotedFields_) {
        const std::string_view raw = fields_[index];
        const int lineEnds = countLineEnds(raw);
        // Two stray marks would otherwise swallow the rows between them.
        if (lineEnds > 0 && raw[raw.find_last_not_of(' ')] != '"') {
            refuseOpenQuote(place_);
        }
        nextLine_ += lineEnds;
        char* const first = buffer_.data() + (raw.data() - buffer_.data());
        char* out = first;
        bool inside = true;
        for (std::size_t i = 1; i < raw.size(); ++i) {
            if (inside && raw[i] == '"') {
                inside = i + 1 < raw.size() && raw[i + 1] == '"';
                if (!inside) {
                    continue;
                }
                ++i;
            }
            *out++ = raw[i];
        }
        fields_[index] = {first, out};
    }
}

void CsvReader::refill() {
    std::memmove(buffer_.data(), buffer_.data() + start_, end_ - start_);
    end_ -= start_;
    start_ = 0;
    if (end_ == buffer_.size()) {
        if (std::ssize(buffer_) >= limits::megabyte) {
            throw Refusal(place_,
                          Text::tr("This row is over the limit of 1 MB. Is a quotation mark left open?"));
        }
        buffer_.resize(2 * buffer_.size());
    }
    while (end_ < buffer_.size() && !drained_) {
        const std::size_t count = source_(std::span(buffer_).subspan(end_));
        end_ += count;
        drained_ = count == 0;
    }
}

} // namespace homeward
