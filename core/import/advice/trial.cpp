#include "import/advice/trial.h"

#include "text/limits.h"

#include <deque>

namespace homeward {
namespace {

constexpr int mostSteps = 3;
constexpr qsizetype mostOffered = 3;

bool hasAdvice(const Problem& problem) {
    return !problem.advice.isEmpty();
}

class Trial {
public:
    Trial(const Attempt& attempt, qint64 cells)
        : attempt_(attempt),
          triesLeft_(std::clamp<qint64>(2LL * limits::cells / std::max<qint64>(1, cells), 2, 200)) {}

    QList<Advice> whatHelps(const Problem& problem, const Answers& given) {
        QList<Advice> toTheEnd;
        QList<int> steps;
        QList<Advice> further;
        for (const Advice& advice : problem.advice) {
            const Answers answers = withAnswers(given, advice.answers);
            const Problems* left =
                answers == given || toTheEnd.contains(advice) || toTheEnd.size() == mostOffered
                    ? nullptr
                    : problemsWith(answers);
            if (left == nullptr || std::ranges::any_of(*left, [&](const Problem& each) {
                    return each.message == problem.message;
                })) {
                continue;
            }
            // An answer that leaves half of the line is a last resort.
            const bool losesAWay =
                (problem.settledBy == Setting::Range || problem.settledBy == Setting::Sheet) &&
                !left->empty() && left->back().settledBy == Setting::Direction;
            if (const auto count = losesAWay ? std::nullopt : stepsToTheEnd(answers)) {
                // Of the likeliest, the quickest comes first.
                const qsizetype place = std::ranges::upper_bound(steps, *count) - steps.begin();
                steps.insert(place, *count);
                toTheEnd.insert(place, advice);
            } else if (std::ranges::none_of(
                           *left, [&](const Problem& each) { return isNoFurther(each, problem); })) {
                further << advice;
            }
        }
        return toTheEnd.isEmpty() ? further.mid(0, mostOffered) : toTheEnd;
    }

private:
    /// A bad cell that comes to light is progress. The same question again is none, and nor is a file of
    /// which nothing is left to read.
    static bool isNoFurther(const Problem& left, const Problem& before) {
        return left.settledBy == before.settledBy || (left.place.row == 0 && !hasAdvice(left));
    }

    /// Null once the tries are used up.
    const Problems* problemsWith(const Answers& answers) {
        const auto known = std::ranges::find(tried_, answers, &std::pair<Answers, Problems>::first);
        if (known != tried_.end()) {
            return &known->second;
        }
        if (triesLeft_-- <= 0) {
            return nullptr;
        }
        try {
            return &tried_.emplace_back(answers, attempt_(answers)).second;
        } catch (const Refusal& refusal) {
            return &tried_.emplace_back(answers, refusal.problems()).second;
        }
    }

    std::optional<int> stepsToTheEnd(const Answers& first) {
        std::deque<std::pair<Answers, int>> open{{first, 1}};
        for (; !open.empty(); open.pop_front()) {
            const auto [answers, steps] = open.front();
            const Problems* left = problemsWith(answers);
            if (left == nullptr || left->empty()) {
                return left == nullptr ? std::nullopt : std::optional(steps);
            }
            if (const auto next = std::ranges::find_if(*left, hasAdvice);
                next != left->end() && steps < mostSteps) {
                for (const Advice& advice : next->advice.mid(0, mostOffered)) {
                    open.emplace_back(withAnswers(answers, advice.answers), steps + 1);
                }
            }
        }
        return std::nullopt;
    }

    const Attempt& attempt_;
    qint64 triesLeft_;
    std::deque<std::pair<Answers, Problems>> tried_;
};

} // namespace

Answers withAnswers(Answers given, const Answers& more) {
    for (auto answer = more.begin(); answer != more.end(); ++answer) {
        QStringList& values = given[answer.key()];
        if (!QStringList{"day-code", "season", "mark", "roles"}.contains(answer.key())) {
            values.clear();
        }
        values << answer.value();
        values.removeDuplicates();
    }
    return given;
}

Problems withTriedAdvice(Problems problems, const Answers& given, const Attempt& attempt, qint64 cells) {
    Trial trial(attempt, cells);
    QList<QList<Advice>> seen;
    for (Problem& problem : problems) {
        // Many cells may wait for one answer, which is offered once.
        const bool isNew = hasAdvice(problem) && !seen.contains(problem.advice);
        if (isNew) {
            seen << problem.advice;
        }
        problem.advice = isNew ? trial.whatHelps(problem, given) : QList<Advice>();
        if (!hasAdvice(problem)) {
            problem.settledBy = Setting::None;
        }
    }
    return problems;
}

} // namespace homeward
