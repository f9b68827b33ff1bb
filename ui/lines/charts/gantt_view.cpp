#include "ui/lines/charts/gantt_view.h"

#include "report/plan_words.h"
#include "ui/common/widgets.h"
#include "ui/lines/charts/loop_chart.h"
#include "ui/lines/plan/overrule_menu.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QKeyEvent>
#include <QPainter>
#include <QScrollBar>
#include <QStackedLayout>

namespace homeward::ui {

GanttCanvas::GanttCanvas(Desk& desk) : desk_(desk) {
    setAccessibleName(Text::tr("Chart of time away"));
}

void GanttCanvas::showRows(GanttRows rows) {
    rows_ = std::move(rows);
    selected_.clear();
    setSpan(rows_.span);
}

void GanttCanvas::showSelection() {
    selected_ = rows_.solution ? desk_.selection.roundTrips(*rows_.solution) : std::vector<int>();
    if (!selected_.empty()) {
        const int row = rows_.rowOf(selected_.front());
        revealHeight((row - (rows_.rows[row - 1].isHeading() ? 1 : 0)) * frame().rowHeight,
                     (row + 1) * frame().rowHeight);
        revealTime(rows_.rows[row].edges.front(), rows_.rows[row].edges.back());
        setAccessibleDescription(
            PlanWords(*rows_.solution).arithmetic(rows_.tripOf(rows_.rows[row])).join(". "));
    }
    viewport()->update();
}

QRectF GanttCanvas::plot() const {
    return GanttPainter::plotIn(viewport()->rect(), rows_, font());
}

std::optional<Minutes> GanttCanvas::selectedTime() const {
    return selected_.empty() ? std::nullopt
                             : std::optional(rows_.rows[rows_.rowOf(selected_.front())].edges.front());
}

GanttFrame GanttCanvas::frame() const {
    const double line = fontMetrics().height();
    const double fitting = std::floor(plot().height() / std::max(1, rows_.count()));
    return {plot(), scale(), std::clamp(fitting, line + 8, line + 20),
            static_cast<double>(verticalScrollBar()->value())};
}

const GanttRow* GanttCanvas::rowAt(QPointF point) const {
    const int index = frame().rowAt(point.y());
    const bool isInside = point.y() >= plot().top() && point.y() < plot().bottom() && index < rows_.count();
    return isInside && !rows_.rows[index].isHeading() ? &rows_.rows[index] : nullptr;
}

QString GanttCanvas::tooltipAt(QPointF point) const {
    const GanttRow* row = rowAt(point);
    if (row == nullptr) {
        return {};
    }
    const PlanWords words(*rows_.solution);
    return (QStringList{PlanWords::label(row->roundTrip) + " · " + words.depot(row->depot)} +
            words.arithmetic(rows_.tripOf(*row)))
        .join('\n');
}

void GanttCanvas::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(viewport());
    if (rows_.rows.empty()) {
        painter.setPen(colours().muted);
        painter.drawText(viewport()->rect(), Qt::AlignCenter,
                         desk_.planner.solution()
                             ? Text::tr("No plan exists under these rules. The reason is below.")
                             : Text::tr("The plan appears here once both timetables are complete."));
        return;
    }
    painter.setOpacity(isEnabled() ? 1 : 0.35);
    painter_.paint(painter, viewport()->rect(), rows_, frame(), selected_, colours());
}

void GanttCanvas::mousePressEvent(QMouseEvent* event) {
    if (const GanttRow* row = rowAt(event->position())) {
        const bool isBack = scale().timeAt(event->position().x()) > (row->edges[2] + row->edges[3]) / 2;
        desk_.selection.chooseRoundTrip(*rows_.solution, row->roundTrip,
                                        isBack ? other(row->depot) : row->depot);
    } else {
        desk_.selection.clear();
    }
}

void GanttCanvas::keyPressEvent(QKeyEvent* event) {
    const int last = rows_.solution ? static_cast<int>(rows_.solution->plan->roundTrips.size()) - 1 : -1;
    const int page = static_cast<int>(plot().height() / frame().rowHeight);
    const QMap<int, int> steps{{Qt::Key_Up, -1},         {Qt::Key_Down, 1},         {Qt::Key_PageUp, -page},
                               {Qt::Key_PageDown, page}, {Qt::Key_Home, -last - 1}, {Qt::Key_End, last + 1}};
    if (last < 0 || !steps.contains(event->key())) {
        TimeCanvas::keyPressEvent(event);
        return;
    }
    desk_.selection.chooseRoundTrip(
        *rows_.solution,
        std::clamp((selected_.empty() ? -1 : selected_.front()) + steps[event->key()], 0, last));
}

void GanttCanvas::contextMenuEvent(QContextMenuEvent* event) {
    showOverruleMenu(desk_, this, event->globalPos());
}

GanttView::GanttView(Desk& desk) : PlanView(desk), canvas_(new GanttCanvas(desk)), align_(new QComboBox) {
    auto* charts = new QStackedLayout(this);
    charts->addWidget(canvas_);
    charts->addWidget(new LoopChart(desk));
    setFocusProxy(canvas_);
    align_->setAccessibleName(Text::tr("Align the bars"));
    align_->setToolTip(align_->accessibleName());
    align_->addItems({Text::tr("By clock"), Text::tr("By departure")});
    controls_ = widgetOf(rowOf({align_, canvas_->makeZoomControls()}));
    const auto follow = [this, charts, &desk] {
        charts->setCurrentIndex(LoopChart::isNeededFor(desk) ? 1 : 0);
        controls_->setEnabled(charts->currentIndex() == 0);
    };
    connect(&desk.document, &Document::changed, this, follow);
    follow();
    connect(align_, &QComboBox::activated, this, [this] {
        showSolution(this->desk().planner.solution());
        showSelection();
    });
}

Alignment GanttView::alignment() const {
    return static_cast<Alignment>(align_->currentIndex());
}

void GanttView::showSolution(const SolutionPtr& solution) {
    constexpr int week = static_cast<int>(Alignment::Week);
    const bool isWeekly = solution && solution->departures().isWeekly();
    if (isWeekly && align_->count() == week) {
        align_->addItem(Text::tr("By week"));
    } else if (!isWeekly) {
        align_->setCurrentIndex(align_->currentIndex() % week);
        align_->removeItem(week);
    }
    canvas_->showRows(solution && solution->plan ? GanttRows(solution, alignment()) : GanttRows());
}

} // namespace homeward::ui
