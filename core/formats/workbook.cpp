#include "formats/workbook.h"

#include "formats/code_pages.h"
#include "formats/text_file.h"
#include "formats/zip_reader.h"
#include "text/limits.h"
#include "text/translate.h"
#include "text/vocabulary.h"

#include <QDateTime>
#include <QRegularExpression>

namespace homeward {
namespace {

Workbook readZipped(const QByteArray& bytes, const QString& file) {
    ZipReader zip(bytes, file, limits::unpackedBytes);
    if (const QString main = workbookPart(zip, file); zip.has(main) && zip.read(main).contains("sheets")) {
        return readXlsx(zip, file);
    }
    if (zip.has("content.xml") && zip.has("mimetype") && zip.read("mimetype").contains("spreadsheet")) {
        return readOds(zip, file);
    }
    throw foreignFile(file);
}

Workbook readText(const QByteArray& bytes, const QString& file, const QString& encoding) {
    const QByteArray start = bytes.left(100).trimmed().toLower();
    for (const char* foreign : {"%pdf", "{\\rtf", "<?xml", "<!doctype", "<html", "<table"}) {
        if (start.startsWith(foreign)) {
            throw foreignFile(file);
        }
    }
    const DecodedText decoded = decodeText(bytes, file, encoding);
    Workbook book{file, {}, decoded.encoding};
    book.sheets.push_back(readDelimited(decoded.text, {file}));
    if (decoded.isGuess) {
        QList<Advice> others;
        for (const QString& page : knownEncodings().filter("windows") + QStringList{"KOI8-U"}) {
            if (page != decoded.encoding && others.size() < 2 && decodeAs(bytes, page)) {
                others.push_back({{{"encoding", {page}}}});
            }
        }
        book.remarks.push_back(
            {{file},
             Text::tr("The file was read as %1, which is a guess. Check the accented letters.")
                 .arg(decoded.encoding),
             Setting::Encoding,
             others});
    }
    return book;
}

/// "PT27H25M00S".
Cell durationCell(const QString& text) {
    static const QRegularExpression pattern(
        R"(\AP(?:0+Y)?(?:0+M)?(?:(\d+)D)?T?(?:(\d+)H)?(?:(\d+)M)?(?:([\d.]+)S)?\z)");
    const auto match = pattern.match(text);
    const auto part = [&](int index) { return match.captured(index).toDouble(); };
    return match.hasMatch() ? Cell::ofTime(part(1) + (part(2) + (part(3) + part(4) / 60) / 60) / 24)
                            : Cell::ofText(text);
}

} // namespace

Workbook readWorkbook(const QByteArray& bytes, const QString& file, const QString& encoding) {
    if (ZipReader::looksLikeZip(bytes)) {
        return readZipped(bytes, file);
    }
    return bytes.startsWith("\xD0\xCF\x11\xE0") ? readXls(bytes, file) : readText(bytes, file, encoding);
}

std::vector<int> chosenSheets(const Workbook& book, const QStringList& wanted, Problems& doubts) {
    std::vector<int> chosen;
    QStringList names;
    QList<Advice> advice;
    for (int index = 0; index < std::ssize(book.sheets); ++index) {
        names << book.sheets[index].name();
        advice.push_back({{{"sheet", {names.back()}}}});
        if ((wanted.isEmpty() && !book.sheets[index].hidden) || names.back().isEmpty()) {
            chosen.push_back(index);
        }
    }
    for (const QString& name : chosen.empty() ? wanted : QStringList()) {
        const auto found = std::ranges::find(names, fold(name), fold);
        const auto index = found != names.end() ? found - names.begin() : name.toInt() - 1;
        if (index >= 0 && index < names.size()) {
            chosen.push_back(static_cast<int>(index));
        } else {
            doubts.push_back(
                {{book.file},
                 Text::tr("There is no sheet %1. The sheets are: %2.").arg(quoted(name), names.join(", ")),
                 Setting::Sheet,
                 advice});
        }
    }
    return chosen;
}

Cell isoTimeCell(const QString& text) {
    if (text.startsWith('P')) {
        return durationCell(text);
    }
    const bool hasDate = text.contains('-');
    const QDate date = hasDate ? QDate::fromString(text.left(10), Qt::ISODate) : QDate(1899, 12, 30);
    const QString clock = hasDate ? text.section('T', 1) : text;
    const QTime time = clock.isEmpty() ? QTime(0, 0) : QTime::fromString(clock.left(8), Qt::ISODate);
    if (!date.isValid() || !time.isValid()) {
        return Cell::ofText(text);
    }
    return Cell::ofTime(static_cast<double>(QDate(1899, 12, 30).daysTo(date)) +
                        time.msecsSinceStartOfDay() / 86'400'000.0);
}

} // namespace homeward
