#include "planning/plan_trials.h"

#include <cmath>

namespace homeward::trials {
namespace {

/// The crews that a plan would take if the search came within a margin of each depot's bound.
int crewsWithin(const Candidate& candidate, double margin) {
    int crews = 0;
    for (const auto& [depot, least] : candidate.least) {
        crews += static_cast<int>(std::ceil(least * (1 + margin) - 1e-6));
    }
    return crews;
}

/// The trials that no other beats in both crews and time away, the shorter first.
std::vector<Trial> frontOf(std::vector<Trial> trials) {
    std::ranges::stable_sort(
        trials, {}, [](const Trial& each) { return std::pair(each.candidate->longest, each.total()); });
    std::vector<Trial> front;
    std::ranges::copy_if(trials, std::back_inserter(front), [&](const Trial& each) {
        return front.empty() || each.total() < front.back().total();
    });
    return front;
}

/// How far above its bounds the search could end, and still take fewer crews than any plan as short. Nothing
/// if it cannot.
std::optional<double> promiseOf(const Candidate& candidate, const std::vector<Trial>& trials) {
    int toBeat = std::numeric_limits<int>::max();
    for (const Trial& trial : trials) {
        if (trial.candidate->longest <= candidate.longest) {
            toBeat = std::min(toBeat, trial.total());
        }
    }
    constexpr int mostPercent = 30;
    for (int percent = mostPercent; percent >= 0; --percent) {
        if (crewsWithin(candidate, percent / 100.0) < toBeat) {
            return percent / 100.0;
        }
    }
    return std::nullopt;
}

} // namespace

std::vector<Trial> fewestCrews(Candidates& candidates, Limit longest) {
    std::vector<Trial> trials{candidates.tryPaper(1)};
    const std::vector<const Candidate*> others = candidates.findOthers(longest);
    for (const auto& [effort, most] :
         {std::pair(lightEffort, mostLightTrials), std::pair(1.0, mostWholeTrials)}) {
        std::vector<const Candidate*> queue = others;
        for (std::size_t tried = 0; tried < candidates.scaled(most) && !queue.empty(); tried += 2) {
            std::erase_if(queue, [&](const Candidate* each) { return !promiseOf(*each, trials); });
            std::ranges::stable_sort(queue, std::greater(),
                                     [&](const Candidate* each) { return promiseOf(*each, trials); });
            std::ranges::copy(candidates.tryNextTwo(queue, effort), std::back_inserter(trials));
        }
    }
    std::vector<Trial> front = frontOf(trials);
    if (front.front().candidate != &candidates.paper()) {
        front.insert(front.begin(), trials.front());
    }
    return front;
}

} // namespace homeward::trials
