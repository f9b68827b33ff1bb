#include "ui/lines/timetable/timetable_view.h"

#include "project/edits.h"
#include "project/line_view.h"
#include "text/time_words.h"
#include "ui/common/widgets.h"
#include "ui/lines/plan/overrule_menu.h"
#include "ui/lines/timetable/cell_pickers.h"

#include <QHeaderView>
#include <QKeyEvent>
#include <QMenu>
#include <QScopedValueRollback>
#include <QScrollBar>

namespace homeward::ui {
namespace {

constexpr int daysColumn = static_cast<int>(TripField::Days);
constexpr int breaksColumn = static_cast<int>(TripField::Breaks);
constexpr int markColumn = TimetableModel::markColumn;

/// A text as wide as an optional column should be.
QString sampleOfColumn(TripField field) {
    switch (field) {
    case TripField::FirstDate:
    case TripField::LastDate: return "0000-00-00 ▾▾";
    case TripField::ExceptDates:
    case TripField::ExtraDates: return "0000-00-00, 0000-00-00 ▾▾";
    case TripField::Calls: return "Midford 00:00; Midford 00:00";
    default: return "00000000";
    }
}

} // namespace

TimetableView::TimetableView(Desk& desk, Terminal from)
    : TypedTable(addTripPicker), desk_(desk), from_(from), model_(new TimetableModel(desk, from, this)) {
    setModel(model_);
    horizontalHeader()->setSectionResizeMode(QHeaderView::Fixed);
    horizontalHeader()->setMinimumSectionSize(10);
    addActions();

    // A click on a title sorts, and does not select the column.
    horizontalHeader()->disconnect(SIGNAL(sectionPressed(int)), this);
    connect(horizontalHeader(), &QHeaderView::sectionClicked, this,
            [this](int column) { sortByField(column, true); });
    connect(&desk.selection, &Selection::changed, this, &TimetableView::followSelection);
    connect(&desk.planner, &Planner::solutionChanged, this, [this] {
        if (desk_.selection.lead() != from_) {
            followSelection();
        }
        fitColumns();
    });
    connect(&desk.document, &Document::replaced, this, [this] { askedFor_.clear(); });
    connect(&desk.document, &Document::changed, this, &TimetableView::showUsedColumns);
    connect(&desk.document, &Document::changed, this, &TimetableView::showOrder);
    showUsedColumns();
    showOrder();
}

/// The arrow shows only while the trips are in that order.
void TimetableView::showOrder() {
    const Timetable& trips = desk_.trips(from_);
    if (const std::pair now(trips, sortedBy_); std::exchange(ordered_, now) == now) {
        return;
    }
    const auto isIn = [&](Qt::SortOrder order) { return sortedTrips(trips, sortedBy_, order) == trips; };
    const bool rises = isIn(Qt::AscendingOrder);
    model_->showOrder(trips.size() > 1 && (rises || isIn(Qt::DescendingOrder)) ? static_cast<int>(sortedBy_)
                                                                               : -1,
                      rises ? Qt::AscendingOrder : Qt::DescendingOrder);
    fitColumns();
}

QList<TripField> TimetableView::shownFields(int firstColumn) const {
    QList<TripField> fields;
    std::ranges::copy_if(std::span(tripFields).subspan(firstColumn), std::back_inserter(fields),
                         [this](TripField field) { return !isColumnHidden(static_cast<int>(field)); });
    return fields;
}

void TimetableView::showUsedColumns() {
    const Project& project = desk_.project();
    const QList<TripField> before = shownFields();
    for (const TripField field : tripFields) {
        const bool isWanted =
            askedFor_.contains(field) || (field == TripField::Breaks && project.rules.maxUnbrokenDriving);
        setColumnHidden(static_cast<int>(field), isOptional(field) && !isWanted && !project.uses(field));
    }
    if (shownFields() != before) {
        // Dates and calls run past the pane's edge, and would take the marks with them.
        horizontalHeader()->moveSection(horizontalHeader()->visualIndex(markColumn),
                                        lastField() > breaksColumn ? 0 : markColumn);
        fitColumns();
    }
}

void TimetableView::editOptional(const QList<TripField>& fields) {
    askedFor_ << fields;
    showUsedColumns();
    goTo(static_cast<int>(selectedTrips().front()), static_cast<int>(fields.front()));
    edit(currentIndex());
}

void TimetableView::choose(int row) {
    if (row >= 0 && row < desk_.trips(from_).size() && !isFollowing_) {
        const QScopedValueRollback guard(isFollowing_, true);
        desk_.selection.chooseTrip(from_, {desk_.trips(from_).at(row).id, std::nullopt});
    }
}

/// Shows the chosen trip or, if that runs the other way, its partner.
void TimetableView::followSelection() {
    if (isFollowing_ || state() == EditingState ||
        (hasFocus() && desk_.selection.lead() != from_ && !desk_.selection.trip(from_))) {
        return;
    }
    const QScopedValueRollback guard(isFollowing_, true);
    std::optional<TripDay> trip = desk_.selection.trip(from_);
    const SolutionPtr& solution = desk_.planner.solution();
    if (const auto pair = !trip && solution ? desk_.selection.pair(*solution) : std::nullopt) {
        trip = solution->departures().nameOf(from_, (*pair)[from_]);
    }
    const int row = trip ? static_cast<int>(directionFrom(desk_.line(), from_).indexOf(trip->trip)) : -1;
    if (row < 0) {
        clearSelection();
        return;
    }
    selectionModel()->setCurrentIndex(model_->index(row, 0),
                                      QItemSelectionModel::ClearAndSelect | QItemSelectionModel::Rows);
    scrollTo(currentIndex());
}

void TimetableView::currentChanged(const QModelIndex& current, const QModelIndex& previous) {
    QTableView::currentChanged(current, previous);
    if (hasFocus() && current.row() != previous.row()) {
        choose(current.row());
    }
}

void TimetableView::mousePressEvent(QMouseEvent* event) {
    TypedTable::mousePressEvent(event);
    choose(currentIndex().row());
}

void TimetableView::contextMenuEvent(QContextMenuEvent* event) {
    QMenu menu(this);
    fillMenu(menu);
    if (!selectedTrips().isEmpty()) {
        menu.addSeparator();
        fillOverruleMenu(menu, desk_, this);
    }
    menu.exec(event->globalPos());
}

void TimetableView::resizeEvent(QResizeEvent* event) {
    QTableView::resizeEvent(event);
    fitColumns();
}

/// Times and dates get what they need. Names and days share the rest, by what they hold.
void TimetableView::fitColumns() {
    const auto widthOf = [&](int column, const QString& widest) {
        return std::max(fontMetrics().horizontalAdvance(widest) + 10,
                        horizontalHeader()->sectionSizeHint(column));
    };
    const int departs = widthOf(1, "00:00 ");
    const int arrives = widthOf(2, "00:00 +1");
    const int marks = fontMetrics().horizontalAdvance("▲◆") + 10;
    const int breaks = isColumnHidden(breaksColumn) ? 0 : widthOf(breaksColumn, "0:00 ");
    const int leastName = widthOf(0, Text::tr("new…"));
    const int leastText = leastName + widthOf(daysColumn, daysText(Weekdays::daily()));
    int dates = 0;
    for (const TripField field : shownFields(breaksColumn + 1)) {
        const int column = static_cast<int>(field);
        setColumnWidth(column, widthOf(column, sampleOfColumn(field)));
        dates += columnWidth(column);
    }
    // Breaks with times or places are long, and scroll like the dates.
    constexpr int mostLetters = 28;
    const int longerBreaks = breaks == 0 ? 0
                                         : std::clamp(sizeHintForColumn(breaksColumn) - breaks, 0,
                                                      mostLetters * fontMetrics().averageCharWidth());
    dates += longerBreaks;
    const int rest = std::max(dates == 0 ? leastText : leastText + fontMetrics().horizontalAdvance("000000"),
                              viewport()->width() - departs - arrives - breaks - dates - marks);
    const int names = std::max(sizeHintForColumn(0), widthOf(0, {}));
    const int days = std::max(sizeHintForColumn(daysColumn), widthOf(daysColumn, "Mon–Fri ▾"));
    // The pane grows for the breaks, which would otherwise push the marks out of sight.
    setMinimumWidth(breaks == 0 ? 0
                                : leastText + departs + arrives + breaks + marks +
                                      verticalScrollBar()->sizeHint().width());
    const int nameShare = std::max(
        leastName, std::clamp(rest * names / (names + days), std::min(names, rest / 3), rest * 2 / 3));
    for (int column = 0;
         const int width : {nameShare, departs, arrives, rest - nameShare, breaks + longerBreaks}) {
        setColumnWidth(column++, width);
    }
    setColumnWidth(markColumn, marks);
}

} // namespace homeward::ui
