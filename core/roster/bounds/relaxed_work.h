#pragma once

#include "roster/search/quick_test.h"

namespace homeward::roster {

/// One depot's round trips with no crews, under only those rules that every part of a lawful workload keeps
/// too. What they forbid, the whole rules forbid, so a bound that rests on them is true.
class RelaxedWork {
public:
    RelaxedWork(const Roster& roster, DepotId depot);
    RelaxedWork(const RelaxedWork&) = delete;
    RelaxedWork& operator=(const RelaxedWork&) = delete;
    ~RelaxedWork() = default;

    const DepotWork& work() const { return work_; }
    const QuickTest& test() const { return test_; }

    /// The workload without its last round trip is known to be allowed.
    bool allowsLastOf(std::span<const int> workload) const;
    bool allowsBoth(int first, int second) const { return allowsLastOf(std::array{first, second}); }

    /// The first round trip that departs at a moment or after it.
    int firstFrom(Moment moment) const {
        return static_cast<int>(work_.firstFrom(work_.open(), moment) - work_.open().begin());
    }

private:
    DepotWork work_;
    QuickTest test_;
    Crew anyCrew_;
};

} // namespace homeward::roster
