#include "report/record/inspection.h"
#include "report/shift_words.h"
#include "text/place_words.h"
#include "text/translate.h"
#include "ui/print/sheets.h"

namespace homeward::ui {

void addInspection(Pages& pages, const RosterReport& report, roster::CrewId crew) {
    Pages::Table table{Text::tr("Duty roster") + " · " + datesTitle(report.roster().dates()),
                       inspectionHeader(),
                       inspectionRows(report, crew),
                       {2, 9, 5.5, 5.5, 4},
                       7.5};
    table.lead << Text::tr("Carrier: %1")
                      .arg(report.record().carrier.isEmpty()
                               ? report.companyTitle()
                               : report.companyTitle() + ", " + report.record().carrier)
               << Text::tr("Driver: %1 · Base: %2").arg(report.crewName(crew), report.crewDepot(crew));
    QStringList under;
    for (const roster::Breach& breach : report.breaches()) {
        if (breach.crew == crew) {
            under << "! " + report.breachText(breach);
        }
    }
    under << Text::tr("Times are those of the base, as worked where that was recorded, and otherwise as "
                      "planned. All other time is rest.")
          << QString()
          << Text::tr("For the carrier ____________________        Driver ____________________        Date "
                      "____________");
    pages.addTable(table, under);
}

} // namespace homeward::ui
