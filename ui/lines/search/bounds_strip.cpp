#include "ui/lines/search/bounds_strip.h"

#include "text/translate.h"
#include "ui/drawing/theme.h"

#include <QPainter>

namespace homeward::ui {

BoundsStrip::BoundsStrip() {
    setFixedHeight(2 * fontMetrics().height() + 16);
}

void BoundsStrip::showStep(std::shared_ptr<const Lesson> lesson, int step) {
    lesson_ = std::move(lesson);
    step_ = step;
    update();
}

void BoundsStrip::paintEvent(QPaintEvent* /*event*/) {
    if (!lesson_ || lesson_->trace.probes.empty() || lesson_->steps[step_].kind == LessonStep::Kind::Minima) {
        return;
    }
    const LessonStep& step = lesson_->steps[step_];
    const auto& probes = lesson_->trace.probes;
    const double least = probes.front().lower;
    const double most = probes.front().upper;
    const double side = fontMetrics().averageCharWidth() * 18;
    const auto x = [&](assignment::Cost value) {
        return side + (value - least) / (most - least) * (width() - 2 * side);
    };
    const double y = height() / 2.0;

    assignment::Cost lower = probes.front().lower;
    assignment::Cost upper = probes.front().upper;
    for (const assignment::Probe& probe : std::span(probes).first(step.probesDone)) {
        (probe.matched ? upper : lower) = probe.threshold;
    }
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.fillRect(QRectF(side, y - 1, width() - 2 * side, 2), colours().border);
    painter.fillRect(QRectF(x(lower), y - 3, std::max(2.0, x(upper) - x(lower)), 6), colours().depot.a);
    painter.setPen(colours().text);
    painter.drawText(QRectF(0, y + 4, x(lower), y - 4), Qt::AlignRight,
                     Text::tr("lower %1").arg(lesson_->naming.value(lower)));
    painter.drawText(QRectF(x(upper) + 4, y + 4, width(), y - 4), Qt::AlignLeft,
                     Text::tr("upper %1").arg(lesson_->naming.value(upper)));
    for (const assignment::Probe& probe : std::span(probes).first(step.probesDone)) {
        painter.fillRect(QRectF(x(probe.threshold) - 1, y - 6, 2, 12),
                         probe.matched ? colours().good : colours().alert);
    }
    if (step.threshold) {
        painter.drawText(QRectF(x(*step.threshold) - side, 0, 2 * side, y - 5),
                         Qt::AlignHCenter | Qt::AlignBottom,
                         Text::tr("Probe %1").arg(lesson_->naming.value(*step.threshold)));
        painter.setBrush(colours().card);
        painter.drawEllipse(QPointF(x(*step.threshold), y), 4, 4);
    }
}

} // namespace homeward::ui
