#pragma once

#include "ui/roster/roster_editor.h"

#include <QTableView>

namespace homeward::ui {

class GridModel;

/// Crews down and dates across, after each crew's totals. A round trip is dragged to another row.
class RosterGrid : public QTableView {
public:
    static constexpr int firstDayColumn = 4;

    explicit RosterGrid(RosterEditor& editor);

protected:
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;

private:
    void showRoster();
    void showDateMenu(int column);
    std::vector<int> roundTripsIn(const QModelIndex& cell) const;
    std::optional<int> roundTripAt(QPoint point) const;

    RosterEditor& editor_;
    GridModel* model_;
    std::shared_ptr<const RosterReport> shown_;
    int draggedFrom_ = -1;
};

} // namespace homeward::ui
