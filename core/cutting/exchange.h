#pragma once

#include "cutting/model.h"

#include <array>

namespace homeward::cutting {

/// The engine's one move: two duties exchange what they hold in a stretch of the day. Either stretch may be
/// empty or reach its duty's end, so it also swaps ends, moves a piece, joins two duties and cuts one in two.
struct Exchange {
    /// A duty's tasks from `first` up to `end`.
    struct Stretch {
        int duty = 0;
        int first = 0;
        int end = 0;

        bool isEmpty() const { return first == end; }
    };

    Stretch one;
    Stretch other;

    /// The new neighbours at both ends of both stretches, as many as it returns. Zero if some are out of
    /// reach.
    int findJoins(const Cut& cut, const Tasks& tasks, std::array<Join, 4>& joins) const {
        int count = 0;
        for (const auto& [out, in] : {std::pair(one, other), std::pair(other, one)}) {
            const Task before = cut.at(out.duty, out.first - 1);
            const Task after = cut.at(out.duty, out.end);
            const Task firstIn = in.isEmpty() ? after : cut[in.duty][in.first];
            const Task lastIn = in.isEmpty() ? before : cut[in.duty][in.end - 1];
            if (!tasks.mayFollow(before, firstIn) || !tasks.mayFollow(lastIn, after)) {
                return 0;
            }
            const Task opens = before == noTask ? firstIn : cut[out.duty].front();
            const Task closes = after == noTask ? lastIn : cut[out.duty].back();
            if (opens != noTask && opens != closes && !tasks.mayShareDuty(opens, closes) && !in.isEmpty()) {
                return 0;
            }
            joins[count++] = {before, firstIn};
            if (!in.isEmpty()) {
                joins[count++] = {lastIn, after};
            }
        }
        return count;
    }

    /// What the duty of `out` becomes.
    static void build(const Cut& cut, Stretch out, Stretch in, Duty& result) {
        const Duty& old = cut[out.duty];
        result.assign(old.begin(), old.begin() + out.first);
        result.insert(result.end(), cut[in.duty].begin() + in.first, cut[in.duty].begin() + in.end);
        result.insert(result.end(), old.begin() + out.end, old.end());
    }
};

/// Proposes exchanges that make one task follow another. A stretch likes to end where the work changes
/// anyway.
template <typename Model>
class Exchanges {
public:
    Exchanges(const Tasks& tasks, const Cut& cut, const Model& model, Random& random)
        : tasks_(tasks), cut_(cut), model_(model), random_(random) {}

    /// The duty of `first` takes `second` and some that follow it.
    Exchange pulling(Task first, Task second) const {
        const int taker = cut_.dutyOf(first);
        const Exchange::Stretch given{cut_.dutyOf(second), cut_.placeOf(second), endFrom(second)};
        Exchange::Stretch lost{taker, cut_.placeOf(first) + 1, cut_.placeOf(first) + 1};
        if (given.end == std::ssize(cut_[given.duty]) && random_.chance(75)) {
            lost.end = static_cast<int>(cut_[taker].size());
        }
        while (!tasks_.mayFollow(cut_[given.duty][given.end - 1], cut_.at(taker, lost.end))) {
            ++lost.end;
        }
        if (lost.end < std::ssize(cut_[taker]) && random_.chance(widenedPercent)) {
            lost.end = endFrom(cut_[taker][lost.end]);
        }
        return {lost, given};
    }

    /// The duty of `second` takes `first` and some that come before it.
    Exchange pushing(Task first, Task second) const {
        const int taker = cut_.dutyOf(second);
        const Exchange::Stretch given{cut_.dutyOf(first), startUpTo(first), cut_.placeOf(first) + 1};
        Exchange::Stretch lost{taker, cut_.placeOf(second), cut_.placeOf(second)};
        while (!tasks_.mayFollow(cut_.at(taker, lost.first - 1), cut_[given.duty][given.first])) {
            --lost.first;
        }
        if (lost.first > 0 && random_.chance(widenedPercent)) {
            lost.first = startUpTo(cut_[taker][lost.first - 1]);
        }
        return {lost, given};
    }

    /// A task and some that follow it become a new duty.
    Exchange splitting(Task task) const {
        return {{cut_.emptySlot(), 0, 0}, {cut_.dutyOf(task), cut_.placeOf(task), endFrom(task)}};
    }

private:
    static constexpr int widenedPercent = 25;

    /// The end of a stretch that begins with a task: that of its duty, that of its piece, or any.
    int endFrom(Task task) const {
        const Duty& duty = cut_[cut_.dutyOf(task)];
        const int size = static_cast<int>(duty.size());
        int end = cut_.placeOf(task) + 1;
        const int kind = random_.below(100);
        if (kind < 40) {
            return size;
        }
        if (kind < 65) {
            return end + random_.smallBelow(size - end + 1);
        }
        while (end < size && model_.usualNext(duty[end - 1]) == duty[end]) {
            ++end;
        }
        return end;
    }

    int startUpTo(Task task) const {
        const Duty& duty = cut_[cut_.dutyOf(task)];
        int first = cut_.placeOf(task);
        if (random_.chance(45)) {
            return first - random_.smallBelow(first + 1);
        }
        while (first > 0 && model_.usualNext(duty[first - 1]) == duty[first]) {
            --first;
        }
        return first;
    }

    const Tasks& tasks_;
    const Cut& cut_;
    const Model& model_;
    Random& random_;
};

} // namespace homeward::cutting
