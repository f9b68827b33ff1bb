#include "project/project_patch.h"
#include "project/roster_edits.h"
#include "roster/standby.h"
#include "support/companies.h"
#include "support/rosters.h"
#include "text/dates.h"

#include <gtest/gtest.h>

namespace homeward {
namespace {

void editAtRandom(Project& project, test::Dice& dice) {
    const int kind = project.rosters.empty() ? 0 : dice.between(0, 5);
    const int index = dice.between(0, std::max(0, project.rosters.size() - 1));
    if (kind == 0) {
        const Date start = test::monday + Days(dice.between(0, 9));
        storeRoster(project,
                    roster::makeRoster(test::orderOf(project, toQDate(start), dice.between(2, 5), 0.01)));
    } else if (kind == 1) {
        removeRoster(project, index);
    } else if (kind == 2) {
        project.rosters.changeEach([](roster::Roster& told) { told.had.clear(); });
    } else if (!project.rosters[index].crews.empty() && !project.rosters[index].roundTrips.empty()) {
        const roster::CrewId crew = dice.pick(project.rosters[index].crews.ids());
        changeRoster(project, index, [&](roster::Roster& stored) {
            auto& moved = stored.roundTrips[dice.between(0, static_cast<int>(stored.roundTrips.size()) - 1)];
            if (kind == 3) {
                stored.standbys.push_back(standbyFor(stored, crew, moved.away(stored.rules)));
                stored.crews[crew].absences.push_back({stored.start, stored.start});
            } else {
                moved.crew = crew;
            }
        });
    }
}

TEST(ProjectPatch, LeadsBackThroughAnyEditsToEachEarlierProject) {
    for (unsigned seed = 0; seed < 10; ++seed) {
        test::Dice dice(seed);
        std::vector<Project> states{test::randomCompany(dice)};
        std::vector<ProjectPatch> backward;
        for (int step = 0; step < 15; ++step) {
            Project next = states.back();
            editAtRandom(next, dice);
            backward.emplace_back(next, states.back());
            states.push_back(next);
        }
        Project project = states.back();
        for (std::size_t step = backward.size(); step-- > 0;) {
            project = backward[step].appliedTo(project);
            ASSERT_TRUE(project == states[step]) << "seed " << seed << ", step " << step;
        }
    }
}

} // namespace
} // namespace homeward
