#include "ui/lines/charts/diagram_view.h"

#include "project/edits.h"
#include "project/line_view.h"
#include "report/plan_words.h"
#include "text/time_words.h"
#include "text/trip_words.h"
#include "ui/common/widgets.h"
#include "ui/drawing/time_axis.h"
#include "ui/lines/plan/overrule_menu.h"

#include <QApplication>
#include <QBoxLayout>
#include <QKeyEvent>
#include <QPainter>
#include <QPainterPath>

namespace homeward::ui {
namespace {

constexpr double reach = 7;
constexpr double arcRoom = 46;

double distance(QPointF point, const QLineF& line) {
    const QPointF along = line.p2() - line.p1();
    const double share = QPointF::dotProduct(point - line.p1(), along) / QPointF::dotProduct(along, along);
    return QLineF(point, line.pointAt(std::clamp(share, 0.0, 1.0))).length();
}

} // namespace

DiagramCanvas::DiagramCanvas(Desk& desk) : desk_(desk) {
    setAccessibleName(Text::tr("Diagram"));
    viewport()->setMouseTracking(true);
}

void DiagramCanvas::showSolution(const SolutionPtr& solution) {
    const bool isNew =
        solution && (!solution_ || solution_->departures().period() != solution->departures().period());
    solution_ = solution;
    selected_.clear();
    drag_.reset();
    Minutes last = solution ? solution->departures().period() : oneDay;
    for (const Terminal from : terminals) {
        for (const Departure& departure :
             solution ? solution->departures().from(from) : std::vector<Departure>()) {
            last = std::max(last, departure.departs + departure.duration);
        }
    }
    setSpan({Minutes(0), last + wrap(-last, std::chrono::hours(3))});
    if (isNew) {
        const int count = solution->departures().count(Terminal::A);
        setZoom(count / 30.0, plot().left());
    }
}

void DiagramCanvas::showSelection() {
    selected_ = solution_ ? desk_.selection.roundTrips(*solution_) : std::vector<int>();
    if (const auto time = selectedTime(); time && !drag_) {
        revealTime(*time, *time);
    }
    viewport()->update();
}

std::optional<Minutes> DiagramCanvas::selectedTime() const {
    const auto index = solution_ ? desk_.selection.departure(*solution_) : std::nullopt;
    return index ? std::optional(solution_->departures().at(desk_.selection.lead(), *index).departs)
                 : std::nullopt;
}

QRectF DiagramCanvas::plot() const {
    return QRectF(viewport()->rect()).adjusted(30, fontMetrics().height() + 12, -26, -2);
}

double DiagramCanvas::levelOf(Terminal terminal) const {
    return terminal == Terminal::A ? plot().top() + arcRoom : plot().bottom() - arcRoom;
}

QLineF DiagramCanvas::lineOf(Terminal from, int departure, Minutes later) const {
    const Departure& run = solution_->departures().at(from, departure);
    const TimeScale times = scale();
    return {times.x(run.departs + later), levelOf(from), times.x(run.departs + run.duration + later),
            levelOf(other(from))};
}

/// The timetable repeats, so what runs off one end comes in at the other.
std::vector<Minutes> DiagramCanvas::repeatsInSight(Minutes first, Minutes last) const {
    const Minutes period = solution_->departures().period();
    const TimeScale times = scale();
    const Minutes left = times.timeAt(plot().left());
    const Minutes right = times.timeAt(plot().right());
    std::vector<Minutes> repeats;
    for (Minutes later = left - last + wrap(last - left, period); first + later <= right; later += period) {
        repeats.push_back(later);
    }
    return repeats;
}

std::optional<DiagramCanvas::Hit> DiagramCanvas::hitAt(QPointF point) const {
    std::optional<Hit> nearest;
    double least = reach;
    for (const Terminal from : terminals) {
        for (int index = 0; solution_ && index < solution_->departures().count(from); ++index) {
            const Departure& run = solution_->departures().at(from, index);
            for (const Minutes later : repeatsInSight(run.departs, run.departs + run.duration)) {
                if (const double away = distance(point, lineOf(from, index, later)); away < least) {
                    least = away;
                    nearest = Hit{from, index, later};
                }
            }
        }
    }
    return nearest;
}

QString DiagramCanvas::tooltipAt(QPointF point) const {
    const auto hit = hitAt(point);
    if (!hit) {
        return {};
    }
    const PlanWords words(*solution_);
    QStringList lines{words.departure(hit->from, hit->departure) + " · " + words.direction(hit->from)};
    for (const RoundTrip& trip : solution_->plan ? solution_->plan->roundTrips : std::vector<RoundTrip>()) {
        if (trip.pair[hit->from] == hit->departure && trip.drives(hit->from)) {
            lines << words.depot(trip.depot) << words.arithmetic(trip);
        }
    }
    return lines.join('\n');
}

void DiagramCanvas::paintLeg(QPainter& painter, const Hit& hit, const QPen& pen, bool isNamed) const {
    const QLineF line = lineOf(hit.from, hit.departure, hit.later);
    painter.setPen(pen);
    painter.drawLine(line);
    if (!isNamed) {
        return;
    }
    // Along the line, near its start.
    painter.save();
    painter.translate(line.p1());
    painter.rotate(-line.angle());
    const QString name = PlanWords(*solution_).tripName(hit.from, hit.departure);
    painter.drawText(QPointF(12, -4),
                     fontMetrics().elidedText(name, Qt::ElideRight, qRound(line.length() / 3)));
    painter.restore();
}

void DiagramCanvas::paintDepartures(QPainter& painter, Terminal from) const {
    for (int index = 0; index < solution_->departures().count(from); ++index) {
        const Departure& run = solution_->departures().at(from, index);
        const bool isStuck =
            solution_->proof->from == from && std::ranges::binary_search(solution_->proof->departures, index);
        for (const Minutes later : repeatsInSight(run.departs, run.departs + run.duration)) {
            paintLeg(painter, {from, index, later},
                     isStuck ? QPen(colours().alert, 3) : QPen(colours().muted, 1.4), true);
        }
    }
}

void DiagramCanvas::paintRoundTrip(QPainter& painter, const RoundTrip& trip, bool isSelected) const {
    const auto [out, back] = legsOf(trip, solution_->departures());
    const bool isFaded = !selected_.empty() && !isSelected;
    const QPen pen(colours().tint(colours().depot[trip.depot], isFaded ? 0.65 : 1), isSelected ? 3 : 1.5);
    const double spacing = scale().pixelsPerMinute *
                           static_cast<double>(solution_->departures().period().count()) /
                           static_cast<double>(solution_->plan->roundTrips.size());
    for (const Minutes later : repeatsInSight(out.departs, back.arrives)) {
        for (const Leg& leg : {out, back}) {
            QPen legPen = pen;
            legPen.setStyle(leg.passenger ? Qt::DashLine : Qt::SolidLine);
            const Minutes offset = leg.departs - solution_->departures().at(leg.from, leg.departure).departs;
            paintLeg(painter, {leg.from, leg.departure, later + offset}, legPen,
                     !leg.passenger && (isSelected || spacing > 24));
        }
        // The layover is an arc outside the far terminal's line, so its side tells the depot without colour.
        const QPointF start(scale().x(out.arrives + later), levelOf(back.from));
        const QPointF end(scale().x(back.departs + later), start.y());
        const double bulge =
            std::min(arcRoom - 10, 8 + (end.x() - start.x()) / 6) * (back.from == Terminal::A ? -1 : 1);
        QPainterPath arc(start);
        arc.cubicTo(start + QPointF(0, bulge), end + QPointF(0, bulge), end);
        painter.strokePath(arc, QPen(pen.color(), isSelected ? 2.2 : 1));
    }
}

void DiagramCanvas::paintDrag(QPainter& painter) const {
    const Hit& hit = drag_->hit;
    const QLineF line = lineOf(hit.from, hit.departure, hit.later + drag_->shift);
    painter.setPen(QPen(colours().text, 2.5, Qt::DashLine));
    painter.drawLine(line);
    const QString text =
        QString("%1 · %2 (%3)")
            .arg(PlanWords(*solution_).tripName(hit.from, hit.departure),
                 clockText(solution_->tripOf(hit.from, hit.departure).departs + drag_->shift),
                 changeText(drag_->shift));
    QRectF box = QRectF(fontMetrics().boundingRect(text)).adjusted(-8, -4, 8, 4);
    box.moveCenter(line.center());
    painter.setPen(colours().text);
    painter.setBrush(colours().card);
    painter.drawRoundedRect(box, 4, 4);
    painter.drawText(box, Qt::AlignCenter, text);
}

void DiagramCanvas::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(viewport());
    if (!solution_) {
        painter.setPen(colours().muted);
        painter.drawText(viewport()->rect(), Qt::AlignCenter,
                         Text::tr("The plan appears here once both timetables are complete."));
        return;
    }
    painter.setOpacity(isEnabled() ? 1 : 0.35);
    painter.setRenderHint(QPainter::Antialiasing);
    paintTimeAxis(painter, plot(), plot().top(), scale(), dayNamer(solution_->departures().isWeekly()),
                  colours());
    painter.setClipRect(plot());
    for (const Terminal terminal : terminals) {
        painter.fillRect(QRectF(plot().left(), levelOf(terminal) - 1, plot().width(), 2), colours().muted);
        if (!solution_->plan) {
            paintDepartures(painter, terminal);
        }
    }
    for (const bool isSelected : {false, true}) {
        for (int index = 0; solution_->plan && index < std::ssize(solution_->plan->roundTrips); ++index) {
            if (std::ranges::binary_search(selected_, index) == isSelected) {
                paintRoundTrip(painter, solution_->plan->roundTrips[index], isSelected);
            }
        }
    }
    if (drag_ && drag_->shift != Minutes(0)) {
        paintDrag(painter);
    }
    QFont bold = font();
    bold.setWeight(QFont::DemiBold);
    painter.setFont(bold);
    for (const Terminal terminal : terminals) {
        painter.setPen(colours().depot[terminal]);
        painter.drawText(plot().adjusted(5, 1, 0, -1),
                         terminal == Terminal::A ? Qt::AlignTop : Qt::AlignBottom,
                         namesOf(solution_->line)[terminal]);
    }
}

