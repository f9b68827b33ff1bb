#pragma once

#include "planning/staff_plans.h"
#include "project/planning.h"
#include "ui/document/desk.h"

#include <QWidget>

namespace homeward::ui {

class PlansChart;

/// The crews that plans need against their longest time away. It works only while it is in sight.
class CrewsChart : public QWidget {
public:
    explicit CrewsChart(Desk& desk);

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    void follow();
    void showPoints();

    Desk& desk_;
    Project known_; ///< What the points are about.
    std::vector<CrewPoint> points_;
    Job job_;
    PlansChart* chart_;
};

} // namespace homeward::ui
