#pragma once

#include "ui/common/time_canvas.h"
#include "ui/document/desk.h"

namespace homeward::ui {

/// The trips of a loop or a one-way route, which the paper cannot pair. Those that overlap lie in rows of
/// their own, for each set of weekdays.
class LoopChart : public TimeCanvas {
public:
    explicit LoopChart(Desk& desk);

    static bool isNeededFor(const Desk& desk);

protected:
    QRectF plot() const override;
    double contentHeight() const override { return static_cast<double>(days_.size()) * rowHeight(); }
    std::optional<Minutes> selectedTime() const override { return std::nullopt; }
    QString tooltipAt(QPointF point) const override;
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;

private:
    struct Bar {
        ScheduledTrip trip;
        int row = 0;
    };

    void follow();
    double rowHeight() const { return fontMetrics().height() + 12; }
    QRectF boxOf(const Bar& bar) const;
    const Bar* barAt(QPointF point) const;

    Desk& desk_;
    std::vector<Bar> bars_;
    QStringList days_; ///< For each row.
};

} // namespace homeward::ui
