#include "ui/lines/company/company_chart.h"

#include "text/place_words.h"
#include "text/time_words.h"
#include "text/translate.h"
#include "ui/drawing/leg_bar.h"
#include "ui/drawing/time_axis.h"

#include <QMouseEvent>
#include <QPainter>
#include <QScrollBar>

namespace homeward::ui {

CompanyChart::CompanyChart() {
    setAccessibleName(Text::tr("The company's round trips"));
}

void CompanyChart::addRows(const QString& title, const QColor& ink,
                           const std::function<bool(const DatedRoundTrip&)>& belongs) {
    const std::size_t heading = rows_.size();
    rows_.push_back({title, ink});
    for (const DatedRoundTrip& roundTrip : week_->roster().roundTrips) {
        if (week_->roster().dateOf(roundTrip) == date_ && belongs(roundTrip)) {
            rows_.push_back({week_->roundTripName(roundTrip), ink, &roundTrip});
        }
    }
    if (const auto count = static_cast<int>(rows_.size() - heading - 1); count > 0) {
        rows_[heading].title += " · " + Text::tr("%n round trip(s)", nullptr, count);
    } else {
        rows_.pop_back();
    }
}

void CompanyChart::showDate(std::shared_ptr<const RosterReport> week, Date date) {
    week_ = std::move(week);
    date_ = date;
    rows_.clear();
    chosen_ = -1;
    if (week_) {
        addRows(Text::tr("Uncovered"), colours().alert, &DatedRoundTrip::isStranded);
        for (const DepotId depot : week_->depots()) {
            addRows(depotText(week_->depotName(depot)), colours().ofDepot(depot),
                    [depot](const DatedRoundTrip& each) { return each.depot == depot && !each.isStranded; });
        }
    }
    constexpr std::chrono::hours margin(1);
    TimeSpan span{oneDay / 2, oneDay / 2};
    for (const Row& row : rows_) {
        if (row.roundTrip != nullptr) {
            span = {std::min(span.first, onAxis(row.roundTrip->departs())),
                    std::max(span.last, onAxis(row.roundTrip->arrives()))};
        }
    }
    setSpan({span.first - margin, span.last + margin});
}

QRectF CompanyChart::plot() const {
    const int strip = fontMetrics().height() + 10;
    return QRectF(viewport()->rect())
        .adjusted(fontMetrics().horizontalAdvance("00:00–00:00+1") + 20, strip,
                  -fontMetrics().horizontalAdvance(lengthText(Minutes(1439))) - 16, -strip);
}

GanttFrame CompanyChart::frame() const {
    return {plot(), scale(), fontMetrics().height() + 8.0, static_cast<double>(verticalScrollBar()->value())};
}

double CompanyChart::contentHeight() const {
    return static_cast<double>(rows_.size()) * frame().rowHeight;
}

Minutes CompanyChart::onAxis(Moment moment) const {
    return week_->roster().network.zones[PlaceId()].toLocal(moment) - date_;
}

const DatedRoundTrip* CompanyChart::roundTripIn(int row) const {
    return row >= 0 && row < std::ssize(rows_) ? rows_[row].roundTrip : nullptr;
}

std::optional<Minutes> CompanyChart::selectedTime() const {
    const DatedRoundTrip* chosen = roundTripIn(chosen_);
    return chosen != nullptr ? std::optional(onAxis(chosen->departs())) : std::nullopt;
}

QString CompanyChart::tooltipAt(QPointF point) const {
    const DatedRoundTrip* roundTrip =
        plot().contains(point) ? roundTripIn(frame().rowAt(point.y())) : nullptr;
    return roundTrip != nullptr ? week_->roundTripLines(*roundTrip).join('\n') : QString();
}

void CompanyChart::paintRow(QPainter& painter, int row) const {
    const auto& [title, ink, roundTrip] = rows_[row];
    const GanttFrame place = frame();
    const QRectF band(0, place.top(row), viewport()->width(), place.rowHeight);
    painter.setClipRect(QRectF(0, place.plot.top(), band.width(), place.plot.height()));
    QFont lettering = font();
    lettering.setBold(roundTrip == nullptr);
    painter.setFont(lettering);
    if (roundTrip == nullptr || row == chosen_) {
        painter.fillRect(band, row == chosen_ ? colours().selected : colours().tint(ink, 0.1));
    }
    painter.setPen(roundTrip == nullptr ? ink : colours().text);
    painter.drawText(band.adjusted(10, 0, 0, 0), Qt::AlignVCenter, title);
    if (roundTrip == nullptr) {
        return;
    }
    if (!roundTrip->isStranded) {
        painter.drawText(band.adjusted(0, 0, -8, 0), Qt::AlignVCenter | Qt::AlignRight,
                         lengthText(roundTrip->away(week_->roster().rules).length()));
    }
    const auto between = [&](Moment first, Moment last) {
        return QRectF(QPointF(place.scale.x(onAxis(first)), band.top() + 4),
                      QPointF(place.scale.x(onAxis(last)), band.bottom() - 4));
    };
    painter.setClipRect(place.plot);
    painter.fillRect(between(roundTrip->departs(), roundTrip->arrives()), colours().tint(ink, 0.3));
    for (const DatedLeg& leg : roundTrip->legs) {
        paintLeg(painter, between(leg.departs, leg.arrives), leg.kind, week_->tripLabel(leg), ink, colours());
    }
}

void CompanyChart::paintLegend(QPainter& painter) const {
    using Kind = DatedLeg::Kind;
    const QColor ink = colours().muted;
    QRectF swatch(10, plot().bottom() + 7, 24, fontMetrics().height() - 4);
    const auto name = [&](const QString& text) {
        const int width = fontMetrics().horizontalAdvance(text);
        painter.setPen(colours().muted);
        painter.drawText(QRectF(swatch.right() + 6, swatch.top() - 2, width + 2, swatch.height() + 4),
                         Qt::AlignVCenter, text);
        swatch.translate(swatch.width() + width + 24, 0);
    };
    for (const auto& [kind, text] : {std::pair(Kind::Drive, Text::tr("Driving")),
                                     {Kind::Transfer, Text::tr("Transfer")},
                                     {Kind::Ride, Text::tr("Rides as a passenger")}}) {
        paintLeg(painter, swatch, kind, {}, ink, colours());
        name(text);
    }
    painter.fillRect(swatch, colours().tint(ink, 0.3));
    name(Text::tr("Waiting"));
}

void CompanyChart::paintEvent(QPaintEvent* /*event*/) {
    if (rows_.empty()) {
        return;
    }
    QPainter painter(viewport());
    paintTimeAxis(
        painter, plot(), plot().top(), scale(),
        [this](int day) { return weekdayText(weekdayOf(date_ + Days(day))); }, colours());
    paintLegend(painter);
    const int last = std::min(static_cast<int>(rows_.size()) - 1, frame().rowAt(plot().bottom()));
    for (int row = frame().rowAt(plot().top()); row <= last; ++row) {
        paintRow(painter, row);
    }
}

/// The trip that is driven at that time, or else the first.
void CompanyChart::choose(int row, std::optional<Minutes> time) {
    const DatedRoundTrip* roundTrip = roundTripIn(row);
    if (roundTrip == nullptr) {
        return;
    }
    chosen_ = row;
    revealHeight(row * frame().rowHeight, (row + 1) * frame().rowHeight);
    viewport()->update();
    const auto pointed = std::ranges::find_if(roundTrip->legs, [&](const DatedLeg& leg) {
        return leg.kind == DatedLeg::Kind::Drive && time >= onAxis(leg.departs) &&
               time <= onAxis(leg.arrives);
    });
    Q_EMIT tripChosen((pointed == roundTrip->legs.end() ? roundTrip->firstDrive() : *pointed).trip);
}

void CompanyChart::mousePressEvent(QMouseEvent* event) {
    if (const QPointF point = event->position(); point.y() >= plot().top() && point.y() <= plot().bottom()) {
        choose(frame().rowAt(point.y()), scale().timeAt(point.x()));
    }
}

void CompanyChart::keyPressEvent(QKeyEvent* event) {
    if (event->key() != Qt::Key_Up && event->key() != Qt::Key_Down) {
        TimeCanvas::keyPressEvent(event);
        return;
    }
    const int step = event->key() == Qt::Key_Down ? 1 : -1;
    choose(chosen_ + (roundTripIn(chosen_ + step) != nullptr ? step : 2 * step), std::nullopt);
}

} // namespace homeward::ui
