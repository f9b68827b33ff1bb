#pragma once

#include "ui/common/plan_view.h"

class QComboBox;

namespace homeward::ui {

class PlansChart;

/// The longest time away against the total, or against the crews. A click on a point adopts its plan.
class TradeOffView : public PlanView {
public:
    explicit TradeOffView(Desk& desk);

    QWidget* controls() override;

protected:
    void showSolution(const SolutionPtr& solution) override;

private:
    void showPoints(const QStringList& needs);
    void forecast();

    std::vector<Figures> points_;
    Job job_;
    Job needsJob_;
    PlansChart* totals_;
    QComboBox* against_;
};

} // namespace homeward::ui
