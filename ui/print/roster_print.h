#pragma once

#include "report/roster_report.h"

class QPagedPaintDevice;

namespace homeward::ui {

/// The sheets to print.
struct PrintChoice {
    bool hasWallChart = true;
    bool hasCrewMonths = true;
    std::optional<Date> day = {}; ///< Of the day sheet.
    bool hasChanges = false;
    SolutionPtr plan = nullptr; ///< Qt Charts paints its chart, and only on the UI thread.
    bool isA3 = false;

    /// Their changes are printed with those of the roster itself.
    std::vector<std::shared_ptr<const RosterReport>> otherChanges = {};
};

/// Landscape, for a printer or a PDF.
void setUpPages(QPagedPaintDevice& device, const PrintChoice& choice);

/// For a footer: "Printed 2027-02-01 08:30".
QString printedText();
QByteArray pdfOf(const QString& title, const PrintChoice& choice,
                 const std::function<void(QPagedPaintDevice&)>& print);

void printRoster(QPagedPaintDevice& device, const RosterReport& report, const PrintChoice& choice);

QByteArray rosterPdf(const RosterReport& report, const PrintChoice& choice);

} // namespace homeward::ui
