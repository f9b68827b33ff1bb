#pragma once

#include "report/roster_report.h"
#include "ui/common/time_canvas.h"
#include "ui/drawing/gantt_bars.h"

namespace homeward::ui {

/// The round trips that leave on one date, a row for each, under their depots.
class CompanyChart : public TimeCanvas {
    Q_OBJECT

public:
    CompanyChart();

    /// Null clears it.
    void showDate(std::shared_ptr<const RosterReport> week, Date date);

Q_SIGNALS:
    void tripChosen(homeward::TripId trip);

protected:
    QRectF plot() const override;
    double contentHeight() const override;
    std::optional<Minutes> selectedTime() const override;
    QString tooltipAt(QPointF point) const override;

    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    struct Row {
        QString title;
        QColor ink;
        const DatedRoundTrip* roundTrip = nullptr; ///< In the report. Null for a heading.
    };

    GanttFrame frame() const;
    Minutes onAxis(Moment moment) const;
    const DatedRoundTrip* roundTripIn(int row) const;
    void addRows(const QString& title, const QColor& ink,
                 const std::function<bool(const DatedRoundTrip&)>& belongs);
    void choose(int row, std::optional<Minutes> time);
    void paintRow(QPainter& painter, int row) const;
    void paintLegend(QPainter& painter) const;

    std::shared_ptr<const RosterReport> week_;
    Date date_{};
    std::vector<Row> rows_;
    int chosen_ = -1;
};

} // namespace homeward::ui
