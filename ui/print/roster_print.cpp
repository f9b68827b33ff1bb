#include "ui/print/roster_print.h"

#include "report/plan_words.h"
#include "report/record/record_words.h"
#include "text/rule_words.h"
#include "text/translate.h"
#include "text/written_dates.h"
#include "ui/drawing/gantt_painter.h"
#include "ui/print/sheets.h"

#include <QBuffer>
#include <QPdfWriter>

namespace homeward::ui {
namespace {

void addPlan(Pages& pages, const SolutionPtr& plan) {
    constexpr double rowHeight = 25;
    const GanttRows rows(plan, Alignment::Clock);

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

QString paperKey(Paper paper) {
    return std::array{"A4", "A3", "Letter"}.at(static_cast<std::size_t>(paper));
}

void setUpPages(QPagedPaintDevice& device, const PrintChoice& choice) {
    // The signing-on list is the one upright sheet, and comes last.
    const bool beginsUpright = choice.signingOn && !choice.hasWallChart && !choice.hasCrewMonths &&
                               !choice.day && !choice.hasChanges && !choice.plan &&
                               !choice.hasChangesSincePublished && !choice.inspected;
    device.setPageLayout({QPageSize(std::array{QPageSize::A4, QPageSize::A3, QPageSize::Letter}.at(
                              static_cast<std::size_t>(choice.paper))),
                          beginsUpright ? QPageLayout::Portrait : QPageLayout::Landscape,
                          {10, 10, 10, 10},
                          QPageLayout::Millimeter});
}

void printRoster(QPagedPaintDevice& device, const RosterReport& report, const PrintChoice& choice) {
    const std::optional<Moment> published = report.roster().publishedAt;
    Pages pages(
        device,
        report.title(localText) + " · " +
            (published
                 ? Text::tr("Published %1").arg(withLocalDates(stampText(report.roster(), *published))) +
                       " · "
                 : QString()) +
            printedText(),
        // The wall chart says this among its notes.
        choice.hasWallChart ? QString() : checkedRulesText(report.roster().rules));
    if (choice.hasWallChart) {
        addWallChart(pages, report);
    }
    for (const roster::CrewId crew : report.crews()) {
        if (choice.hasCrewMonths && crew != roster::noCrew) {
            addCrewMonth(pages, report, crew);
        }
    }
    if (choice.day) {
        addDaySheet(pages, report, *choice.day);
    }
    if (choice.hasChanges) {
        addChanges(pages, report, Text::tr("Changes"), report.roster().had);
        for (const auto& other : choice.otherChanges) {
            addChanges(pages, *other, Text::tr("Changes"), other->roster().had);
        }
    }
    if (choice.hasChangesSincePublished) {
        addChanges(pages, report, Text::tr("Changes since it was published"), changesSincePublished(report));
        pages.addLines(logLines(report));
    }
    for (const roster::CrewId crew :
         choice.inspected ? choice.inspected->crews() : std::vector<roster::CrewId>()) {
        if (crew != roster::noCrew) {
            addInspection(pages, *choice.inspected, crew);
        }
    }
    if (choice.plan && choice.plan->plan) {
        addPlan(pages, choice.plan);
    }
    if (choice.signingOn) {
        addSigningOnList(pages, report, *choice.signingOn);
    }
}

QString printedText() {
    return Text::tr("Printed %1")
        .arg(withLocalDates(QDateTime::currentDateTime().toString("yyyy-MM-dd HH:mm")));
}

QByteArray rosterPdf(const RosterReport& report, const PrintChoice& choice) {
    return pdfOf(report.title(), choice, [&](QPagedPaintDevice& pdf) { printRoster(pdf, report, choice); });
}

QByteArray pdfOf(const QString& title, const PrintChoice& choice,
                 const std::function<void(QPagedPaintDevice&)>& print) {
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter pdf(&buffer);
    pdf.setResolution(96);
    pdf.setTitle(title);
    pdf.setCreator("Homeward");
    setUpPages(pdf, choice);
    print(pdf);
    return buffer.data();
}

} // namespace homeward::ui
