#include "formats/workbook.h"
#include "formats/xml_walk.h"
#include "formats/zip_reader.h"
#include "text/limits.h"
#include "text/translate.h"

#include <QRegularExpression>
#include <QSet>

#include <algorithm>

namespace homeward {
namespace {

/// LibreOffice repeats empty cells to the edge of the sheet, a million rows down.
int countOf(const XmlWalk& xml, QStringView attribute) {
    return static_cast<int>(std::clamp<qint64>(xml.attribute(attribute).toLongLong(), 1, limits::cells + 1));
}

/// "PT27H25M00S".
Cell durationCell(const QString& text) {
    static const QRegularExpression pattern(R"(\AP(?:(\d+)D)?T?(?:(\d+)H)?(?:(\d+)M)?(?:([\d.]+)S)?\z)");
    const auto match = pattern.match(text);
    const auto part = [&](int index) { return match.captured(index).toDouble(); };
    return match.hasMatch() ? Cell::ofTime(part(1) + (part(2) + (part(3) + part(4) / 60) / 60) / 24)
                            : Cell::ofText(text);
}

QString readParagraphs(XmlWalk& xml) {
    QString text;
    bool inParagraph = false;
    while (xml.next() && !xml.closes(u"table-cell") && !xml.closes(u"covered-table-cell")) {
        if (xml.opens(u"annotation") || xml.opens(u"frame") || text.size() > limits::cellCharacters) {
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
    if (type == "time") {
        return durationCell(value);
    }
    return type == "date" ? isoTimeCell(value) : Cell::ofNumber(value.toDouble());
}

class SheetReader {
public:
    SheetReader(XmlWalk& xml, Table& table) : xml_(xml), table_(table) {}

    void read() {
        while (xml_.next() && !xml_.closes(u"table")) {
            if (xml_.opens(u"table-row")) {
                row_ = std::min(row_ + rowCount_, limits::cells + 1);
                rowCount_ = countOf(xml_, u"number-rows-repeated");
                column_ = 0;
            } else if (xml_.opens(u"table-cell") || xml_.opens(u"covered-table-cell")) {
                readCells();
            }
        }
        for (const Range range : merges_) {
            table_.merge(range);
        }
    }

private:
    void readCells() {
        const int count = countOf(xml_, u"number-columns-repeated");
        const Range span{row_, column_, row_ + countOf(xml_, u"number-rows-spanned") - 1,
                         column_ + countOf(xml_, u"number-columns-spanned") - 1};
        const Cell cell = readCell(xml_);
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
    for (XmlWalk xml(zip.read("content.xml"), file); xml.next();) {
        if (xml.opens(u"style")) {
            style = xml.attribute(u"name");
        } else if (xml.opens(u"table-properties") && xml.attribute(u"display") == "false") {
            hiddenStyles.insert(style);
        } else if (xml.opens(u"table")) {
            Table& table = book.addSheet(xml.attribute(u"name"));
            table.hidden = hiddenStyles.contains(xml.attribute(u"style-name"));
            SheetReader(xml, table).read();
        }
    }
    return book;
}

} // namespace homeward
