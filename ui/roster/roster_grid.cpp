#include "ui/roster/roster_grid.h"

#include "report/date_words.h"
#include "text/time_words.h"
#include "ui/common/grid_model.h"
#include "ui/common/widgets.h"
#include "ui/drawing/theme.h"

#include <QHeaderView>
#include <QMouseEvent>
#include <QScrollBar>

namespace homeward::ui {
namespace {

/// A town's crew may have a dozen round trips a day, which would leave room for few crews.
int linesFor(const RosterReport& report, int roundTrips) {
    return report.isOfCompany() && roundTrips > 2 ? 1 : roundTrips;
}

QString roundTripsText(const RosterEditor& editor, const RosterReport& report,
                       const std::vector<int>& roundTrips) {
    const auto textOf = [&](int index) {
        const roster::RosteredRoundTrip& roundTrip = report.roster().roundTrips[index];
        return QString(index == editor.chosen() ? "▸" : "") + (editor.hasBreach(index) ? "! " : "") +
               report.roundTripName(roundTrip) + (roundTrip.isLocked ? " ●" : "");
    };
    const int count = static_cast<int>(roundTrips.size());
    if (linesFor(report, count) == count) {
        QStringList lines;
        std::ranges::transform(roundTrips, std::back_inserter(lines), textOf);
        return lines.join('\n');
    }
    if (editor.chosen() && std::ranges::count(roundTrips, *editor.chosen()) > 0) {
        return textOf(*editor.chosen());
    }
    const auto& all = report.roster().roundTrips;
    return (std::ranges::any_of(roundTrips, [&](int index) { return editor.hasBreach(index); }) ? "! " : "") +
           report.timesText(all[roundTrips.front()].legs.front(), all[roundTrips.back()].legs.back(), "–") +
           " ×" + QString::number(count);
}

QVariant dayCell(const RosterEditor& editor, const RosterReport& report, roster::CrewId crew, int index,
                 int role) {
    const RosterReport::Day day = report.day(crew, index);
    const bool hasBreach =
        std::ranges::any_of(day.roundTrips, [&](int roundTrip) { return editor.hasBreach(roundTrip); });
    QStringList lines;
    switch (role) {
    case Qt::DisplayRole:
    case Qt::EditRole: return roundTripsText(editor, report, day.roundTrips) + day.mark;
    case Qt::ToolTipRole:
        std::ranges::transform(day.roundTrips, std::back_inserter(lines),
                               [&](int roundTrip) { return editor.tooltipOf(roundTrip); });
        return plainTooltip(lines.join("\n\n"));
    case Qt::ForegroundRole: return day.roundTrips.empty() ? colours().muted : colours().text;
    case Qt::BackgroundRole:
        if (day.roundTrips.empty()) {
            return report.date(index).dayOfWeek() > 5 ? colours().night : colours().card;
        }
        return hasBreach || crew == roster::noCrew
                   ? colours().tint(colours().alert, 0.3)
                   : colours().tint(colours().ofDepot(report.roster().crews[crew].depot), 0.16);
    default: return {};
    }
}

QVariant dateHeading(const RosterReport& report, int index, int role) {
    const QDate date = report.date(index);
    const UnusualDates& dates = report.roster().unusual;
    const auto unusual = dates.find(report.roster().start + Days(index));
    switch (role) {
    case Qt::DisplayRole:
        return weekdayText(date.dayOfWeek() - 1) + (unusual == dates.end() ? "\n" : " *\n") +
               languageLocale().toString(date, "d MMM");
    case Qt::ToolTipRole:
        return plainTooltip((unusual == dates.end() ? QString() : unusualLines({*unusual}).front() + '\n') +
                            Text::tr("Click to change the trips of this date."));
    default: return {};
    }
}

} // namespace

RosterGrid::RosterGrid(RosterEditor& editor) : editor_(editor), model_(new GridModel(this)) {
    setModel(model_);
    setAccessibleName(Text::tr("Roster"));
    setSelectionMode(SingleSelection);
    setTabKeyNavigation(false);
    setWordWrap(false);
    // A clipped "17 Jan" reads as "7 Jan".
    setHorizontalScrollMode(ScrollPerItem);
    setVerticalScrollMode(ScrollPerPixel);
    horizontalHeader()->setResizeContentsPrecision(60);
    verticalHeader()->setMaximumWidth(220);
    horizontalHeader()->setContextMenuPolicy(Qt::CustomContextMenu);
    connect(horizontalHeader(), &QHeaderView::sectionClicked, this, &RosterGrid::showDateMenu);
    connect(horizontalHeader(), &QWidget::customContextMenuRequested, this,
            [this](QPoint point) { showDateMenu(horizontalHeader()->logicalIndexAt(point)); });
    connect(&editor, &RosterEditor::changed, this, &RosterGrid::showRoster);
    connect(&editor, &RosterEditor::choiceChanged, this, [this] {
        viewport()->update();
        verticalHeader()->viewport()->update();
    });
    showRoster();
}

void RosterGrid::showRoster() {
    const auto report = editor_.report();
    const auto before = std::exchange(shown_, report);
    if (before == report) {
        return;
    }
    if (!report) {
        model_->show({});
        return;
    }
    const auto cell = [&editor = editor_, report](int row, int column, int role) -> QVariant {
        const roster::CrewId crew = report->crews()[row];
        if (role == Qt::TextAlignmentRole) {
            return int{Qt::AlignCenter};
        }
        if (column >= firstDayColumn) {
            return dayCell(editor, *report, crew, column - firstDayColumn, role);
        }
        return role == Qt::DisplayRole ? report->totalsTexts(crew).at(column) : QVariant();
    };
    const auto header = [&editor = editor_, report](Qt::Orientation orientation, int index,
                                                    int role) -> QVariant {
        if (orientation == Qt::Horizontal && index >= firstDayColumn) {
            return dateHeading(*report, index - firstDayColumn, role);
        }
        if (role != Qt::DisplayRole) {
            return {};
        }
        if (orientation == Qt::Vertical) {
            const roster::CrewId crew = report->crews()[index];
            return (editor.couldTake(crew) ? "✓ " : "    ") + report->crewName(crew);
        }
        const QString title = RosterReport::totalsHeader().at(index);
        return title.section(' ', 0, 0) + '\n' + title.section(' ', 1);
    };
    model_->show(
        {static_cast<int>(report->crews().size()), firstDayColumn + report->roster().days, cell, header});

    int widest = 0;
    for (int row = 0; const roster::CrewId crew : report->crews()) {
        std::map<Date, int> counts;
        int lines = 1;
        for (const int index : report->totals(crew).roundTrips) {
            const roster::RosteredRoundTrip& roundTrip = report->roster().roundTrips[index];
            ++counts[report->roster().dateOf(roundTrip)];
            widest =
                std::max(widest, fontMetrics().horizontalAdvance(report->roundTripName(roundTrip) + "! ●"));
        }
        for (const auto& [date, count] : counts) {
            lines = std::max(lines, linesFor(*report, count));
        }
        setRowHeight(row++, lines * fontMetrics().lineSpacing() + 8);
    }
    horizontalHeader()->setDefaultSectionSize(std::clamp(widest + 8, 60, 180));
    for (int column = 0; column < firstDayColumn; ++column) {
        resizeColumnToContents(column);
    }
    if (before && before->date(0) != report->date(0)) {
        horizontalScrollBar()->setValue(0);
    }
}

std::vector<int> RosterGrid::roundTripsIn(const QModelIndex& cell) const {
    return cell.column() >= firstDayColumn
               ? shown_->day(shown_->crews()[cell.row()], cell.column() - firstDayColumn).roundTrips
               : std::vector<int>();
}

/// A cell may hold several, one to a line.
std::optional<int> RosterGrid::roundTripAt(QPoint point) const {
    const std::vector<int> roundTrips = roundTripsIn(indexAt(point));
    const int count = roundTrips.empty() ? 0 : linesFor(*shown_, static_cast<int>(roundTrips.size()));
    const int top = visualRect(indexAt(point)).center().y() - count * fontMetrics().lineSpacing() / 2;
    return roundTrips.empty()
               ? std::nullopt
               : std::optional(
                     roundTrips[std::clamp((point.y() - top) / fontMetrics().lineSpacing(), 0, count - 1)]);
}

void RosterGrid::mousePressEvent(QMouseEvent* event) {
    editor_.choose(roundTripAt(event->pos()));
    draggedFrom_ = editor_.chosen() && event->button() == Qt::LeftButton ? rowAt(event->pos().y()) : -1;
    QTableView::mousePressEvent(event);
}

void RosterGrid::mouseMoveEvent(QMouseEvent* event) {
    viewport()->setCursor(draggedFrom_ >= 0 ? Qt::ClosedHandCursor : Qt::ArrowCursor);
    QTableView::mouseMoveEvent(event);
}

void RosterGrid::mouseReleaseEvent(QMouseEvent* event) {
    QTableView::mouseReleaseEvent(event);
    viewport()->unsetCursor();
    const int from = std::exchange(draggedFrom_, -1);
    const int row = rowAt(event->pos().y());
    if (from < 0 || row < 0 || row == from) {
        return;
    }
    if (const auto other = roundTripAt(event->pos());
        other && event->modifiers().testFlag(Qt::ShiftModifier)) {
        editor_.swapWith(*other);
    } else {
        editor_.give(shown_->crews()[row]);
    }
}

/// Space steps through the round trips of a cell.
void RosterGrid::keyPressEvent(QKeyEvent* event) {
    const QModelIndex before = currentIndex();
    QTableView::keyPressEvent(event);
    if (currentIndex() != before || event->key() == Qt::Key_Space) {
        const std::vector<int> roundTrips = roundTripsIn(currentIndex());
        const auto next = std::ranges::upper_bound(
            roundTrips, currentIndex() == before ? editor_.chosen().value_or(-1) : -1);
        editor_.choose(roundTrips.empty()
                           ? std::nullopt
                           : std::optional(next == roundTrips.end() ? roundTrips.front() : *next));
    }
}

void RosterGrid::contextMenuEvent(QContextMenuEvent* event) {
    if (editor_.chosen()) {
        editor_.showMenu(event->globalPos());
    } else {
        showDateMenu(event->reason() == QContextMenuEvent::Mouse ? columnAt(event->x())
                                                                 : currentIndex().column());
    }
}

void RosterGrid::showDateMenu(int column) {
    if (column >= firstDayColumn) {
        editor_.showDateMenu(column - firstDayColumn,
                             viewport()->mapToGlobal(QPoint(columnViewportPosition(column), 0)));
    }
}

} // namespace homeward::ui
