#include "ui/window/status_line.h"

#include "project/company.h"
#include "report/plan_words.h"
#include "report/route_words.h"
#include "ui/common/job_progress.h"
#include "ui/common/widgets.h"
#include "ui/document/desk.h"
#include "ui/window/page_stack.h"

#include <QAction>
#include <QMenu>
#include <QPushButton>
#include <QStatusBar>

namespace homeward::ui {
namespace {

constexpr int mostWarningsListed = 25;

QString statusText(const Desk& desk) {
    const Project& project = desk.project();
    if (project.isEmpty()) {
        return {};
    }
    const ProjectLine& line = project.line(project.shown);
    const int trips = static_cast<int>(line.tripCount());
    const bool isWeekly = std::ranges::any_of(line.directions, [](const Direction& way) {
        return std::ranges::any_of(
            way.trips, [](const TripRow& trip) { return trip.calendar().days != Weekdays::daily(); });
    });
    QStringList parts{project.isDated() ? Text::tr("%n trip(s), with dates", nullptr, trips)
                      : isWeekly        ? Text::tr("%n trip(s), repeating weekly", nullptr, trips)
                                        : Text::tr("%n trip(s), repeating daily", nullptr, trips)};
    if (!project.isSingleLine()) {
        parts.prepend(linesAndRoutesText(project));
        parts.back().prepend(lineTitle(project, line) + ": ");
    } else if (const QString routes = routesText(routesOf(project)); !routes.isEmpty()) {
        parts.prepend(routes);
    }
    if (project.ahead(line.out()) != Minutes(0)) {
        parts << Text::tr("times are local, and charts run on the clock of %1")
                     .arg(project.places[line.out().from].name);
    }
    if (desk.document.isModified() || !desk.document.path().isEmpty()) {
        parts << (desk.document.isModified() ? Text::tr("not saved") : Text::tr("saved"));
    }
    return parts.join(" · ");
}

void listWarnings(Desk& desk, QWidget* anchor) {
    const Line& line = desk.planner.solution()->line;
    const std::vector<Warning>& warnings = desk.planner.warnings();
    QMenu menu(anchor);
    for (const Warning& warning :
         std::span(warnings).first(std::min<std::size_t>(mostWarningsListed, warnings.size()))) {
        menu.addAction(plainMenuText(warningText(warning, line)), anchor,
                       [&desk, from = warning.from, trip = line.trips[warning.from][warning.tripIndex].id] {
                           desk.selection.chooseTrip(from, {trip, std::nullopt});
                       });
    }
    if (warnings.size() > mostWarningsListed) {
        menu.addAction(
                Text::tr("… and %n more.", nullptr, static_cast<int>(warnings.size()) - mostWarningsListed))
            ->setEnabled(false);
    }
    menu.exec(anchor->mapToGlobal(QPoint(0, -menu.sizeHint().height())));
}

QWidget* makeNextStep(PageStack& pages) {
    QPushButton* link = linkButton({}, [&pages] { pages.open(pages.nextStep().page); });
    link->setObjectName("next");
    const auto follow = [link, &pages] {
        const QString text = pages.nextStep().text;
        link->setText(text.isEmpty() ? text : text + " ›");
        link->setEnabled(!text.isEmpty());
    };
    QObject::connect(&pages, &QStackedWidget::currentChanged, link, follow);
    QObject::connect(&pages.editor(), &RosterEditor::changed, link, follow);
    QObject::connect(pages.commands().make, &QAction::enabledChanged, link, follow);
    follow();
    return link;
}

} // namespace

QStatusBar* makeStatusBar(Desk& desk, PageStack& pages) {
    auto* bar = new QStatusBar;
    QLabel* status = plainLabel({}, Tone::Muted);
    status->setContentsMargins(8, 0, 4, 0);
    QPushButton* warnings = linkButton({}, [&desk, status] { listWarnings(desk, status); });
    bar->addWidget(status);
    bar->addWidget(warnings);
    bar->addPermanentWidget(
        new JobProgress(desk.planner.solveJob(), Text::tr("Planning…"), [&desk] { desk.planner.stop(); }));

    bar->addPermanentWidget(makeNextStep(pages));

    const auto follow = [status, warnings, &desk] {
        const int count = static_cast<int>(desk.planner.warnings().size());
        status->setText(statusText(desk));
        warnings->setText(count > 0 ? "▲ " + Text::tr("%n warning(s)", nullptr, count) : QString());
        warnings->setEnabled(count > 0);
    };
    QObject::connect(&desk.planner, &Planner::stateChanged, bar, follow);
    QObject::connect(&desk.document, &Document::fileStateChanged, bar, follow);
    follow();
    return bar;
}

} // namespace homeward::ui
