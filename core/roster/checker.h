#pragma once

#include "labour/work_log.h"
#include "roster/timeline.h"

// Judges any roster, however it was made. It shares no logic with the search, so that each checks the other.

namespace homeward::roster {

struct Breach {
    CrewId crew{};
    Date date{};

    /// An entry of the rulebook, one of the crew's terms, or "absence", "depot", "one_duty" or "missed",
    /// which always hold.
    const labour::Rule* rule = nullptr;
    labour::Value shortfall;

    int roundTrip = 0;             ///< In the roster's: the last that takes part.
    bool isInOneRoundTrip = false; ///< The round trip breaks the rule by itself, whoever works it.
};

/// By crew, then by date.
std::vector<Breach> check(const Roster& roster, const Timeline& others = {});

/// Each crew's work as it really went, with what it has in other rosters, ready to be judged as it is or as
/// it might be.
class Checker {
public:
    struct Worked {
        const DatedRoundTrip* roundTrip;
        std::optional<int> index;                   ///< In the roster, if it is the roster's own.
        const RosteredRoundTrip* planned = nullptr; ///< Null for work that is on trial.
    };

    /// The roster must outlive it.
    Checker(const Roster& roster, const Timeline& others);

    const Roster& roster() const { return roster_; }
    /// By departure.
    const std::vector<Worked>& workOf(CrewId crew) const { return work_[crew]; }
    /// `work` is by departure.
    labour::WorkLog logOf(CrewId crew, const std::vector<Worked>& work) const;
    std::vector<Breach> breachesOf(CrewId id, std::vector<Worked> work) const;

private:
    const Roster& roster_;
    Timeline others_; ///< Keeps alive the work that it points to.
    labour::Horizon horizon_;
    ById<CrewId, std::vector<Worked>> work_;
    std::vector<std::shared_ptr<const DatedRoundTrip>> worked_; ///< The same for what differs from the plan.
};

} // namespace homeward::roster
