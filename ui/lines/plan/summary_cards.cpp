#include "ui/lines/plan/summary_cards.h"

#include "report/plan_words.h"
#include "text/time_words.h"
#include "ui/common/widgets.h"

#include <QBoxLayout>

namespace homeward::ui {
namespace {

const char* const nothing = "—";

} // namespace

SummaryCards::SummaryCards(const Planner& planner)
    : planner_(planner), longest_(new FigureCard("longest", Text::tr("Longest time away"))),
      total_(new FigureCard("total", Text::tr("Total time away"))),
      depots_(new FigureCard("depots", Text::tr("Round trips by depot"))),
      oneDepot_(new FigureCard("oneDepot", Text::tr("With one depot only"))) {
    QBoxLayout* row = rowOf({longest_, total_, depots_, oneDepot_});
    for (int index = 0; const int share : {11, 12, 8, 15}) {
        row->setStretch(index++, share);
    }
    row->setSpacing(8);
    setLayout(row);
    connect(&planner, &Planner::solutionChanged, this, &SummaryCards::showPlan);
    connect(&planner, &Planner::comparisonsChanged, this, &SummaryCards::showOneDepot);
    showPlan();
}

void SummaryCards::showPlan() {
    const SolutionPtr& solution = planner_.solution();
    showOneDepot();
    if (!solution || !solution->plan) {
        longest_->show(solution ? Text::tr("No plan") : nothing,
                       solution ? Text::tr("The reason is below") : QString(), Tone::Alert);
        total_->show(nothing, {});
        depots_->show(nothing, {});
        return;
    }
    const Plan& plan = *solution->plan;
    const PlanWords words(*solution);
    Figures change;
    if (const SolutionPtr& before = planner_.previous()) {
        // A day's total and a week's do not compare.
        const bool samePeriod = before->departures().period() == solution->departures().period();
        change = {plan.figures.longest - before->plan->figures.longest,
                  samePeriod ? plan.figures.total - before->plan->figures.total : Minutes(0)};
    }
    if (solution->objective == Objective::Longest) {
        const bool isFree = solution->betas.pinned().empty();
        longest_->show(lengthText(plan.figures.longest),
                       isFree ? Text::tr("Proven shortest possible")
                              : Text::tr("Proven shortest with your pins"),
                       Tone::Good, change.longest);
        total_->show(lengthText(plan.figures.total), words.periodSummary(), Tone::Muted, change.total);
    } else {
        longest_->show(lengthText(plan.figures.longest), Text::tr("Shortest for this total"), Tone::Muted,
                       change.longest);
        total_->show(lengthText(plan.figures.total),
                     solution->departures().isWeekly() ? Text::tr("Proven least for a week")
                                                       : Text::tr("Proven least for a day"),
                     Tone::Good, change.total);
    }
    depots_->show(QString("%1 · %2").arg(plan.countFrom(Terminal::A)).arg(plan.countFrom(Terminal::B)),
                  words.terminal(Terminal::A) + " · " + words.terminal(Terminal::B));
}

void SummaryCards::showOneDepot() {
    const SolutionPtr& solution = planner_.solution();
    if (!solution || !planner_.comparisons()) {
        oneDepot_->show(solution ? "…" : nothing, {});
        return;
    }
    const PlanWords words(*solution);
    QStringList figures;
    QStringList notes;
    for (const Terminal depot : terminals) {
        const std::optional<Minutes> alone = planner_.comparisons()->oneDepot[depot];
        figures << (alone ? lengthText(*alone) : nothing);
        const QString loss =
            !alone           ? Text::tr("no plan")
            : solution->plan ? changeText(*alone - solution->plan->figures.rank(solution->objective).first)
                             : QString();
        notes << (words.terminal(depot) + ' ' + loss).trimmed();
    }
    oneDepot_->show(figures.join(" · "), notes.join(" · "));
}

} // namespace homeward::ui
