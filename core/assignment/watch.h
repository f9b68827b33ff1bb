#pragma once

#include <atomic>
#include <exception>

namespace homeward {

/// Thrown out of long work whose Watch was cancelled.
struct Cancelled : std::exception {
    const char* what() const noexcept override { return "cancelled"; }
};

/// Lets another thread follow long work and stop it. (Apple's library lacks std::stop_token.)
class Watch {
public:
    void cancel() { cancelled_ = true; }

    void check() const {
        if (cancelled_.load(std::memory_order_relaxed)) {
            throw Cancelled();
        }
    }

    void report(long long done, long long all) const {
        percent_ = all > 0 ? static_cast<int>(100 * done / all) : 0;
        check();
    }

    /// Zero until the work knows how far it is.
    int percent() const { return percent_; }

private:
    std::atomic<bool> cancelled_ = false;
    mutable std::atomic<int> percent_ = 0;
};

} // namespace homeward
