#include "ui/duties/duty_chart.h"

#include "text/time_words.h"
#include "ui/common/widgets.h"
#include "ui/drawing/time_axis.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QContextMenuEvent>
#include <QDialog>
#include <QDialogButtonBox>
#include <QMenu>
#include <QPainter>
#include <QScrollBar>

namespace homeward::ui {
namespace {

constexpr double axisHeight = 34;

} // namespace

DutyChart::DutyChart(DutyPlanner& planner) : planner_(planner) {
    setObjectName("dutyChart");
    setAccessibleName(Text::tr("Duties"));
}

void DutyChart::showReport(DutyReportPtr report, bool isByBus) {
    const bool keepsRow = row_ >= 0 && isByBus == isByBus_;
    const std::string name = keepsRow ? nameOf(*report_, rows_[row_]) : std::string();
    const bool isSameDay = keepsRow && report && &report->judged() == &report_->judged();
    report_ = std::move(report);
    isByBus_ = isByBus;
    rows_.clear();
    if (report_) {
        rows_ = isByBus ? rowsByBus(*report_) : rowsByDuty(*report_);
    }
    TimeSpan span{oneWeek, -oneWeek};
    for (const DutyRow& row : rows_) {
        constexpr Minutes margin{20};
        span = {std::min(span.first, row.legs.front().departs - report_->day().origin() - margin),
                std::max(span.last, row.legs.back().arrives - report_->day().origin() + margin)};
    }
    setSpan(rows_.empty() ? TimeSpan() : span);
    if (!isSameDay) {
        isDragging_ = false;
        drop_.reset();
        const auto same =
            std::ranges::find_if(rows_, [&](const DutyRow& row) { return nameOf(*report_, row) == name; });
        select(rows_.empty() ? -1 : static_cast<int>(same == rows_.end() ? 0 : same - rows_.begin()), -1);
    }
}

void DutyChart::markRuns(std::set<int> runs) {
    marked_ = std::move(runs);
    viewport()->update();
}

void DutyChart::selectDuty(int duty) {
    if (!isByBus_ && report_) {
        select(duty + static_cast<int>(report_->schedule().uncovered.size()), -1);
    }
}

void DutyChart::select(int row, int leg, bool isFromLeg) {
    row_ = row;
    leg_ = first_ = end_ = leg;
    if (leg >= 0) {
        const std::span<const duties::Leg> legs = rows_[row].legs;
        const auto goesOn = [&](int next) {
            return isSamePiece(report_->schedule(), legs[next - 1], legs[next]);
        };
        for (++end_; end_ < std::ssize(legs) && goesOn(end_);) {
            ++end_;
        }
        while (!isFromLeg && !isByBus_ && first_ > 0 && goesOn(first_)) {
            --first_;
        }
        setAccessibleDescription(tooltipAt(pointOf(row, leg)));
    }
    if (row >= 0) {
        revealHeight(row * rowHeight(), (row + 1) * rowHeight());
    }
    viewport()->update();
    Q_EMIT selectionChanged();
}

QRectF DutyChart::plot() const {
    return QRectF(viewport()->rect())
        .adjusted(DutyPainter::labelWidth, axisHeight, -DutyPainter::paidWidth, 0);
}

/// With a row to spare, on which a piece becomes a new duty.
double DutyChart::contentHeight() const {
    return static_cast<double>(rows_.size() + 1) * rowHeight();
}

std::optional<Minutes> DutyChart::selectedTime() const {
    return leg_ < 0 ? std::nullopt : std::optional(rows_[row_].legs[leg_].departs - report_->day().origin());
}

QRectF DutyChart::boxOf(int row) const {
    return {0, axisHeight + row * rowHeight() - verticalScrollBar()->value(),
            static_cast<double>(viewport()->width()), rowHeight()};
}

QPoint DutyChart::pointOf(int row, std::optional<int> leg) const {
    QPointF point = boxOf(row).center();
    if (leg) {
        const duties::Leg& own = rows_[row].legs[*leg];
        point.setX(scale().x(own.departs + own.length() / 2 - report_->day().origin()));
    }
    return point.toPoint();
}

/// -1 over the axis, and one past the last below them all.
int DutyChart::rowAt(QPointF point) const {
    return point.y() < axisHeight ? -1
                                  : std::min(static_cast<int>(rows_.size()),
                                             static_cast<int>((point.y() - boxOf(0).top()) / rowHeight()));
}

int DutyChart::legAt(int row, QPointF point) const {
    const Moment time = report_->day().origin() + scale().timeAt(point.x());
    const std::span<const duties::Leg> legs = rows_[row].legs;
    const auto found = std::ranges::find_if(
        legs, [&](const duties::Leg& leg) { return leg.departs <= time && time <= leg.arrives; });
    return found == legs.end() || point.x() < plot().left() ? -1 : static_cast<int>(found - legs.begin());
}

QString DutyChart::tooltipAt(QPointF point) const {
    const int row = rowAt(point);
    const int index = row >= 0 && row < std::ssize(rows_) ? legAt(row, point) : -1;
    if (index < 0) {
        return {};
    }
    const duties::Leg& leg = rows_[row].legs[index];
    const QString way = report_->clockAt(leg.from, leg.departs) + ' ' + report_->placeName(leg.from) + " → " +
                        report_->placeName(leg.to);
    QStringList lines{
        leg.isTrip() ? report_->tripText(leg)
                     : (leg.isEmptyRun() ? Text::tr("Empty run, %1") : Text::tr("Transfer, %1")).arg(way),
        Text::tr("Arrives %1").arg(report_->clockAt(leg.to, leg.arrives))};
    if (leg.block != duties::noBlock) {
        const QString duty =
            QString::fromStdString(isByBus_ ? dutyWith(*report_, leg.part) : nameOf(*report_, rows_[row]));
        lines << Text::tr("Bus %1").arg(report_->blockName(leg.block)) +
                     (duty.isEmpty() ? duty : " · " + Text::tr("Duty %1").arg(duty));
    }
    return lines.join('\n');
}

void DutyChart::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(viewport());
    painter.fillRect(viewport()->rect(), colours().card);
    if (rows_.empty()) {
        return;
    }
    painter.setRenderHint(QPainter::Antialiasing);
    paintTimeAxis(
        painter, plot(), axisHeight, scale(),
        [&](int day) { return weekdayText(weekdayOf(report_->day().date + Days(day))); }, colours());
    painter.setPen(colours().muted);
    painter.drawText(QRectF(0, 0, viewport()->width() - 6, axisHeight), Qt::AlignRight | Qt::AlignBottom,
                     isByBus_ ? QString() : Text::tr("Paid"));
    const DutyPainter rows(painter, *report_, scale(), marked_);
    for (int row = std::max(0, rowAt(plot().topLeft())); row <= rowAt(plot().bottomLeft()); ++row) {
        painter.setClipRect(QRectF(viewport()->rect()).adjusted(0, axisHeight, 0, 0));
        if (drop_ && drop_->first == row) {
            painter.fillRect(boxOf(row), colours().tint(drop_->second.plan && drop_->second.breaches.isEmpty()
                                                            ? colours().good
                                                            : colours().alert,
                                                        0.25));
        } else if (row == row_) {
            painter.fillRect(boxOf(row), colours().tint(colours().depot.a, 0.14));
        }
        if (row < std::ssize(rows_)) {
            rows.paintLabels(rows_[row], boxOf(row));
            painter.setClipRect(plot());
            rows.paintLegs(rows_[row], boxOf(row), first_, row == row_ ? end_ : first_);
        } else if (isDragging_ && !isByBus_) {
            painter.setPen(colours().muted);
            painter.drawText(boxOf(row).adjusted(6, 0, 0, 0), Qt::AlignVCenter, Text::tr("A new duty"));
        }
    }
}

