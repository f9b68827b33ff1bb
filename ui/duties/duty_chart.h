#pragma once

#include "ui/common/time_canvas.h"
#include "ui/duties/duty_moves.h"

namespace homeward::ui {

/// A day by duty or by bus. A piece is dragged to another duty, and the rest of a block to another bus.
class DutyChart : public TimeCanvas {
    Q_OBJECT

public:
    explicit DutyChart(DutyPlanner& planner);

    /// The selection stays with its duty or bus. Only the planner's own report can be changed.
    void showReport(DutyReportPtr report, bool isByBus);
    void markRuns(std::set<int> runs);

    const DutyRow* selectedRow() const { return row_ < 0 ? nullptr : &rows_[row_]; }
    void selectDuty(int duty);

    /// In the viewport. With no leg, the middle of the row.
    QPoint pointOf(int row, std::optional<int> leg = {}) const;

Q_SIGNALS:
    void selectionChanged();

    /// What the drop in hand would do. Empty when there is none.
    void judged(const QString& text, bool isFaulty);

protected:
    QRectF plot() const override;
    double contentHeight() const override;
    std::optional<Minutes> selectedTime() const override;
    QString tooltipAt(QPointF point) const override;

    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;

private:
    bool mayEdit() const { return planner_.mayEdit() && &planner_.report()->judged() == &report_->judged(); }
    double rowHeight() const { return fontMetrics().height() + 9; }
    QRectF boxOf(int row) const;
    int rowAt(QPointF point) const;
    int legAt(int row, QPointF point) const;

    /// Takes the leg's whole piece, unless `isFromLeg`. On a bus it takes the rest of the block.
    void select(int row, int leg, bool isFromLeg = false);
    std::span<const duties::Leg> selectedLegs() const {
        return rows_[row_].legs.subspan(first_, end_ - first_);
    }
    DutyMove moveTo(int row) const;
    void askWhereTo();
    void addReliefMoves(QMenu& menu);

    DutyPlanner& planner_;
    DutyReportPtr report_;
    std::vector<DutyRow> rows_;
    bool isByBus_ = false;
    std::set<int> marked_;
    int row_ = -1;
    int leg_ = -1;
    int first_ = 0; ///< The selected legs, up to `end_`.
    int end_ = 0;
    bool isDragging_ = false;
    std::optional<std::pair<int, DutyMove>>
        drop_; ///< The row under the pointer, which may be one past the last.
};

} // namespace homeward::ui
