#pragma once

#include "report/roster_report.h"

class QPagedPaintDevice;

namespace homeward::ui {

/// A4 landscape, for a printer or a PDF.
void setUpPages(QPagedPaintDevice& device);

/// What is printed beside the month.
struct PrintChoice {
    bool hasDutySheets = true;
    SolutionPtr plan = nullptr; ///< Qt Charts paints its chart, and only on the UI thread.
};

void printRoster(QPagedPaintDevice& device, const RosterReport& report, const PrintChoice& choice);

QByteArray rosterPdf(const RosterReport& report, const PrintChoice& choice);

} // namespace homeward::ui
