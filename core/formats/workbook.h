#pragma once

#include "formats/table.h"

#include <QByteArray>

namespace homeward {

class ZipReader;

/// Knows the container by its content, whatever the file is called. `encoding` is for text files that are
/// read wrongly without it. Throws Refusal.
Workbook readWorkbook(const QByteArray& bytes, const QString& file, const QString& encoding = {});

/// Those that `wanted` names, by name or by number from 1, or if it is empty the visible ones. Each unknown
/// name adds a doubt.
std::vector<int> chosenSheets(const Workbook& book, const QStringList& wanted, Problems& doubts);

/// Where a package of Office keeps its main part, which may be no workbook, or missing.
QString workbookPart(ZipReader& zip, const QString& file);

// One for each container.
Workbook readXlsx(ZipReader& zip, const QString& file);
Workbook readOds(ZipReader& zip, const QString& file);
Workbook readXls(const QByteArray& bytes, const QString& file);

/// An ISO 8601 date, time, both or duration, as a time cell; as text if it is none of these.
Cell isoTimeCell(const QString& text);

} // namespace homeward
