#include "import/tables/mapper.h"

#include "formats/workbook.h"
#include "import/tables/table_words.h"
#include "text/translate.h"

#include <QRegularExpression>

namespace homeward {
namespace {

constexpr int mostRowsAboveHeader = 20;
constexpr int mostColumns = 500; ///< Room for a column to each day of a year.

bool hasDigit(const QString& text) {
    return std::ranges::any_of(text, [](QChar c) { return c.isDigit(); });
}

/// The second row of a header has "from" beside "to", and no number.
bool goesOnInRow(const Table& table, int row) {
    bool saysEnd = false;
    for (int column = 0; column < std::min(table.columns(), mostColumns); ++column) {
        const Cell& cell = table.at(row, column);
        if (!cell.spanned && hasDigit(cell.text)) {
            return false;
        }
        saysEnd = saysEnd || (hasWord(cell.text, "end") && hasWord(table.at(row, column - 1).text, "start"));
    }
    return saysEnd && std::ranges::any_of(std::array{0, 1}, [&](int column) {
               return table.at(row, column).isEmpty() || table.at(row, column).spanned;
           });
}

/// The sheet as it would be with its header in this row, or with none for -1.
MappedSheet withHeaderAt(const Table& table, int row) {
    const bool hasTwoRows = row >= 0 && goesOnInRow(table, row + 1);
    MappedSheet sheet{&table, row + (hasTwoRows ? 2 : 1), row >= 0};
    QString above;
    for (int column = 0; column < std::min(table.columns(), mostColumns); ++column) {
        const QString& top = table.at(row, column).text;
        const QString below =
            hasTwoRows && table.at(row + 1, column).text != top ? table.at(row + 1, column).text : QString();
        // A heading over two columns may be written over the first alone.
        if (!top.isEmpty() || below.isEmpty()) {
            above = top;
        }
        sheet.headers << (above + ' ' + below).simplified();
    }
    sheet.roles.resize(sheet.headers.size());
    return sheet;
}

bool repeats(const TableKind& kind, const QString& role) {
    const auto found = std::ranges::find(kind.roles, role, &ColumnRole::key);
    return found == kind.roles.end() || found->repeats;
}

void proposeByHeaders(MappedSheet& sheet, const TableKind& kind) {
    for (qsizetype column = 0; column < sheet.headers.size(); ++column) {
        const QString& header = sheet.headers[column];
        const auto says = [&](const QString& word) { return hasWord(header, word); };
        // "Driver 1" is a name, though "Leave 1" is a header.
        if (header.isEmpty() || (hasDigit(header) && !says("leave"))) {
            continue;
        }
        const auto rule = std::ranges::find_if(kind.rules, [&](const HeaderRule& each) {
            return std::ranges::all_of(each.needs, says) && std::ranges::none_of(each.unless, says);
        });
        if (rule != kind.rules.end() && (!sheet.has(rule->role) || repeats(kind, rule->role))) {
            sheet.roles[column] = rule->role;
        }
    }
}

void applyGivenRoles(MappedSheet& sheet, const TableKind& kind, const Answers& answers) {
    QStringList keys{"none"};
    std::ranges::transform(kind.roles, std::back_inserter(keys), &ColumnRole::key);
    for (const QString& part : answers.value("roles").join(',').remove(' ').split(',', Qt::SkipEmptyParts)) {
        const QString role = part.section('=', 0, 0).toLower();
        const auto column = columnByLetters(part.section('=', 1));
        if (!keys.contains(role) || !column) {
            throw Refusal({sheet.table->place().file},
                          Text::tr("%1 is not a role and its column, like %2=A. The roles are: %3.")
                              .arg(quoted(part), keys[1], keys.join(", ")));
        }
        if (sheet.has(role) && !repeats(kind, role)) {
            sheet.roles[sheet.column(role)].clear();
        }
        if (*column < sheet.roles.size()) {
            sheet.roles[*column] = role;
        }
    }
}

MappedSheet underItsHeader(const Table& table, const TableKind& kind, const Answers& answers) {
    if (const QString given = answers.value("header").value(0); !given.isEmpty()) {
        bool isNumber = false;
        const int row = given.toInt(&isNumber);
        if (!isNumber || row < 0 || row > table.rows()) {
            throw Refusal(table.place(), Text::tr("There is no row %1 for a header.").arg(quoted(given)));
        }
        MappedSheet sheet = withHeaderAt(table, row - 1);
        proposeByHeaders(sheet, kind);
        return sheet;
    }
    const auto named = [](const MappedSheet& sheet) {
        return sheet.roles.size() - sheet.roles.count(QString());
    };
    MappedSheet best = withHeaderAt(table, -1);
    // One known word may be a title's, so a fuller header may follow it.
    for (int row = 0;
         row < std::min(table.rows(), best.hasHeader ? best.firstRow + 3 : mostRowsAboveHeader) &&
         named(best) < 2;
         ++row) {
        MappedSheet sheet = withHeaderAt(table, row);
        proposeByHeaders(sheet, kind);
        if (kind.isHeader(sheet) && (!best.hasHeader || named(sheet) > 1)) {
            best = sheet;
        }
    }
    return best;
}

} // namespace

std::vector<int> MappedSheet::columns(const QString& role) const {
    std::vector<int> found;
    for (int column = 0; column < roles.size(); ++column) {
        if (roles[column] == role) {
            found.push_back(column);
        }
    }
    return found;
}

QStringList MappedSheet::sample(int column) const {
    constexpr qsizetype enough = 50;
    QStringList texts;
    for (int row = firstRow; row < table->rows() && texts.size() < enough; ++row) {
        if (const Cell& cell = table->at(row, column); !cell.isEmpty()) {
            texts << cell.text;
        }
    }
    return texts;
}

QStringList MappedSheet::titles() const {
    QStringList texts{table->place().file.section('/', -1), table->name()};
    for (int row = 0; row < firstRow - 1; ++row) {
        for (int column = 0; column < headers.size(); ++column) {
            texts << table->at(row, column).text;
        }
    }
    texts.removeAll(QString());
    return texts;
}

int MappedSheet::yearInTitles() const {
    static const QRegularExpression year(R"((?<!\d)(?<!\d[/.-])20\d\d(?![/.-]?\d))");
    QStringList nearestFirst = titles();
    std::ranges::reverse(nearestFirst);
    return year.match(nearestFirst.join(' ')).captured().toInt();
}

QString MappedSheet::title(int column) const {
    return headers.value(column).isEmpty() ? columnLetters(column) : quoted(headers[column]);
}

MappedSheet mapSheet(const Table& table, const TableKind& kind, const Answers& answers) {
    MappedSheet sheet = underItsHeader(table, kind, answers);
    applyGivenRoles(sheet, kind, answers);
    kind.complete(sheet);
    applyGivenRoles(sheet, kind, answers);
    return sheet;
}

std::vector<MappedSheet> mapSheets(const Workbook& book, const TableKind& kind, const Answers& answers,
                                   Problems& remarks) {
    Problems doubts;
    std::vector<MappedSheet> sheets;
    for (const int index : chosenSheets(book, answers.value("sheet"), doubts)) {
        if (book.sheets[index].rows() > 0) {
            sheets.push_back(mapSheet(book.sheets[index], kind, answers));
        }
    }
    refuseIfAny(std::move(doubts));
    if (sheets.empty()) {
        throw Refusal({book.file}, Text::tr("The file is empty."));
    }
    append(remarks, book.remarks);
    const bool anyFits = std::ranges::any_of(sheets, kind.fits);
    std::vector<MappedSheet> taken;
    for (const MappedSheet& sheet : sheets) {
        if (answers.contains("sheet") || (anyFits ? kind.fits(sheet) : taken.empty())) {
            append(remarks, omissionRemarks(*sheet.table));
            taken.push_back(sheet);
        } else if (!hasWord(sheet.table->name(), "timetable")) {
            remarks.push_back(
                {sheet.table->place(),
                 Text::tr("This sheet was not read, since its columns are not those of such a table.")});
        }
    }
    return taken;
}

Advice adviceOfRoles(const std::vector<std::pair<QString, int>>& roles) {
    QStringList parts;
    for (const auto& [role, column] : roles) {
        parts << role + '=' + columnLetters(column);
    }
    return {{{"roles", {parts.join(',')}}}};
}

Problems unusedColumns(const MappedSheet& sheet) {
    Problems remarks;
    for (const int column : sheet.columns({})) {
        if (!sheet.sample(column).isEmpty()) {
            remarks.push_back({sheet.headerPlace(column),
                               Text::tr("The column %1 was not used.").arg(sheet.title(column))});
        }
    }
    return remarks;
}

} // namespace homeward
