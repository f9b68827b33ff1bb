#include "measure.h"
#include "planning/roster_orders.h"
#include "project/planning.h"
#include "report/idle_time.h"
#include "roster/checker.h"
#include "support/companies.h"
#include "support/rosters.h"
#include "text/dates.h"
#include "text/limits.h"

#include <sched.h>

#include <future>

namespace homeward::test {
namespace {

roster::Roster monthOf(const Project& project, const Watch& watch = {}) {
    const DateRange dates{fromQDate({2027, 1, 1}), fromQDate({2027, 2, 1})};
    return roster::makeRoster(orderFor(plannable(project, dates), dates, watch), watch);
}

/// Threads inherit it.
void keepToOneCore() {
    cpu_set_t one{};
    CPU_SET(static_cast<std::size_t>(sched_getcpu()), &one);
    require(sched_setaffinity(0, sizeof one, &one) == 0, "the cores cannot be chosen");
}

void companyMonth(benchmark::State& state) {
    const Project project = largeCompany(static_cast<int>(state.range(0)));
    roster::Roster made;
    double seconds = 0;
    countPeakMemory(state, [&] {
        for ([[maybe_unused]] auto round : state) {
            seconds = secondsOf([&] { made = monthOf(project); });
        }
    });
    require(made.uncovered() == 0 && roster::check(made).empty(), "the roster is not lawful");
    const auto onOneCore = [&] {
        keepToOneCore();
        return secondsOf([&] { require(monthOf(project) == made, "one core gives another roster"); });
    };
    state.counters["one_core_x"] = std::async(std::launch::async, onOneCore).get() / seconds;
    state.counters["crews"] = made.crewsUsed();
    state.counters["bound"] = made.need().lowerBound;
    state.counters["transfer_h"] = static_cast<double>(idleTimeOf(made).transfers.count()) / 60;
}

/// The slowest of cancellations at moments all through the work.
void cancelCompany(benchmark::State& state) {
    const Project project = largeCompany(1'000);
    double slowest = 0;
    for ([[maybe_unused]] auto round : state) {
        for (std::chrono::milliseconds after(25); after < std::chrono::seconds(15); after *= 2) {
            Watch watch;
            const auto work = std::async(std::launch::async, [&] { monthOf(project, watch); });
            require(work.wait_for(after) == std::future_status::timeout,
                    "it was over before it was cancelled");
            watch.cancel();
            slowest = std::max(slowest, secondsOf([&] { work.wait(); }));
        }
    }
    state.counters["slowest_s"] = slowest;
}

void refuseCompany(benchmark::State& state) {
    const Project project = largeCompany(2 * limits::companyRunsADay);
    for ([[maybe_unused]] auto round : state) {
        try {
            monthOf(project);
            require(false, "it was not refused");
        } catch (const Refusal& refusal) {
            require(refusal.problems().front().message.contains("limit"),
                    "it was refused for another reason");
        }
    }
}

BENCHMARK(companyMonth)->ArgName("daily")->Arg(1'000)->UseRealTime()->Iterations(1);
BENCHMARK(cancelCompany)->UseRealTime()->Iterations(1);
BENCHMARK(refuseCompany)->UseRealTime()->Iterations(1);

} // namespace
} // namespace homeward::test
