#pragma once

#include "planning/staff_plans.h"
#include "project/planning.h"
#include "ui/document/desk.h"

#include <QWidget>

class QComboBox;
class QLabel;

namespace homeward::ui {

class CrewsTable;
class LeaveCalendar;

/// The staff as a table, their leave on a calendar, and what each depot has against what it needs.
class CrewsPage : public QWidget {
public:
    explicit CrewsPage(Desk& desk);

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    QWidget* makeStaff();
    QWidget* makeLeave();
    void follow();
    void showDepots();
    void showHint();
    void workOutNeeds();
    void showNeeds();
    DateRange dates() const;

    Desk& desk_;
    CrewsTable* table_;
    QComboBox* usualDepot_;
    QWidget* tools_ = nullptr;
    QLabel* hint_;
    LeaveCalendar* calendar_;
    QLabel* title_;
    QLabel* balance_;
    QDate month_; ///< Its first day. Null until the page is seen with this project.

    /// What the needs are for: the project without its crews, and the month.
    std::pair<Project, QDate> asked_;
    std::map<DepotId, DepotNeed> needs_;
    Job job_;
};

} // namespace homeward::ui
