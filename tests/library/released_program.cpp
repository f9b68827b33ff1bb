// Written against the headers of release 0.1, and never to be changed: it stands for users' programs.

#include <homeward.h>

#include <iostream>
#include <type_traits>

namespace {

using namespace homeward;
using namespace std::chrono_literals;

constexpr Rules byPosition{30min, 20h,         40h, 10min, 5min, 13h,         9h,
                           11h,   Terminal::A, 45h, 56h,   90h,  std::nullopt};
static_assert(std::is_trivially_copyable_v<Rules>);
static_assert(byPosition.depot == Terminal::A && byPosition.maxFortnightDriving == 90h);
static_assert(static_cast<int>(Preset::Us) == 3 && presets[3] == Preset::Us);

int failures = 0;

void expect(bool holds, const char* what) {
    if (!holds) {
        std::cerr << what << '\n';
        ++failures;
    }
}

} // namespace

int main() try {
    const Rules byName{.minLayover = 30min,
                       .maxLayover = 20h,
                       .maxAway = 40h,
                       .signOn = 10min,
                       .signOff = 5min,
                       .maxShift = 13h,
                       .maxDriving = 9h,
                       .rest = 11h,
                       .depot = Terminal::A,
                       .weeklyRest = 45h,
                       .maxWeekDriving = 56h,
                       .maxFortnightDriving = 90h,
                       .maxSevenDayDuty = std::nullopt};
    expect(byName == byPosition, "rules by name differ from rules by position");

    Line line;
    line.trips.a = {Trip{TripId{1}, "out", 6h, 10h, Weekdays::range(0, 4)}};
    line.trips.b = {Trip{TripId{2}, "back", 10h + 30min, 14h + 30min, Weekdays::range(0, 4)}};
    const CrewPlan plan = planCrews(line, byPosition, Objective::Total).value();
    expect(plan.longest == 8h + 45min && plan.roundTrips.size() == 5, "the plan has changed");
    expect(presetKey(Preset::EuTwoDrivers) == "eu-two-drivers" && presetRules(Preset::Us).rest == 8h,
           "a preset has changed");
    return failures;
} catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
}
