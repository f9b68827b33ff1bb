#include "cutting/tasks.h"

#include <numeric>

namespace homeward::cutting {

Tasks::Tasks(std::vector<Span> spans, const std::vector<std::vector<int>>& travel, int longestDuty,
             int changeTime)
    : spans_(std::move(spans)), places_(static_cast<int>(travel.size())), longestDuty_(longestDuty),
      leaving_(places_) {
    for (const std::vector<int>& row : travel) {
        travel_.insert(travel_.end(), row.begin(), row.end());
    }
    std::vector<Task> all(spans_.size());
    std::iota(all.begin(), all.end(), 0);
    for (const Task task : all) {
        leaving_[spans_[task].from].push_back(task);
    }
    const auto laterIn = [&](const std::vector<Task>& list, const Span& span) {
        const auto firstFrom = [&](int minute) {
            const auto isEarlier = [&](Task task) { return spans_[task].begins < minute; };
            return static_cast<int>(std::ranges::partition_point(list, isEarlier) - list.begin());
        };
        return Later{firstFrom(span.ends), firstFrom(span.ends + changeTime),
                     firstFrom(span.begins + longestDuty)};
    };
    for (const Span& span : spans_) {
        anywhere_.push_back(laterIn(all, span));
        onTheSpot_.push_back(laterIn(leaving_[span.to], span));
    }
}

Task Tasks::laterThan(Task task, Random& random) const {
    const bool staysPut = random.chance(55);
    const Later& later = staysPut ? onTheSpot_[task] : anywhere_[task];
    const int first = random.chance(50) ? later.atOnce : later.afterChange;
    if (first >= later.end) {
        return noTask;
    }
    const int picked = first + random.smallBelow(later.end - first);
    return staysPut ? leaving_[spans_[task].to][picked] : picked;
}

} // namespace homeward::cutting
