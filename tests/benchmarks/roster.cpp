#include "measure.h"
#include "project/roster_edits.h"
#include "report/roster_report.h"
#include "support/lines.h"

#include <numeric>

namespace homeward::test {
namespace {

/// The most between two crews of one depot, as a share of their mean.
double spreadOf(const RosterReport& report, Terminal depot) {
    std::vector<double> hours;
    for (const int crew : report.crews()) {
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
    project.rules = presetRules(static_cast<Preset>(state.range(1)));
    project.zones.a = "Europe/Kyiv";
    const Solution solution = solve(requestOf(project));
    roster::Roster made;
    countPeakMemory(state, [&] {
        for ([[maybe_unused]] auto round : state) {
            made = roster::makeRoster(solution, orderFor(project, {2027, 1, 1}, 31));
        }
    });
    const RosterReport report(made, project.names);
    require(made.uncovered() == 0 && report.breaches().empty(), "the roster is not lawful");
    state.counters["crews"] = made.crewsUsed(Terminal::A) + made.crewsUsed(Terminal::B);
    state.counters["bound"] = made.lowerBound.a + made.lowerBound.b;
    state.counters["spread_%"] = 100 * std::max(spreadOf(report, Terminal::A), spreadOf(report, Terminal::B));
}

BENCHMARK(monthlyRoster)->ArgNames({"daily", "preset"})->ArgsProduct({{30, 300}, {0, 1, 3}})->Iterations(1);

} // namespace
} // namespace homeward::test
