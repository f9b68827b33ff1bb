#pragma once

#include "pairing/basings.h"
#include "planning/operation.h"

#include <deque>

// The plans among which a roster may choose, and what the search makes of each. Trials throw Cancelled.

namespace homeward::trials {

/// Many plans get a light search, and the few that come near get a whole one.
inline constexpr double lightEffort = 0.06;

/// For a roster of the usual size. Candidates::scaled() gives a larger one fewer.
inline constexpr double mostLightTrials = 24;
inline constexpr double mostWholeTrials = 6;

struct Candidate {
    Basing basing;
    Minutes longest{};
    std::map<DepotId, double> least = {}; ///< The crews that each depot needs at least, with a fraction.
};

struct Trial {
    const Candidate* candidate = nullptr;
    std::map<DepotId, int> crews = {}; ///< With those that it lacks.
    Minutes unlisted{};                ///< Of work that no listed crew has.

    int total() const;
};

Operation basedAs(Operation operation, const Basing& basing);
roster::Roster trialRoster(const Operation& operation, DateRange dates, double effort, const Watch& watch);
Trial trialOf(const Operation& operation, DateRange dates, double effort, const Watch& watch);

/// The paper's plan and the others, with what each is known to need.
class Candidates {
public:
    Candidates(Operation operation, DateRange dates, const Watch& watch);

    const Candidate& paper() const { return all_.front(); }
    const std::map<DepotId, double>& staff() const { return staff_; }
    std::size_t scaled(double count) const;

    /// The shorter first.
    std::vector<const Candidate*> findOthers(Limit longest);

    Trial tryPaper(double effort);

    /// Takes two from the front of a queue, so that both cores work and the result does not depend on them.
    std::vector<Trial> tryNextTwo(std::vector<const Candidate*>& queue, double effort);

private:
    std::vector<Trial> tryEach(std::span<const Candidate* const> some, double effort);
    Candidate candidateOf(const Basing& basing);

    Operation operation_;
    DateRange dates_;
    const Watch& watch_;
    double scale_;
    std::ptrdiff_t stranded_ = 0;
    std::deque<Candidate> all_;
    std::map<DepotId, double> staff_;
    int rounds_ = 0;
};

/// The shortest plan that the listed crews cover, or else the one that leaves the least. The paper's comes
/// first.
std::vector<Trial> fitCrews(Candidates& candidates);

/// Those that no other beats in both crews and time away, the shorter first. The very first is the paper's
/// plan, whether or not another beats it.
std::vector<Trial> fewestCrews(Candidates& candidates, Limit longest);

} // namespace homeward::trials
