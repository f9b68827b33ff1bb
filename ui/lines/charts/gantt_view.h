#pragma once

#include "ui/common/plan_view.h"
#include "ui/common/time_canvas.h"
#include "ui/drawing/gantt_painter.h"

class QComboBox;

namespace homeward::ui {

class GanttCanvas : public TimeCanvas {
    Q_OBJECT

public:
    explicit GanttCanvas(Desk& desk);

    void showRows(GanttRows rows);
    void showSelection();

    const GanttRows& rows() const { return rows_; }
    GanttFrame frame() const;
    QString tooltipAt(QPointF point) const override;

protected:
    QRectF plot() const override;
    double contentHeight() const override { return rows_.count() * frame().rowHeight; }

    std::optional<Minutes> selectedTime() const override;

    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;

private:
    const GanttRow* rowAt(QPointF point) const;

    Desk& desk_;
    GanttRows rows_;
    GanttPainter painter_;
    std::vector<int> selected_;
};

/// The Time away tab.
class GanttView : public PlanView {
public:
    explicit GanttView(Desk& desk);

    QWidget* controls() override { return controls_; }
    Alignment alignment() const;

protected:
    void showSolution(const SolutionPtr& solution) override;
    void showSelection() override { canvas_->showSelection(); }

private:
    GanttCanvas* canvas_;
    QComboBox* align_;
    QWidget* controls_;
};

} // namespace homeward::ui
