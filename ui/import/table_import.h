#pragma once

#include "ui/import/table_dialog.h"

namespace homeward::ui {

class Document;

// These read with the answers that the project remembers for a table of this shape, and let it remember new
// ones. They give false if the table was refused, or the user cancelled.

/// Shows the preview, unless remembered answers leave nothing to say.
bool importTableFile(QWidget* parent, Document& document, const QString& path, const TableImport& import);

/// Shows the preview only if there is something to say. Cells are split by any of `delimiters`.
bool importPastedTable(QWidget* parent, Document& document, const TableImport& import,
                       std::string_view delimiters = "\t");

} // namespace homeward::ui
