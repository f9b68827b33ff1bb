#include "import/sheets/shorthand/written_out.h"
#include "text/days_in_prose.h"
#include "text/limits.h"
#include "text/time_words.h"
#include "text/translate.h"
#include "text/vocabulary.h"

#include <QRegularExpression>

#include <algorithm>

namespace homeward {
namespace {

using std::chrono::hours;

struct Repeat {
    Minutes headway;
    std::optional<Minutes> until;
};

/// The "30 minutes" or "hourly" of a text that has at most one number.
std::optional<Minutes> headwayIn(const QString& text, const std::vector<Token>& tokens) {
    const bool saysMinutes = anyMeans(tokens, Meaning::InMinutes);
    const bool saysHours = anyMeans(tokens, Meaning::InHours);
    if (const auto number = std::ranges::find_if(tokens, &Token::isNumber); number != tokens.end()) {
        const int count = number->folded.toInt();
        if (number->folded.size() > 3 || count == 0 || saysMinutes == saysHours) {
            return std::nullopt;
        }
        return saysHours ? Minutes(hours(count)) : Minutes(count);
    }
    // An unknown word, such as "other", may change the hour.
    const auto isPlain = [](const Token& token) { return !token.isWord() || !token.senses.empty(); };
    if (saysMinutes || !(saysHours || anyMeans(tokens, Meaning::Hourly)) ||
        !std::ranges::all_of(tokens, isPlain)) {
        return std::nullopt;
    }
    return Minutes(text.contains(wordList("half").front(), Qt::CaseInsensitive) ? 30 : 60);
}

/// "then every 30 minutes until 18:00" or "hourly". Nothing if the text has any other number.
std::optional<Repeat> repeatIn(QString text) {
    static const QRegularExpression clock(R"(\d\d?[:.]\d\d(?: ?[ap]\.?m\b\.?)?)",
                                          QRegularExpression::CaseInsensitiveOption);
    std::optional<Minutes> until;
    if (const QRegularExpressionMatch end = clock.match(text); end.hasMatch()) {
        const auto time = parseTime(end.captured());
        if (!time || !anyMeans(tokenize(text.left(end.capturedStart())), Meaning::Until)) {
            return std::nullopt;
        }
        until = time->time;
        text.remove(end.capturedStart(), end.capturedLength());
    }
    const std::vector<Token> tokens = tokenize(text);
    const bool repeats = anyMeans(tokens, Meaning::Every) || anyMeans(tokens, Meaning::Hourly);
    if (!repeats || std::ranges::count_if(tokens, &Token::isNumber) > 1 ||
        anyMeans(tokens, Meaning::Except) || mentionsDays(text)) {
        return std::nullopt;
    }
    const std::optional<Minutes> headway = headwayIn(text, tokens);
    return headway ? std::optional(Repeat{*headway, until}) : std::nullopt;
}

bool hasTime(const SheetRecord& record) {
    return std::ranges::any_of(record,
                               [](const Written& each) { return spelledTime(each.cell).has_value(); });
}

/// A column may give each word a row of its own.
QString wordsIn(const SheetRecord& record) {
    constexpr qsizetype longestNote = 120;
    QStringList words;
    qsizetype length = 0;
    for (auto each = record.begin(); each != record.end() && length <= longestNote; ++each) {
        if (!each->cell.isEmpty() && !each->cell.spanned && !words.endsWith(each->cell.text)) {
            words << each->cell.text;
            length += each->cell.text.size();
        }
    }
    return length > longestNote ? QString() : words.join(' ');
}

/// How many trips follow `before`. Nothing if its times disagree on that, as those of two directions may.
std::optional<int> countOf(const Repeat& repeat, const SheetRecord& before, const SheetRecord* next) {
    std::optional<int> count;
    for (std::size_t field = 0; field < before.size(); ++field) {
        const auto time = spelledTime(before[field].cell);
        std::optional<Minutes> later;
        if (next != nullptr) {
            later = spelledTime((*next)[field].cell);
        }
        if (time && repeat.until) {
            const Minutes room = wrap(*repeat.until - *time, oneDay);
            const bool isNext = later && wrap(*later - *time, oneDay) <= room;
            return static_cast<int>((isNext ? wrap(*later - *time - Minutes(1), oneDay) : room) /
                                    repeat.headway);
        }
        if (time && later) {
            const int here = static_cast<int>(wrap(*later - *time - Minutes(1), oneDay) / repeat.headway);
            if (std::abs(here - count.value_or(here)) > 1) {
                return std::nullopt;
            }
            count = count.value_or(here);
        }
    }
    return count;
}

SheetRecord later(SheetRecord trip, Minutes by, Position origin) {
    for (Written& each : trip) {
        if (const auto time = spelledTime(each.cell)) {
            // A sheet that writes 6.30 must not seem to write 6:30.
            const QString text = clockText(*time + by).replace(':', each.cell.text.contains(':') ? ":" : ".");
            each = {{(text + ' ' + parseTime(each.cell.text)->mark).trimmed()}, origin};
        }
    }
    return trip;
}

bool writeOutRepeatsIn(Records& records, const Table& sheet, WrittenOut& result) {
    Records written;
    const std::size_t usedBefore = result.used.size();
    for (std::size_t index = 0; index < records.size(); ++index) {
        const SheetRecord& record = records[index];
        const bool followsTrip = index > 0 && !hasTime(record) && hasTime(records[index - 1]);
        const auto repeat = followsTrip ? repeatIn(wordsIn(record)) : std::nullopt;
        const auto count = repeat ? countOf(*repeat, records[index - 1],
                                            index + 1 < records.size() ? &records[index + 1] : nullptr)
                                  : std::nullopt;
        if (!count ||
            (std::ssize(written) + *count + std::ssize(records)) * std::ssize(record) > limits::cells) {
            written.push_back(record);
            continue;
        }
        const std::size_t first = result.used.size();
        for (const Written& each : record) {
            if (!each.cell.isEmpty()) {
                result.used.push_back(each.origin);
            }
        }
        const Position origin = result.used[first];
        for (int trip = 1; trip <= *count; ++trip) {
            written.push_back(later(records[index - 1], trip * repeat->headway, origin));
        }
        result.remarks.push_back(
            {sheet.place(origin.row, origin.column),
             Text::tr("%1 is read as %n more trip(s).", nullptr, *count).arg(quoted(wordsIn(record)))});
    }
    records = std::move(written);
    return result.used.size() > usedBefore;
}

} // namespace

void writeOutRepeats(Records& rows, const Table& sheet, WrittenOut& result) {
    if (!writeOutRepeatsIn(rows, sheet, result)) {
        changeColumns(rows, sheet, [&](Records& columns) { writeOutRepeatsIn(columns, sheet, result); });
    }
}

} // namespace homeward
