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
        /// Its rows grow to fill the page, by at most so much.
        double growsBy = 0;
        bool isUpright = false;
    };

    /// What each colour means.
    using Key = std::vector<std::pair<QColor, QString>>;

    /// A page larger than A4 holds the same, enlarged.
    /// `smallPrint` stands over the footer of each page, unless it is empty.
    Pages(QPagedPaintDevice& device, const QString& footer, QString smallPrint = {});

    /// Starts a page under a title, and gives the room that is left.
    QRectF begin(const QString& title, bool isUpright = false);

    /// On a new page. Its title and header repeat on each page that it takes.
    void addTable(const Table& table, const QStringList& linesUnder = {}, const Key& key = {});

    bool fitsOnePage(const Table& table, const QStringList& linesUnder = {}, const Key& key = {}) {
        return spareHeight(table, linesUnder, key) >= 0;
    }
    /// Under what came last.
    void addLines(const QStringList& lines);

    QPainter& painter() { return painter_; }
    void setFont(double pointSize, bool isBold = false);

private:
    /// Row -1 is the header. Gives its height.
    double paintRow(const Table& table, qsizetype row, bool onlyMeasures, double higherBy = 0);
    double spareHeight(const Table& table, const QStringList& linesUnder, const Key& key);
    void paintKey(const Key& key);
    double footerHeight();
    QRectF wholePage() const;

    QPagedPaintDevice& device_;
    QPainter painter_;
    double dotsPerPixel_;
    double scale_;
    QString footer_;
    QString smallPrint_;

    QRectF room_;
    QString title_;
    int count_ = 0;
    bool isUpright_;
};

} // namespace homeward::ui
