#pragma once

#include "cutting/cut.h"
#include "duties/search/bus_links.h"

namespace homeward::duties {

/// The search's own price of a duty, which runs millions of times a second. It is written apart from the
/// checker.
class DutyPricer {
public:
    /// The cost of a minute. Below it lie those of a change of bus and of route, which only break ties.
    static constexpr int minute = 4;

    /// How a crew gets from its depot to its first bus, and home from its last.
    struct Ends {
        int depot = 0; ///< Its place.
        int out = 0;
        int pauseOut = 0;
        int home = 0;
        int pauseHome = 0;
    };

    /// `tasks` must outlive it.
    explicit DutyPricer(const DayTasks& tasks);

    Ends endsOf(const BusLinks& links, std::span<const cutting::Task> duty) const;

    /// With `isLenient`, for duties that people have made, nothing is impossible and all is a fault.
    cutting::Price price(const BusLinks& links, std::span<const cutting::Task> duty,
                         bool isLenient = false) const;

private:
    class Tally;

    /// The rules, in plain minutes.
    struct Terms {
        int signOn = 0;
        int signOff = 0;
        int maxShift = 0;
        int maxDriving = 0;
        int maxUnbrokenDriving = 0;
        int minBreak = 0;
        int maxUnbrokenWork = 0;
        int maxNightWork = 0;
        int changeTime = 0;
        int maxTransfer = 0;
        int mealBreak = 0;
        int mealAfter = 0;
        int mealNotBefore = 0;
        int unpaidGap = 0;
        int maxWorked = 0;
        bool splitsBreaks = false;
        bool sumsBreaks = false;
        bool countsBreaks = false; ///< Some rule asks for breaks.
    };

    bool touchesNight(int depot, int begins, int ends) const;

    const DayTasks* tasks_;
    labour::Agreement agreement_;
    Terms terms_;
    std::vector<std::vector<std::pair<int, int>>> nights_; ///< For each place that is a depot.
    std::vector<Minutes> surcharges_;                      ///< The same.
};

} // namespace homeward::duties
