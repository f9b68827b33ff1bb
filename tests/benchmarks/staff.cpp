#include "measure.h"
#include "planning/staff_plans.h"
#include "project/crew_edits.h"
#include "project/planning.h"
#include "project/roster_edits.h"
#include "roster/checker.h"
#include "support/lines.h"
#include "support/rosters.h"

namespace homeward::test {
namespace {

constexpr DateRange month{monday, monday + Days(31)};

Project lineWith(int inA, int inB) {
    Project project = largeProject(30, 30, false);
    project.usePreset(Preset::Eu);
    project.zone = "UTC";
    for (int made = 0; made < inA + inB; ++made) {
        project.crews.push_back(
            {"Crew " + std::to_string(made + 1), depotAt(made < inA ? Terminal::A : Terminal::B)});
    }
    return project;
}

void fitCrews(benchmark::State& state) {
    const Project project = lineWith(static_cast<int>(state.range(0)), static_cast<int>(state.range(1)));
    for ([[maybe_unused]] auto round : state) {
        const roster::Roster made = rosterFor(plannable(project, month), month, roster::Way::FitCrews);
        require(roster::check(made).empty(), "the roster is not lawful");
        state.counters["uncovered"] = made.uncovered();
        state.counters["longer_min"] =
            static_cast<double>((made.longestAway() - made.choice.shortest).count());
    }
}

/// Twenty illnesses of three days, with a crew to spare in each depot.
void repairIllness(benchmark::State& state) {
    Project rostered = lineWith(13, 16);
    storeRoster(rostered, rosterFor(plannable(rostered, month), month, roster::Way::Shortest));
    const roster::Roster& made = rostered.rosters[0];
    Dice dice(7);
    std::vector<double> ratios;
    double slowest = 0;
    for ([[maybe_unused]] auto round : state) {
        Project project = rostered;
        const roster::RosteredRoundTrip first = dice.pick(made.roundTrips);
        const DateRange ill{made.dateOf(first), made.dateOf(first) + Days(3)};
        addAbsence(project, made.crews[first.crew], {ill.first, ill.last(), true});
        std::vector<Repaired> done;
        slowest = std::max(slowest, secondsOf([&] { done = repair(project, test::repairFrom(ill.first)); }));
        require(project.rosters[0].uncovered() == 0, "work is uncovered");
        const auto had = std::ranges::count_if(made.roundTrips, [&](const roster::RosteredRoundTrip& each) {
            return each.crew == first.crew && ill.contains(made.dateOf(each));
        });
        ratios.push_back(
            static_cast<double>(std::ranges::count_if(done.at(0).changes, &roster::Change::isMove)) /
            static_cast<double>(had));
    }
    std::ranges::sort(ratios);
    state.counters["median_moves_x"] = ratios[ratios.size() / 2];
    state.counters["slowest_s"] = slowest;
}

BENCHMARK(fitCrews)
    ->ArgNames({"A", "B"})
    ->Args({20, 10})
    ->Args({8, 22})
    ->Args({10, 10})
    ->UseRealTime()
    ->Iterations(1);
BENCHMARK(repairIllness)->UseRealTime()->Iterations(20);

} // namespace

} // namespace homeward::test
