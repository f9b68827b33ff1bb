#pragma once

#include <benchmark/benchmark.h>

#include <chrono>
#include <functional>

namespace homeward::test {

/// Ends the whole run: the speed of a wrong answer is worth nothing.
void require(bool holds, const char* what);

/// Counts how far `work` raises the process's memory above where it began. Linux only.
void countPeakMemory(benchmark::State& state, const std::function<void()>& work);

/// What the process has allocated and not freed. Zero without glibc.
double heapMegabytes();

double secondsOf(const std::function<void()>& work);

} // namespace homeward::test
