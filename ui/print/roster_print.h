#pragma once

#include "report/roster_report.h"

class QPagedPaintDevice;

namespace homeward::ui {

/// A4 landscape, for a printer or a PDF.
void setUpPages(QPagedPaintDevice& device);

/// The month, a duty sheet for each crew, and the plan with its Gantt chart if `plan` is not null.
void printRoster(QPagedPaintDevice& device, const RosterReport& report, const SolutionPtr& plan);

QByteArray rosterPdf(const RosterReport& report, const SolutionPtr& plan);

} // namespace homeward::ui
