#include "ui/lines/charts/plans_chart.h"

#include "text/translate.h"
#include "ui/common/grid_model.h"
#include "ui/common/job_progress.h"
#include "ui/common/widgets.h"
#include "ui/lines/charts/points_view.h"

#include <QBoxLayout>
#include <QPushButton>
#include <QTableView>

namespace homeward::ui {

PlansChart::PlansChart(Job& job, QString figure, bool isLength)
    : figure_(std::move(figure)), isLength_(isLength), chart_(makePointsView()), table_(new QTableView),
      model_(new GridModel(this)), note_(paragraph({}, Tone::Muted)),
      adopt_(button(Text::tr("Adopt this plan"), [this] { adopt(table_->currentIndex().row()); })) {
    chart_->setObjectName("points");
    chart_->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    chart_->onClick = [this](int index) { adopt(index); };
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
    const QList<QPointF>& points = plans.points;
    PointsView::Chart chart{points, {}, plans.present};
    for (const QStringList& row : plans.rows) {
        chart.tips << row.join(" · ");
    }
    if (!points.isEmpty()) {
        chart.across =
            PointsView::axisFor(Text::tr("Longest time away"), points.front().x(), points.back().x(), true);
        chart.up = PointsView::axisFor(figure_, points.back().y(), points.front().y(), isLength_);
    }
    chart_->show(chart);
}

void PlansChart::adopt(int index) {
    if (index >= 0 && index < model_->rowCount()) {
        Q_EMIT adopted(index);
    }
}

} // namespace homeward::ui
