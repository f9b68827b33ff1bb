#include "ui/document/need_forecast.h"

#include "planning/staff_plans.h"
#include "project/company.h"
#include "project/planning.h"
#include "report/staff_words.h"
#include "text/translate.h"

namespace homeward::ui {

void forecastNeeds(Job& job, const Project& now, std::vector<std::function<void(Project&)>> changes,
                   const std::function<void(QStringList)>& done) {
    constexpr qsizetype mostTrips = 200;
    job.cancel();
    if (changes.empty() || now.allTrips().size() > mostTrips || !faultsInTimetables(now).isEmpty()) {
        return;
    }
    job.start(
        [now, changes = std::move(changes)](const Watch& watch) {
            const DateRange dates = weeksToCompare(now);
            const std::map<DepotId, int> before = crewsNeeded(plannable(now, dates).company, dates, watch);
            QStringList texts;
            for (const auto& change : changes) {
                Project changed = now;
                change(changed);
                texts << Text::tr("about %1")
                             .arg(needChangeText(before,
                                                 crewsNeeded(plannable(changed, dates).company, dates, watch),
                                                 depotNames(now)));
            }
            return texts;
        },
        done);
}

} // namespace homeward::ui