void DutyChart::mousePressEvent(QMouseEvent* event) {
    if (const int row = rowAt(event->position()); row >= 0 && row < std::ssize(rows_)) {
        select(row, legAt(row, event->position()), event->modifiers().testFlag(Qt::ShiftModifier));
        isDragging_ = event->button() == Qt::LeftButton && leg_ >= 0 &&
                      rows_[row].legs[leg_].block != duties::noBlock && mayEdit();
    }
}

DutyMove DutyChart::moveTo(int row) const {
    return judgeMove(*report_, rows_[row_], selectedLegs(),
                     row < std::ssize(rows_) ? nameOf(*report_, rows_[row]) : std::string());
}

void DutyChart::mouseMoveEvent(QMouseEvent* event) {
    const int row = rowAt(event->position());
    if (!isDragging_ || (drop_ && drop_->first == row)) {
        return;
    }
    if (!std::exchange(drop_, std::nullopt) && event->modifiers().testFlag(Qt::ShiftModifier)) {
        first_ = leg_;
    }
    const bool isPastTheLast = row == std::ssize(rows_);
    if (row >= 0 && row != row_ && (isPastTheLast ? !isByBus_ : rows_[row].of != DutyRow::Of::Uncovered)) {
        drop_.emplace(row, moveTo(row));
        revealHeight((row - 1) * rowHeight(), (row + 2) * rowHeight());
    }
    Q_EMIT judged(drop_ ? drop_->second.text : QString(),
                  drop_ && !(drop_->second.plan && drop_->second.breaches.isEmpty()));
    viewport()->update();
}

