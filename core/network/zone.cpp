#include "network/zone.h"

namespace homeward {

Minutes Zone::offsetAt(Moment moment) const {
    const auto next = std::ranges::upper_bound(changes, moment, {}, &Change::at);
    return next == changes.begin() ? firstOffset : std::prev(next)->offset;
}

LocalTime Zone::toLocal(Moment moment) const {
    return LocalTime(moment.time_since_epoch() + offsetAt(moment));
}

Moment Zone::fromLocal(LocalTime local, Repeated which) const {
    const Moment asIfUtc(local.time_since_epoch());
    Minutes offset = firstOffset;
    for (const Change& change : changes) {
        const Minutes takesOverAt =
            which == Repeated::First ? std::max(offset, change.offset) : change.offset;
        offset = asIfUtc >= change.at + takesOverAt ? change.offset : offset;
    }
    return asIfUtc - offset;
}

bool Zone::agreesWith(const Zone& other, Interval interval) const {
    const auto agreesAt = [&](const Change& change) {
        const Moment at = std::clamp(change.at, interval.begins, interval.ends);
        return offsetAt(at) == other.offsetAt(at);
    };
    return agreesAt({interval.begins}) && std::ranges::all_of(changes, agreesAt) &&
           std::ranges::all_of(other.changes, agreesAt);
}

} // namespace homeward
