#include "formats/xlsx_writer.h"
#include "report/roster_exports.h"
#include "text/time_words.h"
#include "text/translate.h"

namespace homeward {

namespace {

using namespace roster;
using Row = std::vector<XlsxCell>;

Row headerWith(const QString& fourth) {
    return {Text::tr("Crew"),          Text::tr("Staff number"),
            Text::tr("Depot"),         fourth,
            Text::tr("Driving"),       Text::tr("Other work"),
            Text::tr("Waiting"),       Text::tr("All hours"),
            Text::tr("Standby"),       Text::tr("Night hours"),
            Text::tr("Weekend hours"), Text::tr("Holiday hours"),
            Text::tr("Nights away"),   Text::tr("Over the contract")};
}

Row rowOf(const RosterReport& report, CrewId crew, const XlsxCell& fourth, const Hours& hours) {
    const Crew& record = report.roster().crews[crew];
    return {QString::fromStdString(record.name),
            QString::fromStdString(record.number),
            report.crewDepot(crew),
            fourth,
            hours.driving,
            hours.otherWork,
            hours.waiting,
            hours.total(),
            hours.standby,
            hours.night,
            hours.weekend,
            hours.holiday,
            hours.nightsAway,
            record.weeklyHours ? XlsxCell(hours.overContract) : QString()};
}

std::vector<Row> daysOf(const RosterReport& report, CrewId crew) {
    std::vector<Row> rows;
    rows.reserve(report.roster().days);
    for (int day = 0; day < report.roster().days; ++day) {
        rows.push_back(rowOf(report, crew, report.date(day), report.day(crew, day).hours));
    }
    return rows;
}

QStringList textsOf(const Row& row) {
    QStringList texts;
    for (const XlsxCell& cell : row) {
        texts << std::visit(labour::Overloaded{[](const QString& text) { return text; },
                                               [](int count) { return QString::number(count); },
                                               [](Minutes length) { return hoursText(length); },
                                               [](const auto& date) { return date.toString(Qt::ISODate); }},
                            cell);
    }
    return texts;
}

} // namespace

QList<QStringList> payrollRows(const RosterReport& report) {
    QList<QStringList> rows{textsOf(headerWith(Text::tr("Date")))};
    for (const CrewId crew : report.crews()) {
        if (crew != noCrew) {
            std::ranges::transform(daysOf(report, crew), std::back_inserter(rows), textsOf);
            rows << textsOf(rowOf(report, crew, Text::tr("Total"), report.totals(crew).hours));
        }
    }
    return rows;
}

QByteArray payrollXlsx(const RosterReport& report) {
    XlsxSheet totals{Text::tr("Totals"), headerWith(Text::tr("Contract")), {}, 1, true};
    XlsxSheet days{Text::tr("Dates"), headerWith(Text::tr("Date")), {}, 1, true};
    for (const CrewId crew : report.crews()) {
        if (crew != noCrew) {
            const Limit contract = contractHours(report.roster(), crew);
            totals.rows.push_back(
                rowOf(report, crew, contract ? XlsxCell(*contract) : QString(), report.totals(crew).hours));
            std::ranges::move(daysOf(report, crew), std::back_inserter(days.rows));
        }
    }
    return xlsxBytes({totals, days});
}

} // namespace homeward
