#include "ui/common/plan_view.h"

namespace homeward::ui {

PlanView::PlanView(Desk& desk) : desk_(desk) {
    connect(&desk.planner, &Planner::solutionChanged, this, [this] {
        isStale_ = true;
        catchUp();
    });
    connect(&desk.selection, &Selection::changed, this, &PlanView::catchUp);
}

void PlanView::showEvent(QShowEvent* event) {
    QWidget::showEvent(event);
    catchUp();
}

void PlanView::catchUp() {
    if (!isVisible()) {
        return;
    }
    if (std::exchange(isStale_, false)) {
        showSolution(desk_.planner.solution());
    }
    showSelection();
}

} // namespace homeward::ui
