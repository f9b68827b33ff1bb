#include "labour/rule_choices.h"
#include "measure.h"
#include "project/planning.h"
#include "report/roster_report.h"
#include "roster/bounds/sharpen.h"
#include "support/lines.h"
#include "support/rosters.h"

#include <numeric>

namespace homeward::test {
namespace {

/// The most between two crews of one depot, as a share of their mean.
double spreadOf(const RosterReport& report, DepotId depot) {
    std::vector<double> hours;
    for (const roster::CrewId crew : report.crews()) {
        if (report.roster().crews[crew].depot == depot) {
            hours.push_back(static_cast<double>(report.totals(crew).load.away.count()));
        }
    }
    const auto [least, most] = std::ranges::minmax(hours);
    return (most - least) / std::reduce(hours.begin(), hours.end()) * static_cast<double>(hours.size());
}

void monthlyRoster(benchmark::State& state) {
    const int trips = static_cast<int>(state.range(0));
    Project project = largeProject(trips, trips, false);
    project.usePreset(static_cast<Preset>(state.range(1)));
    if (state.range(2) != 0) {
        project.rules = labour::withSuggestedConditions(project.rules);
    }
    project.zone = "Europe/Kyiv";
    roster::Roster made;
    countPeakMemory(state, [&] {
        for ([[maybe_unused]] auto round : state) {
            made = roster::makeRoster(test::orderOf(project, {2027, 1, 1}, 31));
        }
    });
    state.counters["bound_s"] = secondsOf([&] { roster::sharpenBounds(made, 6); });
    const RosterReport report(made, project);
    require(made.uncovered() == 0 && report.breaches().empty(), "the roster is not lawful");
    state.counters["crews"] = made.crewsUsed();
    state.counters["bound"] = made.need().lowerBound;
    state.counters["spread_%"] =
        100 * std::max(spreadOf(report, depotAt(Terminal::A)), spreadOf(report, depotAt(Terminal::B)));
}

BENCHMARK(monthlyRoster)
    ->ArgNames({"daily", "preset", "conditions"})
    ->ArgsProduct({{30, 300}, {0, 1, 3}, {0}})
    ->ArgsProduct({{30, 300}, {1, 4}, {1}})
    ->UseRealTime()
    ->Iterations(1);

} // namespace
} // namespace homeward::test
