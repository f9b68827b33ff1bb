#include "roster/timeline.h"

namespace homeward::roster {

int Timeline::indexFrom(Date date) const {
    const auto isOver = [date](const auto& each) { return each->end() <= date; };
    return static_cast<int>(std::ranges::partition_point(rosters_, isOver) - rosters_.begin());
}

std::optional<int> Timeline::indexOn(Date date) const {
    const int index = indexFrom(date);
    return index < size() && (*this)[index].start <= date ? std::optional(index) : std::nullopt;
}

std::optional<int> Timeline::indexOf(const Roster& shared) const {
    const std::optional<int> index = indexOn(shared.start);
    return index && &(*this)[*index] == &shared ? index : std::nullopt;
}

int Timeline::insert(Roster roster) {
    const int index = indexFrom(roster.start);
    rosters_.insert(rosters_.begin() + index, std::make_shared<const Roster>(std::move(roster)));
    return index;
}

void Timeline::insertShared(const Timeline& other, int index) {
    rosters_.insert(rosters_.begin() + indexFrom(other[index].start), other.rosters_[index]);
}

bool Timeline::operator==(const Timeline& other) const {
    return std::ranges::equal(rosters_, other.rosters_,
                              [](const auto& x, const auto& y) { return x == y || *x == *y; });
}

} // namespace homeward::roster
