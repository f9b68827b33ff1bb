#include "formats/omissions.h"
#include "formats/rich_text.h"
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

/// What the named and the automatic styles say of sheets and of text.
class OdsStyles {
public:
    /// Takes what the tag in hand says, if it is one of a style.
    void note(const XmlWalk& xml) {
        if (xml.opens(u"style") || xml.opens(u"default-style")) {
            current_ = xml.attribute(u"name");
            styles_[current_] = {xml.attribute(u"parent-style-name")};
        } else if (xml.closes(u"style")) {
            current_.clear();
        } else if (xml.opens(u"table-properties")) {
            styles_[current_].isHidden = xml.attribute(u"display") == "false";
        } else if (const QString line =
                       xml.opens(u"text-properties") ? xml.attribute(u"text-line-through-style") : QString();
                   !line.isEmpty()) {
            styles_[current_].isStruckOut = line != "none";
        }
    }

    bool hides(const QString& name) const { return !name.isEmpty() && styles_.value(name).isHidden; }

    /// Nothing if neither the style nor its parents say.
    std::optional<bool> strikesOut(QString name) const {
        for (int depth = 0; depth < limits::xmlNesting && !name.isEmpty(); ++depth) {
            const Style style = styles_.value(name);
            if (style.isStruckOut) {
                return style.isStruckOut;
            }
            name = style.parent;
        }
        return std::nullopt;
    }

private:
    struct Style {
        QString parent = {};
        std::optional<bool> isStruckOut = {};
        bool isHidden = false;
    };

    QHash<QString, Style> styles_;
    QString current_;
};

RichText readParagraphs(XmlWalk& xml, const OdsStyles& styles) {
    RichText text;
    std::vector<std::optional<bool>> open; // Whether each open paragraph or span is struck out.
    while (xml.next() && !xml.closes(u"table-cell") && !xml.closes(u"covered-table-cell")) {
        // Beside its paragraphs a cell may hold comments, pictures and shapes, with paragraphs of their own.
        const bool isAside = open.empty() ? xml.opensAny() && !xml.opens(u"p")
                                          : xml.opens(u"annotation") || xml.opens(u"frame");

        if (isAside || (xml.opensAny() && text.whole().size() > limits::cellCharacters)) {
            xml.content();
        } else if (xml.opens(u"p") || xml.opens(u"span")) {
            const std::optional<bool> own = styles.strikesOut(xml.attribute(u"style-name"));
            open.push_back(own || open.empty() ? own : open.back());
        } else if (xml.closes(u"p") || xml.closes(u"span")) {
            open.pop_back();
            text.add(open.empty() ? u"\n" : u"", false);
        } else if (xml.opens(u"s")) {
            text.add(QString(std::min(countOf(xml, u"c"), 100), ' '), false);
        } else if (xml.opens(u"line-break") || xml.opens(u"tab")) {
            text.add(u" ", false);
        } else if (!open.empty() && xml.isText()) {
            text.add(xml.text(), open.back());
        }
    }
    return text;
}

QStringView valueAttributeOf(const QString& type) {
    if (type == "time") {
        return u"time-value";
    }
    if (type == "date") {
        return u"date-value";
    }
    return type == "string" ? u"string-value" : u"value";
}

/// `shown` is what the number format made of the value.
Cell cellOfValue(const QString& type, const QString& value, const QString& shown) {
    if (value.isEmpty() || type == "string") {
        return Cell::ofText(shown.trimmed().isEmpty() ? value : shown);
    }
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
    SheetReader(XmlWalk& xml, Table& table, const OdsStyles& styles)
        : xml_(xml), table_(table), styles_(styles) {}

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
        const QString inherited =
            !rowStyle_.isEmpty() || ofColumn == columnStyles_.end() ? rowStyle_ : ofColumn->second;
        return styles_.strikesOut(own.isEmpty() ? inherited : own).value_or(false);
    }

    Cell readCell(Range cells) {
        const bool isStruck = isStruckOut();
        const QString type = xml_.attribute(u"value-type");
        const QString value = xml_.attribute(valueAttributeOf(type));
        const QString formula = xml_.attribute(u"formula");
        const RichText text = readParagraphs(xml_, styles_);
        if (!text.whole().trimmed().isEmpty()) {
            return cellOfValue(type, value, text.seenIn(cells, isStruck, omissions_));
        }
        Cell cell = type.isEmpty() ? Cell::ofText(formula) : cellOfValue(type, value, {});
        if (isStruck && !cell.isEmpty()) {
            omissions_.strikeOut(cells);
        }
        return cell;
    }

    void readCells() {

        const int count = countOf(xml_, u"number-columns-repeated");
        const Range span{row_, column_, row_ + countOf(xml_, u"number-rows-spanned") - 1,
                         column_ + countOf(xml_, u"number-columns-spanned") - 1};
        const Cell cell = readCell({row_, column_, row_ + rowCount_ - 1, column_ + count - 1});
        for (int row = row_; row < row_ + rowCount_ && !cell.isEmpty(); ++row) {
            for (int column = column_; column < column_ + count; ++column) {
                table_.set(row, column, cell);
            }
        }

        if (!cell.isEmpty() && (span.bottom > row_ || span.right > column_)) {
            merges_.push_back(span);
        }
        column_ = std::min(column_ + count, limits::cells + 1);
    }

    XmlWalk& xml_;
    Table& table_;
    const OdsStyles& styles_;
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
    OdsStyles styles;
    for (XmlWalk xml(zip.has("styles.xml") ? zip.read("styles.xml") : "<none/>", file); xml.next();) {
        styles.note(xml);
    }
    for (XmlWalk xml(zip.read("content.xml"), file); xml.next();) {
        styles.note(xml);
        if (xml.opens(u"table")) {
            Table& table = book.addSheet(xml.attribute(u"name"));
            table.hidden = styles.hides(xml.attribute(u"style-name"));
            SheetReader(xml, table, styles).read();
        }
    }
    return book;
}

} // namespace homeward