void DiagramCanvas::mousePressEvent(QMouseEvent* event) {
    const auto hit = hitAt(event->position());
    if (!hit) {
        desk_.selection.clear();
        return;
    }
    if (event->button() == Qt::LeftButton) {
        drag_ = Drag{*hit, event->position().x()};
    }
    desk_.selection.chooseTrip(hit->from, solution_->departures().nameOf(hit->from, hit->departure));
}

void DiagramCanvas::mouseMoveEvent(QMouseEvent* event) {
    if (!drag_) {
        viewport()->setCursor(hitAt(event->position()) ? Qt::SizeHorCursor : Qt::ArrowCursor);
        return;
    }
    // A click that trembles is no drag.
    const double moved = event->position().x() - drag_->startX;
    if (std::abs(moved) >= QApplication::startDragDistance() || drag_->shift != Minutes(0)) {
        const Minutes step = event->modifiers().testFlag(Qt::ShiftModifier) ? Minutes(1) : adviceStep;
        drag_->shift = step * qRound(moved / scale().pixelsPerMinute / static_cast<double>(step.count()));
        viewport()->update();
    }
}

void DiagramCanvas::mouseReleaseEvent(QMouseEvent* /*event*/) {
    if (const auto drag = std::exchange(drag_, std::nullopt)) {
        retime(drag->hit.from, solution_->tripOf(drag->hit.from, drag->hit.departure).id, drag->shift);
        viewport()->update();
    }
}

