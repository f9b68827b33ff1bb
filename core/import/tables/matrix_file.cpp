#include "import/tables/matrix_file.h"

#include "formats/csv_reader.h"
#include "formats/text_file.h"
#include "text/limits.h"
#include "text/translate.h"

#include <algorithm>
#include <charconv>

namespace homeward {
namespace {

using assignment::Cost;

constexpr std::size_t mostErrors = 200;

std::optional<Cost> parseCell(std::string_view field) {
    Cost value = 0;
    const auto [end, status] = std::from_chars(field.data(), field.data() + field.size(), value);
    if (status == std::errc() && end == field.data() + field.size() && value >= assignment::smallestCost &&
        value <= assignment::largestCost) {
        return value;
    }
    const QString text = toText(field).trimmed().toLower().replace(u'−', '-');
    if (text == "inf" || text == "+inf" || text == "infinity" || text == "∞") {
        return assignment::forbidden;
    }
    // Numerical programs write whole numbers as 7.0 or 7.000e+00.
    bool isNumber = false;
    const double number = text.toDouble(&isNumber);
    const bool mayGroupThousands = text.lastIndexOf('.') == text.size() - 4 && text.size() > 4;
    const bool fits = isNumber && !mayGroupThousands && number >= assignment::smallestCost &&
                      number <= assignment::largestCost;
    return fits && static_cast<Cost>(number) == number ? std::optional(static_cast<Cost>(number))
                                                       : std::nullopt;
}

/// "#DIV/0!" is a cell in error, and not a comment.
bool isComment(std::string_view first) {
    return first == "#" || first.starts_with("# ");
}

bool isBlank(std::string_view field) {
    return field.find_first_not_of(" \t") == std::string_view::npos;
}

/// Without the empty cells that spreadsheets add at the end, or that runs of spaces make.
std::vector<std::string_view> cellsOf(const CsvReader& reader, char delimiter) {
    std::vector<std::string_view> cells(reader.fields().begin(), reader.fields().end());
    if (delimiter == ' ') {
        std::erase_if(cells, isBlank);
    }
    while (!cells.empty() && isBlank(cells.back())) {
        cells.pop_back();
    }
    return cells;
}

} // namespace

assignment::CostMatrix readMatrix(const QByteArray& bytes, const QString& file) {
    const QByteArray utf8 = decodeText(bytes, file).text.toUtf8();
    const Dialect dialect = sniffDialect(utf8, ",;\t ");
    CsvReader reader(sourceOf(utf8.sliced(dialect.start)), dialect.delimiter,
                     {file, {}, dialect.start > 0 ? 1 : 0});

    std::vector<Cost> values;
    Problems problems;
    int rows = 0;
    int columns = 0;
    while (problems.size() < mostErrors && reader.next()) {
        const std::vector<std::string_view> cells = cellsOf(reader, dialect.delimiter);
        if (cells.empty() || isComment(cells.front())) {
            continue;
        }
        columns = ++rows == 1 ? static_cast<int>(cells.size()) : columns;
        if (std::max(rows, columns) > limits::matrixSide) {
            throw Refusal(
                {file},
                Text::tr("The matrix is over the limit of %L1 rows and columns.").arg(limits::matrixSide));
        }
        if (std::ssize(cells) != columns) {
            problems.push_back(
                {reader.place(),
                 Text::tr("This row has %n cell(s), and the first has %1. Write inf for a forbidden cell.",
                          nullptr, static_cast<int>(cells.size()))
                     .arg(columns)});
        }
        for (std::size_t column = 0; column < cells.size() && problems.size() < mostErrors; ++column) {
            const auto value = parseCell(cells[column]);
            values.push_back(value.value_or(0));
            if (!value) {
                problems.push_back(
                    {reader.place(), Text::tr("%1 in column %2 is not a whole number within ±%3. Write one, "
                                              "or inf for a forbidden cell.")
                                         .arg(quoted(toText(cells[column])), QString::number(column + 1),
                                              QString::number(assignment::largestCost))});
            }
        }
    }
    refuseIfAny(std::move(problems));
    if (rows == 0) {
        throw Refusal({file},
                      Text::tr("The file is empty. A matrix needs rows of whole numbers, like 7,8,inf."));
    }
    assignment::CostMatrix matrix(rows, columns);
    std::ranges::copy(values, &matrix(0, 0));
    return matrix;
}

} // namespace homeward
