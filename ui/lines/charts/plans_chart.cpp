#include "ui/lines/charts/plans_chart.h"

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

QCategoryAxis* axisOf(const QString& title, double least, double most, bool isLength) {
    const double spare = std::max(isLength ? 5.0 : 0.7, (most - least) * 0.1);
    qint64 step = isLength ? 5 : 1;
    for (const qint64 larger : {10, 15, 30, 60, 120, 240, 480, 1200, 2400, 6000, 12'000, 60'000, 600'000}) {
        step = (most - least + 2 * spare) / static_cast<double>(step) > 6 ? larger : step;
    }
    auto* axis = new QCategoryAxis;
    axis->setRange(least - spare, most + spare);
    axis->setStartValue(least - spare - 1);
    axis->setLabelsPosition(QCategoryAxis::AxisLabelsPositionOnValue);
    for (qint64 tick = (std::max<qint64>(0, qRound64(least - spare)) / step + 1) * step;
         static_cast<double>(tick) < most + spare; tick += step) {
        axis->append(isLength ? lengthText(Minutes(tick)) : QString::number(tick), static_cast<double>(tick));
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

PlansChart::PlansChart(Job& job, QString figure, bool isLength)
    : figure_(std::move(figure)), isLength_(isLength), chart_(new QChartView), table_(new QTableView),
      model_(new GridModel(this)), note_(paragraph({}, Tone::Muted)),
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
    connect(&job, &Job::failed, this,
            [this](const Problems& problems) { note_->setText(describe(problems.front())); });

    QWidget* side =
        widgetOf(columnOf({note_, new JobProgress(job, Text::tr("Working…")), table_, adopt_}, 10));
    side->setFixedWidth(fontMetrics().averageCharWidth() * 60);
    table_->setWordWrap(true);
    setLayout(rowOf({chart_, side}));
    setFocusProxy(table_);
}

void PlansChart::showPlans(const Plans& plans) {
    QList<QStringList> rows = plans.rows;
    const qsizetype now = plans.present ? plans.points.indexOf(*plans.present) : -1;
    if (now >= 0) {
        rows[now].front() += " ◆ " + Text::tr("now");
    }
    model_->showRows(plans.titles, rows);
    for (int column = 0; column + 1 < plans.titles.size(); ++column) {
        table_->resizeColumnToContents(column);
    }
    table_->resizeRowsToContents();
    table_->selectRow(static_cast<int>(std::max<qsizetype>(0, now)));
    adopt_->setEnabled(!rows.isEmpty());
    note_->setText(plans.note);
    draw(plans);
}

void PlansChart::draw(const Plans& plans) {
    QChart* chart = chart_->chart();
    chart->removeAllSeries();
    for (QAbstractAxis* axis : chart->axes()) {
        chart->removeAxis(axis);
        delete axis;
    }
    if (plans.points.isEmpty()) {
        return;
    }
    const QList<QPointF>& points = plans.points;
    QCategoryAxis* longest =
        axisOf(Text::tr("Longest time away"), points.front().x(), points.back().x(), true);
    QCategoryAxis* other = axisOf(figure_, points.back().y(), points.front().y(), isLength_);
    chart->addAxis(longest, Qt::AlignBottom);
    chart->addAxis(other, Qt::AlignLeft);

    auto* line = new QLineSeries;
    line->append(points);
    line->setPen(QPen(colours().tint(colours().depot.a, 0.4), 2));
    QScatterSeries* all = markers(points, colours().depot.a, QScatterSeries::MarkerShapeCircle, 15);
    QScatterSeries* now = markers(plans.present ? QList{*plans.present} : QList<QPointF>(), colours().stress,
                                  QScatterSeries::MarkerShapeRotatedRectangle, 23);
    for (QXYSeries* series : std::initializer_list<QXYSeries*>{line, all, now}) {
        chart->addSeries(series);
        series->attachAxis(longest);
        series->attachAxis(other);
    }
    connect(all, &QXYSeries::clicked, this,
            [this, points](QPointF point) { adopt(static_cast<int>(points.indexOf(point))); });
    connect(all, &QXYSeries::hovered, this, [this, plans](QPointF point, bool isOver) {
        QToolTip::showText(QCursor::pos(),
                           isOver ? plainTooltip(plans.rows.value(plans.points.indexOf(point)).join(" · "))
                                  : QString(),
                           chart_);
    });
}

void PlansChart::adopt(int index) {
    if (index >= 0 && index < model_->rowCount()) {
        Q_EMIT adopted(index);
    }
}

} // namespace homeward::ui
