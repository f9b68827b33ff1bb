#pragma once

#include "ui/drawing/time_scale.h"

#include <QAbstractScrollArea>

namespace homeward::ui {

/// What the charts over time share: zoom, scrolling and tooltips. At 100 % the whole span fits.
class TimeCanvas : public QAbstractScrollArea {
    Q_OBJECT

public:
    TimeCanvas();

    TimeScale scale() const;
    double zoom() const { return zoom_; }

    /// Keeps in place the time at pixel `anchor`, or else the selection, or else the middle.
    void setZoom(double zoom, std::optional<double> anchor = {});

    /// "− 100% +".
    QWidget* makeZoomControls();

Q_SIGNALS:
    void zoomChanged();

protected:
    /// Where time runs, in the viewport.
    virtual QRectF plot() const = 0;
    virtual double contentHeight() const { return 0; }
    virtual std::optional<Minutes> selectedTime() const = 0;
    virtual QString tooltipAt(QPointF point) const = 0;

    void setSpan(TimeSpan span);
    void revealTime(Minutes first, Minutes last);
    void revealHeight(double top, double bottom);

    void resizeEvent(QResizeEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    bool viewportEvent(QEvent* event) override;

private:
    void fitScrollBars();

    TimeSpan span_;
    double zoom_ = 1;
};

} // namespace homeward::ui
