#include "ui/lines/plan/round_trips_view.h"

#include "report/plan_tables.h"
#include "report/plan_words.h"
#include "text/time_words.h"
#include "ui/common/grid_model.h"
#include "ui/common/widgets.h"
#include "ui/drawing/theme.h"
#include "ui/lines/plan/overrule_menu.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QPushButton>
#include <QScopedValueRollback>
#include <QSortFilterProxyModel>
#include <QTableView>

namespace homeward::ui {
namespace {

using Column = RoundTripColumn;
constexpr int sortRole = Qt::UserRole;

QVariant sortKey(const Solution& solution, int row, Column column) {
    const RoundTrip& trip = solution.plan->roundTrips[row];
    const auto [out, back] = legsOf(trip, solution.departures());
    const auto number = [](Minutes time) { return static_cast<qint64>(time.count()); };
    // Padded, so that trip 9 comes before trip 10.
    const auto name = [&](const Leg& leg) {
        return PlanWords(solution).tripName(leg.from, leg.departure).rightJustified(12);
    };
    switch (column) {
    case Column::Label:
    case Column::Depot: return row;
    case Column::Out: return name(out);
    case Column::OutDeparts: return number(out.departs);
    case Column::OutArrives: return number(out.arrives);
    case Column::Layover: return number(trip.layover);
    case Column::Back: return name(back);
    case Column::BackDeparts: return number(back.departs);
    case Column::BackArrives: return number(back.arrives);
    case Column::Away: return number(trip.away);
    case Column::Notes: break;
    }
    return PlanWords(solution).notes(trip);
}

QVariant cellOf(const Solution& solution, int row, int index, int role) {
    const auto column = static_cast<Column>(index);
    const RoundTrip& trip = solution.plan->roundTrips[row];
    const bool isLongest = column == Column::Away && trip.away == solution.plan->figures.longest;
    switch (role) {
    case Qt::DisplayRole:
        return roundTripCells(solution, row, lengthText).at(index) + (isLongest ? " ◆" : "");
    case Qt::EditRole: return roundTripCells(solution, row, hoursText).at(index);
    case Qt::ToolTipRole: return plainTooltip(PlanWords(solution).arithmetic(trip).join('\n'));
    case Qt::ForegroundRole:
        return isLongest                 ? colours().stress
               : column <= Column::Depot ? colours().depot[trip.depot]
                                         : QVariant();
    case sortRole: return sortKey(solution, row, column);
    default: return {};
    }
}

} // namespace

RoundTripsView::RoundTripsView(Desk& desk)
    : PlanView(desk), table_(new QTableView), model_(new GridModel(this)),
      sorted_(new QSortFilterProxyModel(this)) {
    sorted_->setSourceModel(model_);
    sorted_->setSortRole(sortRole);
    table_->setModel(sorted_);
    styleAsList(table_, Text::tr("Round trips"));
    table_->setAlternatingRowColors(true);
    table_->horizontalHeader()->setStretchLastSection(false);
    table_->setSortingEnabled(true);
    table_->sortByColumn(0, Qt::AscendingOrder);
    table_->setContextMenuPolicy(Qt::CustomContextMenu);
    setLayout(columnOf({table_}, 6));
    setFocusProxy(table_);

    localAction(table_, Text::tr("Copy"), QKeySequence::Copy, [this] { copySelection(*table_, true); });
    copyAll_ = linkButton(Text::tr("Copy all"), [this] {
        table_->selectAll();
        copySelection(*table_, true);
    });
    connect(table_->selectionModel(), &QItemSelectionModel::currentChanged, this, &RoundTripsView::choose);
    connect(table_, &QTableView::pressed, this, &RoundTripsView::choose);
    connect(table_, &QWidget::customContextMenuRequested, this,
            [this](QPoint at) { showOverruleMenu(this->desk(), this, table_->viewport()->mapToGlobal(at)); });
}

void RoundTripsView::showSolution(const SolutionPtr& solution) {
    const QScopedValueRollback guard(isSyncing_, true);
    const int rows = solution && solution->plan ? static_cast<int>(solution->plan->roundTrips.size()) : 0;
    model_->show({rows, roundTripColumnCount,
                  [solution](int row, int column, int role) { return cellOf(*solution, row, column, role); },
                  GridModel::titled(roundTripHeader())});
    // The header would keep room for a sort arrow in every column.
    table_->horizontalHeader()->setSortIndicatorShown(false);
    for (int column = 0; column < roundTripColumnCount; ++column) {
        table_->resizeColumnToContents(column);
        table_->setColumnWidth(column, std::min(table_->columnWidth(column) + 2, 320));
    }
    table_->horizontalHeader()->setSortIndicatorShown(true);
}

void RoundTripsView::choose(const QModelIndex& index) {
    if (isSyncing_ || !index.isValid() || !desk().planner.solution()) {
        return;
    }
    const QScopedValueRollback guard(isSyncing_, true);
    const Solution& solution = *desk().planner.solution();
    const int row = sorted_->mapToSource(index).row();
    const Terminal depot = solution.plan->roundTrips[row].depot;
    const auto column = static_cast<Column>(index.column());
    desk().selection.chooseRoundTrip(
        solution, row, column >= Column::Back && column <= Column::BackArrives ? other(depot) : depot);
}

void RoundTripsView::showSelection() {
    if (isSyncing_ || !desk().planner.solution()) {
        return;
    }
    const QScopedValueRollback guard(isSyncing_, true);
    QItemSelection rows;
    for (const int row : desk().selection.roundTrips(*desk().planner.solution())) {
        const QModelIndex index = sorted_->mapFromSource(model_->index(row, 0));
        rows.select(index, index);
    }
    if (!rows.isEmpty()) {
        table_->setCurrentIndex(rows.front().topLeft());
    }
    table_->selectionModel()->select(rows, QItemSelectionModel::ClearAndSelect | QItemSelectionModel::Rows);
}

} // namespace homeward::ui
