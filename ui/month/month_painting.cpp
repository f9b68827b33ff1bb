#include "report/shift_words.h"
#include "ui/common/painted_table.h"
#include "ui/drawing/theme.h"
#include "ui/month/month_grid.h"

#include <QPainter>

namespace homeward::ui {

using namespace roster;

void MonthGrid::write(QPainter& painter, const QRectF& box, const QString& text, bool isBold,
                      const QColor& ink) const {
    const std::size_t weight = isBold ? 1 : 0;
    QStaticText& laidOut = texts_.at(weight)[text];
    if (laidOut.text() != text) {
        laidOut.setTextFormat(Qt::PlainText);
        laidOut.setText(text);
        laidOut.prepare({}, fonts_.at(weight));
    }
    painter.setFont(fonts_.at(weight));
    painter.setPen(ink);
    painter.drawStaticText(
        (box.center() - QPointF(laidOut.size().width(), laidOut.size().height()) / 2).toPoint(), laidOut);
}

void MonthGrid::paintShifts(QPainter& painter, const QRect& box, const QModelIndex& cell) const {
    const RosterReport& report = *cells_.report;
    const Colours& c = colours();
    const CrewId crew = cells_.crewOf(cell);
    const std::vector<int>& shifts = report.day(crew, cell.column()).shifts;
    const Shift& first = report.shifts(crew)[shifts.front()];
    const ShiftKind kind = kindOf(report, first);
    const Work work = cells_.workIn(cell);
    const auto any = [&](auto holds) { return std::ranges::any_of(work, holds); };
    const bool isWrong = crew == noCrew || any([&](int index) { return editor_.hasBreach(index); });
    const bool isChosen = any([&](int index) { return std::ranges::binary_search(editor_.chosen(), index); });
    const bool isMarked =
        editor_.markedTrip() && any([&](int index) {
            return std::ranges::any_of(report.roster().roundTrips[index].legs, [&](const DatedLeg& leg) {
                return leg.kind == DatedLeg::Kind::Drive && leg.trip == editor_.markedTrip();
            });
        });

    const QRect inner = box.adjusted(0, 1, -1, -2);
    painter.fillRect(inner, isWrong ? c.tint(c.alert, 0.18) : c.ofShift(kind));
    QStringList lines{signOnText(report, first),
                      shifts.size() > 1 ? "×" + QString::number(shifts.size()) : signOffText(report, first)};
    if (const QString duty = RosterReport::dutyMark(first); !duty.isEmpty()) {
        // In a low row the number takes the place of the sign-off.
        if (inner.height() < 3 * fonts_[0].pixelSize() + 2) {
            lines.removeAt(shifts.size() > 1 ? 0 : 1);
        }
        lines.prepend(duty);
    }
    QRectF line(inner.left(), inner.top() + 1, inner.width(),
                (inner.height() - 2.0) / static_cast<double>(lines.size()));
    for (bool isFirst = true; const QString& text : std::as_const(lines)) {
        write(painter, line, text, isFirst, isFirst && isWrong ? c.alert : c.text);
        line.translate(0, line.height());
        isFirst = false;
    }

    // Shapes, so that the colour is not all that tells them.
    const QPointF corner = QRectF(inner).bottomRight();
    if (any([&](int index) { return report.roster().roundTrips[index].isLocked; })) {
        painter.setPen(Qt::NoPen);
        painter.setBrush(c.text);
        painter.drawPolygon(QPolygonF({corner, corner - QPointF(7, 0), corner - QPointF(0, 7)}));
    }
    if (isChosen || isWrong || isMarked || kind == ShiftKind::Standby) {
        painter.setBrush(Qt::NoBrush);
        painter.setPen(isChosen   ? QPen(c.text, 2)
                       : isWrong  ? QPen(c.alert)
                       : isMarked ? QPen(c.depot.a)
                                  : QPen(c.good, 1, Qt::DashLine));
        painter.drawRect(inner.adjusted(0, 0, -1, -1));
    }
}

void MonthGrid::paintCell(QPainter& painter, const QRect& box, const QModelIndex& cell) const {
    const int total = cell.column() - cells_.days();
    if (total < 0) {
        paintDateGround(painter, box, cells_.dateOf(cell.column()), today_);
    }
    if (cells_.rows[cell.row()].heading) {
        return;
    }
    painter.fillRect(box.left(), box.bottom(), box.width(), 1, colours().tint(colours().border, 0.6));
    const CrewId crew = cells_.crewOf(cell);
    if (total >= 0) {
        painter.setPen(colours().text);
        painter.drawText(box, Qt::AlignCenter, cells_.totalText(crew, total));
    } else if (const RosterReport::Day& day = cells_.report->day(crew, cell.column()); !day.shifts.empty()) {
        paintShifts(painter, box, cell);
    } else if (crew != noCrew) {
        const bool isAbsent = day.mark == RosterReport::Mark::Leave || day.mark == RosterReport::Mark::Sick;
        write(painter, box, RosterReport::markText(day.mark), isAbsent,
              isAbsent ? colours().text : colours().muted);
    }
}

void MonthGrid::paintColumnHeading(QPainter& painter, const QRect& box, int column) const {
    if (column < cells_.days()) {
        const Date date = cells_.dateOf(column);
        paintDateHeading(painter, box, date, today_, cells_.report->roster().unusual.contains(date));
    } else {
        write(painter, box.adjusted(0, box.height() / 2, 0, 0),
              MonthCells::totalTitle(column - cells_.days()), false, colours().muted);
    }
}

void MonthGrid::paintName(QPainter& painter, const QRect& box, int row) const {
    const auto& [crew, heading] = cells_.rows[row];
    if (heading) {
        paintHeading(painter, box.adjusted(2, 0, viewport()->width(), 0), *cells_.report, *heading);
        return;
    }
    const QString mark = editor_.markOf(crew);
    const QRect name = box.adjusted(fontMetrics().height(), 0, -2, 0);
    painter.fillRect(box.left(), box.bottom(), box.width(), 1, colours().tint(colours().border, 0.6));
    painter.setPen(mark == "✗" ? colours().muted : colours().good);
    painter.drawText(box.adjusted(2, 0, 0, 0), Qt::AlignVCenter, mark);
    painter.setPen(crew == noCrew ? colours().alert : colours().text);
    painter.drawText(name, Qt::AlignVCenter,
                     fontMetrics().elidedText(cells_.report->crewName(crew), Qt::ElideRight, name.width()));
}

void MonthGrid::paintEvent(QPaintEvent* event) {
    QTableView::paintEvent(event);
    QPainter painter(viewport());
    const QRect dragged = visualRect(currentIndex());
    for (int row = rowAt(0);
         row >= 0 && row < model_->rowCount() && rowViewportPosition(row) < viewport()->height(); ++row) {
        const QRect line(0, rowViewportPosition(row), viewport()->width(), rowHeight(row));
        if (const auto depot = cells_.rows[row].heading) {
            // What the column of names has no room for.
            paintHeading(painter, line.adjusted(2 - verticalHeader()->width(), 0, 0, 0), *cells_.report,
                         *depot);
        } else if (draggedTo_) {
            paintOffer(painter, line, dragged.left() - dragged.width(), dragged.right() + dragged.width(),
                       editor_, cells_.rows[row].crew);
            if (row == draggedTo_) {
                painter.setBrush(Qt::NoBrush);
                painter.setPen(QPen(colours().text, 2, Qt::DashLine));
                painter.drawRect(dragged.left(), line.top(), dragged.width(), line.height());
            }
        }
    }
}

} // namespace homeward::ui
