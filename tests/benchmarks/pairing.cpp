#include "measure.h"
#include "pairing/line_pairing.h"
#include "project/date_edits.h"
#include "project/project_dates.h"
#include "support/lines.h"
#include "support/rosters.h"

namespace homeward::test {
namespace {

/// With `isRestless`, a run is cancelled every third day, so that no week is like another.
double secondsToPair(int days, int spread, Preset preset, bool isRestless) {
    constexpr int eachWay = 150;
    Project project = largeProject(eachWay, eachWay, false, static_cast<Spread>(spread));
    project.usePreset(preset);
    project.zone = "Europe/Kyiv";
    const DateRange dates{monday, monday + Days(days)};
    Dice dice(1);
    for (Date date = dates.first; date < dates.end && isRestless; date += Days(3)) {
        const Terminal from = dice.pick(terminals);
        cancelRun(project, dice.pick(test::tripsFrom(project, from)).id, date);
    }
    Pairing pairing;
    const double seconds = secondsOf([&] { pairing = pairRuns(test::datedLineOf(project, dates), dates); });
    require(std::ssize(pairing.roundTrips) >= static_cast<long>(eachWay) * (days - 1), "runs are missing");
    return seconds;
}

void pairAYear(benchmark::State& state) {
    const auto seconds = [&](int days) {
        return secondsToPair(days, static_cast<int>(state.range(0)), static_cast<Preset>(state.range(1)),
                             state.range(2) != 0);
    };
    const double tenth = seconds(37);
    countPeakMemory(state, [&] {
        for ([[maybe_unused]] auto round : state) {
            state.counters["tenths"] = seconds(366) / tenth;
        }
    });
}

BENCHMARK(pairAYear)
    ->ArgNames({"peaks", "preset", "restless"})
    ->ArgsProduct({{0, 1}, {0, 1}, {0, 1}})
    ->UseRealTime()
    ->Iterations(1);

} // namespace
} // namespace homeward::test
