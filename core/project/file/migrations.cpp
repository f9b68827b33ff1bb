#include "project/file/migrations.h"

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

} // namespace

void migrate(Project& project, int format) {
    if (project.zone.isEmpty()) {
        project.zone = zoneOfRosters(project);
    }
    if (format == 1) {
        project.rosters.changeEach([&](roster::Roster& stored) { nameEventsAsInFormat1(stored, project); });
    }
}

} // namespace homeward
