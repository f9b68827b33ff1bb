#include "ui/document/planner.h"

#include "labour/allowances.h"
#include "project/line_view.h"

namespace homeward::ui {
namespace {

constexpr int mostDeparturesAdvisedUnasked = 500;

} // namespace

Planner::Planner(Document& document) : document_(document) {
    connect(&document, &Document::otherLineShown, this, [this] {
        solution_ = previous_ = nullptr;
        warnings_.clear();
        state_ = State::Waiting;
        Q_EMIT solutionChanged();
    });
    connect(&document, &Document::changed, this, &Planner::follow);
    connect(&solveJob_, &Job::failed, this, [this](const Problems& problems) {
        causes_ = describe(problems, 1);
        setState(State::Stopped);
    });
    solve();
}

void Planner::setState(State state) {
    state_ = state;
    Q_EMIT stateChanged();
}

/// A change to the crews or a roster leaves the plan as it is.
void Planner::follow() {
    const Project& project = document_.project();
    if (isReady() && obstaclesToPlanning(project, document_.line().id).isEmpty() &&
        requestOf(project, document_.line().id) == answered_) {
        // An allowance changes no plan, and may change a warning.
        warnings_ = labour::tripWarnings(solution_->line, project.rules);
        Q_EMIT stateChanged();
    } else {
        solve();
    }
}

void Planner::solve() {
    advice_.reset();
    comparisons_.reset();
    causes_ = obstaclesToPlanning(document_.project(), document_.line().id);
    setState(causes_.isEmpty() ? State::Solving : State::Waiting);
    compareJob_.cancel();
    adviceJob_.cancel();
    if (causes_.isEmpty()) {
        solveJob_.start([request = requestOf(document_.project(), document_.line().id)](
                            const Watch& watch) { return homeward::solve(request, watch); },
                        [this](Solution solution) { take(std::move(solution)); });
    } else {
        solveJob_.cancel();
    }
    Q_EMIT adviceChanged();
}

void Planner::stop() {
    if (state_ == State::Solving) {
        solveJob_.cancel();
        setState(State::Stopped);
    }
}

void Planner::take(Solution solution) {
    previous_ = solution_ && solution_->plan ? solution_ : nullptr;
    solution_ = std::make_shared<const Solution>(std::move(solution));
    warnings_ = labour::tripWarnings(solution_->line, document_.project().rules);
    const Departures& departures = solution_->departures();
    if (solution_->plan) {
        document_.rememberPairs(nameRoundTrips(*solution_->plan, departures));
    }
    answered_ = requestOf(document_.project(), document_.line().id);
    state_ = State::Ready;
    compare();
    if (std::max(departures.count(Terminal::A), departures.count(Terminal::B)) <=
        mostDeparturesAdvisedUnasked) {
        seekAdvice();
    }
    Q_EMIT solutionChanged();
    Q_EMIT stateChanged();
    Q_EMIT adviceChanged();
}

void Planner::compare() {
    compareJob_.start(
        [request = requestOf(document_.project(), document_.line().id)](const Watch& watch) {
            Comparisons found;
            for (const Terminal depot : terminals) {
                found.oneDepot[depot] = bestWithOneDepot(request, depot, watch);
            }
            if (request.overrules.count() > 0) {
                found.withoutOverrules =
                    optimalFigures({Departures(request.line), request.rules}, request.objective, watch);
            }
            return found;
        },
        [this](const Comparisons& found) {
            comparisons_ = found;
            Q_EMIT comparisonsChanged();
        });
}

void Planner::seekAdvice() {
    if (!isReady()) {
        return;
    }
    adviceJob_.start([request = requestOf(document_.project(), document_.line().id)](
                         const Watch& watch) { return advise(request, usualAdviceReach, watch); },
                     [this](std::vector<Suggestion> moves) {
                         advice_ = std::move(moves);
                         Q_EMIT adviceChanged();
                     });
}

} // namespace homeward::ui
