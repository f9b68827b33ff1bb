#pragma once

#include <QWidget>

#include <functional>
#include <optional>

namespace homeward::ui {

/// A chart of points that are joined by a line, and can be clicked.
class PointsView : public QWidget {
public:
    struct Axis {
        QString title;
        double least = 0;
        double most = 1;
        QList<std::pair<double, QString>> ticks = {};
    };

    struct Chart {
        QList<QPointF> points = {};
        QStringList tips = {}; ///< Plain text, for each point.
        std::optional<QPointF> marked = {};
        Axis across = {};
        Axis up = {};
    };

    static constexpr double pointSize = 15;
    static constexpr double markSize = 23;

    /// With room around the values, and round ticks. Lengths are in minutes.
    static Axis axisFor(const QString& title, double least, double most, bool isLength);

    void show(Chart chart) {
        chart_ = std::move(chart);
        redraw();
    }
    const Chart& chart() const { return chart_; }

    /// In this widget.
    virtual QPoint positionOf(QPointF point) const = 0;

    std::function<void(int index)> onClick = [](int) {};

protected:
    virtual void redraw() = 0;
    bool event(QEvent* event) override;

private:
    Chart chart_;
};

/// By Qt Charts if the program has it, and otherwise painted plainly.
PointsView* makePointsView();

} // namespace homeward::ui
