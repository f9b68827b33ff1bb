#include "ui/lines/charts/crews_chart.h"

#include "project/company.h"
#include "project/planning.h"
#include "report/staff_words.h"
#include "text/time_words.h"
#include "ui/common/widgets.h"
#include "ui/lines/charts/plans_chart.h"

#include <QBoxLayout>

namespace homeward::ui {
namespace {

/// Adopting a point fixes the depots, and the other points must stay in reach.
Project withoutDepotPins(Project project) {
    for (ProjectLine& line : project.lines) {
        line.overrules.depotPins.clear();
    }
    return project;
}

} // namespace

CrewsChart::CrewsChart(Desk& desk) : desk_(desk), chart_(new PlansChart(job_, Text::tr("Crews"), false)) {
    setObjectName("crewsChart");
    setLayout(columnOf({chart_}));
    setFocusProxy(chart_);
    connect(&desk.document, &Document::changed, this, &CrewsChart::follow);
    connect(chart_, &PlansChart::adopted, this, [this](int index) {
        desk_.document.edit(Text::tr("adopt a trade-off"), [&](Project& project) {
            project = withBasing(withoutDepotPins(project), points_.at(index).basing);
        });
    });
}

void CrewsChart::showEvent(QShowEvent* event) {
    QWidget::showEvent(event);
    known_ = points_.empty() && !job_.isRunning() ? Project() : known_;
    follow();
}

void CrewsChart::hideEvent(QHideEvent* event) {
    QWidget::hideEvent(event);
    job_.cancel();
}

void CrewsChart::follow() {
    if (!isVisible()) {
        return;
    }
    const Project project = withoutDepotPins(essenceOf(desk_.project()));
    if (std::exchange(known_, project) != project) {
        points_.clear();
        job_.cancel();
        if (faultsInTimetables(project).isEmpty()) {
            job_.start(
                [project](const Watch& watch) {
                    const DateRange dates = weeksToCompare(project);
                    return crewsAgainstLongest(plannable(project, dates), dates, watch);
                },
                [this](std::vector<CrewPoint> points) {
                    points_ = std::move(points);
                    showPoints();
                });
        }
    }
    showPoints();
}

void CrewsChart::showPoints() {
    PlansChart::Plans plans{{}, {Text::tr("Longest"), Text::tr("Crews"), Text::tr("By depot")}};
    for (const CrewPoint& point : points_) {
        plans.points << QPointF(static_cast<double>(point.longest.count()), point.total());
        plans.rows.push_back({lengthText(point.longest), QString::number(point.total()),
                              needText(point.crews, depotNames(known_))});
        if (withBasing(known_, point.basing) == essenceOf(desk_.project())) {
            plans.present = plans.points.back();
        }
    }
    plans.note = points_.empty()
                     ? Text::tr("Homeward makes rosters of four weeks for many plans, which takes a while.")
                 : points_.size() == 1 ? Text::tr("No longer plan was found to need fewer crews.")
                                       : Text::tr("Each point is a plan with the crews that were found for "
                                                  "four weeks. Click one to adopt it: that "
                                                  "fixes the depot of every trip.");
    chart_->showPlans(plans);
}

} // namespace homeward::ui
