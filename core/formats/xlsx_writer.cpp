#include "formats/xlsx_writer.h"

#include "formats/files.h"
#include "text/limits.h"
#include "text/problem.h"
#include "text/translate.h"

#include <QDir>
#include <QRegularExpression>
#include <QTemporaryDir>
#include <xlsxwriter.h>

namespace homeward {
namespace {

constexpr int a4Paper = 9;

class Book {
public:
    explicit Book(lxw_workbook* book) : book_(book) {}

    void add(const XlsxSheet& sheet) {
        static const QRegularExpression unfit(R"([\[\]:*?/\\'])");
        lxw_worksheet* page = workbook_add_worksheet(
            book_, QString(sheet.name).replace(unfit, " ").left(31).toUtf8().constData());
        page = page != nullptr ? page : workbook_add_worksheet(book_, nullptr);
        std::vector<qsizetype> widths(sheet.header.size());
        for (std::size_t row = 0; row <= sheet.rows.size(); ++row) {
            const auto& cells = row == 0 ? sheet.header : sheet.rows[row - 1];
            for (std::size_t column = 0; column < std::min(cells.size(), widths.size()); ++column) {
                widths[column] =
                    std::max(widths[column], write(page, static_cast<lxw_row_t>(row),
                                                   static_cast<lxw_col_t>(column), cells[column]));
            }
        }
        for (std::size_t column = 0; column < widths.size(); ++column) {
            const auto index = static_cast<lxw_col_t>(column);
            worksheet_set_column(page, index, index,
                                 static_cast<double>(std::min<qsizetype>(widths[column], 50) + 2), nullptr);
        }
        worksheet_freeze_panes(page, 1, static_cast<lxw_col_t>(sheet.frozenColumns));
        worksheet_repeat_rows(page, 0, 0);
        worksheet_set_paper(page, a4Paper);
        worksheet_fit_to_pages(page, 1, 0);
        worksheet_gridlines(page, LXW_SHOW_ALL_GRIDLINES);
        if (sheet.isLandscape) {
            worksheet_set_landscape(page);
        }
    }

private:
    lxw_format* format(const QByteArray& code, bool isHeader) {
        lxw_format*& found = formats_[{code, isHeader}];
        if (found == nullptr) {
            found = workbook_add_format(book_);
            format_set_num_format(found, code.constData());
            if (code == "@") {
                format_set_text_wrap(found);
            }
            if (isHeader) {
                format_set_bold(found);
                format_set_bottom(found, LXW_BORDER_THIN);
            }
        }
        return found;
    }

    /// Gives the cell's width in characters.
    qsizetype write(lxw_worksheet* page, lxw_row_t row, lxw_col_t column, const XlsxCell& cell) {
        if (const auto* text = std::get_if<QString>(&cell)) {
            // The library drops a text that is too long for Excel, and passes on two characters that XML
            // forbids.
            QString fit = QString(*text).remove(QChar(0xFFFE)).remove(QChar(0xFFFF));
            // It also leaves alone what Excel would read as the code of a character.
            static const QRegularExpression likeEscape("_(?=x[0-9A-Fa-f]{4}_)");
            fit = fit.replace(likeEscape, "_x005F_").left(limits::cellCharacters);
            worksheet_write_string(page, row, column, fit.toUtf8().constData(), format("@", row == 0));
            return std::ranges::max(text->split('\n'), {}, &QString::size).size();
        }
        const auto number = [&](double value, const QByteArray& code) {
            worksheet_write_number(page, row, column, value, format(code, row == 0));
            return std::max<qsizetype>(code.size(), 5);
        };
        const auto serial = [](QDate date) { return static_cast<double>(QDate(1899, 12, 30).daysTo(date)); };
        if (const auto* length = std::get_if<Minutes>(&cell)) {
            return number(static_cast<double>(length->count()) / 1440, "[hh]:mm");
        }
        if (const auto* date = std::get_if<QDate>(&cell)) {
            return number(serial(*date), row == 0 ? "ddd d" : "yyyy-mm-dd");
        }
        if (const auto* moment = std::get_if<QDateTime>(&cell)) {
            return number(serial(moment->date()) + moment->time().msecsSinceStartOfDay() / 86'400'000.0,
                          "yyyy-mm-dd hh:mm");
        }
        if (const auto* amount = std::get_if<double>(&cell)) {
            return number(*amount, "#,##0.00");
        }
        return number(std::get<int>(cell), "0");
    }

    lxw_workbook* book_;
    std::map<std::pair<QByteArray, bool>, lxw_format*> formats_;
};

} // namespace

QByteArray xlsxBytes(const std::vector<XlsxSheet>& sheets) {
    // This version of the library writes only to a file, and the user's is replaced in one step later.
    const QTemporaryDir folder;
    const QString path = folder.filePath("book.xlsx");
    lxw_workbook* workbook = folder.isValid() ? workbook_new(path.toUtf8().constData()) : nullptr;
    Book book(workbook);
    for (std::size_t index = 0; workbook != nullptr && index < sheets.size(); ++index) {
        book.add(sheets[index]);
    }
    if (workbook == nullptr || workbook_close(workbook) != LXW_NO_ERROR) {
        throw Refusal({QDir::tempPath()},
                      Text::tr("The file cannot be put together in this folder. Is the disk full?"));
    }
    return readFile(path);
}

} // namespace homeward
