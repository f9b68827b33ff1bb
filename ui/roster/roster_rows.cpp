#include "ui/roster/roster_rows.h"

#include "report/shift_words.h"
#include "text/translate.h"
#include "ui/drawing/theme.h"

#include <QPainter>

namespace homeward::ui {

using namespace roster;

std::vector<RosterRow> rowsOf(const RosterReport& report) {
    std::vector<RosterRow> rows(report.shifts(noCrew).empty() ? 0 : 1);
    std::optional<DepotId> depot;
    for (const CrewId crew : report.crews()) {
        if (crew == noCrew) {
            continue;
        }
        if (std::exchange(depot, report.roster().crews[crew].depot) != report.roster().crews[crew].depot) {
            rows.push_back({noCrew, depot});
        }
        rows.push_back({crew});
    }
    return rows;
}

QString headingText(const RosterReport& report, DepotId depot) {
    return report.depotName(depot) + " · " +
           Text::tr("%n crew(s)", nullptr,
                    static_cast<int>(std::ranges::count(report.roster().crews, depot, &Crew::depot)));
}

void paintHeading(QPainter& painter, const QRectF& box, const RosterReport& report, DepotId depot) {
    painter.save();
    QFont bold = painter.font();
    bold.setWeight(QFont::DemiBold);
    painter.setFont(bold);
    painter.setPen(colours().ofDepot(depot));
    painter.drawText(box, Qt::AlignVCenter, headingText(report, depot));
    painter.restore();
}

void paintOffer(QPainter& painter, const QRectF& row, double left, double right, const RosterEditor& editor,
                CrewId crew) {
    constexpr double gap = 6;
    const Handover* offered = editor.offerTo(crew);
    if (offered == nullptr) {
        return;
    }
    const bool isAfter = row.right() - right > left - row.left();
    const QString text = painter.fontMetrics().elidedText(
        editor.markOf(crew) + ' ' + handoverText(*editor.report(), *offered), Qt::ElideRight,
        qRound(std::max(row.right() - right, left - row.left()) - 4 * gap));
    const double width = painter.fontMetrics().horizontalAdvance(text) + 2 * gap;
    const QRectF box(isAfter ? right + gap : left - gap - width, row.top() + 2, width, row.height() - 4);
    const QColor ink = offered->hindrance ? colours().muted : colours().good;
    painter.setPen(colours().tint(ink, 0.6));
    painter.setBrush(colours().card);
    painter.drawRoundedRect(box, 4, 4);
    painter.setPen(ink);
    painter.drawText(box, Qt::AlignCenter, text);
}

} // namespace homeward::ui
