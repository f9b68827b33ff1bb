#include "ui/charts/trade_off_view.h"

#include "report/plan_words.h"
#include "schedule/trade_off.h"
#include "text/time_words.h"
#include "ui/common/grid_model.h"
#include "ui/common/job_progress.h"
#include "ui/common/widgets.h"
#include "ui/drawing/theme.h"

#include <QBoxLayout>
#include <QCategoryAxis>
#include <QChartView>
#include <QGraphicsLayout>
#include <QLineSeries>
#include <QPushButton>
#include <QScatterSeries>
#include <QTableView>
#include <QToolTip>

namespace homeward::ui {
namespace {

QPointF pointOf(Figures figures) {
    return {static_cast<double>(figures.longest.count()), static_cast<double>(figures.total.count())};
}

QCategoryAxis* lengthAxis(const QString& title, double least, double most) {
    const double spare = std::max(5.0, (most - least) * 0.1);
    qint64 step = 5;
    for (const qint64 larger : {10, 15, 30, 60, 120, 240, 480, 1200, 2400, 6000, 12'000, 60'000, 600'000}) {
        step = (most - least + 2 * spare) / static_cast<double>(step) > 6 ? larger : step;
    }
    auto* axis = new QCategoryAxis;
    axis->setRange(least - spare, most + spare);
    axis->setStartValue(least - spare - 1);
    axis->setLabelsPosition(QCategoryAxis::AxisLabelsPositionOnValue);
    for (qint64 tick = (std::max<qint64>(0, qRound64(least - spare)) / step + 1) * step;
         static_cast<double>(tick) < most + spare; tick += step) {
        axis->append(lengthText(Minutes(tick)), static_cast<double>(tick));
    }
    axis->setTitleText(title.toHtmlEscaped());
    axis->setTitleBrush(colours().muted);
    axis->setLabelsColor(colours().muted);
    axis->setGridLineColor(colours().border);
    axis->setLinePenColor(colours().border);
    axis->setTruncateLabels(false);
    return axis;
}

QScatterSeries* markers(const QList<QPointF>& points, const QColor& colour, QScatterSeries::MarkerShape shape,
                        double size) {
    auto* series = new QScatterSeries;
    series->append(points);
    series->setMarkerShape(shape);
    series->setMarkerSize(size);
    series->setColor(colour);
    series->setBorderColor(colours().card);
    return series;
}

} // namespace

TradeOffView::TradeOffView(Desk& desk)
    : PlanView(desk), chart_(new QChartView), table_(new QTableView), model_(new GridModel(this)),
      note_(paragraph({}, Tone::Muted)),
      adopt_(button(Text::tr("Adopt this plan"), [this] { adopt(table_->currentIndex().row()); })) {
    chart_->setRenderHint(QPainter::Antialiasing);
    chart_->setFocusPolicy(Qt::NoFocus);
    chart_->chart()->setBackgroundVisible(false);
    chart_->chart()->legend()->hide();
    chart_->chart()->setMargins({4, 10, 24, 4});
    chart_->chart()->layout()->setContentsMargins(0, 0, 0, 0);
    table_->setModel(model_);
    styleAsList(table_, Text::tr("Trade-off"));
    table_->setSelectionMode(QAbstractItemView::SingleSelection);
    connect(table_, &QTableView::activated, this, [this](const QModelIndex& index) { adopt(index.row()); });
    connect(&job_, &Job::failed, this,
            [this](const Problems& problems) { note_->setText(describe(problems.front())); });

    QWidget* side =
        widgetOf(columnOf({note_, new JobProgress(job_, Text::tr("Working…")), table_, adopt_}, 10));
    side->setFixedWidth(fontMetrics().averageCharWidth() * 48);
    setLayout(rowOf({chart_, side}));
    setFocusProxy(table_);
}

void TradeOffView::showSolution(const SolutionPtr& solution) {
    if (!solution || !desk().planner.isReady()) {
        job_.cancel();
        showPoints({});
        return;
    }
    // Without the limit that adopting sets, so that the other points stay in reach.
    Request request = requestOf(desk().project());
    request.rules.maxAway.reset();
    adopt_->setEnabled(false);
    job_.start([request](const Watch& watch) { return tradeOff(request, watch); },
               [this](std::vector<Figures> points) { showPoints(std::move(points)); });
}

void TradeOffView::showPoints(std::vector<Figures> points) {
    points_ = std::move(points);
    const SolutionPtr& solution = desk().planner.solution();
    const auto present = solution && solution->plan ? std::optional(solution->plan->figures) : std::nullopt;
    QList<QStringList> rows;
    for (const Figures point : points_) {
        rows << QStringList{lengthText(point.longest), lengthText(point.total),
                            point == present ? "◆ " + Text::tr("now") : QString()};
    }
    model_->showRows({Text::tr("Longest"), Text::tr("Total"), {}}, rows);
    table_->resizeColumnsToContents();
    table_->selectRow(static_cast<int>(std::ranges::find(points_, present) - points_.begin()) %
                      std::max<int>(1, static_cast<int>(rows.size())));
    adopt_->setEnabled(!points_.empty());
    if (points_.size() > 1) {
        note_->setText(Text::tr("Each point is a plan that no other beats in both figures. Click one to "
                                "adopt it: that limits the time away, and minimises the total."));
    } else {
        note_->setText(points_.empty()
                           ? Text::tr("No plan")
                           : Text::tr("One plan is best in both figures, so there is nothing to trade."));
    }
    drawChart(present);
}

void TradeOffView::drawChart(std::optional<Figures> present) {
    QChart* chart = chart_->chart();
    chart->removeAllSeries();
    for (QAbstractAxis* axis : chart->axes()) {
        chart->removeAxis(axis);
        delete axis;
    }
    if (points_.empty()) {
        return;
    }
    QList<QPointF> points;
    std::ranges::transform(points_, std::back_inserter(points), pointOf);
    QCategoryAxis* longest = lengthAxis(Text::tr("Longest time away"), points.front().x(), points.back().x());
    QCategoryAxis* total = lengthAxis(Text::tr("Total time away"), points.back().y(), points.front().y());
    chart->addAxis(longest, Qt::AlignBottom);
    chart->addAxis(total, Qt::AlignLeft);

    auto* line = new QLineSeries;
    line->append(points);
    line->setPen(QPen(colours().tint(colours().depot.a, 0.4), 2));
    QScatterSeries* all = markers(points, colours().depot.a, QScatterSeries::MarkerShapeCircle, 15);
    QScatterSeries* now = markers(present ? QList{pointOf(*present)} : QList<QPointF>(), colours().alert,
                                  QScatterSeries::MarkerShapeRotatedRectangle, 23);
    for (QXYSeries* series : std::initializer_list<QXYSeries*>{line, all, now}) {
        chart->addSeries(series);
        series->attachAxis(longest);
        series->attachAxis(total);
    }
    connect(all, &QXYSeries::clicked, this,
            [this, points](QPointF point) { adopt(static_cast<int>(points.indexOf(point))); });
    connect(all, &QXYSeries::hovered, this, [this](QPointF point, bool isOver) {
        QToolTip::showText(QCursor::pos(),
                           isOver ? figuresText({Minutes(qRound64(point.x())), Minutes(qRound64(point.y()))})
                                  : QString(),
                           chart_);
    });
}

void TradeOffView::adopt(int index) {
    if (index < 0 || index >= std::ssize(points_) || job_.isRunning()) {
        return;
    }
    desk().document.edit(Text::tr("adopt a trade-off"), [&](Project& project) {
        project.rules.maxAway = points_[index].longest;
        project.objective = Objective::Total;
    });
}

} // namespace homeward::ui
