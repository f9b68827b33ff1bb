#include "formats/cell_times.h"
#include "formats/csv_reader.h"
#include "formats/formula_guard.h"
#include "formats/text_file.h"
#include "text/limits.h"
#include "text/translate.h"

#include <QRegularExpression>

namespace homeward {
namespace {

/// What a delimiter sets free, the most telling first.
struct Yield {
    bool splitsAnything = false;
    int times = 0;
    bool splitsFirstRow = false;
    int fields = 0;

    auto operator<=>(const Yield&) const = default;
};

/// "7:00, 10:30" is one cell of two times. Its commas have a space after them, which a delimiter seldom has.
int timesListedIn(std::string_view field) {
    static const QRegularExpression list(R"(\A\d\d?[:.]\d\d(?:, \d\d?[:.]\d\d)+\z)");
    const QString text = field.find(", ") == std::string_view::npos ? QString() : toText(field);
    return text.contains(list) ? static_cast<int>(text.count(',')) + 1 : 0;
}

Yield yieldOf(const QByteArray& sample, char delimiter) {
    // Splitting "6,30" at its comma frees two integers, which must not outweigh the time.
    constexpr int pointsOfATime = 3;
    Yield yield;
    try {
        CsvReader reader(sourceOf(sample), delimiter, {});
        for (int row = 0; row < 200 && reader.next(); ++row) {
            yield.splitsAnything |= reader.fields().size() > 1 && !reader.fields()[0].starts_with('#');
            yield.splitsFirstRow |= row == 0 && reader.fields().size() > 1;
            for (const std::string_view field :
                 reader.fields().first(std::min<std::size_t>(reader.fields().size(), 100))) {
                const TimeShape shape = timeShape(Cell::ofText(toText(field)));
                if (shape > TimeShape::Integer) {
                    yield.times += pointsOfATime;
                } else if (shape == TimeShape::Integer && yield.splitsFirstRow) {
                    // Only then, since the year of "Feb 8, 2027" must not outweigh a header.
                    ++yield.times;
                }
                if (yield.splitsFirstRow && reader.fields().size() > 1) {
                    yield.times += pointsOfATime * timesListedIn(field);
                }
                yield.fields += field.empty() ? 0 : 1;
            }
        }
    } catch (const Refusal&) {
        // The sample may end inside a quote. What came before still counts.
        return yield;
    }
    return yield;
}

/// Two bare ditto marks are, by the RFC, one field that holds the rows between them. It begins where a cell
/// ends and ends where one begins, which a note that merely opens with a line break does not.
bool liesBetweenDittoMarks(std::string_view field, char delimiter) {
    const auto isLineEnd = [](char c) { return c == '\r' || c == '\n'; };
    if (std::ranges::none_of(field, isLineEnd) || field.find(delimiter) == std::string_view::npos) {
        return false;
    }
    const std::size_t last = field.find_last_not_of(' ');
    return field.front() == delimiter || (isLineEnd(field.front()) && field[last] == delimiter);
}

} // namespace

Dialect sniffDialect(const QByteArray& utf8, std::string_view delimiters) {
    static const QRegularExpression declaration(R"re(\A"?sep=([[:punct:]\t ])"?[,;\t]*(\r\n|\r|\n))re",
                                                QRegularExpression::CaseInsensitiveOption);
    if (const auto match = declaration.match(QString::fromLatin1(utf8.left(200))); match.hasMatch()) {
        return {match.captured(1).front().toLatin1(), match.capturedLength()};
    }
    const QByteArray sample = utf8.left(50'000);
    const char best =
        std::ranges::max(delimiters, {}, [&](char delimiter) { return yieldOf(sample, delimiter); });
    // Commas that only some lines have are inside the cells of another delimiter that all lines have alike.
    QByteArrayList lines = sample.left(sample.lastIndexOf('\n')).split('\n');
    const auto isEven = [&](const QByteArray& line) {
        return line.count(';') > 1 && line.count(';') == lines.front().count(';');
    };
    const bool hasLists =
        best == ',' && delimiters.find(';') != std::string_view::npos && std::ranges::all_of(lines, isEven) &&
        std::ranges::any_of(lines, [](const QByteArray& line) { return !line.contains(','); });
    return {hasLists ? ';' : best, 0};
}

Table readDelimited(const QString& text, const FilePlace& place, std::string_view delimiters) {
    const QByteArray utf8 = text.toUtf8();
    const Dialect dialect = sniffDialect(utf8, delimiters);
    Table table(place);
    CsvReader reader(sourceOf(utf8.sliced(dialect.start)), dialect.delimiter,
                     {place.file, {}, dialect.start > 0 ? 1 : 0});
    for (int row = 0; reader.next(); ++row) {
        if (row == limits::cells) {
            throw Refusal(place, Text::tr("The file is over the limit of %L1 rows.").arg(limits::cells));
        }
        table.addLineNumber(reader.place().row);
        for (int column = 0; const std::string_view field : reader.fields()) {
            if (liesBetweenDittoMarks(field, dialect.delimiter)) {
                refuseOpenQuote(reader.place());
            }
            if (!field.empty()) {
                table.set(row, column, Cell::ofText(withoutFormulaGuard(toText(field))));
            }
            ++column;
        }
    }
    return table;
}

} // namespace homeward
