#pragma once

#include "report/plan_tables.h"
#include "ui/common/plan_view.h"

class QButtonGroup;
class QLabel;

namespace homeward::ui {

class MatrixTable;

/// β^A, β^B and β⁰ as heat maps.
class MatricesView : public PlanView {
public:
    explicit MatricesView(Desk& desk);

    void showMatrix(WhichMatrix which);

protected:
    void showSolution(const SolutionPtr& solution) override;
    void showSelection() override;

private:
    WhichMatrix which() const;

    MatrixTable* table_;
    QButtonGroup* choices_;
    QLabel* legend_;
    bool isSyncing_ = false;
};

} // namespace homeward::ui
