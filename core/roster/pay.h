#pragma once

#include "roster/hours.h"

namespace homeward::roster {

/// For an estimate of what the hours cost. Money is in hundredths.
struct Pay {
    int wage = 0; ///< For an hour. With none, no cost is shown.
    std::string currency = {};
    // Premiums, in per cent of the wage. They add up.
    int overtimePercent = 0;
    int nightPercent = 0;
    int weekendPercent = 0;
    int holidayPercent = 0;
    bool creditsHolidays = false;

    long long costOf(const Hours& hours) const {
        constexpr long long perHour = 6000;
        const Minutes weighted = 100 * hours.paid + overtimePercent * hours.overContract +
                                 nightPercent * hours.night + weekendPercent * hours.weekend +
                                 holidayPercent * hours.holiday;
        return (wage * static_cast<long long>(weighted.count()) + perHour / 2) / perHour;
    }

    bool operator==(const Pay&) const = default;
};

} // namespace homeward::roster
