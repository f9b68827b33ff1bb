#include "schedule/rules.h"

#include <algorithm>

namespace homeward {

Rules presetRules(Preset preset) {
    using namespace std::chrono_literals;
    Rules rules;
    switch (preset) {
    case Preset::Basic: break;
    case Preset::Ua:
        rules.nightStarts = 22h;
        rules.nightEnds = 6h;
        [[fallthrough]];
    case Preset::EuWorkingTime: rules.maxNightWork = 10h; [[fallthrough]];
    case Preset::Eu:
        rules.maxUnbrokenDriving = 4h + 30min;
        rules.maxShift = 13h;
        rules.maxDriving = 9h;
        rules.weeklyRest = 45h;
        rules.maxWeekDriving = 56h;
        rules.maxFortnightDriving = 90h;
        break;
    case Preset::EuTwoDrivers:
        rules.maxShift = 21h;
        rules.maxDriving = 18h;
        rules.rest = 9h;
        rules.weeklyRest = 45h;
        rules.maxWeekDriving = 112h;
        rules.maxFortnightDriving = 180h;
        break;
    case Preset::Us:
        rules.maxShift = 15h;
        rules.maxDriving = 10h;
        rules.rest = 8h;
        rules.maxSevenDayDuty = 60h;
        break;
    case Preset::GbDomestic:
        rules.maxShift = 16h;
        rules.maxDriving = 10h;
        rules.rest = 10h;
        rules.maxUnbrokenDriving = 5h + 30min;
        rules.minBreak = 30min;
        break;
    }
    return rules;
}

std::string_view presetKey(Preset preset) {
    constexpr std::array<std::string_view, presets.size()> keys{
        "basic", "eu", "eu-two-drivers", "us", "eu-working-time", "gb-domestic", "ua"};
    return keys.at(static_cast<std::size_t>(preset));
}

} // namespace homeward
