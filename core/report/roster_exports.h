#pragma once

#include "formats/csv_writer.h"
#include "report/roster_report.h"

#include <QJsonObject>

namespace homeward {

/// A row for each leg.
QList<QStringList> legRows(const RosterReport& report);

/// A sheet each for the month, the legs, the totals and, if there are any, the unusual dates and a company's
/// rides and transfers.
QByteArray rosterXlsx(const RosterReport& report);

/// The keys of docs/command-line.md, without `plan`.
QJsonObject rosterJson(const RosterReport& report);
QJsonArray changesJson(const RosterReport& report, const std::vector<roster::Change>& changes);

enum class PayrollBy { Day, Week };

/// The hours of each crew and date or week, and after those the crew's total.
QList<QStringList> payrollRows(const RosterReport& report, PayrollBy step = PayrollBy::Day);
/// A sheet each for the totals, the dates and the weeks.
QByteArray payrollXlsx(const RosterReport& report);

/// An event for each round trip and standby, and a cancelled one for each that the calendar may hold and
/// should not. Throws Refusal if there is none: a calendar cannot be empty.
QByteArray rosterIcs(const RosterReport& report, const Project& project,
                     const QDateTime& now = QDateTime::currentDateTimeUtc());
/// Writes such a calendar for each crew that has an event, in a file of its name. Gives their number, or
/// throws Refusal.
int writeCalendars(const QString& folder, const RosterReport& report, const Project& project,
                   const Watch& watch = {});

/// TODS 2.1, as a zip. It reads the project's feed again, to name the trips that run on each date. A leg that
/// the feed does not have goes in without a trip, with a remark. Throws Refusal.
QByteArray rosterTods(const RosterReport& report, const Project& project, Problems& remarks,
                      const Watch& watch = {});

} // namespace homeward
