#include "formats/xlsx_writer.h"
#include "labour/families.h"
#include "report/roster_exports.h"
#include "text/dates.h"
#include "text/time_words.h"
#include "text/translate.h"

namespace homeward {
namespace {

using namespace roster;
using Row = std::vector<XlsxCell>;

Row headerWith(const RosterReport& report, const QString& fourth) {
    Row header{Text::tr("Crew"),          Text::tr("Staff number"),
               Text::tr("Depot"),         fourth,
               Text::tr("Driving"),       Text::tr("Other work"),
               Text::tr("Waiting"),       Text::tr("All hours"),
               Text::tr("Standby"),       Text::tr("Night hours"),
               Text::tr("Weekend hours"), Text::tr("Holiday hours"),
               Text::tr("Nights away"),   Text::tr("Over the contract"),
               Text::tr("Planned hours"), Text::tr("Paid time"),
               Text::tr("Days of leave"), Text::tr("Days ill")};
    if (report.record().pay.wage > 0) {
        header.emplace_back(Text::tr("Cost"));
    }
    return header;
}

Row rowOf(const RosterReport& report, CrewId crew, const XlsxCell& fourth, const Hours& hours) {
    const Crew& record = report.roster().crews[crew];
    Row row{QString::fromStdString(record.name),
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
            record.weeklyHours ? XlsxCell(hours.overContract) : QString(),
            hours.planned,
            hours.paid,
            hours.halfDaysOfLeave % 2 == 0 ? XlsxCell(hours.halfDaysOfLeave / 2)
                                           : hours.halfDaysOfLeave / 2.0,
            hours.daysIll};
    if (const Pay& pay = report.record().pay; pay.wage > 0) {
        row.push_back(record.isOutside ? XlsxCell(QString()) : static_cast<double>(pay.costOf(hours)) / 100);
    }
    return row;
}

/// A week goes by its first date in the report.
std::vector<Row> rowsOf(const RosterReport& report, CrewId crew, PayrollBy step) {
    std::vector<Row> rows;
    for (int day = 0; day < report.roster().days;) {
        const QDate first = report.date(day);
        Hours sum = report.day(crew, day++).hours;
        while (step == PayrollBy::Week && day < report.roster().days &&
               report.date(day).dayOfWeek() != Qt::Monday) {
            sum = sum + report.day(crew, day++).hours;
        }
        rows.push_back(rowOf(report, crew, first, sum));
    }
    return rows;
}

QString titleOfStep(PayrollBy step) {
    return step == PayrollBy::Week ? Text::tr("Week from") : Text::tr("Date");
}

QStringList textsOf(const Row& row) {
    QStringList texts;
    for (const XlsxCell& cell : row) {
        texts << std::visit(labour::Overloaded{[](const QString& text) { return text; },
                                               [](int count) { return QString::number(count); },
                                               [](double amount) { return QString::number(amount, 'f', 2); },
                                               [](Minutes length) { return hoursText(length); },
                                               [](const auto& date) { return date.toString(Qt::ISODate); }},
                            cell);
    }
    return texts;
}

} // namespace

QList<QStringList> payrollRows(const RosterReport& report, PayrollBy step) {
    QList<QStringList> rows{textsOf(headerWith(report, titleOfStep(step)))};
    for (const CrewId crew : report.crews()) {
        if (crew != noCrew) {
            std::ranges::transform(rowsOf(report, crew, step), std::back_inserter(rows), textsOf);
            rows << textsOf(rowOf(report, crew, Text::tr("Total"), report.totals(crew).hours));
        }
    }
    return rows;
}

QByteArray payrollXlsx(const RosterReport& report) {
    XlsxSheet totals{Text::tr("Totals"), headerWith(report, Text::tr("Contract")), {}, 1, true};
    XlsxSheet days{Text::tr("Dates"), headerWith(report, titleOfStep(PayrollBy::Day)), {}, 1, true};
    XlsxSheet weeks{Text::tr("Weeks"), headerWith(report, titleOfStep(PayrollBy::Week)), {}, 1, true};
    for (const CrewId crew : report.crews()) {
        if (crew != noCrew) {
            const Hours& sum = report.totals(crew).hours;
            totals.rows.push_back(
                rowOf(report, crew,
                      report.roster().crews[crew].weeklyHours ? XlsxCell(sum.contract) : QString(), sum));
            std::ranges::move(rowsOf(report, crew, PayrollBy::Day), std::back_inserter(days.rows));
            std::ranges::move(rowsOf(report, crew, PayrollBy::Week), std::back_inserter(weeks.rows));
        }
    }
    return xlsxBytes({totals, days, weeks});
}

} // namespace homeward
