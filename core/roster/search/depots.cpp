#include "roster/search/depots.h"

#include <future>

namespace homeward::roster {
namespace {

/// Under a name that no roster has, since a crew of that name would be taken for the same one.
CrewId hire(Roster& roster, DepotId depot, const Timeline& others) {
    const auto letter = static_cast<char>('A' + static_cast<int>(depot));
    for (int number = 1;; ++number) {
        Crew crew{letter + std::to_string(number), depot, {}, false};
        const auto worksIn = [&](const Roster& other) {
            return !isReplaced(other, roster) && other.find(crew) != noCrew;
        };
        if (std::ranges::count(roster.crews, crew.name, &Crew::name) == 0 &&
            std::ranges::none_of(others, worksIn)) {
            return roster.crews.add(std::move(crew));
        }
    }
}

} // namespace

void staffEachDepot(Roster& roster, const Timeline& others,
                    const std::function<DepotResult(DepotId)>& search) {
    ById<DepotId, std::future<DepotResult>> searches;
    for (const DepotId depot : roster.network.depots.ids()) {
        searches.add(std::async(std::launch::async, search, depot));
    }
    ById<DepotId, DepotResult> results;
    for (std::future<DepotResult>& each : searches) {
        results.add(each.get());
    }
    for (const DepotId depot : results.ids()) {
        roster.needs[depot] = results[depot].need;
        for (const int index : results[depot].uncovered) {
            roster.roundTrips[index].crew = noCrew;
        }
        for (const DepotResult::Share& share : results[depot].shares) {
            const CrewId crew = share.crew == noCrew ? hire(roster, depot, others) : share.crew;
            for (const int index : share.roundTrips) {
                roster.roundTrips[index].crew = crew;
            }
        }
    }
}

} // namespace homeward::roster
