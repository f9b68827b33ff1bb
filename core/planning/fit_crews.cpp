#include "planning/plan_trials.h"

namespace homeward::trials {
namespace {

class Fitting {
public:
    explicit Fitting(Candidates& candidates) : candidates_(candidates) {}

    /// Above 1, the depot that is worst off cannot cover its work.
    double strainOf(const Candidate& candidate) const {
        constexpr double nobody = 0.01;
        double most = 0;
        for (const auto& [depot, least] : candidate.least) {
            const auto staff = candidates_.staff().find(depot);
            most = std::max(most, least / (staff == candidates_.staff().end() ? nobody : staff->second));
        }
        return most;
    }

    Trial fit(const Trial& paper) {
        best_ = paper;
        const std::vector<const Candidate*> others = candidates_.findOthers(std::nullopt);
        std::vector<const Candidate*> queue = worthTrying(others);
        std::vector<Trial> misses;
        while (!queue.empty() && best_.unlisted > Minutes(0)) {
            for (const Trial& trial : candidates_.tryNextTwo(queue, lightEffort)) {
                note(trial);
                misses.push_back(trial);
            }
        }
        std::ranges::stable_sort(misses, {}, &Trial::unlisted);
        queue.clear();
        std::ranges::transform(misses, std::back_inserter(queue), &Trial::candidate);
        for (std::size_t tried = 0; tried < candidates_.scaled(mostWholeTrials); tried += 2) {
            std::erase_if(queue, [&](const Candidate* each) {
                return best_.unlisted == Minutes(0) && each->longest >= best_.candidate->longest;
            });
            std::ranges::for_each(candidates_.tryNextTwo(queue, 1), [&](const Trial& trial) { note(trial); });
        }
        return best_;
    }

private:
    /// A longer plan is worth trying only if it strains the staff no more than the shorter ones do, or hardly
    /// so. Where none can fit, those that come nearest.
    std::vector<const Candidate*> worthTrying(std::vector<const Candidate*> others) const {
        constexpr double mostStrain = 1.02;
        const std::size_t most = candidates_.scaled(mostLightTrials);
        for (const double leeway : {0.1, 0.05, 0.02, 0.0, -0.02, -0.05}) {
            std::vector<const Candidate*> some;
            double least = mostStrain;
            for (const Candidate* each : others) {
                if (strainOf(*each) < std::min(mostStrain, least + leeway)) {
                    least = std::min(least, strainOf(*each));
                    some.push_back(each);
                }
            }
            if (!some.empty() && some.size() <= most) {
                return some;
            }
        }
        std::ranges::stable_sort(others, {}, [&](const Candidate* each) { return strainOf(*each); });
        others.resize(std::min(others.size(), candidates_.scaled(mostWholeTrials)));
        return others;
    }

    void note(const Trial& trial) {
        if (std::pair(trial.unlisted, trial.candidate->longest) <
            std::pair(best_.unlisted, best_.candidate->longest)) {
            best_ = trial;
        }
    }

    Candidates& candidates_;
    Trial best_;
};

} // namespace

std::vector<Trial> fitCrews(Candidates& candidates) {
    Fitting fitting(candidates);
    constexpr double hopeless = 1.1;
    const Trial paper =
        candidates.tryPaper(fitting.strainOf(candidates.paper()) > hopeless ? lightEffort : 1);
    return {paper, paper.unlisted == Minutes(0) ? paper : fitting.fit(paper)};
}

} // namespace homeward::trials
