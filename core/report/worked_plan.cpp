#include "report/worked_plan.h"

#include "report/shift_words.h"
#include "report/staff_words.h"
#include "text/time_words.h"
#include "text/translate.h"

namespace homeward {

QString workedPlanText(const Project& project, Date date) {
    if (project.rosters.empty()) {
        return {};
    }
    const roster::Roster& worked =
        project.rosters[std::min(project.rosters.indexFrom(date), project.rosters.size() - 1)];
    const QString plan = worked.hasDuties() ? basisTitle(worked.basis) : wayTitle(worked.choice.way);
    const QString text = Text::tr("In %1, %n crew(s) work the plan “%2”, and are away for at most %3.",
                                  nullptr, worked.crewsUsed())
                             .arg(datesTitle(worked.dates()), plan, lengthText(worked.longestAway()));
    const bool isPapers = !worked.hasDuties() && worked.choice.way == roster::Way::Shortest;
    return isPapers ? text : text + ' ' + Text::tr("Below is the shortest plan of round trips, to compare.");
}

QString basisTitle(roster::Basis basis) {
    return std::array{Text::tr("Round trips"), Text::tr("Duties, without a rota"),
                      Text::tr("Duties, by a rota")}
        .at(static_cast<std::size_t>(basis));
}

} // namespace homeward
