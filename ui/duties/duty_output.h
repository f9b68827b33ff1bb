#pragma once

#include "ui/duties/duty_planner.h"
#include "ui/print/duty_print.h"

class QWidget;

// What goes in and out of the Duties page by file and paper.

namespace homeward::ui {

void previewDuties(QWidget* parent, const DutyReport& report, const DutySheets& sheets, const QString& days);

/// Asks which sheets, and whether to a printer or a PDF.
void askAndPrintDuties(QWidget* parent, const DutyPlanner& planner);

/// The day's trips with their blocks and duties, as a sheet that imports again or as its feed's trips.txt.
void exportDuties(QWidget* parent, const DutyPlanner& planner);

void importPresentDuties(QWidget* parent, Document& document);

} // namespace homeward::ui
