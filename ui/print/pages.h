#pragma once

#include "project/import_edits.h"

#include <QPagedPaintDevice>
#include <QPainter>

#include <map>

namespace homeward::ui {

/// Lays titled tables out on pages, as text that stays selectable. Lengths are in pixels of the screen's
/// resolution, whatever the device's.
class Pages {
public:
    struct Table {
        QString title;
        QStringList header;
        QList<QStringList> rows;
        QList<double> shares; ///< Of the page's width, for each column.

        double pointSize = 9;
        int alignment = Qt::AlignLeft; ///< Of all columns but the first.
        QStringList lead = {};         ///< Lines between the title and the first row.
        std::map<std::pair<qsizetype, qsizetype>, QColor> fills = {}; ///< By row and column.
        /// A chart has narrow letters, and breaks no word.
        bool isChart = false;
    };

    /// A page larger than A4 holds the same, enlarged.
    /// `smallPrint` stands over the footer of each page, unless it is empty.
    Pages(QPagedPaintDevice& device, QString footer, QString smallPrint = {});

    /// Starts a page under a title, and gives the room that is left.
    QRectF begin(const QString& title);

    /// On a new page. Its title and header repeat on each page that it takes.
    void addTable(const Table& table);

    bool fitsOnePage(const Table& table, const QStringList& linesUnder = {});
    /// Under what came last.
    void addLines(const QStringList& lines);

    QPainter& painter() { return painter_; }
    void setFont(double pointSize, bool isBold = false);

private:
    /// Row -1 is the header. Gives its height.
    double paintRow(const Table& table, qsizetype row, bool onlyMeasures);
    QRectF wholePage() const;

    QPagedPaintDevice& device_;
    QPainter painter_;
    double dotsPerPixel_;
    double scale_;
    QString footer_;
    QString smallPrint_;
    double footerHeight_;
    QRectF room_;
    QString title_;
    int count_ = 0;
};

} // namespace homeward::ui
