#pragma once

#include "report/roster_report.h"

namespace homeward {

/// Where a crew is at a moment.
struct CrewState {
    enum class Kind { Driving, Waiting, RestingAway, Standby, Free, AtHome, Absent };

    Kind kind;
    QString text; ///< Such as "drives 104 until 08:30".
};

/// A crew is free to be called if the rules would let it stand by for the next four hours. `checker` is of
/// the report's roster.
CrewState stateOf(const RosterReport& report, const roster::Checker& checker, roster::CrewId crew,
                  Moment now);
QString stateTitle(CrewState::Kind kind);

} // namespace homeward
