#include "formats/csv_writer.h"

#include "formats/formula_guard.h"

#include <QBuffer>
#include <QLocale>

namespace homeward {

CsvStyle CsvStyle::forSystem() {
    return {true, QLocale::system().decimalPoint() == "," ? ';' : ','};
}

CsvWriter::CsvWriter(QIODevice& device, CsvStyle style) : device_(device), style_(style) {
    if (style.byteOrderMark) {
        device.write("\xEF\xBB\xBF");
    }
}

void CsvWriter::row(const QStringList& cells) {
    // Any of the delimiters is quoted, lest a spreadsheet that expects another split a formula free.
    const auto isSpecial = [](QChar c) {
        return c == '"' || c == '\n' || c == '\r' || c == ',' || c == ';' || c == '\t';
    };
    QString line;
    for (const QString& cell : cells) {
        QString text = style_.guardsFormulas ? withFormulaGuard(cell) : cell;
        line += std::ranges::any_of(std::as_const(text), isSpecial) ? '"' + text.replace("\"", "\"\"") + '"'
                                                                    : text;
        line += style_.delimiter;
    }
    line.chop(1);
    device_.write((line + "\r\n").toUtf8());
}

void writeCsv(QIODevice& device, CsvStyle style, const QList<QStringList>& rows) {
    CsvWriter writer(device, style);
    for (const QStringList& cells : rows) {
        writer.row(cells);
    }
}

QString clipboardText(const QList<QStringList>& rows) {
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    writeCsv(buffer, {false, '\t'}, rows);
    return QString::fromUtf8(buffer.data()).replace("\r\n", "\n");
}

} // namespace homeward
