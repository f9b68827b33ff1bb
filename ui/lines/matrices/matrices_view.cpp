#include "ui/lines/matrices/matrices_view.h"

#include "report/plan_words.h"
#include "text/keys.h"
#include "text/time_words.h"
#include "ui/common/widgets.h"
#include "ui/drawing/theme.h"
#include "ui/lines/matrices/matrix_table.h"
#include "ui/lines/plan/overrule_menu.h"

#include <QBoxLayout>
#include <QButtonGroup>
#include <QPushButton>
#include <QScopedValueRollback>

namespace homeward::ui {
namespace {

class HeatMap {
public:
    HeatMap(SolutionPtr solution, WhichMatrix which)
        : solution_(std::move(solution)), which_(which), shortest_(betas().best({0, 0}).away) {
        for (int column = 0; column < solution_->departures().count(Terminal::B); ++column) {
            shortest_ = std::min(shortest_, betas().best({0, column}).away);
        }
        for (const RoundTrip& trip :
             solution_->plan ? solution_->plan->roundTrips : std::vector<RoundTrip>()) {
            shortest_ = std::min(shortest_, trip.away);
            if (which.value_or(trip.depot) == trip.depot) {
                chosen_[{trip.pair.a, trip.pair.b}] = trip;
            }
        }
    }

    QVariant cell(int row, int column, int role) const {
        const auto found = chosen_.find({row, column});
        const bool isChosen = found != chosen_.end();
        const RoundTrip trip = isChosen ? found->second : matrixCell(betas(), which_, {row, column});
        switch (role) {
        case Qt::DisplayRole:
        case Qt::EditRole: return trip.isAllowed() ? hoursText(trip.away) : "∞";
        case Qt::ForegroundRole: return trip.isAllowed() ? colours().text : colours().muted;
        case Qt::BackgroundRole:
            return trip.isAllowed() ? colours().tint(colours().depot[trip.depot], heat(trip.away))
                                    : colours().night;
        case Qt::ToolTipRole: return plainTooltip(explanation(trip));
        case Qt::AccessibleDescriptionRole: return explanation(trip);
        case MatrixTable::outlineRole:
            return int{!isChosen ? Qt::NoPen : trip.passenger ? Qt::DotLine : Qt::SolidLine};
        case MatrixTable::cornerRole: return which_ || !trip.isAllowed() ? QString() : depotKey(trip.depot);
        default: return {};
        }
    }

    QVariant header(Qt::Orientation orientation, int index, int role) const {
        const Terminal from = orientation == Qt::Vertical ? Terminal::A : Terminal::B;
        const PlanWords words(*solution_);
        const auto& proof = solution_->proof;
        const bool isInProof =
            proof && proof->from == from && std::ranges::binary_search(proof->departures, index);
        const QString name =
            (isInProof ? "◆ " : "") + words.tripName(from, index).left(from == Terminal::A ? 16 : 8);
        switch (role) {
        case Qt::DisplayRole:
            return name + (from == Terminal::A ? " · " : "\n") + words.departureTime(from, index);
        case Qt::ToolTipRole:
            return plainTooltip(words.departure(from, index) + " · " + words.direction(from));
        default: return {};
        }
    }

private:
    const Betas& betas() const { return solution_->betas; }

    /// Strong for the shortest, and faint half a day on.
    double heat(Minutes away) const {
        const double beyond = static_cast<double>(std::max(Minutes(0), away - shortest_).count());
        return 0.05 + 0.45 * std::exp(-beyond / 300);
    }

    QString explanation(const RoundTrip& trip) const {
        const PlanWords words(*solution_);
        QStringList lines = QStringList{words.depot(trip.depot)} + words.arithmetic(trip);
        if (!which_) {
            const RoundTrip rival = betas().from(other(trip.depot), trip.pair, trip.passenger);
            lines << QString()
                  << words.depot(rival.depot) + ": " +
                         (rival.isAllowed() ? lengthText(rival.away) : words.obstacles(rival));
        }
        return lines.join('\n');
    }

