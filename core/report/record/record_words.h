#pragma once

#include "dispatch/lateness.h"
#include "report/roster_report.h"

namespace homeward {

/// "12,345.60 GBP", in the language in use.
QString moneyText(long long hundredths, const roster::Pay& pay);

/// Of all its crews but outside drivers. Nothing without a wage.
std::optional<long long> costOfHours(const RosterReport& report);

/// "2027-02-01 08:30", on the clock of the roster's first place.
QString stampText(const roster::Roster& roster, Moment moment);

/// Empty, or when it was published, how many days differ since, and whether it is closed.
QString standingText(const RosterReport& report);

/// What each crew had when it was published, where that differs.
roster::CrewDays changesSincePublished(const RosterReport& report);

/// Of the report's dates, the oldest first.
QStringList logLines(const RosterReport& report);

QStringList breachLines(const Project& project, const std::vector<StoredBreach>& breaches);

/// "Hold 205 by 5 min".
QString holdsText(const RosterReport& report, const std::vector<Hold>& holds);

/// "Wed 3 Feb 09:00–17:30 · Hire: Oak School, Alder → Zoo".
QString extraText(const roster::Extra& extra, const Project& project);

/// That no bus is left for it, that no crew has it and which come nearest, and the rules that it breaks.
QStringList troublesOfExtra(const Project& project, int id);

} // namespace homeward
