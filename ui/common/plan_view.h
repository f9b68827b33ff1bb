#pragma once

#include "ui/document/desk.h"

#include <QWidget>

namespace homeward::ui {

/// A tab that shows the solution. It does no work while it is out of sight.
class PlanView : public QWidget {
public:
    explicit PlanView(Desk& desk);

    /// Controls that go beside the tabs while this one is open.
    virtual QWidget* controls() { return nullptr; }

protected:
    /// The solution may be null, or have no plan.
    virtual void showSolution(const SolutionPtr& solution) = 0;
    virtual void showSelection() {}

    void showEvent(QShowEvent* event) override;

    Desk& desk() const { return desk_; }

private:
    void catchUp();

    Desk& desk_;
    bool isStale_ = true;
};

} // namespace homeward::ui
