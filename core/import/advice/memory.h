#pragma once

#include "formats/table.h"

namespace homeward {

// A project remembers what was said of a file, so that next season's file of the same shape needs no
// questions.

/// The words of the first header, after `kind`, which says what the file was read for.
QString shapeOfFile(const QString& kind, const Workbook& book);

/// Without those that hold only for this file's cells and dates.
Answers lastingAnswers(Answers answers);

/// They take the place of any earlier ones.
void rememberAnswers(QMap<QString, Answers>& remembered, const QString& shape, const Answers& answers);

/// What was said of this shape, less any sheets that the book lacks.
Answers answersFor(const QMap<QString, Answers>& remembered, const QString& shape, const Workbook& book);

} // namespace homeward
