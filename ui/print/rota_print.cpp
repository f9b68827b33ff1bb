#include "ui/print/rota_print.h"

#include "report/rota/rota_exports.h"
#include "text/rule_words.h"
#include "text/translate.h"
#include "ui/drawing/theme.h"
#include "ui/print/pages.h"
#include "ui/print/roster_print.h"

namespace homeward::ui {
namespace {

void addRota(Pages& pages, const RotaReport& report) {
    QList<QStringList> rows = rotaRows(report);
    Pages::Table table{Text::tr("Rota") + " · " + report.title(),
                       rows.takeFirst(),
                       rows,
                       {1.7, 4, 4, 4, 4, 4, 4, 4, 4, 1.9},
                       8};
    table.growsBy = 14;
    table.lead << (report.rota().kind == rota::Kind::Fixed
                       ? Text::tr("Each crew keeps its row.")
                       : Text::tr("Each Monday every crew moves down a row.")) +
                      ' ' + report.summary().join(' ');
    for (int row = 0; row < report.rota().size(); ++row) {
        for (int day = 0; day < daysInWeek; ++day) {
            if (const DatedRoundTrip* duty = report.dutyIn(row, day)) {
                table.fills[{row, day + 2}] = lightColours().ofDuty(report.kindOf(*duty));
            }
        }
    }
    QStringList under;
    std::ranges::transform(report.faultLines(), std::back_inserter(under),
                           [](const QString& line) { return "! " + line; });
    under << Text::tr(
        "Drawn up by ____________________        Approved by ____________________        Date ____________");
    for (Pages::Table sized = table; const double pointSize : {9.0, 8.0, 7.0}) {
        sized.pointSize = pointSize;
        if (pages.fitsOnePage(sized, under)) {
            table = sized;
            break;
        }
    }
    pages.addTable(table);
    pages.addLines(under);
}

} // namespace

void printRotas(QPagedPaintDevice& device, const std::vector<RotaReport>& reports) {
    Pages pages(device, reports.at(0).company() + " · " + printedText(),
                checkedRulesText(reports[0].week().rules()));
    for (const RotaReport& report : reports) {
        addRota(pages, report);
    }
}

QByteArray rotasPdf(const std::vector<RotaReport>& reports) {
    return pdfOf(Text::tr("Rota") + ", " + reports.at(0).company(), {},
                 [&](QPagedPaintDevice& pdf) { printRotas(pdf, reports); });
}

} // namespace homeward::ui