void DutyChart::mouseReleaseEvent(QMouseEvent* /*event*/) {
    isDragging_ = false;
    const auto drop = std::exchange(drop_, std::nullopt);
    Q_EMIT judged({}, false);
    viewport()->update();
    if (drop) {
        applyMove(planner_, drop->second, this);
    }
}

void DutyChart::keyPressEvent(QKeyEvent* event) {
    const int key = event->key();
    if (row_ >= 0 && (key == Qt::Key_Up || key == Qt::Key_Down)) {
        select(std::clamp(row_ + (key == Qt::Key_Up ? -1 : 1), 0, static_cast<int>(rows_.size()) - 1), -1);
    } else if (row_ >= 0 && (key == Qt::Key_Left || key == Qt::Key_Right)) {
        select(row_,
               std::clamp(leg_ + (key == Qt::Key_Left ? -1 : 1), 0,
                          static_cast<int>(rows_[row_].legs.size()) - 1),
               event->modifiers().testFlag(Qt::ShiftModifier));
    } else if (key == Qt::Key_Return && leg_ >= 0 && mayEdit()) {
        askWhereTo();
    } else if (key == Qt::Key_Escape && isDragging_) {
        drop_.reset();
        mouseReleaseEvent(nullptr);
    } else {
        TimeCanvas::keyPressEvent(event);
    }
}

void DutyChart::askWhereTo() {
    QStringList names;
    std::vector<std::string> targets;
    for (int row = 0; row < std::ssize(rows_); ++row) {
        if (row != row_ && rows_[row].of != DutyRow::Of::Uncovered) {
            names << QString::fromStdString(targets.emplace_back(nameOf(*report_, rows_[row])));
        }
    }
    if (!isByBus_) {
        names << Text::tr("A new duty");
    }
    QDialog dialog(this);
    dialog.setWindowTitle(isByBus_ ? Text::tr("Swap the rest with another bus")
                                   : Text::tr("Give to another duty"));
    auto* choice = new QComboBox;
    choice->setAccessibleName(dialog.windowTitle());
    choice->addItems(names);
    QLabel* judgement = paragraph();
    judgement->setMinimumSize(fontMetrics().averageCharWidth() * 60, fontMetrics().lineSpacing() * 4);
    dialog.setLayout(columnOf({choice, judgement, okCancel(&dialog)}, 12));
    DutyMove move;
    // The move is judged on the day as it was when the dialog opened.
    const auto explain = [&, report = report_, row = rows_[row_], legs = selectedLegs()](int index) {
        move = judgeMove(*report, row, legs, index < std::ssize(targets) ? targets[index] : std::string());
        judgement->setText(move.text);
    };
    connect(choice, &QComboBox::currentIndexChanged, &dialog, explain);
    if (!names.isEmpty()) {
        explain(0);
        if (dialog.exec() == QDialog::Accepted) {
            applyMove(planner_, move, this);
        }
    }
}

/// The piece's first trip goes to the duty that had its bus before, or its last to the one that has it next.
void DutyChart::addReliefMoves(QMenu& menu) {
    std::vector<duties::Leg> trips;
    std::ranges::copy_if(selectedLegs(), std::back_inserter(trips), &duties::Leg::isTrip);
    if (trips.empty()) {
        return;
    }
    std::vector<duties::Leg> onBus;
    std::ranges::copy_if(report_->schedule().blocks[trips.front().block].legs, std::back_inserter(onBus),
                         &duties::Leg::isTrip);
    for (const auto& [trip, step] : {std::pair(trips.front(), -1), std::pair(trips.back(), 1)}) {
        const auto next = std::ranges::find(onBus, trip) - onBus.begin() + step;
        const std::string other =
            next >= 0 && next < std::ssize(onBus) ? dutyWith(*report_, onBus[next].part) : std::string();
        if (!other.empty() && other != nameOf(*report_, rows_[row_])) {
            const DutyMove move = judgeMove(*report_, rows_[row_], {&trip, 1}, other);
            const QString text = (step < 0 ? Text::tr("Relieve duty %1 one trip later")
                                           : Text::tr("Let duty %1 take over one trip earlier"))
                                     .arg(QString::fromStdString(other));
            menu.addAction(plainMenuText(text + " · " + move.text.left(90)), this,
                           [this, move] { applyMove(planner_, move, this); });
        }
    }
}

void DutyChart::contextMenuEvent(QContextMenuEvent* event) {
    if (leg_ < 0 || !mayEdit()) {
        return;
    }
    QMenu menu(this);
    menu.addAction(
        (isByBus_ ? Text::tr("Swap the rest with another bus") : Text::tr("Give to another duty")) + "…",
        this, &DutyChart::askWhereTo);
    if (!isByBus_) {
        addReliefMoves(menu);
    }
    menu.exec(event->globalPos());
}

} // namespace homeward::ui
