#pragma once

#include "schedule/advice.h"
#include "schedule/warnings.h"
#include "ui/document/document.h"
#include "ui/document/job.h"

namespace homeward::ui {

/// Keeps the plan in step with the document: first the plan, and then what can wait.
class Planner : public QObject {
    Q_OBJECT

public:
    enum class State {
        Waiting, ///< For the causes to be mended.
        Solving,
        Stopped, ///< By the user, or by a failure among the causes.
        Ready,
    };

    /// The plan beside others of the same line.
    struct Comparisons {
        ByTerminal<std::optional<Minutes>> oneDepot;
        std::optional<Figures> withoutOverrules;
    };

    explicit Planner(Document& document);

    State state() const { return state_; }
    bool isReady() const { return state_ == State::Ready; }
    const QStringList& causes() const { return causes_; }

    /// The last solution, or null. It is that of the document only while isReady().
    const SolutionPtr& solution() const { return solution_; }
    const std::vector<Warning>& warnings() const { return warnings_; }

    /// The solution before the last change, if it had a plan.
    const SolutionPtr& previous() const { return previous_; }

    /// Nothing until they are worked out.
    const std::optional<Comparisons>& comparisons() const { return comparisons_; }
    const std::optional<std::vector<Suggestion>>& advice() const { return advice_; }

    void solve();
    void stop();

    /// Happens by itself, except on lines so large that it takes minutes.
    void seekAdvice();
    Job& adviceJob() { return adviceJob_; }
    Job& solveJob() { return solveJob_; }

    bool isIdle() const {
        return !solveJob_.isRunning() && !compareJob_.isRunning() && !adviceJob_.isRunning();
    }

Q_SIGNALS:
    void stateChanged();
    void solutionChanged();
    void comparisonsChanged();
    void adviceChanged();

private:
    void setState(State state);
    void follow();
    void take(Solution solution);
    void compare();

    Document& document_;
    State state_ = State::Waiting;
    QStringList causes_;
    SolutionPtr solution_;
    SolutionPtr previous_;
    Request answered_; ///< What the document asked for once it had taken the solution's pairs.
    std::vector<Warning> warnings_;
    std::optional<Comparisons> comparisons_;
    std::optional<std::vector<Suggestion>> advice_;
    Job solveJob_;
    Job compareJob_;
    Job adviceJob_;
};

} // namespace homeward::ui
