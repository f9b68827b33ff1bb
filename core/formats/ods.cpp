#include "formats/omissions.h"
#include "formats/workbook.h"
#include "formats/xml_walk.h"
#include "formats/zip_reader.h"
#include "text/limits.h"
#include "text/times.h"
#include "text/translate.h"

#include <QSet>

#include <algorithm>
#include <map>

namespace homeward {
namespace {

/// LibreOffice repeats empty cells to the edge of the sheet, a million rows down.
int countOf(const XmlWalk& xml, QStringView attribute) {
    return static_cast<int>(std::clamp<qint64>(xml.attribute(attribute).toLongLong(), 1, limits::cells + 1));
}

QString readParagraphs(XmlWalk& xml) {
    QString text;
    bool inParagraph = false;
    while (xml.next() && !xml.closes(u"table-cell") && !xml.closes(u"covered-table-cell")) {
        // Beside its paragraphs a cell may hold comments, pictures and shapes, with paragraphs of their own.
        const bool isAside = inParagraph ? xml.opens(u"annotation") || xml.opens(u"frame")
                                         : xml.opensAny() && !xml.opens(u"p");
        if (isAside || (xml.opensAny() && text.size() > limits::cellCharacters)) {
            xml.content();
        } else if (xml.opens(u"p") || xml.closes(u"p")) {
            inParagraph = xml.opens(u"p");
            text += inParagraph ? "" : "\n";
        } else if (xml.opens(u"s")) {
            text += QString(std::min(countOf(xml, u"c"), 100), ' ');
        } else if (xml.opens(u"line-break") || xml.opens(u"tab")) {
            text += ' ';
        } else if (inParagraph && xml.isText()) {
            text += xml.text();
        }
    }
    return text;
}

Cell readCell(XmlWalk& xml) {
    const QString type = xml.attribute(u"value-type");
    const QString value = xml.attribute(type == "time"   ? u"time-value"
                                        : type == "date" ? u"date-value"
                                                         : u"value");
    const QString formula = xml.attribute(u"formula");
    const QString shown = readParagraphs(xml);
    if (value.isEmpty() || type == "string") {
        return Cell::ofText(type.isEmpty() && shown.isEmpty() ? formula : shown);
    }
    // The text is what the number format made of the value.
    const auto seen = shown.contains(':') ? parseTime(shown) : std::nullopt;
    if (type != "time" && type != "date") {
        return seen ? Cell::ofText(shown) : Cell::ofNumber(value.toDouble());
    }
    const Cell cell = isoTimeCell(value);
    return seen && !seen->date.isValid() && seen->time < oneDay ? cell.withoutDays() : cell;
}

bool isHidden(const XmlWalk& xml) {
    return QStringList{"collapse", "filter"}.contains(xml.attribute(u"visibility"));
}

class SheetReader {
public:
    SheetReader(XmlWalk& xml, Table& table, const QSet<QString>& struckStyles)
        : xml_(xml), table_(table), struckStyles_(struckStyles) {}

    void read() {
        while (xml_.next() && !xml_.closes(u"table")) {
            if (xml_.opens(u"table-row")) {
                row_ = std::min(row_ + rowCount_, limits::cells + 1);
                rowCount_ = countOf(xml_, u"number-rows-repeated");
                column_ = 0;
                rowStyle_ = xml_.attribute(u"default-cell-style-name");
                if (isHidden(xml_)) {
                    omissions_.hideRows(row_, row_ + rowCount_ - 1);
                }
            } else if (xml_.opens(u"table-column")) {
                readColumns();
            } else if (xml_.opens(u"table-cell") || xml_.opens(u"covered-table-cell")) {
                readCells();
            }
        }
        for (const Range range : merges_) {
            table_.merge(range);
        }
        omissions_.applyTo(table_);
    }

private:
    void readColumns() {
        const int first = columnStyles_.empty() ? 0 : columnStyles_.rbegin()->first + 1;
        const int last = std::min(first + countOf(xml_, u"number-columns-repeated") - 1, limits::cells);
        columnStyles_.emplace(last, xml_.attribute(u"default-cell-style-name"));
        if (isHidden(xml_)) {
            omissions_.hideColumns(first, last);
        }
    }

    /// A cell without a style has its row's, or else its column's.
    bool isStruckOut() const {
        const auto ofColumn = columnStyles_.lower_bound(column_);
        const QString own = xml_.attribute(u"style-name");
        return struckStyles_.contains(!own.isEmpty() ? own
                                      : !rowStyle_.isEmpty() || ofColumn == columnStyles_.end()
                                          ? rowStyle_
                                          : ofColumn->second);
    }

    void readCells() {
        const bool isStruck = !struckStyles_.isEmpty() && isStruckOut();
        const int count = countOf(xml_, u"number-columns-repeated");
        const Range span{row_, column_, row_ + countOf(xml_, u"number-rows-spanned") - 1,
                         column_ + countOf(xml_, u"number-columns-spanned") - 1};
        const Cell cell = readCell(xml_);
        for (int row = row_; row < row_ + rowCount_ && !cell.isEmpty(); ++row) {
            for (int column = column_; column < column_ + count; ++column) {
                table_.set(row, column, cell);
            }
        }
        if (isStruck && !cell.isEmpty()) {
            omissions_.strikeOut({row_, column_, row_ + rowCount_ - 1, column_ + count - 1});
        }
        if (!cell.isEmpty() && (span.bottom > row_ || span.right > column_)) {
            merges_.push_back(span);
        }
        column_ = std::min(column_ + count, limits::cells + 1);
    }

    XmlWalk& xml_;
    Table& table_;
    const QSet<QString>& struckStyles_;
    std::map<int, QString> columnStyles_; ///< By the last column of each run.
    QString rowStyle_;
    Omissions omissions_;
    int row_ = 0;
    int rowCount_ = 0;
    int column_ = 0;
    std::vector<Range> merges_;
};

} // namespace

Workbook readOds(ZipReader& zip, const QString& file) {
    if (zip.has("META-INF/manifest.xml") && zip.read("META-INF/manifest.xml").contains("encryption-data")) {
        throw encryptedFile(file);
    }
    Workbook book{file};
    QString style;
    QSet<QString> hiddenStyles;
    QSet<QString> struckStyles;
    for (XmlWalk xml(zip.read("content.xml"), file); xml.next();) {
        if (xml.opens(u"style")) {
            style = xml.attribute(u"name");
        } else if (xml.opens(u"table-properties") && xml.attribute(u"display") == "false") {
            hiddenStyles.insert(style);
        } else if (xml.opens(u"text-properties") &&
                   !QStringList{"", "none"}.contains(xml.attribute(u"text-line-through-style"))) {
            struckStyles.insert(style);
        } else if (xml.opens(u"table")) {
            Table& table = book.addSheet(xml.attribute(u"name"));
            table.hidden = hiddenStyles.contains(xml.attribute(u"style-name"));
            SheetReader(xml, table, struckStyles).read();
        }
    }
    return book;
}

} // namespace homeward
