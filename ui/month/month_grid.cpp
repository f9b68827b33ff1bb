#include "ui/month/month_grid.h"

#include "text/translate.h"
#include "ui/common/painted_table.h"
#include "ui/common/widgets.h"
#include "ui/roster/roster_menus.h"

#include <QKeyEvent>
#include <QScopedValueRollback>
#include <QScrollBar>

namespace homeward::ui {

using namespace roster;

namespace {

constexpr int smallestType = 9;
constexpr int largestType = 13;

QFont typeOf(int pixels, bool isBold) {
    QFont font;
    font.setPixelSize(pixels);
    font.setBold(isBold);
    return font;
}

int widthFor(int pixels) {
    return QFontMetrics(typeOf(pixels, true)).horizontalAdvance("00:00") + 3;
}

} // namespace

MonthGrid::MonthGrid(RosterEditor& editor) : editor_(editor), model_(new GridModel(this)) {
    setAccessibleName(Text::tr("Roster"));
    setHorizontalHeader(new PaintedHeader(Qt::Horizontal, 2 * fontMetrics().height(),
                                          [this](QPainter& painter, const QRect& box, int column) {
                                              paintColumnHeading(painter, box, column);
                                          }));
    setVerticalHeader(new PaintedHeader(
        Qt::Vertical, fontMetrics().averageCharWidth() * 18,
        [this](QPainter& painter, const QRect& box, int row) { paintName(painter, box, row); }));
    setUpPaintedTable(*this, model_, std::bind_front(&MonthGrid::paintCell, this));
    setSelectionMode(NoSelection);
    setEditTriggers(NoEditTriggers);
    setHorizontalScrollMode(ScrollPerPixel);
    horizontalHeader()->disconnect(SIGNAL(sectionPressed(int)), this);
    verticalHeader()->setSectionsClickable(false);

    connect(horizontalHeader(), &QHeaderView::sectionClicked, this, [this](int column) {
        if (column < cells_.days()) {
            showDateMenu(editor_, cells_.dateOf(column),
                         viewport()->mapToGlobal(QPoint(columnViewportPosition(column), 0)));
        }
    });
    connect(&editor, &RosterEditor::changed, this, &MonthGrid::followRoster);
    connect(&editor, &RosterEditor::choiceChanged, this, &MonthGrid::followChoice);
}

QModelIndex MonthGrid::cellOf(CrewId crew, Date date) const {
    const auto row = std::ranges::find(cells_.rows, crew, &RosterRow::crew);
    return model_->index(static_cast<int>(row - cells_.rows.begin()),
                         static_cast<int>((date - cells_.dateOf(0)).count()));
}

void MonthGrid::reveal(Date date) {
    if (cells_.report) {
        scrollTo(model_->index(rowAt(0), static_cast<int>((date - cells_.dateOf(0)).count())),
                 PositionAtCenter);
    }
}

void MonthGrid::followRoster() {
    const auto report = isVisible() ? editor_.report() : nullptr;
    today_ = editor_.desk().today();
    if (report != cells_.report) {
        const QScopedValueRollback guard(isFollowing_, true);
        const QPoint scrolled(horizontalScrollBar()->value(), verticalScrollBar()->value());
        cells_ = {report, report ? rowsOf(*report) : std::vector<RosterRow>()};
        model_->show(cells_.source(editor_));
        fit();
        horizontalScrollBar()->setValue(scrolled.x());
        verticalScrollBar()->setValue(scrolled.y());
    }
    followChoice();
}

void MonthGrid::followChoice() {
    const Work& chosen = editor_.chosen();
    if (cells_.report && cells_.report == editor_.report() && !chosen.empty() &&
        !std::ranges::binary_search(cells_.workIn(currentIndex()), chosen.front())) {
        const QScopedValueRollback guard(isFollowing_, true);
        const auto [row, column] = cells_.placeOf(chosen.front());
        setCurrentIndex(model_->index(row, column));
    }
    viewport()->update();
    verticalHeader()->viewport()->update();
}

/// Round trips that are uncovered make no shift together, so they are taken one at a time.
void MonthGrid::chooseIn(const QModelIndex& cell) {
    Work work = cells_.workIn(cell);
    if (!work.empty() && cells_.crewOf(cell) == noCrew) {
        work.resize(1);
    }
    editor_.choose(work);
}

void MonthGrid::fit() {
    constexpr int daysAtOnce = 31;
    if (!cells_.report) {
        return;
    }
    const int total = fontMetrics().averageCharWidth() * 6;
    const int room = viewport()->width() - cells_.totalColumns() * total;
    const int shown = std::min(cells_.days(), daysAtOnce);
    const int width = std::clamp(room / shown, widthFor(smallestType), 3 * widthFor(largestType));
    const int spare = room / shown == width ? room % shown : 0;
    for (int column = 0; column < model_->columnCount(); ++column) {
        setColumnWidth(column, column < cells_.days() ? width + (column < spare ? 1 : 0) : total);
    }
    int type = largestType;
    while (type > smallestType && widthFor(type) > width) {
        --type;
    }
    fonts_ = {typeOf(type, false), typeOf(type, true)};
    texts_ = {};

    const int heading = fontMetrics().height() + 5;
    const auto headings = static_cast<int>(
        std::ranges::count_if(cells_.rows, [](const RosterRow& row) { return row.heading.has_value(); }));
    const int lines = cells_.report->roster().hasDuties() ? 3 : 2;
    const int height =
        std::clamp((viewport()->height() - headings * heading) / std::max(1, model_->rowCount() - headings),
                   2 * type + 6, lines * type + 16);
    for (int row = 0; row < model_->rowCount(); ++row) {
        setRowHeight(row, cells_.rows[row].heading ? heading : height);
    }
    updateGeometries();
}

void MonthGrid::showEvent(QShowEvent* event) {
    QTableView::showEvent(event);
    followRoster();
}

void MonthGrid::resizeEvent(QResizeEvent* event) {
    QTableView::resizeEvent(event);
    fit();
}

void MonthGrid::currentChanged(const QModelIndex& current, const QModelIndex& previous) {
    QTableView::currentChanged(current, previous);
    // The focus alone gives the view a current cell, and that is no choice.
    if (!isFollowing_ && previous.isValid()) {
        chooseIn(current);
    }
}

QModelIndex MonthGrid::moveCursor(CursorAction action, Qt::KeyboardModifiers modifiers) {
    const QModelIndex next = QTableView::moveCursor(action, modifiers);
    if (!next.isValid() || !cells_.rows[next.row()].heading) {
        return next;
    }
    return next.siblingAtRow(next.row() + (action == MoveUp && next.row() > 0 ? -1 : 1));
}

void MonthGrid::mousePressEvent(QMouseEvent* event) {
    const QModelIndex cell = indexAt(event->position().toPoint());
    {
        const QScopedValueRollback guard(isFollowing_, true);
        setCurrentIndex(cell);
    }
    // A single round trip that was picked from this shift stays picked, so that it can be dragged.
    if (editor_.chosen().empty() || !std::ranges::includes(cells_.workIn(cell), editor_.chosen())) {
        chooseIn(cell);
    }
    isPressed_ = event->button() == Qt::LeftButton && !editor_.chosen().empty();
}

void MonthGrid::mouseMoveEvent(QMouseEvent* event) {
    const int y = event->position().toPoint().y();
    const int row = rowAt(std::clamp(y, 0, viewport()->height() - 1));
    if (!isPressed_ || event->buttons() != Qt::LeftButton || (!draggedTo_ && row == currentIndex().row())) {
        return;
    }
    draggedTo_ = row;
    verticalScrollBar()->setValue(verticalScrollBar()->value() + y - std::clamp(y, 0, viewport()->height()));
    viewport()->setCursor(Qt::ClosedHandCursor);
    viewport()->update();
}

void MonthGrid::endDrag() {
    isPressed_ = false;
    draggedTo_.reset();
    viewport()->unsetCursor();
    viewport()->update();
}

void MonthGrid::mouseReleaseEvent(QMouseEvent* event) {
    const QPoint point = event->position().toPoint();
    const int row = draggedTo_ && point.y() >= 0 && point.y() < viewport()->height() ? rowAt(point.y()) : -1;
    endDrag();
    if (row >= 0 && !cells_.rows[row].heading) {
        const CrewId crew = cells_.rows[row].crew;
        event->modifiers().testFlag(Qt::ShiftModifier) ? editor_.swapWith(crew) : editor_.give(crew);
    }
}

QPoint MonthGrid::underCurrent() const {
    return viewport()->mapToGlobal(visualRect(currentIndex()).bottomLeft());
}

void MonthGrid::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Escape) {
        draggedTo_ ? endDrag() : editor_.choose({});
    } else if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter) {
        if (editor_.chosen().empty()) {
            chooseIn(currentIndex());
        }
        if (cells_.isDay(currentIndex())) {
            showWorkMenu(editor_, cells_.crewOf(currentIndex()), cells_.dateOf(currentIndex().column()),
                         underCurrent());
        }
    } else {
        QTableView::keyPressEvent(event);
    }
}

void MonthGrid::contextMenuEvent(QContextMenuEvent* event) {
    if (const QModelIndex cell = currentIndex(); cells_.isDay(cell)) {
        showWorkMenu(editor_, cells_.crewOf(cell), cells_.dateOf(cell.column()),
                     event->reason() == QContextMenuEvent::Mouse ? event->globalPos() : underCurrent());
    }
}

} // namespace homeward::ui
