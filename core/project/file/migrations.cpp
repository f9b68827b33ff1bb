#include "project/file/migrations.h"

#include "pairing/excess.h"
#include "planning/roster_orders.h"
#include "project/company.h"
#include "project/events.h"

namespace homeward {
namespace {

/// A roster keeps the offsets of the computer that made it.
QString zoneOfRosters(const Project& project) {
    if (project.rosters.empty()) {
        return systemZone();
    }
    const roster::Roster& last = project.rosters.back();
    const QString fitting = zoneThatFits(last.network.zones[PlaceId()], last.dates());
    return fitting.isEmpty() ? systemZone() : fitting;
}

/// Format 1 kept no list of them, and format 2 none for a roster that was made in format 1.
void findWhatIsCarriedIn(Project& project) {
    for (int index = 0; index < project.rosters.size(); ++index) {
        const roster::Roster& stored = project.rosters[index];
        if (!stored.carriedIn.empty() || project.rosters.covers(stored.start - Days(1))) {
            continue;
        }
        const Operation operation{datedCompanyOf(project, stored.dates()), project.crews, project.rosters};
        if (excessOf(operation.company, stored.dates(), roster::lookAhead)) {
            continue;
        }
        const std::vector<DatedRoundTrip> carried = carriedInByPlan(stored, operation);
        project.rosters.change(index, [&](roster::Roster& each) {
            for (const DatedRoundTrip& roundTrip : carried) {
                each.carriedIn.push_back({roundTrip});
            }
        });
    }
}

} // namespace

void migrate(Project& project, int format) {
    if (project.zone.isEmpty()) {
        project.zone = zoneOfRosters(project);
    }
    if (format <= 2 && project.isSingleLine() && faultsInTimetables(project).isEmpty()) {
        findWhatIsCarriedIn(project);
    }
    if (format == 1) {
        project.rosters.changeEach([&](roster::Roster& stored) { nameEventsAsInFormat1(stored, project); });
    }
}

} // namespace homeward
