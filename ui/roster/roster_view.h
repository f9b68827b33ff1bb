#pragma once

#include "ui/common/plan_view.h"
#include "ui/roster/roster_editor.h"

class QComboBox;
class QLabel;
class QListWidget;
class QStackedWidget;

namespace homeward::ui {

class ConditionsOffer;

/// The Roster tab.
class RosterView : public PlanView {
public:
    explicit RosterView(Desk& desk);

    RosterEditor& editor() const { return *editor_; }

    /// Make, repair and crews, for the menu bar too.
    const QList<QAction*>& commands() const { return commands_; }

protected:
    void showSolution(const SolutionPtr& /*solution*/) override { showState(); }
    void showEvent(QShowEvent* event) override;

private:
    void make();
    void showState();

    RosterEditor* editor_;
    QList<QAction*> commands_;
    QComboBox* months_;
    QComboBox* look_;
    QLabel* summary_;
    QStackedWidget* pages_;
    QListWidget* breaches_;
    QLabel* hint_;
    ConditionsOffer* offer_;
};

} // namespace homeward::ui
