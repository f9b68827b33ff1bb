#include "assignment/bottleneck.h"

#include "lemon_bisection.h"
#include "measure.h"
#include "support/lines.h"
#include "support/matrices.h"

#include <cwchar>

namespace homeward::test {
namespace {

using namespace assignment;
using Method = Cost (*)(const CostMatrix&);

/// The C library's search for a value that is not there, which is as fast as the machine can read.
void readOnce(const CostMatrix& costs) {
    const auto bytes = std::as_bytes(costs.cells());
    const auto* first = reinterpret_cast<const wchar_t*>(bytes.data());
    require(std::wmemchr(first, static_cast<wchar_t>(-1), bytes.size() / sizeof(wchar_t)) == nullptr,
            "the read stopped early");
}

double median(std::vector<double> values) {
    std::ranges::sort(values);
    return values[values.size() / 2];
}

/// Reads and solves take turns, so that both meet the same load. Random matrices differ much, so the rounds
/// go through several.
void bottleneck(benchmark::State& state, MatrixKind kind, Method method, int roundsForEachMatrix) {
    const auto size = static_cast<int>(state.range(0));
    CostMatrix costs;
    Cost optimum = 0;
    std::vector<double> ratios;
    std::vector<double> reads;
    std::vector<double> solves;
    for ([[maybe_unused]] auto round : state) {
        if (reads.empty()) {
            costs = {};
            costs = matrixOf(kind, size, static_cast<unsigned>(ratios.size() + 1));
            optimum =
                kind == MatrixKind::MacholWien ? (size - 1) * (size - 1) / 4 : findBottleneck(costs).value();
            require(kind == MatrixKind::MacholWien || isBottleneck(costs, optimum),
                    "the optimum has no proof");
        }
        readOnce(costs);
        reads.push_back(secondsOf([&] { readOnce(costs); }));
        solves.push_back(secondsOf([&] { require(method(costs) == optimum, "not the optimum"); }));
        state.SetIterationTime(solves.back());
        if (std::ssize(reads) == roundsForEachMatrix) {
            state.counters["read_ms"] = 1000 * median(reads);
            ratios.push_back(median(std::exchange(solves, {})) / median(std::exchange(reads, {})));
        }
    }
    state.counters["reads"] = median(ratios);
    state.counters["most_reads"] = std::ranges::max(ratios);
}

[[maybe_unused]] const bool isRegistered = [] {
    const std::array<std::pair<std::string, Method>, 3> methods{{
        {"homeward", [](const CostMatrix& costs) { return findBottleneck(costs).value(); }},
        {"paper", [](const CostMatrix& costs) { return paperSearch(costs).bottleneck.value(); }},
        {"lemon", bisectOverLemon},
    }};
    for (const int size : {200, 2048, 10'000}) {
        for (std::size_t kind = 0; kind < matrixKindNames.size(); ++kind) {
            for (const auto& [name, method] : methods) {
                const bool isQuick = name == "homeward" || size == 200;
                const int rounds = !isQuick ? 1 : size < 10'000 ? 21 : 3;
                const int matrices = isQuick && size < 10'000 ? 7 : 1;
                const std::string title = std::string("bottleneck/") + matrixKindNames[kind] + '/' + name;
                benchmark::RegisterBenchmark(title.c_str(), bottleneck, static_cast<MatrixKind>(kind), method,
                                             rounds)
                    ->Arg(size)
                    ->UseManualTime()
                    ->Iterations(benchmark::IterationCount{rounds} * matrices);
            }
        }
    }
    return true;
}();

} // namespace
} // namespace homeward::test