    SolutionPtr solution_;
    WhichMatrix which_;
    Minutes shortest_;
    std::map<std::pair<int, int>, RoundTrip> chosen_;
};

} // namespace

MatricesView::MatricesView(Desk& desk)
    : PlanView(desk), table_(new MatrixTable(Text::tr("Matrices"))), choices_(new QButtonGroup(this)),
      legend_(paragraph({}, Tone::Muted)) {
    QBoxLayout* top = rowOf({});
    for (const WhichMatrix each : allMatrices) {
        QPushButton* choice = button({}, [this, each] { showMatrix(each); });
        choice->setCheckable(true);
        choice->setChecked(!each);
        choice->setMaximumWidth(300);
        choices_->addButton(choice, top->count());
        top->addWidget(choice);
    }
    top->addStretch(1);
    setLayout(columnOf({widgetOf(top), table_, legend_}, 8));
    setFocusProxy(table_);

    table_->setContextMenuPolicy(Qt::CustomContextMenu);
    connect(table_, &QWidget::customContextMenuRequested, this, [this](QPoint at) {
        showOverruleMenu(this->desk(), this, table_->viewport()->mapToGlobal(at), which());
    });
    connect(table_->selectionModel(), &QItemSelectionModel::selectionChanged, this,
            [this](const QItemSelection& cells) {
                if (!isSyncing_ && !cells.isEmpty() && this->desk().planner.solution()) {
                    const QScopedValueRollback guard(isSyncing_, true);
                    this->desk().selection.choosePair(*this->desk().planner.solution(),
                                                      {cells.front().top(), cells.front().left()},
                                                      Terminal::A);
                }
            });
}

WhichMatrix MatricesView::which() const {
    return allMatrices.at(choices_->checkedId());
}

void MatricesView::showMatrix(WhichMatrix which) {
    choices_->button(static_cast<int>(std::ranges::find(allMatrices, which) - allMatrices.begin()))
        ->setChecked(true);
    showSolution(desk().planner.solution());
    showSelection();
}

void MatricesView::showSolution(const SolutionPtr& solution) {
    const QScopedValueRollback guard(isSyncing_, true);
    for (int index = 0; index < std::ssize(allMatrices); ++index) {
        choices_->button(index)->setVisible(solution != nullptr);
        choices_->button(index)->setText(
            solution ? plainMenuText(matrixTitle(*solution, allMatrices.at(index))) : QString());
    }
    if (!solution) {
        table_->showMatrix({}, {}, false);
        legend_->setText(Text::tr("The plan appears here once both timetables are complete."));
        return;
    }
    const Departures& departures = solution->departures();
    const auto map = std::make_shared<const HeatMap>(solution, which());
    table_->showMatrix({departures.count(Terminal::A), departures.count(Terminal::B),
                        std::bind_front(&HeatMap::cell, map), std::bind_front(&HeatMap::header, map)},
                       departures.isWeekly() ? "Wed 00:0" : "00:00 ", true);
    const PlanWords words(*solution);
    legend_->setText(
        Text::tr("Time away for each pair. Rows leave %1 (A), and columns %2 (B). Stronger colour is "
                 "shorter, ∞ is forbidden, and the plan is outlined, with dots for a passenger ride.")
            .arg(words.terminal(Terminal::A), words.terminal(Terminal::B)));
}

void MatricesView::showSelection() {
    if (isSyncing_ || !desk().planner.solution()) {
        return;
    }
    const QScopedValueRollback guard(isSyncing_, true);
    const Solution& solution = *desk().planner.solution();
    const auto departure = desk().selection.departure(solution);
    if (!departure) {
        table_->clearSelection();
        return;
    }
    const Pair pair =
        desk().selection.pair(solution).value_or(pairOf(desk().selection.lead(), *departure, 0));
    table_->setCurrentIndex(table_->model()->index(pair.a, pair.b));
    // Later, when the table has the size that it will be seen at.
    QMetaObject::invokeMethod(
        table_, [this] { table_->scrollTo(table_->currentIndex()); }, Qt::QueuedConnection);
}

} // namespace homeward::ui
