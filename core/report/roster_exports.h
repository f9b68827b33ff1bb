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
QJsonObject rosterJson(const RosterReport& report, const std::vector<DatedLeg>& carriedIn);
QJsonArray changesJson(const RosterReport& report, const std::vector<roster::Change>& changes);

/// An event for each round trip. Its UID depends on the line, the date and the trip, and not on the crew or
/// the times, so that importing again updates it. Throws Refusal if there is none: a calendar cannot be
/// empty.
QByteArray rosterIcs(const RosterReport& report, const QDateTime& now = QDateTime::currentDateTimeUtc());

/// TODS 2.1, as a zip. It reads the project's feed again, to name the trips that run on each date. A leg that
/// the feed does not have goes in without a trip, with a remark. Throws Refusal.
QByteArray rosterTods(const RosterReport& report, const Project& project, Problems& remarks,
                      const Watch& watch = {});

} // namespace homeward
