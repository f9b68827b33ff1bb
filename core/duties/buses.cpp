#include "duties/buses.h"

#include "blocks/fewest_buses.h"
#include "duties/search/day_tasks.h"

namespace homeward::duties {

FewestBuses fewestBuses(const ServiceDay& day) {
    const DayTasks tasks(day);
    std::vector<blocks::Stint> stints;
    std::vector<int> runs;
    for (int index = 0; index < std::ssize(day.runs); ++index) {
        if (const DatedLeg& leg = day.runs[index].leg; tasks.find({leg.trip, 0})) {
            stints.push_back({static_cast<int>(leg.from), static_cast<int>(leg.to),
                              plainMinutes(leg.departs - day.origin()),
                              plainMinutes(leg.arrives + day.layoverAfter(leg) - day.origin())});
            runs.push_back(index);
        }
    }
    const blocks::FewestBuses found = blocks::fewestBuses(stints, tasks.roads());
    FewestBuses fewest{found.count, {}, found.isProofComplete};
    std::ranges::transform(found.proof, std::back_inserter(fewest.proof),
                           [&](int stint) { return runs[stint]; });
    return fewest;
}

} // namespace homeward::duties
