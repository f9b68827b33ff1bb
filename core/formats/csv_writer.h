#pragma once

#include <QIODevice>
#include <QStringList>

namespace homeward {

struct CsvStyle {
    bool byteOrderMark = true; ///< Without it Excel garbles every alphabet but its own.
    char delimiter = ',';
    bool guardsFormulas = true; ///< Off for files that only programs read.

    /// As the user's spreadsheet expects: where numbers have a decimal comma, cells are split by semicolons.
    static CsvStyle forSystem();
};

/// RFC 4180, in UTF-8.
class CsvWriter {
public:
    CsvWriter(QIODevice& device, CsvStyle style);

    void row(const QStringList& cells);

private:
    QIODevice& device_;
    CsvStyle style_;
};

void writeCsv(QIODevice& device, CsvStyle style, const QList<QStringList>& rows);

/// Rows split by tabs, as spreadsheets take them from the clipboard.
QString clipboardText(const QList<QStringList>& rows);

} // namespace homeward
