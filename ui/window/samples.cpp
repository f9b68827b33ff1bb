#include "ui/window/samples.h"

#include "import/sheets/company_sheets.h"
#include "import/sheets/trips.h"
#include "import/tables/travel_table.h"
#include "project/company.h"
#include "project/company_edits.h"
#include "project/duties/duty_setup.h"
#include "project/duties/service_days.h"
#include "project/import_edits.h"
#include "project/new_roster.h"
#include "project/roster_edits.h"
#include "text/dates.h"
#include "text/translate.h"

namespace homeward::ui {

Project Sample::project() const {
    Project made;
    made.usePreset(preset);
    made.basis = roster::Basis::Rota;
    if (depots.isEmpty()) {
        takeImport(made, importSheets(files), {made.shown});
        return made;
    }
    takeImport(made, companyOfSheets(readWorkbooks({files[0]})));
    setDepots(made, depots);
    setTravelTimes(made, readTravelTable(readWorkbooks({files[1]})[0], namesInUse(made)).times);
    if (hasDuties) {
        const DutySuggestion suggestion = suggestForDuties(made);
        static_cast<labour::Agreement&>(made.rules) = suggestion.agreement;
        made.rules.minLayover = suggestion.layover;
        made.dutySettings.reliefs = placesNamed(made, suggestion.reliefs);
    }
    return made;
}

Project Sample::finished(const Watch& watch) const {
    Project made = project();
    made.rules = labour::withSuggestedConditions(made.rules);
    const QDate first = QDate::currentDate().addDays(1 - QDate::currentDate().day());
    // The week before gives their crews to the round trips that come home on the first morning.
    storeRoster(made, newRoster(made, {fromQDate(first.addDays(-daysInWeek)), fromQDate(first)},
                                roster::Way::Shortest, watch));
    roster::Roster month =
        newRoster(made, {fromQDate(first), fromQDate(first.addMonths(1))}, roster::Way::Shortest, watch);
    for (roster::Crew& crew : month.crews) {
        crew.isListed = true;
        // This range of numbers is kept for fiction.
        crew.phone = "01632 960" + std::to_string(101 + made.crews.size());
        made.crews.push_back(crew);
    }
    storeRoster(made, std::move(month));
    removeRoster(made, 0);
    return made;
}

QList<Sample> samples() {
    const auto files = [](const QString& name) {
        return QStringList{":/samples/" + name + "-out.csv", ":/samples/" + name + "-back.csv"};
    };
    return {{Text::tr("A short day line"), files("day"), Preset::Basic},
            {Text::tr("A long overnight line"), files("overnight"), Preset::Eu},
            {Text::tr("A weekly line with more trips one way"), files("weekly"), Preset::Eu},
            {Text::tr("A company of several lines"),
             {":/samples/company.csv", ":/samples/company-travel.csv"},
             Preset::Eu,
             {"Ashmere", "Corvale"}},
            {Text::tr("A town's buses and duties"),
             {":/samples/town.csv", ":/samples/town-travel.csv"},
             Preset::GbDomestic,
             {"Garage"},
             true}};
}

} // namespace homeward::ui
