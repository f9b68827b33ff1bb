#include "ui/lines/charts/trade_off_view.h"

#include "project/line_view.h"
#include "schedule/trade_off.h"
#include "text/time_words.h"
#include "ui/common/widgets.h"
#include "ui/document/need_forecast.h"
#include "ui/lines/charts/crews_chart.h"
#include "ui/lines/charts/plans_chart.h"

#include <QComboBox>
#include <QStackedLayout>

namespace homeward::ui {
namespace {

constexpr std::size_t mostForecast = 12;

QPointF pointOf(Figures figures) {
    return {static_cast<double>(figures.longest.count()), static_cast<double>(figures.total.count())};
}

std::function<void(Project&)> adoptionOf(Figures point) {
    return [point](Project& project) {
        project.rules.maxAway = point.longest;
        project.objective = Objective::Total;
    };
}

} // namespace

TradeOffView::TradeOffView(Desk& desk)
    : PlanView(desk), totals_(new PlansChart(job_, Text::tr("Total time away"), true)),
      against_(new QComboBox) {
    against_->setObjectName("against");
    against_->setAccessibleName(Text::tr("Trade-off"));
    against_->addItems({Text::tr("Against the total"), Text::tr("Against the crews")});
    totals_->setObjectName("totalsChart");
    auto* pages = new QStackedLayout(this);
    pages->addWidget(totals_);
    pages->addWidget(new CrewsChart(desk));
    setFocusProxy(totals_);
    connect(against_, &QComboBox::currentIndexChanged, this, [this, pages](int index) {
        pages->setCurrentIndex(index);
        setFocusProxy(pages->currentWidget());
    });
    connect(totals_, &PlansChart::adopted, this, [this](int index) {
        if (!job_.isRunning()) {
            this->desk().document.edit(Text::tr("adopt a trade-off"), adoptionOf(points_.at(index)));
        }
    });
}

QWidget* TradeOffView::controls() {
    return against_;
}

void TradeOffView::showSolution(const SolutionPtr& solution) {
    needsJob_.cancel();
    if (!solution || !desk().planner.isReady()) {
        job_.cancel();
        points_.clear();
        showPoints({});
        return;
    }
    // Without the limit that adopting sets, so that the other points stay in reach.
    Request request = requestOf(desk().project(), desk().line().id);
    request.rules.maxAway.reset();
    job_.start([request](const Watch& watch) { return tradeOff(request, watch); },
               [this](std::vector<Figures> points) {
                   points_ = std::move(points);
                   showPoints({});
                   forecast();
               });
}

void TradeOffView::forecast() {
    std::vector<std::function<void(Project&)>> changes;
    std::ranges::transform(std::span(points_).first(std::min(mostForecast, points_.size())),
                           std::back_inserter(changes), adoptionOf);
    if (changes.size() > 1) {
        forecastNeeds(needsJob_, desk().project(), changes,
                      [this](const QStringList& needs) { showPoints(needs); });
    }
}

void TradeOffView::showPoints(const QStringList& needs) {
    PlansChart::Plans plans{{}, {Text::tr("Longest"), Text::tr("Total"), Text::tr("Crews")}};
    for (const Figures point : points_) {
        plans.rows.push_back(
            {lengthText(point.longest), lengthText(point.total), needs.value(plans.points.size())});
        plans.points << pointOf(point);
    }
    if (const SolutionPtr& solution = desk().planner.solution(); solution && solution->plan) {
        plans.present = pointOf(solution->plan->figures);
    }
    plans.note = points_.size() > 1
                     ? Text::tr("Each point is a plan that no other beats in both figures. Click one to "
                                "adopt it: that limits the time away, and minimises the total.")
                 : points_.empty()
                     ? Text::tr("No plan")
                     : Text::tr("One plan is best in both figures, so there is nothing to trade.");
    totals_->showPlans(plans);
}

} // namespace homeward::ui
