#pragma once

#include <QDate>
#include <QStringList>

#include <optional>

class QWidget;

namespace homeward::ui {

class Document;

using Dates = std::pair<QDate, QDate>;

/// The first day and the last. Nothing if cancelled.
std::optional<Dates> askDates(QWidget* parent, const QString& title, Dates suggested, const QString& okText);
std::optional<QDate> askDate(QWidget* parent, const QString& title, QDate suggested, Dates range);

/// Text that can be selected and copied.
void showList(QWidget* parent, const QString& heading, const QStringList& lines);

/// The list of crews with their leave and sick days: typed, pasted or imported.
void editCrews(QWidget* parent, Document& document);

} // namespace homeward::ui
