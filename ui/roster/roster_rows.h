#pragma once

#include "ui/roster/roster_editor.h"

class QPainter;

// What the grid and the timeline of a roster share.

namespace homeward::ui {

struct RosterRow {
    roster::CrewId crew = roster::noCrew;
    std::optional<DepotId> heading = {};
};

/// Anything uncovered, and then each depot's heading and crews.
std::vector<RosterRow> rowsOf(const RosterReport& report);

QString headingText(const RosterReport& report, DepotId depot);
void paintHeading(QPainter& painter, const QRectF& box, const RosterReport& report, DepotId depot);

/// While work is dragged: whether a crew may have it, or why not. It stands in the row, beside the pixels
/// from `left` to `right`, on the side with more room.
void paintOffer(QPainter& painter, const QRectF& row, double left, double right, const RosterEditor& editor,
                roster::CrewId crew);

} // namespace homeward::ui
