#pragma once

#include "schedule/line.h"

#include <array>
#include <optional>
#include <string_view>

namespace homeward {

/// Nothing means no limit.
using Limit = std::optional<Minutes>;

constexpr bool within(Minutes value, Limit limit) {
    return !limit || value <= *limit;
}

/// Of a night that is given no end.
inline constexpr Minutes nightLength = std::chrono::hours(4);

/// docs/rules.md explains each. The defaults are the `basic` preset. Programs may give the members by
/// position, so a new one goes last.
struct Rules {
    Minutes minLayover{45};
    Limit maxLayover;
    Limit maxAway;
    Minutes signOn{0};
    Minutes signOff{0};
    Limit maxShift;
    Limit maxDriving;
    Minutes rest = std::chrono::hours(11);
    std::optional<Terminal> depot; ///< Nothing lets a crew belong to either.

    // These bind a crew over many round trips, so a plan does not depend on them.
    Limit weeklyRest = std::chrono::hours(24);
    Limit maxWeekDriving;
    Limit maxFortnightDriving;
    Limit maxSevenDayDuty;

    // These bind a plan as well as a roster.
    Limit maxUnbrokenDriving = std::nullopt;
    Minutes minBreak{45};
    Limit maxNightWork = std::nullopt;
    Minutes nightStarts{0}; ///< On the depot's clock.
    std::optional<Minutes> nightEnds = std::nullopt;

    /// A night that ends when it starts lasts all day.
    constexpr Minutes night() const {
        return nightEnds ? oneDay - wrap(nightStarts - *nightEnds, oneDay) : nightLength;
    }

    bool operator==(const Rules&) const = default;
};

enum class Objective {
    Longest, ///< The longest time away, then the total.
    Total,   ///< The total time away, then the longest.
};

enum class Preset { Basic, Eu, EuTwoDrivers, Us, EuWorkingTime, GbDomestic, Ua };

inline constexpr std::array presets{
    Preset::Basic,      Preset::Eu, Preset::EuTwoDrivers, Preset::Us, Preset::EuWorkingTime,
    Preset::GbDomestic, Preset::Ua};

/// The part of a preset that Rules can hold. A roster keeps further rules.
Rules presetRules(Preset preset);

/// As flags and files spell it: "eu-two-drivers".
std::string_view presetKey(Preset preset);

} // namespace homeward
