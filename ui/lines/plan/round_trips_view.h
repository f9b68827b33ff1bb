#pragma once

#include "ui/common/plan_view.h"

class QSortFilterProxyModel;
class QTableView;

namespace homeward::ui {

class GridModel;

/// The plan as a table that sorts, and copies into a spreadsheet.
class RoundTripsView : public PlanView {
public:
    explicit RoundTripsView(Desk& desk);

    QWidget* controls() override { return copyAll_; }

protected:
    void showSolution(const SolutionPtr& solution) override;
    void showSelection() override;

private:
    void choose(const QModelIndex& index);

    QTableView* table_;
    GridModel* model_;
    QSortFilterProxyModel* sorted_;
    QWidget* copyAll_;
    bool isSyncing_ = false;
};

} // namespace homeward::ui
