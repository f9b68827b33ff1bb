#include "ui/lines/plan/reasons_panel.h"

#include "project/edits.h"
#include "report/plan_words.h"
#include "text/time_words.h"
#include "text/trip_words.h"
#include "ui/common/job_progress.h"
#include "ui/common/widgets.h"
#include "ui/document/need_forecast.h"

#include <QGridLayout>
#include <QPushButton>

namespace homeward::ui {
namespace {

constexpr int mostNamed = 20;
constexpr int mostMoves = 12;

std::function<void(Project&)> changeOf(const Suggestion& move, const Line& line) {
    return [move, trip = line.trips[move.from][move.tripIndex].id](Project& project) {
        const DirectionId where = project.directionOf(trip).value();
        shiftTrip(project, where, project.direction(where).indexOf(trip), move.shift);
    };
}

QWidget* moveList(Desk& desk, const std::vector<Suggestion>& moves) {
    const Line& line = desk.planner.solution()->line;
    auto* grid = new QGridLayout;
    grid->setContentsMargins(0, 0, 4, 0);
    grid->setVerticalSpacing(3);
    grid->setColumnStretch(1, 1);
    for (int row = 0; row < std::min<qsizetype>(mostMoves, std::ssize(moves)); ++row) {
        const Suggestion move = moves[row];
        const Trip& trip = line.trips[move.from][move.tripIndex];
        QPushButton* apply = button(Text::tr("Apply"), [&desk, move, trip, change = changeOf(move, line)] {
            desk.selection.chooseTrip(move.from, {trip.id, std::nullopt});
            desk.document.edit(Text::tr("move trip %1").arg(tripLabel(QString::fromStdString(trip.name))),
                               change);
        });
        apply->setAccessibleDescription(moveText(move, line));
        grid->addWidget(new ShortLabel(moveText(move, line)), 2 * row, 0);
        // It may wrap at the comma only.
        const QString figures =
            figuresText(move.figures).replace(' ', QChar::Nbsp).replace(QString(",") + QChar::Nbsp, ", ");
        grid->addWidget(paragraph(figures, Tone::Muted), 2 * row, 1);
        grid->addWidget(apply, 2 * row, 2);
        auto* need = new ShortLabel({}, Tone::Muted);
        need->setObjectName("need");
        need->hide();
        grid->addWidget(need, 2 * row + 1, 0, 1, -1);
    }
    return widgetOf(grid);
}

} // namespace

ReasonsPanel::ReasonsPanel(Desk& desk)
    : desk_(desk), title_(paragraph()), proof_(paragraph()), more_(linkButton({},
                                                                              [this] {
                                                                                  showsAll_ = !showsAll_;
                                                                                  showProof();
                                                                              })),
      toMatrix_(linkButton(Text::tr("Show in the matrix"), [this] { pointAtProof(); })),
      moves_(widgetOf(columnOf({}))), note_(paragraph({}, Tone::Muted)),
      seek_(linkButton(Text::tr("Look for retimings"), [this] { desk_.planner.seekAdvice(); })) {
    makeCard(this);
    makeHeading(title_);
    proof_->setObjectName("proof");
    auto* helpTitle = new ShortLabel(Text::tr("What would help"));
    makeHeading(helpTitle);

    QBoxLayout* head = rowOf({title_, toMatrix_});
    head->setStretchFactor(title_, 1);
    QBoxLayout* why = columnOf({widgetOf(head), scrolling(widgetOf(columnOf({proof_, more_, nullptr})))});
    QBoxLayout* help =
        columnOf({widgetOf(rowOf(
                      {helpTitle, new JobProgress(desk.planner.adviceJob(), Text::tr("Working…")), nullptr})),
                  scrolling(widgetOf(columnOf({moves_, note_, seek_, nullptr})))});
    auto* halves = new QHBoxLayout(this);
    halves->setContentsMargins(12, 8, 8, 6);
    halves->setSpacing(20);
    halves->addLayout(why, 41);
    halves->addLayout(help, 59);
    why->setSpacing(4);
    help->setSpacing(4);

    connect(&desk.planner, &Planner::solutionChanged, this, &ReasonsPanel::showProof);
    connect(&desk.planner, &Planner::adviceChanged, this, &ReasonsPanel::showAdvice);
    connect(&desk.planner.adviceJob(), &Job::runningChanged, this, &ReasonsPanel::showAdvice);
    showProof();
    showAdvice();
}

void ReasonsPanel::showProof() {
    const SolutionPtr& solution = desk_.planner.solution();
    title_->setText(solution ? PlanWords(*solution).proofTitle() : QString());
    const QStringList sentences = solution ? PlanWords(*solution).proof(mostNamed) : QStringList();
    // With one trip, or no plan, the nearest miss is the reason.
    const bool needsMiss = solution && solution->proof && !solution->proof->nearMisses.empty() &&
                           (solution->proof->partners.empty() || !solution->plan);
    const qsizetype brief = needsMiss ? 2 : 1;
    proof_->setText(showsAll_ ? sentences.join('\n') : sentences.mid(0, brief).join(' '));
    more_->setText(showsAll_ ? Text::tr("Hide the trips") : Text::tr("List the trips marked ◆"));
    more_->setVisible(sentences.size() > brief);
    toMatrix_->setVisible(solution && solution->proof);
}

void ReasonsPanel::showAdvice() {
    Planner& planner = desk_.planner;
    const auto& advice = planner.advice();
    // Later, since this may run inside the click of one of their buttons.
    for (QWidget* old : moves_->findChildren<QWidget*>(Qt::FindDirectChildrenOnly)) {
        old->hide();
        old->deleteLater();
    }
    needsJob_.cancel();
    if (advice) {
        QWidget* list = moveList(desk_, *advice);
        moves_->layout()->addWidget(list);
        std::vector<std::function<void(Project&)>> changes;
        for (const Suggestion& move :
             std::span(*advice).first(std::min<std::size_t>(mostMoves, advice->size()))) {
            changes.push_back(changeOf(move, planner.solution()->line));
        }
        forecastNeeds(needsJob_, desk_.project(), changes, [list](const QStringList& needs) {
            for (qsizetype index = 0; QLabel * label : list->findChildren<QLabel*>("need")) {
                label->setText("    " + Text::tr("It would take %1.").arg(needs.at(index++)));
                label->show();
            }
        });
    }
    const bool isOffered = planner.isReady() && !advice && !planner.adviceJob().isRunning();
    note_->setText(
        advice ? Text::tr("No move of one trip by up to %1 would help.").arg(lengthText(usualAdviceReach))
               : Text::tr("Homeward can try moving every trip. On a large line that takes a while."));
    moves_->setVisible(advice && !advice->empty());
    note_->setVisible(isOffered || (advice && advice->empty()));
    seek_->setVisible(isOffered);
}

void ReasonsPanel::pointAtProof() {
    const Solution& solution = *desk_.planner.solution();
    const Proof& proof = *solution.proof;
    if (proof.nearMisses.empty()) {
        desk_.selection.chooseTrip(proof.from,
                                   solution.departures().nameOf(proof.from, proof.departures.front()));
    } else {
        desk_.selection.choosePair(solution, proof.nearMisses.front().pair, proof.from);
    }
    Q_EMIT matrixRequested();
}

} // namespace homeward::ui
