#pragma once

#include "project/rota_edits.h"
#include "ui/rota/rota_planner.h"

#include <QTableView>

namespace homeward::ui {

class GridModel;

/// A rota's rows. A duty is dragged to another row of its day, or typed.
class RotaGrid : public QTableView {
    Q_OBJECT

public:
    static constexpr int crewColumn = 0;
    static constexpr int paidColumn = daysInWeek + 1;

    explicit RotaGrid(RotaPlanner& planner);

    std::set<int> chosenRows() const;

Q_SIGNALS:
    /// What a change would do, or why it cannot be made. Empty once that is over.
    void judged(const QString& text, bool isFaulty);

protected:
    void resizeEvent(QResizeEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void follow();
    void fit();
    QVariant cellData(int row, int column, int role) const;
    QStringList breachesAt(RotaCell cell) const;
    void paintCell(QPainter& painter, const QRect& box, const QModelIndex& cell) const;
    void type(RotaCell cell, const QString& text);
    void judgeSwap(RotaCell from, int toRow);
    void change(const QString& name, const std::function<bool(Project&)>& edit);
    void endDrag();

    RotaPlanner& planner_;
    RotaReportPtr report_;
    GridModel* model_;
    std::optional<int> draggedTo_; ///< A row.
};

} // namespace homeward::ui
