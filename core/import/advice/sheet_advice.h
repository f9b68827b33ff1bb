#pragma once

#include "import/sheets/trips.h"

namespace homeward {

/// What a file's trips are wanted for.
struct SheetUse {
    Directions needed = Directions::Both;
    bool isCompany = false;
    decltype(ImportOptions::ahead) ahead = ImportOptions().ahead;
};

/// Reads some workbooks again with the encoding that it is given. Throws Refusal.
using BookSource = std::function<std::vector<Workbook>(const QString& encoding)>;

/// The answers must be well formed. Throws Refusal, whose advice has been tried.
Imported importWithAdvice(const BookSource& books, const Answers& answers, const SheetUse& use);

/// By which a project remembers what was said of these timetables: their header, and their first places.
QString shapeOfTimetables(const std::vector<Workbook>& books);

} // namespace homeward
