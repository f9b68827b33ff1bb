#include "formats/cell_styles.h"
#include "formats/omissions.h"
#include "formats/rich_text.h"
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

bool isTrue(const QString& attribute) {
    return attribute == "1" || attribute == "true";
}

bool strikes(const XmlWalk& strike) {
    return strike.attribute(u"val").isEmpty() || isTrue(strike.attribute(u"val"));
}

/// Leaves out the phonetic guides. A run with properties takes nothing from the cell's font.
RichText readString(XmlWalk& xml, QStringView element) {
    RichText text;
    bool hasOwnFont = false;
    bool isStruckOut = false;
    while (xml.next() && !xml.closes(element)) {
        if (xml.opens(u"rPh")) {
            xml.content();
        } else if (xml.opens(u"t")) {
            text.add(unescaped(xml.content()),
                     std::exchange(hasOwnFont, false) ? std::optional(isStruckOut) : std::nullopt);
        } else if (xml.opens(u"rPr")) {
            hasOwnFont = true;
            isStruckOut = false;
        } else if (xml.opens(u"strike")) {
            isStruckOut = strikes(xml);
        }
    }
    return text;
}

/// A relationship gives its target from the root, or from the folder of the part that has it.
QString partAt(const QString& target, const QString& folder) {
    // With the dot, since on Windows two slashes at the start would be kept, as for a server's name.
    return QDir::cleanPath("/./" + (target.startsWith('/') ? target : folder + '/' + target)).mid(1);
}

/// Of a row or a column.
int numberIn(const XmlWalk& xml, QStringView attribute) {
    return std::clamp(xml.attribute(attribute).toInt(), 0, limits::cells + 1);
}

class XlsxReader {
public:
    XlsxReader(ZipReader& zip, QString file)
        : zip_(zip), file_(std::move(file)), main_(workbookPart(zip, file_)) {}

    Workbook read() {
        readRelations();
        Workbook book{file_};
        for (XmlWalk xml = part(main_); xml.next();) {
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
        const QString folder = main_.section('/', 0, -2);
        for (XmlWalk xml = part(partAt("_rels/" + main_.section('/', -1) + ".rels", folder)); xml.next();) {
            if (!xml.opens(u"Relationship")) {
                continue;
            }
            const QString path = partAt(xml.attribute(u"Target"), folder);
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
                strings_.push_back(readString(xml, u"si"));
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
                isStruckOut = strikes(xml);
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
                table.set(top, column, readCell(xml, Range::of({top, column}), omissions));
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

    Cell readCell(XmlWalk& xml, Range place, Omissions& omissions) const {
        const QString type = xml.attribute(u"t");
        const auto style = xml.attribute(u"s").toUInt();
        const auto cellOf = [&](const RichText& text) {
            return Cell::ofText(text.seenIn(place, styles_.isStruckOut(style), omissions));
        };
        QString value;
        QString formula;
        while (xml.next() && !xml.closes(u"c")) {
            if (xml.opens(u"v")) {
                value = xml.content();
            } else if (xml.opens(u"is")) {
                return cellOf(readString(xml, u"is"));
            } else if (xml.opens(u"f")) {
                formula = '=' + xml.content();
            }
        }
        if (type == "s" && !value.isEmpty()) {
            if (value.toUInt() >= strings_.size()) {
                throw damagedFile(file_);
            }
            return cellOf(strings_[value.toUInt()]);
        }
        if (styles_.isStruckOut(style) && !(value + formula).isEmpty()) {
            omissions.strikeOut(place);
        }
        if (value.isEmpty()) {
            // A formula that was never worked out must not pass for a skipped stop.
            return Cell::ofText(type == "str" ? QString() : formula);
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
    QString main_;
    QHash<QString, QString> sheetParts_;
    std::vector<RichText> strings_;
    CellStyles styles_;
};

} // namespace

QString workbookPart(ZipReader& zip, const QString& file) {
    const QString relations = "_rels/.rels";
    for (XmlWalk xml(zip.has(relations) ? zip.read(relations) : "<none/>", file); xml.next();) {
        if (xml.opens(u"Relationship") && xml.attribute(u"Type").endsWith("/officeDocument")) {
            return partAt(xml.attribute(u"Target"), {});
        }
    }
    return "xl/workbook.xml";
}

Workbook readXlsx(ZipReader& zip, const QString& file) {
    return XlsxReader(zip, file).read();
}

} // namespace homeward
