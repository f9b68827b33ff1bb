#include "formats/cell_styles.h"
#include "formats/omissions.h"
#include "formats/workbook.h"
#include "formats/xml_walk.h"
#include "formats/zip_reader.h"
#include "text/limits.h"
#include "text/translate.h"

#include <QDir>
#include <QHash>
#include <QRegularExpression>

namespace homeward {
namespace {

/// Excel writes a control character as "_x000D_".
QString unescaped(QString text) {
    static const QRegularExpression escape("_x([0-9A-Fa-f]{4})_");
    for (qsizetype from = 0; text.size() <= limits::cellCharacters && text.indexOf(u"_x", from) >= 0;) {
        const auto match = escape.match(text, from);
        if (!match.hasMatch()) {
            break;
        }
        text.replace(match.capturedStart(), match.capturedLength(),
                     QChar(match.captured(1).toUShort(nullptr, 16)));
        from = match.capturedStart() + 1;
    }
    return text;
}

/// Joins the runs of a rich string, and leaves out their phonetic guides.
QString readString(XmlWalk& xml, QStringView element) {
    QString text;
    while (xml.next() && !xml.closes(element)) {
        if (xml.opens(u"rPh")) {
            xml.content();
        } else if (xml.opens(u"t")) {
            text += xml.content();
        }
    }
    return unescaped(text);
}

bool isTrue(const QString& attribute) {
    return attribute == "1" || attribute == "true";
}

/// Of a row or a column.
int numberIn(const XmlWalk& xml, QStringView attribute) {
    return std::clamp(xml.attribute(attribute).toInt(), 0, limits::cells + 1);
}

class XlsxReader {
public:
    XlsxReader(ZipReader& zip, QString file) : zip_(zip), file_(std::move(file)) {}

    Workbook read() {
        readRelations();
        Workbook book{file_};
        for (XmlWalk xml = part("xl/workbook.xml"); xml.next();) {
            if (xml.opens(u"workbookPr") && isTrue(xml.attribute(u"date1904"))) {
                styles_.countFrom1904();
            } else if (xml.opens(u"sheet") && sheetParts_.contains(xml.attribute(u"id"))) {
                Table& table = book.addSheet(xml.attribute(u"name"));
                table.hidden = xml.attribute(u"state").contains("idden");
                readSheet(sheetParts_[xml.attribute(u"id")], table);
            }
        }
        return book;
    }

private:
    XmlWalk part(const QString& name) { return {zip_.read(name), file_}; }

    void readRelations() {
        QString strings;
        QString styles;
        for (XmlWalk xml = part("xl/_rels/workbook.xml.rels"); xml.next();) {
            if (!xml.opens(u"Relationship")) {
                continue;
            }
            const QString target = xml.attribute(u"Target");
            const QString path = target.startsWith('/') ? target.mid(1) : QDir::cleanPath("xl/" + target);
            const QString type = xml.attribute(u"Type").section('/', -1);
            if (type == "worksheet") {
                sheetParts_[xml.attribute(u"Id")] = path;
            }
            strings = type == "sharedStrings" ? path : strings;
            styles = type == "styles" ? path : styles;
        }
        if (zip_.has(strings)) {
            readSharedStrings(strings);
        }
        if (zip_.has(styles)) {
            readStyles(styles);
        }
    }

    void readSharedStrings(const QString& path) {
        for (XmlWalk xml = part(path); xml.next() && std::ssize(strings_) <= limits::cells;) {
            if (xml.opens(u"si")) {
                strings_.push_back(Cell::ofText(readString(xml, u"si")).text);
            }
        }
    }

    void readStyles(const QString& path) {
        bool inCellStyles = false;
        bool isStruckOut = false;
        for (XmlWalk xml = part(path); xml.next() && !xml.closes(u"cellXfs");) {
            inCellStyles = inCellStyles || xml.opens(u"cellXfs");
            if (xml.opens(u"numFmt")) {
                styles_.defineFormat(xml.attribute(u"numFmtId").toInt(), xml.attribute(u"formatCode"));
            } else if (inCellStyles && xml.opens(u"xf")) {
                styles_.addStyle(xml.attribute(u"numFmtId").toInt(), xml.attribute(u"fontId").toUInt());
            } else if (xml.opens(u"strike")) {
                isStruckOut = xml.attribute(u"val").isEmpty() || isTrue(xml.attribute(u"val"));
            } else if (xml.closes(u"font")) {
                styles_.addFont(std::exchange(isStruckOut, false));
            }
        }
    }

    /// Rows and cells may leave out their references, and then follow the one before.
    void readSheet(const QString& path, Table& table) {
        int row = -1;
        int column = -1;
        Omissions omissions;
        for (XmlWalk xml = part(path); xml.next();) {
            if (xml.opens(u"c")) {
                const auto reference = parseRange(xml.attribute(u"r"));
                column = reference ? reference->left : column + 1;
                const int top = reference ? reference->top : std::max(0, row);
                const bool isStruckOut = styles_.isStruckOut(xml.attribute(u"s").toUInt());
                table.set(top, column, readCell(xml));
                if (isStruckOut && !table.at(top, column).isEmpty()) {
                    omissions.strikeOut({top, column, top, column});
                }
            } else if (xml.opens(u"row")) {
                const int stated = numberIn(xml, u"r");
                row = stated > 0 ? stated - 1 : row + 1;
                column = -1;
                if (isTrue(xml.attribute(u"hidden"))) {
                    omissions.hideRows(row, row);
                }
            } else if (xml.opens(u"col") && isTrue(xml.attribute(u"hidden"))) {
                omissions.hideColumns(numberIn(xml, u"min") - 1, numberIn(xml, u"max") - 1);
            } else if (xml.opens(u"mergeCell")) {
                table.merge(parseRange(xml.attribute(u"ref")).value_or(Range{}));
            }
        }
        omissions.applyTo(table);
    }

    Cell readCell(XmlWalk& xml) const {
        const QString type = xml.attribute(u"t");
        const auto style = xml.attribute(u"s").toUInt();
        QString value;
        QString formula;
        while (xml.next() && !xml.closes(u"c")) {
            if (xml.opens(u"v")) {
                value = xml.content();
            } else if (xml.opens(u"is")) {
                value = readString(xml, u"is");
            } else if (xml.opens(u"f")) {
                formula = '=' + xml.content();
            }
        }
        if (value.isEmpty()) {
            // A formula that was never worked out must not pass for a skipped stop.
            return Cell::ofText(type == "str" ? QString() : formula);
        }
        if (type == "s") {
            if (value.toUInt() >= strings_.size()) {
                throw damagedFile(file_);
            }
            return {strings_[value.toUInt()]};
        }
        bool isNumber = false;
        const double number = value.toDouble(&isNumber);
        if (!isNumber || !(type.isEmpty() || type == "n")) {
            const Cell cell = type == "d" ? isoTimeCell(value) : Cell::ofText(value);
            return cell.kind == Cell::Kind::Time && styles_.showsTimeOfDay(style) ? cell.withoutDays() : cell;
        }
        return styles_.cell(number, style);
    }

    ZipReader& zip_;
    QString file_;
    QHash<QString, QString> sheetParts_;
    std::vector<QString> strings_;
    CellStyles styles_;
};

} // namespace

Workbook readXlsx(ZipReader& zip, const QString& file) {
    return XlsxReader(zip, file).read();
}

} // namespace homeward
