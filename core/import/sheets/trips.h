#pragma once

#include "import/sheets/layout/find_layout.h"
#include "import/sheets/reading/section_reader.h"

namespace homeward {

/// The last stage: the trips of a layout, with every error in them.
Reading readTrips(const std::vector<Workbook>& books, const Layout& layout, const ImportOptions& options);

enum class Directions {
    Both,
    Either, ///< Who names the terminals in a list of many routes may find only one way between them.
};

/// All the stages, for callers that cannot ask: a doubt is an error. Throws Refusal with all that is wrong in
/// all the files.
Imported importSheets(const QStringList& paths, const ImportOptions& options = {},
                      Directions needed = Directions::Both);

Imported lineOfSheets(const std::vector<Workbook>& books, const Layout& layout, const ImportOptions& options,
                      Directions needed);

/// Throws Refusal with the errors of all the files.
std::vector<Workbook> readWorkbooks(const QStringList& paths, const QString& encoding = {});

} // namespace homeward
