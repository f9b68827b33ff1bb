#pragma once

#include "ui/document/job.h"

#include <QPointF>
#include <QWidget>

class QLabel;
class QPushButton;
class QTableView;

namespace homeward::ui {

class GridModel;
class PointsView;

/// Plans as points of the longest time away against another figure, with their table. A click adopts one.
class PlansChart : public QWidget {
    Q_OBJECT

public:
    struct Plans {
        QList<QPointF> points; ///< By rising minutes away, and falling other figure.
        QStringList titles = {};
        QList<QStringList> rows = {};
        std::optional<QPointF> present = {};
        QString note = {};
    };

    /// `job` works the plans out, and must outlive it.
    PlansChart(Job& job, QString figure, bool isLength);

    void showPlans(const Plans& plans);

Q_SIGNALS:
    void adopted(int index);

private:
    void draw(const Plans& plans);
    void adopt(int index);

    QString figure_;
    bool isLength_;
    PointsView* chart_;
    QTableView* table_;
    GridModel* model_;
    QLabel* note_;
    QPushButton* adopt_;
};

} // namespace homeward::ui
