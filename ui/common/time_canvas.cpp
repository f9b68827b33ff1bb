#include "ui/common/time_canvas.h"

#include "ui/common/widgets.h"

#include <QBoxLayout>
#include <QPushButton>
#include <QScrollBar>
#include <QToolTip>
#include <QWheelEvent>

namespace homeward::ui {
namespace {

constexpr double zoomStep = 1.5;
constexpr double mostZoom = 130;

} // namespace

TimeCanvas::TimeCanvas() {
    setFocusPolicy(Qt::StrongFocus);
    setFrameShape(NoFrame);
    horizontalScrollBar()->setSingleStep(30);
    verticalScrollBar()->setSingleStep(24);
    localAction(this, {}, {}, [this] {
        setZoom(zoom_ * zoomStep);
    })->setShortcuts({QKeySequence::ZoomIn, Qt::CTRL | Qt::Key_Equal});
    localAction(this, {}, QKeySequence::ZoomOut, [this] { setZoom(zoom_ / zoomStep); });
    localAction(this, {}, Qt::CTRL | Qt::Key_0, [this] { setZoom(1); });
}

TimeScale TimeCanvas::scale() const {
    const double pixelsPerMinute = std::max(1.0, plot().width()) * zoom_ / span_.length();
    return {plot().left(),
            static_cast<double>(span_.first.count()) + horizontalScrollBar()->value() / pixelsPerMinute,
            pixelsPerMinute};
}

void TimeCanvas::setZoom(double zoom, std::optional<double> anchor) {
    const double pixel = anchor.value_or(selectedTime() ? scale().x(*selectedTime()) : plot().center().x());
    const Minutes held = scale().timeAt(pixel);
    zoom_ = zoom < 1.05 ? 1 : std::min(zoom, mostZoom);
    fitScrollBars();
    horizontalScrollBar()->setValue(horizontalScrollBar()->value() + qRound(scale().x(held) - pixel));
    Q_EMIT zoomChanged();
}

QWidget* TimeCanvas::makeZoomControls() {
    QPushButton* out = linkButton(" − ", [this] { setZoom(zoom_ / zoomStep); });
    QPushButton* fit = linkButton("100%", [this] { setZoom(1); });
    QPushButton* in = linkButton(" + ", [this] { setZoom(zoom_ * zoomStep); });
    for (const auto& [control, name] :
         {std::pair(out, Text::tr("Zoom out")), std::pair(fit, Text::tr("Fit the whole chart")),
          std::pair(in, Text::tr("Zoom in"))}) {
        control->setAccessibleName(name);
        control->setToolTip(name);
    }
    connect(this, &TimeCanvas::zoomChanged, fit,
            [this, fit] { fit->setText(QString::number(qRound(zoom_ * 100)) + '%'); });
    QBoxLayout* row = rowOf({out, fit, in});
    row->setSpacing(0);
    return widgetOf(row);
}

void TimeCanvas::setSpan(TimeSpan span) {
    span_ = span;
    fitScrollBars();
}

void TimeCanvas::revealTime(Minutes first, Minutes last) {
    if (scale().x(last) < plot().left() || scale().x(first) > plot().right()) {
        horizontalScrollBar()->setValue(horizontalScrollBar()->value() +
                                        qRound(scale().x(first) - plot().left() - plot().width() / 4));
    }
}

void TimeCanvas::revealHeight(double top, double bottom) {
    QScrollBar* bar = verticalScrollBar();
    bar->setValue(std::min(qRound(top), std::max(bar->value(), qRound(bottom - plot().height()))));
}

void TimeCanvas::fitScrollBars() {
    horizontalScrollBar()->setRange(0, qRound(plot().width() * (zoom_ - 1)));
    horizontalScrollBar()->setPageStep(qRound(plot().width()));
    verticalScrollBar()->setRange(0, std::max(0, qRound(contentHeight() - plot().height())));
    verticalScrollBar()->setPageStep(qRound(plot().height()));
    viewport()->update();
}

void TimeCanvas::resizeEvent(QResizeEvent* event) {
    QAbstractScrollArea::resizeEvent(event);
    fitScrollBars();
}

void TimeCanvas::wheelEvent(QWheelEvent* event) {
    if (event->modifiers().testFlag(Qt::ControlModifier)) {
        setZoom(zoom_ * std::pow(zoomStep, event->angleDelta().y() / 120.0), event->position().x());
    } else if (event->modifiers().testFlag(Qt::ShiftModifier) ||
               (verticalScrollBar()->maximum() == 0 && event->angleDelta().x() == 0)) {
        horizontalScrollBar()->setValue(horizontalScrollBar()->value() - event->angleDelta().y());
    } else {
        QAbstractScrollArea::wheelEvent(event);
    }
}

bool TimeCanvas::viewportEvent(QEvent* event) {
    if (event->type() != QEvent::ToolTip) {
        return QAbstractScrollArea::viewportEvent(event);
    }
    const auto* help = static_cast<QHelpEvent*>(event);
    QToolTip::showText(help->globalPos(), plainTooltip(tooltipAt(help->pos())), viewport());
    return true;
}

} // namespace homeward::ui
