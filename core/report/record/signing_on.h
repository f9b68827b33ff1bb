#pragma once

#include "report/roster_report.h"

namespace homeward {

struct SigningOn {
    roster::CrewId crew;
    roster::Shift shift;
    bool isTicked = false;
    QStringList texts; ///< Under signingOnHeader().
};

QStringList signingOnHeader();

/// The shifts of a date of the roster by sign-on, with those that have no crew.
std::vector<SigningOn> signingOnList(const RosterReport& report, Date date);

} // namespace homeward
