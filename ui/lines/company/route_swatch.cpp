#include "ui/lines/company/route_swatch.h"

#include "ui/drawing/theme.h"

#include <QPainter>

namespace homeward::ui {

QIcon routeSwatch(const QList<Route>& routes) {
    constexpr int side = 24;
    constexpr qsizetype mostStripes = 4;
    QStringList stripes;
    std::ranges::transform(routes, std::back_inserter(stripes), &Route::colour);
    stripes.removeAll(QString());
    stripes.removeDuplicates();
    stripes = stripes.mid(0, mostStripes);
    if (stripes.isEmpty()) {
        return {};
    }
    QPixmap picture(side, side);
    QPainter painter(&picture);
    const int width = side / static_cast<int>(stripes.size());
    for (int left = 0; const QString& colour : std::as_const(stripes)) {
        painter.fillRect(left, 0, width, side, QColor(colour));
        left += width;
    }
    // A feed's usual colour is white, which would not show without an edge.
    painter.setPen(QPen(colours().muted, 2));
    painter.drawRect(picture.rect());
    painter.end();

    QIcon icon(picture);
    icon.addPixmap(picture, QIcon::Selected);
    return icon;
}

} // namespace homeward::ui
