#pragma once

#include "report/roster_report.h"
#include "ui/print/pages.h"

namespace homeward::ui {

/// A longer roster takes several pages of each.
inline constexpr int daysOnPage = 31;

/// Each depot's month, with each shift by its times.
void addWallChart(Pages& pages, const RosterReport& report);
/// A row for every date.
void addCrewMonth(Pages& pages, const RosterReport& report, roster::CrewId crew);
/// The runs that depart on a date of the roster, with their crews.
void addDaySheet(Pages& pages, const RosterReport& report, Date date);
/// What each crew had, and what it has now.
void addChanges(Pages& pages, const RosterReport& report, const QString& title,
                const roster::CrewDays& changes);

/// On an upright page, with room to write.
void addSigningOnList(Pages& pages, const RosterReport& report, Date date);

/// A crew's periods of driving, other work, breaks and availability, with lines to sign.
void addInspection(Pages& pages, const RosterReport& report, roster::CrewId crew);

} // namespace homeward::ui
