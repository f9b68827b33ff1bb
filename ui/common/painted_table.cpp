#include "ui/common/painted_table.h"

#include "network/calendar.h"
#include "text/dates.h"
#include "text/time_words.h"
#include "ui/drawing/theme.h"

#include <QDate>
#include <QPainter>

namespace homeward::ui {

PaintedHeader::PaintedHeader(Qt::Orientation orientation, int depth, Paint paint)
    : QHeaderView(orientation), depth_(depth), paint_(std::move(paint)) {
    setSectionResizeMode(Fixed);
    setMinimumSectionSize(1);
    setSectionsClickable(true);
}

void PaintedHeader::paintSection(QPainter* painter, const QRect& box, int section) const {
    painter->save();
    painter->setClipRect(box);
    painter->fillRect(box, colours().card);
    paint_(*painter, box, section);
    painter->restore();
}

void PaintedCells::paint(QPainter* painter, const QStyleOptionViewItem& option,
                         const QModelIndex& index) const {
    painter->save();
    paint_(*painter, option.rect, index);
    if (option.state.testFlag(QStyle::State_HasFocus)) {
        painter->setPen(QPen(colours().text, 1, Qt::DotLine));
        painter->setBrush(Qt::NoBrush);
        painter->drawRect(option.rect.adjusted(0, 0, -1, -1));
    }
    painter->restore();
}

void setUpPaintedTable(QTableView& view, QAbstractItemModel* model, PaintedCells::Paint paint) {
    view.setItemDelegate(new PaintedCells(&view, std::move(paint)));
    view.setModel(model);
    view.setShowGrid(false);
    view.setCornerButtonEnabled(false);
    view.setTabKeyNavigation(false);
    view.setVerticalScrollMode(QTableView::ScrollPerPixel);
}

void paintDateHeading(QPainter& painter, const QRect& box, Date date, Date today, bool isUnusual) {
    paintDateGround(painter, box, date, today);
    if (date == today) {
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(Qt::NoPen);
        painter.setBrush(colours().depot.a);
        painter.drawRoundedRect(box, 4, 4);
    }
    QFont font = painter.font();
    font.setPointSizeF(font.pointSizeF() * 0.85);
    painter.setFont(font);
    painter.setPen(date == today ? colours().onDepot : colours().muted);
    painter.drawText(box.adjusted(0, 1, 0, 0), Qt::AlignHCenter | Qt::AlignTop, weekdayText(weekdayOf(date)));
    font.setBold(true);
    painter.setFont(font);
    painter.setPen(date == today ? colours().onDepot : colours().text);
    painter.drawText(box.adjusted(0, 0, 0, -1), Qt::AlignHCenter | Qt::AlignBottom,
                     QString::number(toQDate(date).day()) + (isUnusual ? "*" : ""));
}

void paintDateGround(QPainter& painter, const QRect& box, Date date, Date today) {
    if (date == today) {
        painter.fillRect(box, colours().tint(colours().selected, 0.6));
    } else if (weekdayOf(date) >= sunday - 1) {
        painter.fillRect(box, colours().night);
    }
}

} // namespace homeward::ui
