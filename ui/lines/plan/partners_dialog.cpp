#include "ui/lines/plan/partners_dialog.h"

#include "project/line_view.h"
#include "report/plan_words.h"
#include "schedule/alternatives.h"
#include "text/time_words.h"
#include "ui/common/grid_model.h"
#include "ui/common/job_progress.h"
#include "ui/common/widgets.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QPushButton>
#include <QTableView>

namespace homeward::ui {
namespace {

constexpr int mostPartners = 200;

QStringList cellsOf(const Alternative& choice, const Solution& solution, Terminal from) {
    const PlanWords words(solution);
    const RoundTrip& trip = choice.roundTrip;
    const auto figure = [&](Minutes Figures::*which) {
        if (!choice.figures) {
            return Text::tr("no plan");
        }
        const Minutes value = (*choice.figures).*which;
        const Minutes change = solution.plan ? value - solution.plan->figures.*which : Minutes(0);
        return lengthText(value) + (change == Minutes(0) ? QString() : " (" + changeText(change) + ')');
    };
    QStringList notes{solution.plan && std::ranges::count(solution.plan->roundTrips, trip) > 0
                          ? "◆ " + Text::tr("now")
                          : QString(),
                      words.notes(trip)};
    notes.removeAll(QString());
    return {words.departure(other(from), trip.pair[other(from)]),
            words.terminal(trip.depot),
            lengthText(trip.away),
            figure(&Figures::longest),
            figure(&Figures::total),
            notes.join(", ")};
}

class PartnersDialog : public QDialog {
public:
    PartnersDialog(QWidget* parent, const Desk& desk, Terminal from, int departure)
        : QDialog(parent), solution_(desk.planner.solution()),
          request_(requestOf(desk.project(), desk.line().id)), from_(from) {
        const PlanWords words(*solution_);
        setWindowTitle(Text::tr("Other partners"));
        for (const int run : solution_->departures().find(
                 from, {solution_->departures().at(from, departure).trip, std::nullopt})) {
            runs_->addItem(words.departure(from, run), run);
        }
        runs_->setCurrentIndex(runs_->findData(departure));
        runs_->setAccessibleName(Text::tr("Trip"));
        table_->setModel(model_);
        styleAsList(table_, windowTitle());
        table_->setSelectionMode(QAbstractItemView::SingleSelection);
        setLayout(columnOf({widgetOf(rowOf({plainLabel(Text::tr("Trip")), runs_, nullptr,
                                            new JobProgress(job_, Text::tr("Working…"))})),
                            table_, note_, buttons_},
                           12));
        resize(860, 460);
        connect(runs_, &QComboBox::activated, this, &PartnersDialog::search);
        connect(table_, &QTableView::doubleClicked, this, &QDialog::accept);
        connect(&job_, &Job::failed, this,
                [this](const Problems& problems) { note_->setText(describe(problems.front())); });
        search();
    }

    std::optional<RoundTrip> chosen() const {
        const int row = table_->currentIndex().row();
        return row >= 0 ? std::optional(choices_.at(row).roundTrip) : std::nullopt;
    }

private:
    void search() {
        showChoices({});
        note_->clear();
        job_.start([request = request_, from = from_, run = runs_->currentData().toInt()](
                       const Watch& watch) { return alternatives(request, from, run, mostPartners, watch); },
                   [this](std::vector<Alternative> found) { showChoices(std::move(found)); });
    }

    void showChoices(std::vector<Alternative> choices) {
        choices_ = std::move(choices);
        QList<QStringList> rows;
        for (const Alternative& choice : choices_) {
            rows << cellsOf(choice, *solution_, from_);
        }
        model_->showRows({Text::tr("Partner"), Text::tr("Depot"), Text::tr("Away"),
                          Text::tr("The plan's longest"), Text::tr("The plan's total"), Text::tr("Notes")},
                         rows);
        table_->resizeColumnsToContents();
        table_->selectRow(0);
        table_->setFocus();
        buttons_->button(QDialogButtonBox::Ok)->setEnabled(!rows.isEmpty());
        const QString cut = rows.size() == mostPartners
                                ? ' ' + Text::tr("Only the %1 nearest partners were tried.").arg(mostPartners)
                                : QString();
        note_->setText(
            rows.isEmpty()
                ? Text::tr("The rules and pins allow this trip no partner.")
                : Text::tr("Each row shows the best plan with that round trip pinned, the best first.") +
                      cut);
    }

    SolutionPtr solution_;
    Request request_;
    Terminal from_;
    std::vector<Alternative> choices_;
    QComboBox* runs_ = new QComboBox;
    QTableView* table_ = new QTableView;
    GridModel* model_ = new GridModel(this);
    QLabel* note_ = paragraph({}, Tone::Muted);
    QDialogButtonBox* buttons_ = okCancel(this, Text::tr("Pin this partner"));
    Job job_;
};

} // namespace

void choosePartner(QWidget* parent, Desk& desk, Terminal from, int departure) {
    const SolutionPtr solution = desk.planner.solution();
    PartnersDialog dialog(parent->window(), desk, from, departure);
    if (dialog.exec() != QDialog::Accepted || !dialog.chosen()) {
        return;
    }
    const RoundTrip trip = *dialog.chosen();
    const PlanWords words(*solution);
    desk.selection.choosePair(*solution, trip.pair, from);
    desk.document.edit(
        Text::tr("pin %1").arg(words.tripName(Terminal::A, trip.pair.a) + " + " +
                               words.tripName(Terminal::B, trip.pair.b)),
        [&](Project& project) {
            project.line(project.shown).overrules.pin(nameRoundTrip(trip, solution->departures()));
        });
}

} // namespace homeward::ui
