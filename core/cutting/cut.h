#pragma once

#include "cutting/tasks.h"

#include <span>

namespace homeward::cutting {

/// Of one duty, or the sum over several.
struct Price {
    /// For a duty whose tasks do not connect. A search never crosses one.
    static constexpr long long impossible = 1'000'000'000;

    long long cost = 0;
    long long fault = 0; ///< By how much it breaks its rules, in about minutes.

    /// Its part in a limit on the whole day, which holds if the sum is at most zero.
    long long share = 0;

    /// The square of the minutes of its tasks. The engine fills it in, and it is no part of the cost.
    long long fullness = 0;

    bool isPossible() const { return fault < impossible; }

    /// For a sum.
    long long shortfall() const { return fault + std::max(0LL, share); }
    bool isBetterThan(const Price& other) const {
        return std::pair(shortfall(), cost) < std::pair(other.shortfall(), other.cost);
    }

    Price operator+(const Price& other) const {
        return {cost + other.cost, fault + other.fault, share + other.share, fullness + other.fullness};
    }
    Price operator-(const Price& other) const {
        return {cost - other.cost, fault - other.fault, share - other.share, fullness - other.fullness};
    }
    bool operator==(const Price&) const = default;
};

/// Which duty has each task. Some duties are empty, and one always is.
class Cut {
public:
    Cut(int taskCount, const std::vector<Duty>& duties);

    int slots() const { return static_cast<int>(duties_.size()); }
    const Duty& operator[](int duty) const { return duties_[duty]; }
    int dutyOf(Task task) const { return where_[task].duty; }
    int placeOf(Task task) const { return where_[task].place; }
    int emptySlot() const { return empty_.back(); }

    /// The task at a place in a duty, or `noTask` before its first and after its last.
    Task at(int duty, int place) const {
        return static_cast<std::size_t>(place) < duties_[duty].size() ? duties_[duty][place] : noTask;
    }
    Task after(Task task) const { return at(dutyOf(task), placeOf(task) + 1); }

    /// Takes the tasks, and leaves the old ones in their place. An empty duty that is filled must be
    /// emptySlot().
    void swapIn(int duty, Duty& tasks);

    /// Those that are not empty.
    std::vector<Duty> duties() const;

private:
    struct Where {
        int duty = -1;
        int place = 0;
    };

    std::vector<Duty> duties_;
    std::vector<Where> where_;
    std::vector<int> empty_;
};

} // namespace homeward::cutting
