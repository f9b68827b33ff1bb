#include "formats/xlsx_writer.h"
#include "report/date_words.h"
#include "report/idle_time.h"
#include "report/roster_exports.h"
#include "text/dates.h"
#include "text/translate.h"

namespace homeward {
namespace {

using namespace roster;

std::vector<XlsxCell> cellsOf(const QStringList& texts) {
    return {texts.begin(), texts.end()};
}

} // namespace

QList<QStringList> legRows(const RosterReport& report) {
    QList<QStringList> rows{report.legHeader()};
    for (const CrewId crew : report.crews()) {
        for (const RosterReport::LegRow& leg : report.legs(crew)) {
            rows << leg.texts +
                        QStringList{leg.departs.toString("yyyy-MM-dd HH:mm"),
                                    leg.arrives.toString("yyyy-MM-dd HH:mm"), leg.duty} +
                        leg.ofDuties;
        }
    }
    return rows;
}

QByteArray rosterXlsx(const RosterReport& report) {
    const QStringList who{Text::tr("Crew"), Text::tr("Depot")};
    XlsxSheet month{Text::tr("Month"), cellsOf(who), {}, 2, true};
    XlsxSheet legs{Text::tr("Trips"), cellsOf(report.legHeader()), {}, 1, true};
    XlsxSheet totals{Text::tr("Totals"),
                     cellsOf(who + RosterReport::totalsHeader() +
                             QStringList{Text::tr("Driving"), Text::tr("Round trips")}),
                     {},
                     1};
    for (int day = 0; day < report.roster().days; ++day) {
        month.header.emplace_back(report.date(day));
    }
    for (const CrewId crew : report.crews()) {
        auto& days = month.rows.emplace_back(cellsOf({report.crewName(crew), report.crewDepot(crew)}));
        for (int day = 0; day < report.roster().days; ++day) {
            days.emplace_back(report.dayText(crew, day));
        }
        for (const RosterReport::LegRow& leg : report.legs(crew)) {
            auto& cells = legs.rows.emplace_back(cellsOf(leg.texts));
            cells.insert(cells.end(), {leg.departs, leg.arrives, leg.duty});
            cells.insert(cells.end(), leg.ofDuties.begin(), leg.ofDuties.end());
        }
        const RosterReport::Totals& sum = report.totals(crew);
        totals.rows.push_back({report.crewName(crew), report.crewDepot(crew), sum.load.away, sum.load.nights,
                               sum.load.weekendDays, sum.daysOff, sum.driving,
                               static_cast<int>(sum.roundTrips.size())});
    }
    XlsxSheet dates{Text::tr("Dates"), cellsOf({Text::tr("Date"), Text::tr("How it differs")}), {}, 1};
    for (const auto& [date, unusual] : report.roster().unusual) {
        dates.rows.push_back({toQDate(date), unusualText(unusual)});
    }
    XlsxSheet idle{Text::tr("Rides and transfers"),
                   cellsOf({Text::tr("Trip"), Text::tr("From"), Text::tr("To"), Text::tr("Runs"),
                            Text::tr("Rides and transfers")}),
                   {},
                   1};
    for (const IdleTime::Cause& cause :
         report.isOfCompany() ? idleTimeOf(report.roster()).causes : std::vector<IdleTime::Cause>()) {
        idle.rows.push_back({report.tripTitle(cause.run), report.placeName(cause.run.from),
                             report.placeName(cause.run.to), cause.runs, cause.time});
    }
    std::vector sheets{month, legs, totals};
    for (const XlsxSheet* further : {&dates, &idle}) {
        if (!further->rows.empty()) {
            sheets.push_back(*further);
        }
    }
    return xlsxBytes(sheets);
}

} // namespace homeward
