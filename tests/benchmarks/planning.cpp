#include "measure.h"
#include "schedule/advice.h"
#include "schedule/squared_matrix.h"
#include "support/lines.h"
#include "support/matrices.h"

namespace homeward::test {
namespace {

Request requestFor(const benchmark::State& state) {
    const auto argument = [&](int index) { return static_cast<int>(state.range(index)); };
    Request request = test::requestOf(
        largeProject(argument(0), argument(1), argument(2) != 0, static_cast<Spread>(argument(3))));
    request.objective = static_cast<homeward::Objective>(argument(4));
    return request;
}

void plan(benchmark::State& state) {
    const Request request = requestFor(state);
    std::optional<Figures> figures;
    countPeakMemory(state, [&] {
        for ([[maybe_unused]] auto round : state) {
            figures = solve(request).plan.value().figures;
        }
    });
    Request byThePaper = request;
    byThePaper.search = assignment::Search::Paper;
    require(figures == solve(byThePaper).plan.value().figures, "the two searches differ");
}

void tenTimesTheDepartures(benchmark::State& state) {
    const auto measure = [&](int departures) {
        const Request request = test::requestOf(
            largeProject(departures, departures, state.range(0) != 0, static_cast<Spread>(state.range(1))));
        std::optional<Solution> solution;
        double seconds = 0;
        countPeakMemory(state, [&] { seconds = secondsOf([&] { solution = solve(request); }); });
        require(isBottleneck(squaredMatrix(solution->betas),
                             static_cast<assignment::Cost>(solution->plan->figures.longest.count())),
                "the longest time away is not the least");
        return std::pair(seconds, state.counters["peak_MB"].value);
    };
    for ([[maybe_unused]] auto round : state) {
        const auto small = measure(1000);
        const auto large = measure(10'000);
        state.SetIterationTime(large.first);
        state.counters["times_the_time"] = large.first / small.first;
        state.counters["times_the_memory"] = large.second / small.second;
    }
}

void advice(benchmark::State& state) {
    Request request = requestFor(state);
    Suggestion best;
    for ([[maybe_unused]] auto round : state) {
        best = advise(request).at(0);
    }
    Trip& trip = request.line.trips[best.from][best.tripIndex];
    trip.arrives = trip.departs + tripDuration(request.line, best.from, trip) + best.shift + oneWeek;
    trip.departs += best.shift + oneWeek;
    require(best.figures == solve(request).plan.value().figures, "advice differs from solving again");
}

BENCHMARK(plan)
    ->ArgNames({"out", "back", "weekly", "spread", "total"})
    ->ArgsProduct({{2000}, {2000}, {0, 1}, {0, 1, 2}, {0, 1}})
    ->ArgsProduct({{2000}, {1600}, {1}, {0}, {0, 1}});
BENCHMARK(tenTimesTheDepartures)
    ->ArgNames({"weekly", "spread"})
    ->ArgsProduct({{0, 1}, {0, 1, 2}})
    ->UseManualTime()
    ->Iterations(1);
BENCHMARK(advice)
    ->ArgNames({"out", "back", "weekly", "spread", "total"})
    ->ArgsProduct({{200}, {200, 170}, {0, 1}, {0, 1}, {0, 1}});

} // namespace
} // namespace homeward::test
