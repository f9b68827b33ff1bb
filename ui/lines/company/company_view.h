#pragma once

#include "report/roster_report.h"
#include "ui/common/plan_view.h"

class QComboBox;
class QLabel;
class QListWidget;

namespace homeward::ui {

class CompanyChart;

/// The Company tab: the round trips of all lines, day by day through the week in view.
class CompanyView : public PlanView {
public:
    explicit CompanyView(Desk& desk);

protected:
    void showSolution(const SolutionPtr& /*solution*/) override {}
    void showEvent(QShowEvent* event) override;

private:
    void follow();
    void showWeek(std::shared_ptr<const RosterReport> week, const QStringList& faults);
    void showCauses();
    void showDay();
    void showTrip(TripId trip);

    Project known_; ///< What the chart is about.
    std::shared_ptr<const RosterReport> week_;
    QComboBox* day_;
    QLabel* summary_;
    QLabel* faults_;
    QLabel* rules_;
    QListWidget* causes_;
    CompanyChart* chart_;
    Job job_;
};

} // namespace homeward::ui
