#pragma once

#include "roster/roster.h"

#include <span>

namespace homeward::roster {

/// One depot's tours as the search sees them, and its own quick test of the rules.
class Duties {
public:
    struct Duty {
        std::array<Moment, 4> times; ///< Departs and arrives, out and then back.
        int week = 0;                ///< The calendar week of the first.
        Load load;
        int tour = -1;        ///< In the roster; -1 for history.
        int crew = noCrew;    ///< Where the roster has it now.
        bool isFixed = false; ///< History, locked, or past.

        Moment starts() const { return times.front(); }
        Moment ends() const { return times.back(); }
    };

    /// A crew's duties, as rising indices, which is also their order in time.
    using Line = std::vector<int>;

    /// Tours that leave before `firstOpen` are fixed.
    Duties(const Roster& roster, Terminal depot, Date firstOpen);

    int count() const { return static_cast<int>(duties_.size()); }
    const Duty& operator[](int index) const { return duties_[index]; }
    const Rules& rules() const { return rules_; }
    const std::vector<Moment>& weekStarts() const { return weekStarts_; }

    /// The least time from an arrival home to the next departure: at all, for a rest, and for a weekly rest.
    Minutes restGap() const { return restGap_; }
    Minutes weeklyGap() const { return weeklyGap_; }

    /// The most from a first departure to a last arrival without a weekly rest.
    Minutes longestStretch() const { return longestStretch_; }

    bool clash(int x, int y) const {
        return duties_[x].starts() < duties_[y].ends() + leastGap_ &&
               duties_[y].starts() < duties_[x].ends() + leastGap_;
    }

    /// Whether one crew may work them all. A breach counts only if two duties or more make it, and one of
    /// them could be moved: the search can mend no other.
    bool isLawful(std::span<const int> line) const;

    /// How many lines have been tested. The search is budgeted in these, so that it does not depend on the
    /// clock.
    long long steps() const { return steps_; }
    void countStep() const { ++steps_; }

    Minutes drivingIn(int duty, int week) const;

private:
    bool keepsShiftsAndRests(std::span<const int> line) const;
    bool keepsWeeks(std::span<const int> line) const;
    bool keepsDuty(std::span<const int> line) const;
    bool isMendable(std::span<const int> part) const;

    Rules rules_;
    Minutes leastGap_;
    Minutes restGap_;
    Minutes weeklyGap_;
    Minutes longestStretch_;
    std::vector<Moment> weekStarts_;
    std::vector<Duty> duties_;
    mutable long long steps_ = 0;
};

/// A number of crews below which the open duties cannot all be covered.
int lowerBound(const Duties& duties);

} // namespace homeward::roster
