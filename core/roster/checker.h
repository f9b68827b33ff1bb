#pragma once

#include "labour/work_log.h"
#include "roster/timeline.h"

// Judges any roster, however it was made. It shares no logic with the search, so that each checks the other.

namespace homeward::roster {

struct Breach {
    CrewId crew{};
    Date date{};

    /// An entry of the rulebook, one of the crew's terms, or "absence", "depot" or "one_duty", which always
    /// hold.
    const labour::Rule* rule = nullptr;
    labour::Value shortfall;

    int roundTrip = 0;             ///< In the roster's: the last that takes part.
    bool isInOneRoundTrip = false; ///< The round trip breaks the rule by itself, whoever works it.
};

/// By crew, then by date.
std::vector<Breach> check(const Roster& roster, const Timeline& others = {});

/// Each crew's work, with what it has in other rosters, ready to be judged as it is or as it might be.
class Checker {
public:
    struct Worked {
        const DatedRoundTrip* roundTrip;
        std::optional<int> index; ///< In the roster, if it is the roster's own.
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
};

} // namespace homeward::roster
