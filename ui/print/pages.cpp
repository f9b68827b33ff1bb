#include "ui/print/pages.h"

#include "ui/drawing/theme.h"

#include <numeric>

namespace homeward::ui {
namespace {

constexpr double pixelsPerInch = 96;
constexpr double padding = 2;
constexpr int wrapping = Qt::TextWordWrap | Qt::TextWrapAnywhere;

} // namespace

Pages::Pages(QPagedPaintDevice& device)
    : device_(device), painter_(&device), scale_(device.logicalDpiX() / pixelsPerInch) {
    painter_.scale(scale_, scale_);
}

void Pages::setFont(double pointSize, bool isBold) {
    QFont font;
    font.setPointSizeF(pointSize / scale_);
    font.setWeight(isBold ? QFont::DemiBold : QFont::Normal);
    painter_.setFont(font);
    painter_.setPen(lightColours().text);
}

QRectF Pages::begin(const QString& title) {
    if (count_++ > 0) {
        device_.newPage();
    }
    title_ = title;
    room_ = QRectF(0, 0, device_.width() / scale_, device_.height() / scale_);
    setFont(8);
    painter_.drawText(room_, Qt::AlignRight | Qt::AlignBottom, QString::number(count_));
    setFont(12, true);
    QRectF used;
    painter_.drawText(room_, Qt::TextWordWrap, title, &used);
    room_.adjust(0, used.height() + 10, 0, -18);
    return room_;
}

double Pages::paintRow(const Table& table, const QStringList& cells, bool isHeader, bool onlyMeasures) {
    const double unit = room_.width() / std::accumulate(table.shares.begin(), table.shares.end(), 0.0);
    const auto flags = [&](qsizetype column, const QRectF& box) {
        // A word is broken only if it is wider than its cell.
        const int alignment = (column == 0 ? Qt::AlignLeft : table.alignment) | Qt::AlignVCenter;
        const bool fits = painter_.boundingRect(box, Qt::TextWordWrap, cells[column]).width() <= box.width();
        return alignment | (fits ? Qt::TextWordWrap : wrapping);
    };
    setFont(table.pointSize, isHeader);
    double height = 0;
    for (qsizetype column = 0; column < cells.size(); ++column) {
        const QRectF box(0, 0, table.shares[column] * unit - padding, room_.height());
        height = std::max(height, painter_.boundingRect(box, flags(column, box), cells[column]).height() +
                                      2 * padding);
    }
    QRectF box(room_.left(), room_.top(), 0, height);
    for (qsizetype column = 0; !onlyMeasures && column < cells.size(); ++column) {
        box.setRect(box.right(), box.top(), table.shares[column] * unit, height);
        painter_.setPen(QPen(lightColours().tint(lightColours().muted, 0.6), 0.5));
        painter_.setBrush(isHeader || table.shaded.value(column)
                              ? QBrush(lightColours().tint(lightColours().border, 0.7))
                              : Qt::NoBrush);
        painter_.drawRect(box);
        painter_.setPen(lightColours().text);
        const QRectF inner = box.adjusted(padding / 2, 0, -padding / 2, 0);
        painter_.drawText(inner, flags(column, inner), cells[column]);
    }
    room_.setTop(room_.top() + (onlyMeasures ? 0 : height));
    return height;
}

void Pages::addTable(const Table& table) {
    begin(table.title);
    if (!table.lead.isEmpty()) {
        room_.setTop(room_.top() - 10);
        addLines(table.lead);
        room_.setTop(room_.top() + 4);
    }
    paintRow(table, table.header, true, false);
    for (const QStringList& cells : table.rows) {
        if (paintRow(table, cells, false, true) > room_.height()) {
            begin(table.title);
            paintRow(table, table.header, true, false);
        }
        paintRow(table, cells, false, false);
    }
}

void Pages::addLines(const QStringList& lines) {
    room_.setTop(room_.top() + 6);
    for (const QString& line : lines) {
        setFont(8);
        const double height = painter_.boundingRect(room_, Qt::TextWordWrap, line + ' ').height();
        if (height > room_.height()) {
            begin(title_);
            setFont(8);
        }
        painter_.drawText(room_, Qt::TextWordWrap, line);
        room_.setTop(room_.top() + height);
    }
}

} // namespace homeward::ui
