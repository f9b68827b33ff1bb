#pragma once

#include "report/roster_report.h"

class QPagedPaintDevice;

namespace homeward::ui {

enum class Paper { A4, A3, Letter };
inline constexpr std::array papers{Paper::A4, Paper::A3, Paper::Letter};

/// "A4" or "Letter".
QString paperKey(Paper paper);

/// The sheets to print.
struct PrintChoice {
    bool hasWallChart = true;
    bool hasCrewMonths = true;
    std::optional<Date> day = {}; ///< Of the day sheet.
    bool hasChanges = false;
    SolutionPtr plan = nullptr; ///< Qt Charts paints its chart, and only on the UI thread.
    Paper paper = Paper::A4;

    /// Their changes are printed with those of the roster itself.
    std::vector<std::shared_ptr<const RosterReport>> otherChanges = {};
    bool hasChangesSincePublished = false;
    std::shared_ptr<const RosterReport> inspected =
        nullptr; ///< For the inspector's sheets, which have dates of their own.
    std::optional<Date> signingOn = {};
};

/// For a printer or a PDF.
void setUpPages(QPagedPaintDevice& device, const PrintChoice& choice);

/// For a footer: "Printed 2027-02-01 08:30".
QString printedText();
QByteArray pdfOf(const QString& title, const PrintChoice& choice,
                 const std::function<void(QPagedPaintDevice&)>& print);

void printRoster(QPagedPaintDevice& device, const RosterReport& report, const PrintChoice& choice);

QByteArray rosterPdf(const RosterReport& report, const PrintChoice& choice);

} // namespace homeward::ui
