#pragma once

#include "roster/roster.h"

#include <QDate>
#include <QStringList>

#include <optional>

class QWidget;

namespace homeward::ui {

class Document;

using Dates = std::pair<QDate, QDate>;

struct WayChoice {
    /// Listed crews are fitted unless the dispatcher says otherwise.
    explicit WayChoice(bool hasCrews)
        : canFit(hasCrews), way(hasCrews ? roster::Way::FitCrews : roster::Way::Shortest) {}

    bool canFit;
    roster::Way way;
};

/// The first day and the last. With a `way`, it asks for that too. Nothing if cancelled.
std::optional<Dates> askDates(QWidget* parent, const QString& title, Dates suggested, const QString& okText,
                              WayChoice* way = nullptr);

/// The first day of a repair or, with a `way`, of a new plan.
std::optional<QDate> askDate(QWidget* parent, const QString& title, QDate suggested, Dates range,
                             WayChoice* way = nullptr);

/// Shows what would change, as text that can be copied. True if it is to be applied.
bool confirmChanges(QWidget* parent, const QString& heading, const QStringList& lines);

/// The list of crews with their leave and sick days: typed, pasted or imported.
void editCrews(QWidget* parent, Document& document);

} // namespace homeward::ui
