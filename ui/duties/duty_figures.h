#pragma once

#include "report/duties/duty_report.h"
#include "ui/common/figure_card.h"

namespace homeward::ui {

/// A day's buses, duties, paid time and cost, and how they compare with the present duties.
class DutyFigures : public QWidget {
public:
    DutyFigures();

    /// Null shows none. `isBusy` says that the yardsticks are yet to come.
    void showReport(const DutyReport* report, bool isBusy);

private:
    void showBuses(const DutyReport& report);
    void showAgainstPresent(const DutyReport& report);

    FigureCard* buses_;
    FigureCard* duties_;
    FigureCard* paid_;
    FigureCard* cost_;
    FigureCard* present_;
};

} // namespace homeward::ui
