#pragma once

#include "ui/common/plan_view.h"
#include "ui/roster/roster_editor.h"

class QBoxLayout;
class QComboBox;
class QLabel;
class QListWidget;
class QStackedWidget;

namespace homeward::ui {

class ConditionsOffer;
class RosterGrid;

/// The Roster tab.
class RosterView : public PlanView {
public:
    explicit RosterView(Desk& desk);

    RosterEditor& editor() const { return *editor_; }

    /// Make, repair, plan again and crews, for the menu bar too.
    const QList<QAction*>& commands() const { return commands_; }

protected:
    void showSolution(const SolutionPtr& /*solution*/) override { showState(); }
    void showEvent(QShowEvent* event) override;

private:
    /// Of the roster that begins on a date.
    struct Standing {
        Date start{};
        bool isStale = false;
        bool isOffPlan = false;

        bool operator==(const Standing&) const = default;
    };

    QBoxLayout* makeLists(RosterGrid* grid);
    void make();
    void checkIfStale();
    void showState();

    RosterEditor* editor_;
    QList<QAction*> commands_;
    QComboBox* months_;
    QComboBox* look_;
    QLabel* summary_;
    QStackedWidget* pages_;
    QListWidget* breaches_;
    QListWidget* unusual_;
    QLabel* hint_;
    ConditionsOffer* offer_;
    std::pair<Project, Date> checked_; ///< With the first date of the roster.
    Standing standing_;
    Job staleJob_;
};

} // namespace homeward::ui
