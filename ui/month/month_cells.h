#pragma once

#include "ui/common/grid_model.h"
#include "ui/roster/roster_rows.h"

namespace homeward::ui {

/// What stands where in the grid of a roster: a column for each date, and then the totals.
struct MonthCells {

    std::shared_ptr<const RosterReport> report; ///< Null for an empty grid.
    std::vector<RosterRow> rows;

    int days() const { return report ? report->roster().days : 0; }
    /// The contract is among them only where a crew has one.
    int totalColumns() const;
    Date dateOf(int column) const { return report->roster().start + Days(column); }

    /// Whether it is a date of a crew, or of the row for what is uncovered.
    bool isDay(const QModelIndex& cell) const;
    roster::CrewId crewOf(const QModelIndex& cell) const { return rows[cell.row()].crew; }

    /// The round trips of the shifts that sign on in a cell.
    roster::Work workIn(const QModelIndex& cell) const;

    /// The row and the column at which a round trip begins.
    std::pair<int, int> placeOf(int roundTrip) const;

    static QString totalTitle(int total);
    QString totalText(roster::CrewId crew, int total) const;

    /// Its texts, for tooltips, copying and screen readers.
    GridModel::Source source(const RosterEditor& editor) const;
};

} // namespace homeward::ui
