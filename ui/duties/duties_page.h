#pragma once

#include "ui/duties/duty_planner.h"

#include <QWidget>

class QCheckBox;
class QComboBox;
class QLabel;
class QPushButton;
class QStackedWidget;
class QTabBar;
class QTableView;

namespace homeward::ui {

class DutyChart;
class DutyFigures;
class DutyPanel;
class GridModel;

/// A kind of day by duty, by bus or as a table, with its cost and the card of the duty in hand.
class DutiesPage : public QWidget {
public:
    enum View { ByDuty, ByBus, AsTable };

    explicit DutiesPage(Document& document);

    DutyPlanner& planner() const { return *planner_; }

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    QWidget* makeTopRow();
    QWidget* makeViews();
    void refresh();
    void showKinds();
    void showNotices();
    void showHint(const QString& text, bool isFaulty);

    DutyPlanner* planner_;
    DutyReportPtr shown_; ///< The planner's report, or that of the present duties.
    QComboBox* kinds_;
    QPushButton* again_;
    DutyFigures* figures_;
    QLabel* faults_;
    QLabel* notes_;
    QTabBar* tabs_;
    QCheckBox* proof_;
    QCheckBox* present_;
    QStackedWidget* views_;
    DutyChart* chart_;
    QTableView* table_;
    GridModel* rows_;
    QLabel* hint_;
    DutyPanel* panel_;
};

} // namespace homeward::ui