void DiagramCanvas::retime(Terminal from, TripId trip, Minutes by) {
    if (const qsizetype row = directionFrom(desk_.line(), from).indexOf(trip); row >= 0 && by != Minutes(0)) {
        desk_.document.edit(
            Text::tr("move trip %1")
                .arg(tripLabel(desk_.trips(from).at(row).name, desk_.trips(from).at(row).route)),
            [&](Project& project) { shiftTrip(project, desk_.direction(from), row, by); });
    }
}

void DiagramCanvas::keyPressEvent(QKeyEvent* event) {
    const int step = event->key() == Qt::Key_Right ? 1 : event->key() == Qt::Key_Left ? -1 : 0;
    const Terminal from = desk_.selection.lead();
    if (event->key() == Qt::Key_Escape && drag_) {
        drag_.reset();
        viewport()->update();
    } else if (step != 0 && event->modifiers().testFlag(Qt::ControlModifier) && desk_.selection.trip(from)) {
        retime(from, desk_.selection.trip(from)->trip, step * adviceStep);
    } else if (solution_ && (step != 0 || event->key() == Qt::Key_Up || event->key() == Qt::Key_Down)) {
        const Terminal side = step != 0 ? from : event->key() == Qt::Key_Up ? Terminal::A : Terminal::B;
        const int index = std::clamp(desk_.selection.departure(*solution_).value_or(-1) + step, 0,
                                     solution_->departures().count(side) - 1);
        desk_.selection.chooseTrip(side, solution_->departures().nameOf(side, index));
    } else {
        TimeCanvas::keyPressEvent(event);
    }
}

void DiagramCanvas::contextMenuEvent(QContextMenuEvent* event) {
    showOverruleMenu(desk_, this, event->globalPos());
}

DiagramView::DiagramView(Desk& desk)
    : PlanView(desk), canvas_(new DiagramCanvas(desk)), controls_(canvas_->makeZoomControls()) {
    auto* hint = new ShortLabel(Text::tr("Drag a trip, or press Ctrl+← and Ctrl+→, to retime it. Arcs are "
                                         "layovers, and dashes are passenger rides."),
                                Tone::Muted);
    hint->setAlignment(Qt::AlignCenter);
    setLayout(columnOf({canvas_, hint}, 4));
    setFocusProxy(canvas_);
}

} // namespace homeward::ui
