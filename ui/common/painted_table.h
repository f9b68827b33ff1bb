#pragma once

#include "network/moments.h"

#include <QHeaderView>
#include <QStyledItemDelegate>
#include <QTableView>

#include <functional>

namespace homeward::ui {

// The parts of a table of crews and dates that paints itself.

class PaintedHeader : public QHeaderView {
public:
    using Paint = std::function<void(QPainter& painter, const QRect& box, int section)>;

    /// `depth` is its height if it is horizontal, and else its width.
    PaintedHeader(Qt::Orientation orientation, int depth, Paint paint);

    QSize sizeHint() const override { return {depth_, depth_}; }

protected:
    void paintSection(QPainter* painter, const QRect& box, int section) const override;

private:
    int depth_;
    Paint paint_;
};

class PaintedCells : public QStyledItemDelegate {
public:
    using Paint = std::function<void(QPainter& painter, const QRect& box, const QModelIndex& cell)>;

    PaintedCells(QObject* parent, Paint paint) : QStyledItemDelegate(parent), paint_(std::move(paint)) {}

    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override;

private:
    Paint paint_;
};

/// A grid without lines, which Tab leaves.
void setUpPaintedTable(QTableView& view, QAbstractItemModel* model, PaintedCells::Paint paint);

/// The weekday over the day of the month. A date whose trips differ gets a star.
void paintDateHeading(QPainter& painter, const QRect& box, Date date, Date today, bool isUnusual);

/// Shades a weekend, and marks today.
void paintDateGround(QPainter& painter, const QRect& box, Date date, Date today);

} // namespace homeward::ui
