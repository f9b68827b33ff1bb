#include "duties/cost_bound.h"
#include "duties/make_duties.h"
#include "measure.h"
#include "project/duties/service_days.h"
#include "support/towns.h"

#include <thread>

namespace homeward::test {
namespace {

void dayOfDuties(benchmark::State& state) {
    const duties::ServiceDay day = serviceDayOf(largeTown(static_cast<int>(state.range(0))), townDay);
    const auto began = std::chrono::steady_clock::now();
    std::optional<std::chrono::duration<double>> first;
    const auto noteFirst = [&](const duties::DayPlan&) {
        first = first.value_or(std::chrono::steady_clock::now() - began);
    };
    countPeakMemory(state, [&] {
        for ([[maybe_unused]] auto round : state) {
            const duties::JudgedDay made(day, duties::makeDuties(day, {.onBetter = noteFirst}));
            require(made.isCovered() && made.verdict.breachCount() == 0, "the duties are not lawful");
            const Minutes bound = duties::boundCost(day, made.schedule).cost;
            state.counters["buses"] = static_cast<double>(made.schedule.blocks.size());
            state.counters["duties"] = static_cast<double>(made.schedule.duties.size());
            state.counters["gap_%"] = 100.0 * static_cast<double>((made.verdict.cost - bound).count()) /
                                      static_cast<double>(bound.count());
        }
    });
    state.counters["first_s"] = first.value().count();

    Watch watch;
    std::thread worker([&] {
        try {
            duties::makeDuties(day, {}, watch);
        } catch (const Cancelled&) {
            return;
        }
        require(false, "the search ended before it was cancelled");
    });
    std::this_thread::sleep_for(std::chrono::milliseconds(700));
    state.counters["cancel_s"] = secondsOf([&] {
        watch.cancel();
        worker.join();
    });
}

BENCHMARK(dayOfDuties)->ArgName("trips")->Arg(400)->Arg(1000)->Arg(2300)->UseRealTime()->Iterations(1);

} // namespace
} // namespace homeward::test
