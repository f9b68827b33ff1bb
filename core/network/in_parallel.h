#pragma once

#include <algorithm>
#include <atomic>
#include <future>
#include <thread>
#include <vector>

namespace homeward {

/// The results of `work(0)`, `work(1)`… in order, from as many threads as the machine has cores. The calls
/// must share nothing that they change, so that the results do not depend on the threads. What one throws is
/// thrown on.
template <typename Work>
auto inParallel(std::size_t count, Work work) {
    std::vector<decltype(work(count))> results(count);
    std::atomic<std::size_t> next = 0;
    const auto takeTurns = [&] {
        for (std::size_t index = next++; index < count; index = next++) {
            results[index] = work(index);
        }
    };
    std::vector<std::future<void>> helpers;
    while (helpers.size() + 1 < std::min<std::size_t>(count, std::thread::hardware_concurrency())) {
        helpers.push_back(std::async(std::launch::async, takeTurns));
    }
    takeTurns();
    std::ranges::for_each(helpers, &std::future<void>::get);
    return results;
}

} // namespace homeward
