#pragma once

#include "duties/search/day_tasks.h"

namespace homeward::duties {

/// What each task's bus does before and after it. Between two tasks a bus waits at one place: it goes there
/// at once with the first task's crew, and on just in time with the second's. A bus that goes back among its
/// depot's others is linked to no task.
class BusLinks {
public:
    using Task = cutting::Task;

    /// How far a task reaches at one end, with its empty run.
    struct Reach {
        Task other = cutting::noTask; ///< That the same bus runs.
        int place = 0;
        int time = 0;
        int empty = 0;      ///< The minutes of the empty run.
        int pause = 0;      ///< A break from driving between the trip and the empty run.
        bool isOpen = true; ///< Crews may change there.
    };

    struct Ends {
        Reach before;
        Reach after;
    };

    /// Each task has a bus from and to the nearest depot. `tasks` must outlive it.
    explicit BusLinks(const DayTasks& tasks);

    const Reach& before(Task task) const { return ends_[task].before; }
    const Reach& after(Task task) const { return ends_[task].after; }
    const Ends& endsOf(Task task) const { return ends_[task]; }

    /// How long a bus would wait at a place between two tasks. Nothing if there is not the time, with the
    /// layover, or if either is tied to another.
    std::optional<int> waitAt(Task first, Task second, int place) const;
    bool isOpenAt(Task first, Task second, int place) const;

    /// waitAt() must allow it. Any tasks that the two were linked to go to their nearest depots.
    void link(Task first, Task second, int place);
    void endAt(Task task, int depot);
    void beginAt(Task task, int depot);

    /// The tasks that have changed since the last keep() or undo(), with the ends that they had.
    const std::vector<std::pair<Task, Ends>>& changes() const { return changes_; }
    void keep() { changes_.clear(); }
    void undo();

    void take(Task task, const BusLinks& other) { ends_[task] = other.ends_[task]; }

private:
    Ends& toChange(Task task);
    Reach reachBefore(Task task, int depot) const;
    Reach reachAfter(Task task, int depot) const;
    void release(Task first);

    const DayTasks* tasks_;
    std::vector<Ends> ends_;
    std::vector<std::pair<Task, Ends>> changes_;
};

} // namespace homeward::duties
