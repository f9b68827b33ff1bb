#include "ui/roster/roster_timeline.h"

#include "report/shift_words.h"
#include "text/translate.h"
#include "ui/roster/roster_menus.h"

#include <QMouseEvent>
#include <QScrollBar>

namespace homeward::ui {

using namespace roster;

RosterTimeline::RosterTimeline(RosterEditor& editor) : editor_(editor) {
    setAccessibleName(Text::tr("Timeline"));
    connect(&editor, &RosterEditor::changed, this, &RosterTimeline::layOut);
    connect(&editor, &RosterEditor::choiceChanged, viewport(), qOverload<>(&QWidget::update));
}

void RosterTimeline::showDay(Date date, std::map<CrewId, QString> notes) {
    day_ = date;
    notes_ = std::move(notes);
    layOut();
}

void RosterTimeline::preview(std::shared_ptr<const RosterReport> report, std::set<CrewId> touched) {
    preview_ = std::move(report);
    touched_ = std::move(touched);
    layOut();
    const auto first =
        std::ranges::find_if(rows_, [&](const Row& row) { return touched_.contains(row.crew); });
    if (const double top = static_cast<double>(first - rows_.begin()) * frame().rowHeight;
        first != rows_.end()) {
        revealHeight(top, top + frame().rowHeight);
    }
}

void RosterTimeline::showEvent(QShowEvent* event) {
    TimeCanvas::showEvent(event);
    layOut();
}

void RosterTimeline::layOut() {
    const CrewId current = currentCrew();
    rows_.clear();
    shown_ = !isVisible() ? nullptr : preview_ ? preview_ : editor_.report();
    for (const RosterRow& each : shown_ ? rowsOf(*shown_) : std::vector<RosterRow>()) {
        const Roster& roster = shown_->roster();
        const Interval inSight = roster.network.zones[PlaceId()].intervalOf(dates());
        const std::size_t first = rows_.size();
        if (each.crew != noCrew || each.heading) {
            rows_.push_back({each});
        }
        for (const int index : each.heading ? Work() : shown_->totals(each.crew).roundTrips) {
            const auto isFree = [&](const Row& row) {
                return each.crew != noCrew ||
                       roster.roundTrips[row.work.back()].arrives() < roster.roundTrips[index].departs();
            };
            if (roster.roundTrips[index].away(roster.rules).overlap(inSight) > Minutes(0)) {
                const auto row =
                    std::find_if(rows_.begin() + static_cast<std::ptrdiff_t>(first), rows_.end(), isFree);
                (row == rows_.end() ? rows_.emplace_back() : *row).work.push_back(index);
            }
        }
    }
    const auto row = std::ranges::find(rows_, current, &Row::crew);
    current_ = current == noCrew || row == rows_.end() ? -1 : static_cast<int>(row - rows_.begin());
    setSpan({Minutes(0), (shown_ ? dates().days() : 1) * oneDay});
}

DateRange RosterTimeline::dates() const {
    return day_ ? DateRange::of(*day_) : DateRange{shown_->roster().start, shown_->roster().end() + Days(1)};
}

int RosterTimeline::nameWidth() const {
    return fontMetrics().averageCharWidth() * 19;
}

QRectF RosterTimeline::plot() const {
    return QRectF(viewport()->rect())
        .adjusted(nameWidth() + fontMetrics().averageCharWidth() * (notes_.empty() ? 2 : 29),
                  fontMetrics().height() + 10, -24, -fontMetrics().height());
}

GanttFrame RosterTimeline::frame() const {
    const double fitting =
        std::floor(plot().height() / static_cast<double>(std::max<std::size_t>(1, rows_.size())));
    return {plot(), scale(), std::clamp(fitting, fontMetrics().height() + 6.0, fontMetrics().height() + 15.0),
            static_cast<double>(verticalScrollBar()->value())};
}

double RosterTimeline::contentHeight() const {
    return static_cast<double>(rows_.size()) * frame().rowHeight;
}

Minutes RosterTimeline::sinceStart(Moment moment) const {
    return shown_->roster().network.zones[PlaceId()].toLocal(moment) - dates().first;
}

std::optional<Minutes> RosterTimeline::selectedTime() const {
    return shown_ && !preview_ && !editor_.chosen().empty()
               ? std::optional(sinceStart(shown_->roster().roundTrips[editor_.chosen().front()].departs()))
               : std::nullopt;
}

CrewId RosterTimeline::currentCrew() const {
    return current_ >= 0 && current_ < std::ssize(rows_) ? rows_[current_].crew : noCrew;
}

QPoint RosterTimeline::pointOf(CrewId crew, Moment moment) const {
    const auto row = static_cast<int>(std::ranges::find(rows_, crew, &Row::crew) - rows_.begin());
    return QPointF(xOf(moment), frame().top(row) + frame().rowHeight / 2).toPoint();
}

std::optional<int> RosterTimeline::rowAt(QPointF point) const {
    const int row = frame().rowAt(point.y());
    return point.y() >= plot().top() && row < std::ssize(rows_) && !rows_[row].heading ? std::optional(row)
                                                                                       : std::nullopt;
}

std::optional<int> RosterTimeline::roundTripAt(QPointF point) const {
    const auto row = rowAt(point);
    for (const int index : row&& point.x() >= plot().left() ? rows_[*row].work : Work()) {
        const RosteredRoundTrip& roundTrip = shown_->roster().roundTrips[index];
        if (point.x() >= xOf(roundTrip.departs()) - 1 && point.x() <= xOf(roundTrip.arrives()) + 1) {
            return index;
        }
    }
    return std::nullopt;
}

QString RosterTimeline::tooltipAt(QPointF point) const {
    if (const auto roundTrip = roundTripAt(point)) {
        return (shown_->roundTripLines(shown_->roster().roundTrips[*roundTrip]) +
                (preview_ ? QStringList() : editor_.breachLines({*roundTrip})))
            .join('\n');
    }
    const auto row = rowAt(point);
    if (!row) {
        return {};
    }
    const CrewId crew = rows_[*row].crew;
    const Handover* offered = preview_ ? nullptr : editor_.offerTo(crew);
    return shown_->crewName(crew) + (notes_.contains(crew) ? ": " + notes_.at(crew) : QString()) +
           (offered != nullptr ? '\n' + handoverText(*shown_, *offered) : QString());
}

void RosterTimeline::chooseIn(int row, std::optional<int> roundTrip) {
    current_ = row;
    editor_.choose(roundTrip && !preview_ ? Work{*roundTrip} : Work());
    revealHeight(row * frame().rowHeight, (row + 1) * frame().rowHeight);
    setAccessibleDescription(shown_->crewName(rows_[row].crew) + ' ' +
                             (roundTrip ? workText(*shown_, Work{*roundTrip}) : QString()));
}

void RosterTimeline::mousePressEvent(QMouseEvent* event) {
    if (const auto row = rowAt(event->position())) {
        chooseIn(*row, roundTripAt(event->position()));
        for (const int index : editor_.chosen()) {
            for (const DatedLeg& leg : shown_->roster().roundTrips[index].legs) {
                if (xOf(leg.departs) <= event->position().x()) {
                    editor_.pointAt(leg.departs + (leg.arrives - leg.departs) / 2);
                }
            }
        }
    }
}

void RosterTimeline::mouseMoveEvent(QMouseEvent* event) {
    const auto row = rowAt(event->position());
    if (event->buttons() == Qt::LeftButton && !editor_.chosen().empty() && !preview_ &&
        (draggedTo_ || row != current_)) {
        draggedTo_ = row.value_or(current_);
        viewport()->setCursor(Qt::ClosedHandCursor);
        viewport()->update();
    }
}

void RosterTimeline::mouseReleaseEvent(QMouseEvent* event) {
    viewport()->unsetCursor();
    viewport()->update();
    const auto row = rowAt(event->position());
    if (std::exchange(draggedTo_, std::nullopt) && row) {
        event->modifiers().testFlag(Qt::ShiftModifier) ? editor_.swapWith(rows_[*row].crew)
                                                       : editor_.give(rows_[*row].crew);
    }
}

void RosterTimeline::keyPressEvent(QKeyEvent* event) {
    const int count = static_cast<int>(rows_.size());
    const int step = event->key() == Qt::Key_Up || event->key() == Qt::Key_Left ? -1 : 1;
    if (event->key() == Qt::Key_Up || event->key() == Qt::Key_Down) {
        int row = current_ + step;
        row += row >= 0 && row < count && rows_[row].heading ? step : 0;
        if (row >= 0 && row < count) {
            chooseIn(row, std::nullopt);
        }
    } else if ((event->key() == Qt::Key_Left || event->key() == Qt::Key_Right) && current_ >= 0 &&
               !rows_[current_].work.empty()) {
        const Work& work = rows_[current_].work;
        const auto now =
            editor_.chosen().empty() ? work.end() : std::ranges::find(work, editor_.chosen().front());
        const int next = work[now == work.end() ? 0
                                                : std::clamp<std::ptrdiff_t>(now - work.begin() + step, 0,
                                                                             std::ssize(work) - 1)];
        chooseIn(current_, next);
        revealTime(sinceStart(shown_->roster().roundTrips[next].departs()),
                   sinceStart(shown_->roster().roundTrips[next].arrives()));
    } else {
        TimeCanvas::keyPressEvent(event);
    }
}

void RosterTimeline::contextMenuEvent(QContextMenuEvent* event) {
    if (current_ < 0 || preview_) {
        return;
    }
    const Roster& roster = shown_->roster();
    const Date pointed = editor_.chosen().empty()
                             ? dates().first + Days(dayOf(scale().timeAt(event->x())))
                             : roster.dateOf(roster.roundTrips[editor_.chosen().front()]);
    showWorkMenu(editor_, currentCrew(),
                 std::clamp(day_.value_or(pointed), roster.start, roster.dates().last()), event->globalPos());
}

} // namespace homeward::ui
