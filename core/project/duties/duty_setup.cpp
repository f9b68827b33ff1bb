#include "project/duties/duty_setup.h"

#include "project/duties/service_days.h"
#include "project/project_dates.h"

namespace homeward {
namespace {

using namespace std::chrono_literals;

/// The value that so many per cent of them lie under.
Minutes percentileOf(std::vector<Minutes> values, std::size_t percent) {
    std::ranges::sort(values);
    return values.empty() ? 0min : values[values.size() * percent / 100];
}

/// Between the trips of a block that follow on at one place.
std::vector<Minutes> layoversInBlocks(const Project& project, std::vector<ScheduledTrip> trips) {
    std::map<TripId, QString> blocks;
    for (const TripRow& row : project.allTrips()) {
        blocks[row.id] = row.block;
    }
    std::ranges::stable_sort(trips, {}, &ScheduledTrip::departs);
    std::map<QString, const ScheduledTrip*> last;
    std::vector<Minutes> layovers;
    for (const ScheduledTrip& trip : trips) {
        const ScheduledTrip* before =
            blocks[trip.id].isEmpty() ? nullptr : std::exchange(last[blocks[trip.id]], &trip);
        if (before != nullptr && before->to == trip.from &&
            before->departs + before->duration <= trip.departs) {
            layovers.push_back(trip.departs - before->departs - before->duration);
        }
    }
    return layovers;
}

} // namespace

DutySuggestion suggestForDuties(const Project& project) {
    constexpr Minutes longestTownTrip = 75min;
    constexpr std::size_t reliefShare = 10; // A relief place has at least a tenth of the trips' ends.
    const std::vector<KindOfDay> kinds = kindsOfDay(project, datesForDuties(project));
    std::vector<ScheduledTrip> trips = scheduledTrips(project);
    std::erase_if(trips, [&](const ScheduledTrip& trip) {
        return !kinds.empty() && !std::ranges::binary_search(kinds.front().trips, trip.id);
    });
    std::vector<Minutes> lengths;
    std::map<PlaceId, std::size_t> ends;
    for (const ScheduledTrip& trip : trips) {
        lengths.push_back(trip.duration);
        ++ends[trip.from];
        ++ends[trip.to];
    }
    DutySuggestion suggestion{percentileOf(lengths, 50) <= longestTownTrip};
    std::size_t most = 0;
    for (const auto& [place, count] : ends) {
        if (count > most) {
            most = count;
            suggestion.hub = project.places[place].name;
        }
        if (count * reliefShare >= 2 * trips.size()) {
            suggestion.reliefs << project.places[place].name;
        }
    }
    if (suggestion.reliefs.isEmpty() && !ends.empty()) {
        suggestion.reliefs << suggestion.hub;
    }
    const std::vector<Minutes> layovers = layoversInBlocks(project, trips);
    const Minutes usual = suggestion.isTown ? 5min : 20min;
    suggestion.layover = layovers.empty() ? usual : std::min(3 * usual, percentileOf(layovers, 10));
    suggestion.agreement = suggestion.isTown ? labour::townAgreement() : labour::coachAgreement();
    return suggestion;
}

bool lacksDutySetup(const Project& project) {
    return project.dutySettings == duties::Settings() &&
           static_cast<const labour::Agreement&>(project.rules) == labour::Agreement();
}

bool isTownNetwork(const Project& project) {
    constexpr qsizetype fewestTrips = 40;
    return project.allTrips().size() >= fewestTrips && faultsInTimetables(project).isEmpty() &&
           suggestForDuties(project).isTown;
}

} // namespace homeward
