#include "project/roster_edits.h"

#include "project/events.h"
#include "roster/checker.h"
#include "roster/storing.h"

namespace homeward {

using namespace roster;

void setRosters(Project& project, Timeline rosters) {
    const Timeline before = std::exchange(project.rosters, std::move(rosters));
    followEvents(project, before);
}

int storeRoster(Project& project, Roster made) {
    Timeline rosters = project.rosters;
    const int index = store(rosters, std::move(made));
    setRosters(project, std::move(rosters));
    return index;
}

void changeRoster(Project& project, int index, const std::function<void(Roster&)>& change) {
    Roster changed = project.rosters[index];
    change(changed);
    storeRoster(project, std::move(changed));
}

void removeRoster(Project& project, int index) {
    Timeline rosters = project.rosters;
    remove(rosters, index);
    setRosters(project, std::move(rosters));
}

bool nextRosterNeedsRepair(const Project& project, int index) {
    return index + 1 < project.rosters.size() &&
           !std::ranges::all_of(check(project.rosters[index + 1], project.rosters),
                                &Breach::isInOneRoundTrip);
}

} // namespace homeward
