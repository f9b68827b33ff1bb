#include "roster/fleet.h"

namespace homeward::roster {

int fleetOf(const Roster& roster) {
    std::map<std::pair<Date, std::string>, Interval> blocks;
    for (const DatedRoundTrip& each : roster.roundTrips) {
        for (const DatedLeg& leg : each.legs) {
            if (const Interval time{leg.departs, leg.arrives}; !leg.bus.empty()) {
                Interval& block = blocks.try_emplace({roster.dateOf(each), leg.bus}, time).first->second;
                block = block.joinedWith(time);
            }
        }
    }
    std::map<Moment, int> changes;
    for (const auto& [name, time] : blocks) {
        ++changes[time.begins];
        --changes[time.ends];
    }
    int most = 0;
    for (int out = 0; const auto& [moment, change] : changes) {
        most = std::max(most, out += change);
    }
    return most;
}

} // namespace homeward::roster
