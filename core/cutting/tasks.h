#pragma once

#include "cutting/random.h"

#include <vector>

// The cutting engine shares tasks out among duties, for any price of a duty. It knows nothing of buses, and
// works in plain minutes from the start of a day.

namespace homeward::cutting {

/// What lies between two chances of a relief. Tasks are numbered by their start.
using Task = int;
inline constexpr Task noTask = -1;

/// Its tasks, in order.
using Duty = std::vector<Task>;

/// Where and when the tasks are, which says what could follow what in a duty.
class Tasks {
public:
    struct Span {
        int from = 0; ///< A place.
        int to = 0;
        int begins = 0;
        int ends = 0;
    };

    /// `spans` rise by their start. `travel` has a row of minutes for each place. No duty worth pricing lasts
    /// longer than `longestDuty`, and `changeTime` is the usual wait before work of another kind.
    Tasks(std::vector<Span> spans, const std::vector<std::vector<int>>& travel, int longestDuty,
          int changeTime);

    int count() const { return static_cast<int>(spans_.size()); }
    const Span& operator[](Task task) const { return spans_[task]; }

    /// Whether there is the time to get from one to the other. `noTask` is the start or the end of a duty.
    bool mayFollow(Task first, Task second) const {
        return first == noTask || second == noTask ||
               (first < second &&
                spans_[first].ends + travel_[spans_[first].to * places_ + spans_[second].from] <=
                    spans_[second].begins);
    }

    bool mayShareDuty(Task first, Task last) const {
        return spans_[last].ends - spans_[first].begins <= longestDuty_;
    }

    /// One that begins after it, the sooner and the nearer the likelier. It may be out of reach, or `noTask`.
    Task laterThan(Task task, Random& random) const;

private:
    /// Places in a list of tasks: the first after a task's end, the first after a change, and the end of
    /// those that could share its duty.
    struct Later {
        int atOnce = 0;
        int afterChange = 0;
        int end = 0;
    };

    std::vector<Span> spans_;
    int places_;
    std::vector<int> travel_;
    int longestDuty_;
    std::vector<std::vector<Task>> leaving_; ///< For each place.
    std::vector<Later> anywhere_;            ///< For each task, among all.
    std::vector<Later> onTheSpot_;           ///< The same among those that leave where it ends.
};

} // namespace homeward::cutting
