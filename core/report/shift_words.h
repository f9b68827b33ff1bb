#pragma once

#include "report/roster_report.h"
#include "roster/handover.h"

// Shifts and changes to them, as a dispatcher says them.

namespace homeward {

enum class ShiftKind { Early, Middle, Night, Standby };
inline constexpr std::array shiftKinds{ShiftKind::Early, ShiftKind::Middle, ShiftKind::Night,
                                       ShiftKind::Standby};

/// A night shift is at work at 02:00, and an early one signs on before 08:00.
ShiftKind kindOf(const RosterReport& report, const roster::Shift& shift);
QString kindTitle(ShiftKind kind);

/// "06:41", on the clock of the place.
QString timeAt(const RosterReport& report, PlaceId place, Moment moment);

/// The same with its weekday, unless it is on that date.
QString timeSeenFrom(std::optional<Date> today, const RosterReport& report, PlaceId place, Moment moment);
QString signOnText(const RosterReport& report, const roster::Shift& shift);
QString signOffText(const RosterReport& report, const roster::Shift& shift);

/// "06:41–08:30 101", and `withPlace` where it goes.
QString legText(const RosterReport& report, const DatedLeg& leg, bool withPlace);
/// Of a duty, whose card has the rest: "06:10–09:40 bus 3 from Garage (4, 7) · …".
QString piecesText(const RosterReport& report, const roster::Shift& shift);
/// How it differs from the plan, and all notes on it.
QStringList recordLines(const RosterReport& report, const roster::Shift& shift);

/// Its times, and a line for each leg.
QStringList shiftLines(const RosterReport& report, const roster::Shift& shift);

/// "06:41–17:37 (101, 205, 107, 209)", from sign-on to sign-off.
QString workText(const RosterReport& report, const std::vector<DatedRoundTrip>& work);
QString workText(const RosterReport& report, const roster::Work& work);

/// What a crew had on a date, and what it has now.
std::pair<QString, QString> hadAndHas(const RosterReport& report, const roster::CrewDays::value_type& day);

/// "February 2027", or its first and last date.
QString datesTitle(DateRange dates);
/// What the marks in a month's cells mean.
QString marksLegend();

/// "Would rest 9 h 20, and needs 11 h".
QString hindranceText(const RosterReport& report, const roster::Hindrance& hindrance);
/// That the crew may take the work, or swap it, or why not.
QString handoverText(const RosterReport& report, const roster::Handover& handover);

} // namespace homeward
