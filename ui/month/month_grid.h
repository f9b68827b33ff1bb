#pragma once

#include "ui/month/month_cells.h"

#include <QStaticText>
#include <QTableView>

namespace homeward::ui {

/// Every crew and every date of a roster, each shift by its times. Work is dragged to another row.
class MonthGrid : public QTableView {
public:
    explicit MonthGrid(RosterEditor& editor);

    QModelIndex cellOf(roster::CrewId crew, Date date) const;
    void reveal(Date date);

protected:
    void showEvent(QShowEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void currentChanged(const QModelIndex& current, const QModelIndex& previous) override;
    QModelIndex moveCursor(CursorAction action, Qt::KeyboardModifiers modifiers) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;

private:
    void followRoster();
    void followChoice();
    void chooseIn(const QModelIndex& cell);
    void fit();
    void endDrag();
    QPoint underCurrent() const;

    // In month_painting.cpp.
    void paintCell(QPainter& painter, const QRect& box, const QModelIndex& cell) const;
    void paintShifts(QPainter& painter, const QRect& box, const QModelIndex& cell) const;
    void paintColumnHeading(QPainter& painter, const QRect& box, int column) const;
    void paintName(QPainter& painter, const QRect& box, int row) const;
    void write(QPainter& painter, const QRectF& box, const QString& text, bool isBold,
               const QColor& ink) const;

    RosterEditor& editor_;
    GridModel* model_;
    MonthCells cells_;
    Date today_{};
    bool isFollowing_ = false;
    bool isPressed_ = false;
    std::optional<int> draggedTo_; ///< A row.

    std::array<QFont, 2> fonts_; ///< Plain and bold, as large as a column has room for.

    /// Laying out a text costs more than drawing it, and a month has few that differ.
    mutable std::array<QHash<QString, QStaticText>, 2> texts_;
};

} // namespace homeward::ui
