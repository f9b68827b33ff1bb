#pragma once

class QWidget;

namespace homeward::ui {

class Document;
class Files;

/// Says what an import has read, until it is closed or the work changes.
QWidget* makeImportSummary(Files& files, Document& document);

} // namespace homeward::ui
