#pragma once

class QWidget;

namespace homeward::ui {

class Document;

/// Offers to read the feed again for a project that holds only one week of it.
QWidget* makeFeedNotice(QWidget* parent, Document& document);

} // namespace homeward::ui
