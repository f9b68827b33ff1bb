#include "formats/xlsx_writer.h"
#include "report/roster_exports.h"
#include "text/dates.h"
#include "text/keys.h"
#include "text/translate.h"

#include <QJsonArray>

namespace homeward {
namespace {

using namespace roster;

std::vector<XlsxCell> cellsOf(const QStringList& texts) {
    return {texts.begin(), texts.end()};
}

QJsonObject tourJson(const RosterReport& report, const Tour& tour) {
    const auto leg = [&](const DatedLeg& dated, Terminal from) {
        const auto stamp = [&](Terminal at, Moment moment) {
            return report.timeAt(at, moment).toString(Qt::ISODate).replace('Z', "+00:00");
        };
        return QJsonObject{{"trip", QString::fromStdString(dated.name)},
                           {"departs", stamp(from, dated.departs)},
                           {"arrives", stamp(other(from), dated.arrives)},
                           {"passenger", dated.passenger}};
    };
    return {{"depot", depotKey(tour.depot)},
            {"out", leg(tour.out, tour.depot)},
            {"back", leg(tour.back, other(tour.depot))}};
}

} // namespace

QList<QStringList> legRows(const RosterReport& report) {
    QList<QStringList> rows{RosterReport::legHeader()};
    for (const int crew : report.crews()) {
        for (const RosterReport::LegRow& leg : report.legs(crew)) {
            rows << leg.texts + QStringList{leg.departs.toString("yyyy-MM-dd HH:mm"),
                                            leg.arrives.toString("yyyy-MM-dd HH:mm"), leg.duty};
        }
    }
    return rows;
}

QByteArray rosterXlsx(const RosterReport& report) {
    const QStringList who{Text::tr("Crew"), Text::tr("Depot")};
    XlsxSheet month{Text::tr("Month"), cellsOf(who), {}, 2, true};
    XlsxSheet legs{Text::tr("Trips"), cellsOf(RosterReport::legHeader()), {}, 1, true};
    XlsxSheet totals{Text::tr("Totals"),
                     cellsOf(who + RosterReport::totalsHeader() +
                             QStringList{Text::tr("Driving"), Text::tr("Round trips")}),
                     {},
                     1};
    for (int day = 0; day < report.roster().days; ++day) {
        month.header.emplace_back(report.date(day));
    }
    for (const int crew : report.crews()) {
        auto& days = month.rows.emplace_back(cellsOf({report.crewName(crew), report.crewDepot(crew)}));
        for (int day = 0; day < report.roster().days; ++day) {
            days.emplace_back(report.dayText(crew, day, "\n"));
        }
        for (const RosterReport::LegRow& leg : report.legs(crew)) {
            auto& cells = legs.rows.emplace_back(cellsOf(leg.texts));
            cells.insert(cells.end(), {leg.departs, leg.arrives, leg.duty});
        }
        const RosterReport::Totals& sum = report.totals(crew);
        totals.rows.push_back({report.crewName(crew), report.crewDepot(crew), sum.load.away, sum.load.nights,
                               sum.load.weekendDays, sum.daysOff, sum.driving,
                               static_cast<int>(sum.tours.size())});
    }
    return xlsxBytes({month, legs, totals});
}

QJsonObject rosterJson(const RosterReport& report) {
    const Roster& roster = report.roster();
    QJsonArray crews;
    QJsonArray uncovered;
    for (const int crew : report.crews()) {
        QJsonArray tours;
        for (const int index : report.totals(crew).tours) {
            tours << tourJson(report, roster.tours[index]);
        }
        if (crew == noCrew) {
            uncovered = tours;
        } else {
            crews << QJsonObject{{"name", report.crewName(crew)},
                                 {"depot", depotKey(roster.crews[crew].depot)},
                                 {"round_trips", tours}};
        }
    }
    const QStringList rules{"min_layover",
                            "rest",
                            "max_shift",
                            "max_driving",
                            "weekly_rest",
                            "max_week_driving",
                            "max_fortnight_driving",
                            "max_seven_day_duty",
                            "absence",
                            "depot"};
    QJsonArray breaches;
    for (const Breach& breach : report.breaches()) {
        breaches << QJsonObject{{"crew", report.crewName(breach.crew)},
                                {"date", toQDate(breach.date).toString(Qt::ISODate)},
                                {"rule", rules.at(static_cast<int>(breach.rule))},
                                {"shortfall", static_cast<qint64>(breach.shortfall.count())},
                                {"within_round_trip", breach.isInOneTour}};
    }
    return {{"start", report.date(0).toString(Qt::ISODate)},
            {"days", roster.days},
            {"crews", crews},
            {"crews_lower_bound", roster.lowerBound.a + roster.lowerBound.b},
            {"more_crews_needed", uncovered.isEmpty() ? 0 : roster.moreNeeded.a + roster.moreNeeded.b},
            {"uncovered", uncovered},
            {"breaches", breaches}};
}

} // namespace homeward
