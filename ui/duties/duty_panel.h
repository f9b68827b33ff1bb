#pragma once

#include "ui/duties/duty_rows.h"

#include <QFrame>

class QLabel;
class QPushButton;
class QTableWidget;

namespace homeward::ui {

/// The card of the duty in hand, or the running board of the bus.
class DutyPanel : public QFrame {
public:
    explicit DutyPanel(DutyPlanner& planner);

    /// Either may be null.
    void showRow(const DutyReportPtr& report, const DutyRow* row);

private:
    void toggleLock();

    DutyPlanner& planner_;
    DutyReportPtr report_;
    int duty_ = -1;
    QLabel* title_;
    QLabel* subtitle_;
    QLabel* verdict_;
    QTableWidget* lines_;
    QPushButton* lock_;
    QPushButton* print_;
};

} // namespace homeward::ui
