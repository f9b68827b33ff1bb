#pragma once

#include "ui/document/document.h"

class QWidget;

namespace homeward::ui {

/// An edit that may be refused, as past a company's limits. It then says why, and gives false.
bool tryEdit(QWidget* parent, Document& document, const QString& name,
             const std::function<void(Project&)>& change);

/// Asks between which places a new line runs, and which of them are depots. It gets the imported trips, if
/// there are any. False if nothing was added.
bool addLine(QWidget* parent, Document& document, Imported imported = {});

void removeShownLine(QWidget* parent, Document& document);

} // namespace homeward::ui
