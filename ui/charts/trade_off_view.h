#pragma once

#include "ui/common/plan_view.h"

class QChartView;
class QLabel;
class QPushButton;
class QTableView;

namespace homeward::ui {

class GridModel;

/// The longest time away against the total. A click on a point adopts its plan.
class TradeOffView : public PlanView {
public:
    explicit TradeOffView(Desk& desk);

protected:
    void showSolution(const SolutionPtr& solution) override;

private:
    void showPoints(std::vector<Figures> points);
    void drawChart(std::optional<Figures> present);
    void adopt(int index);

    QChartView* chart_;
    QTableView* table_;
    GridModel* model_;
    QLabel* note_;
    QPushButton* adopt_;
    std::vector<Figures> points_;
    Job job_;
};

} // namespace homeward::ui
