#pragma once

#include "planning/staff_plans.h"
#include "project/planning.h"
#include "ui/common/grid_model.h"
#include "ui/document/desk.h"

#include <QTableView>

namespace homeward::ui {

/// A month of each listed crew's days off. A row for each depot has the crews that are left on a date, over
/// those that it needs at work.
class LeaveCalendar : public QTableView {
public:
    explicit LeaveCalendar(Desk& desk);

    void showDates(DateRange dates, std::map<DepotId, DepotNeed> needs);

    /// The dates on which a depot with a list would be short.
    std::vector<Date> shortDates(DepotId depot) const;

    /// Of the selected cells.
    void mark(bool isLeave);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    struct Row {
        DepotId depot;
        std::optional<std::size_t> crew; ///< In the list. Nothing in the depot's own row.
    };

    /// The same as the model shows, which outlives a change of the project by a moment.
    struct Shown {
        DateRange dates;
        std::vector<roster::Crew> crews;
        std::vector<QString> names;
        ById<DepotId, QString> depots;
        std::map<DepotId, DepotNeed> needs;
        std::vector<Row> rows;

        int left(DepotId depot, int day) const;
        std::optional<int> needed(DepotId depot, int day) const;
        QString nameOf(int row) const;
        QString markOf(int row, int day) const;
        QString tooltipOf(int row, int day) const;
    };

    void fit();
    void paintCell(QPainter& painter, const QRect& box, const QModelIndex& cell) const;

    Desk& desk_;
    GridModel* model_;
    Shown shown_;
};

} // namespace homeward::ui
