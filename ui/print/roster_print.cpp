#include "ui/print/roster_print.h"

#include "report/date_words.h"
#include "report/plan_words.h"
#include "text/dates.h"
#include "text/rule_words.h"
#include "text/time_words.h"
#include "text/translate.h"
#include "ui/drawing/gantt_painter.h"
#include "ui/print/pages.h"

#include <QBuffer>
#include <QPdfWriter>
#include <QRegularExpression>

namespace homeward::ui {
namespace {

constexpr int daysOnPage = 31;
constexpr int mostOfADepot = 16;

void addMonth(Pages& pages, const RosterReport& report, int first) {
    const int last = std::min(report.roster().days, first + daysOnPage) - 1;
    const UnusualDates& all = report.roster().unusual;
    const UnusualDates unusual(all.lower_bound(fromQDate(report.date(first))),
                               all.upper_bound(fromQDate(report.date(last))));
    Pages::Table table{report.title(), {Text::tr("Crew")}, {}, {3.4}, {false}, 6, Qt::AlignHCenter};
    for (int day = first; day <= last; ++day) {
        table.header << weekdayText(report.date(day).dayOfWeek() - 1) + '\n' +
                            QString::number(report.date(day).day()) +
                            (unusual.contains(fromQDate(report.date(day))) ? "*" : "");
        table.shares << 1;
        table.shaded << (report.date(day).dayOfWeek() > 5);
    }
    table.header << RosterReport::totalsHeader();
    table.shares << 1.7 << 1.4 << 2 << 1.8;
    for (const roster::CrewId crew : report.crews()) {
        // A stop's full name would make every row three lines high.
        const QString depot = report.crewDepot(crew);
        QStringList cells{(report.crewName(crew) + '\n' +
                           (depot.size() > mostOfADepot ? depot.left(mostOfADepot - 1) + "…" : depot))
                              .trimmed()};
        for (int day = first; day <= last; ++day) {
            // One trip over the other, as the cells are narrow.
            cells << report.dayText(crew, day, "\n", "\n");
        }
        table.rows << cells + report.totalsTexts(crew);
    }
    table.lead << checkedRulesText(report.roster().rules);
    if (const QString missing = report.missingBreaksText(); !missing.isEmpty()) {
        table.lead << "! " + missing;
    }
    if (!report.feedDates().isEmpty()) {
        table.lead << "! " + report.feedDates();
    }
    for (const QString& line : report.strandedLines()) {
        table.lead << "! " + line;
    }
    pages.addTable(table);
    QStringList notes{report.legend(false)};
    notes << report.idleLines();
    for (const QString& line : unusualLines(unusual)) {
        notes << "* " + line;
    }
    for (const roster::Breach& breach : report.breaches()) {
        notes << "! " + report.breachText(breach);
    }
    pages.addLines(notes << ""
                         << Text::tr("Drawn up by ____________________        Approved by "
                                     "____________________        Date ____________"));
}

void addDutySheet(Pages& pages, const RosterReport& report, roster::CrewId crew) {
    Pages::Table table{QStringList{report.crewName(crew), report.crewDepot(crew), report.title()}
                           .filter(QRegularExpression("."))
                           .join(" · "),
                       RosterReport::legHeader().mid(2),
                       {},
                       {3, 4.5, 4.5, 2.5, 2.5, 2.8},
                       {},
                       8};
    for (const RosterReport::LegRow& leg : report.legs(crew)) {
        const auto time = [](const QDateTime& moment) {
            return languageLocale().toString(moment, "ddd d MMM, HH:mm");
        };
        table.rows << leg.texts.mid(2) + QStringList{time(leg.departs), time(leg.arrives), leg.duty};
    }
    QStringList totals = RosterReport::totalsHeader();
    for (qsizetype index = 0; index < totals.size(); ++index) {
        totals[index] += ": " + report.totalsTexts(crew).at(index);
    }
    table.lead << totals.join(" · ");
    for (const roster::Breach& breach : report.breaches()) {
        if (breach.crew == crew) {
            table.lead << "! " + report.breachText(breach);
        }
    }
    pages.addTable(table);
}

void addPlan(Pages& pages, const SolutionPtr& plan) {
    constexpr double rowHeight = 25;
    GanttRows rows(plan, Alignment::Clock);
    // Here round trip B1 would be taken for crew B1.
    rows.isNumbered = false;
    GanttPainter painter;
    for (int first = 0; first < rows.count();) {
        QRectF area = pages.begin(PlanWords(*plan).headline());
        pages.setFont(9);
        QRectF plot = GanttPainter::plotIn(area, rows, QFont(QFont().family(), 9));
        const int count = std::min(rows.count() - first, static_cast<int>(plot.height() / rowHeight));
        area.setHeight(area.height() - plot.height() + count * rowHeight);
        plot.setHeight(count * rowHeight);
        painter.paint(pages.painter(), area, rows,
                      {plot, scaleToFit(plot, rows.span), rowHeight, first * rowHeight}, {}, lightColours());
        first += std::max(1, count);
    }
}

} // namespace

void setUpPages(QPagedPaintDevice& device) {
    device.setPageLayout(
        {QPageSize(QPageSize::A4), QPageLayout::Landscape, {10, 10, 10, 10}, QPageLayout::Millimeter});
}

void printRoster(QPagedPaintDevice& device, const RosterReport& report, const PrintChoice& choice) {
    Pages pages(device);
    for (int first = 0; first < report.roster().days; first += daysOnPage) {
        addMonth(pages, report, first);
    }
    for (const roster::CrewId crew : report.crews()) {
        if (choice.hasDutySheets) {
            addDutySheet(pages, report, crew);
        }
    }
    if (choice.plan && choice.plan->plan) {
        addPlan(pages, choice.plan);
    }
}

QByteArray rosterPdf(const RosterReport& report, const PrintChoice& choice) {
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter pdf(&buffer);
    pdf.setResolution(96);
    pdf.setTitle(report.title());
    pdf.setCreator("Homeward");
    setUpPages(pdf);
    printRoster(pdf, report, choice);
    return buffer.data();
}

} // namespace homeward::ui
