#include "cutting/cut.h"

namespace homeward::cutting {

Cut::Cut(int taskCount, const std::vector<Duty>& duties) : duties_(1), where_(taskCount), empty_{0} {
    for (Duty duty : duties) {
        swapIn(emptySlot(), duty);
    }
}

void Cut::swapIn(int duty, Duty& tasks) {
    if (duties_[duty].empty()) {
        std::erase(empty_, duty);
    }
    duties_[duty].swap(tasks);
    for (int place = 0; const Task task : duties_[duty]) {
        where_[task] = {duty, place++};
    }
    if (duties_[duty].empty()) {
        empty_.push_back(duty);
    } else if (empty_.empty()) {
        empty_.push_back(slots());
        duties_.emplace_back();
    }
}

std::vector<Duty> Cut::duties() const {
    std::vector<Duty> filled;
    std::ranges::copy_if(duties_, std::back_inserter(filled), [](const Duty& duty) { return !duty.empty(); });
    return filled;
}

} // namespace homeward::cutting
