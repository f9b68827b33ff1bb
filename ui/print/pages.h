#pragma once

#include <QPagedPaintDevice>
#include <QPainter>

namespace homeward::ui {

/// Lays titled tables out on pages, as text that stays selectable. Lengths are in pixels of the screen's
/// resolution, whatever the device's.
class Pages {
public:
    struct Table {
        QString title;
        QStringList header;
        QList<QStringList> rows;
        QList<double> shares;    ///< Of the page's width, for each column.
        QList<bool> shaded = {}; ///< For each column.
        double pointSize = 9;
        int alignment = Qt::AlignLeft; ///< Of all columns but the first.
        QStringList lead = {};         ///< Lines between the title and the first row.
    };

    explicit Pages(QPagedPaintDevice& device);

    /// Starts a page under a title, and gives the room that is left.
    QRectF begin(const QString& title);

    /// On a new page. Its title and header repeat on each page that it takes.
    void addTable(const Table& table);

    /// Under what came last.
    void addLines(const QStringList& lines);

    QPainter& painter() { return painter_; }
    void setFont(double pointSize, bool isBold = false);

private:
    double paintRow(const Table& table, const QStringList& cells, bool isHeader, bool onlyMeasures);

    QPagedPaintDevice& device_;
    QPainter painter_;
    double scale_;
    QRectF room_;
    QString title_;
    int count_ = 0;
};

} // namespace homeward::ui
