#include "report/rota/rota_exports.h"

#include "formats/json_node.h"
#include "formats/xlsx_writer.h"
#include "project/company.h"
#include "project/file/rotas_json.h"
#include "text/dates.h"
#include "text/keys.h"
#include "text/time_words.h"
#include "text/translate.h"

#include <QJsonObject>
#include <QRegularExpression>

namespace homeward {
namespace {

/// As a workbook allows it: short, without some signs, and unlike the others.
QString sheetNameOf(const RotaReport& report, const std::vector<XlsxSheet>& others) {
    constexpr qsizetype longest = 27;
    static const QRegularExpression unfit(R"([\[\]:*?/\\'])");
    const QString name =
        QString(report.rota().name.empty() ? report.name() : QString::fromStdString(report.rota().name))
            .replace(unfit, " ")
            .left(longest);
    const bool isTaken = std::ranges::any_of(
        others, [&](const XlsxSheet& sheet) { return sheet.name.compare(name, Qt::CaseInsensitive) == 0; });
    return isTaken ? name + ' ' + QString::number(others.size() + 1) : name;
}

} // namespace

QJsonArray rotaListJson(const Project& project, Date date) {
    const auto cellJson = [](const rota::Cell& cell) {
        return cell.isSpare        ? QJsonValue("spare")
               : cell.duty.empty() ? QJsonValue()
                                   : QString::fromStdString(cell.duty);
    };
    return jsonList(project.rotas, [&](const rota::Rota& stored) {
        const rota::Rota rota = stored.since(date);
        return QJsonObject{
            {"depot", project.isSingleLine() ? depotIdKey(rota.depot) : depotNames(project)[rota.depot]},
            {"name", QString::fromStdString(rota.name)},
            {"kind", rotaKindKey(rota.kind)},
            {"from", isoText(rota.from)},
            {"rows",
             jsonList(rota.rows, [&](const rota::Row& row) { return jsonList(row.cells, cellJson); })},
            {"crews", jsonList(rota.rows, [](const rota::Row& row) {
                 return row.crew.name.empty() ? QJsonValue() : QString::fromStdString(row.crew.name);
             })}};
    });
}

QList<QStringList> rotaRows(const RotaReport& report) {
    QList<QStringList> rows{{Text::tr("Row", "of a rota"), Text::tr("Crew")}};
    for (int day = 0; day < daysInWeek; ++day) {
        rows.back() << weekdayText(day);
    }
    rows.back() << Text::tr("Paid");
    for (int row = 0; row < report.rota().size(); ++row) {
        QStringList cells{QString::number(row + 1),
                          QString::fromStdString(report.rota().rows[row].crew.name)};
        for (int day = 0; day < daysInWeek; ++day) {
            const DatedRoundTrip* duty = report.dutyIn(row, day);
            cells << report.cellText(row, day) + (duty == nullptr ? QString() : "  " + report.timesOf(*duty));
        }
        rows << (cells << hoursText(report.figures().paid[row]));
    }
    return rows;
}

QByteArray rotasXlsx(const std::vector<RotaReport>& reports) {
    std::vector<XlsxSheet> sheets;
    for (const RotaReport& report : reports) {
        const QList<QStringList> rows = rotaRows(report);
        XlsxSheet sheet{sheetNameOf(report, sheets), {rows.front().begin(), rows.front().end()}, {}, 2, true};
        for (int row = 0; row < report.rota().size(); ++row) {
            std::vector<XlsxCell>& cells =
                sheet.rows.emplace_back(rows[row + 1].begin(), rows[row + 1].end());
            cells.front() = row + 1;
            cells.back() = report.figures().paid[row];
        }
        sheets.push_back(std::move(sheet));
    }
    return xlsxBytes(sheets);
}

} // namespace homeward
