#pragma once

#include "ui/common/plan_view.h"
#include "ui/common/time_canvas.h"

namespace homeward::ui {

/// The time–distance chart: A on top, B below, a line for each departure, joined into round trips. Dragging a
/// line retimes its trip.
class DiagramCanvas : public TimeCanvas {
    Q_OBJECT

public:
    explicit DiagramCanvas(Desk& desk);

    void showSolution(const SolutionPtr& solution);
    void showSelection();

    /// Where a departure is drawn, in the period that starts at zero.
    QLineF lineOf(Terminal from, int departure, Minutes later = {}) const;

protected:
    QRectF plot() const override;
    std::optional<Minutes> selectedTime() const override;
    QString tooltipAt(QPointF point) const override;

    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;

private:
    struct Hit {
        Terminal from;
        int departure;
        Minutes later; ///< Whole periods.
    };

    struct Drag {
        Hit hit;
        double startX;
        Minutes shift{};
    };

    double levelOf(Terminal terminal) const;
    std::vector<Minutes> repeatsInSight(Minutes first, Minutes last) const;
    std::optional<Hit> hitAt(QPointF point) const;
    void paintDepartures(QPainter& painter, Terminal from) const;
    void paintRoundTrip(QPainter& painter, const RoundTrip& trip, bool isSelected) const;
    void paintLeg(QPainter& painter, const Hit& hit, const QPen& pen, bool isNamed) const;
    void paintDrag(QPainter& painter) const;
    void retime(Terminal from, TripId trip, Minutes by);

    Desk& desk_;
    SolutionPtr solution_;
    std::vector<int> selected_;
    std::optional<Drag> drag_;
};

class DiagramView : public PlanView {
public:
    explicit DiagramView(Desk& desk);

    QWidget* controls() override { return controls_; }

protected:
    void showSolution(const SolutionPtr& solution) override { canvas_->showSolution(solution); }
    void showSelection() override { canvas_->showSelection(); }

private:
    DiagramCanvas* canvas_;
    QWidget* controls_;
};

} // namespace homeward::ui
