#include "support/rota_town.h"

#include "project/company.h"
#include "project/new_roster.h"
#include "project/roster_edits.h"
#include "support/towns.h"

namespace homeward::test {

Project rotaTown(int crews) {
    Project project =
        townOf({"1 Hub Hub 05:00 08:00|1", "2 Hub Hub 09:00 12:00|1", "3 Hub Hub 08:30 11:30|2",
                "4 Hub Hub 12:30 15:30|2", "5 Hub Hub 15:00 18:00|3", "6 Hub Hub 19:00 22:00|3"},
               "eu days_off=2 max_shift=13:00 max_worked=8:00 duty_cost=5:00 unpaid_gap=none");
    project.basis = roster::Basis::Rota;
    for (int crew = 1; crew <= crews; ++crew) {
        project.crews.push_back({"Crew " + std::to_string(crew), depotsOf(project).openDepots().front()});
    }
    return project;
}

const roster::Roster& addRoster(Project& project, DateRange dates) {
    roster::Roster made = newRoster(project, dates, roster::Way::Shortest);
    return project.rosters[storeRoster(project, std::move(made))];
}

std::map<std::string, std::string> dutiesOn(const roster::Roster& roster, Date date) {
    std::map<std::string, std::string> duties;
    for (const roster::RosteredRoundTrip& each : roster.roundTrips) {
        if (each.crew != roster::noCrew && roster.dateOf(each) == date) {
            duties[roster.crews[each.crew].name] += each.duty.value().name;
        }
    }
    return duties;
}

} // namespace homeward::test
