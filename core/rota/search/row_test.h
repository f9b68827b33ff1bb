#pragma once

#include "labour/families.h"
#include "rota/week.h"

namespace homeward::rota {

/// A row's duties, as indices in its Week.
using Cells = std::array<int, daysInWeek>;
inline constexpr int noDuty = -1;
inline constexpr Cells emptyCells{noDuty, noDuty, noDuty, noDuty, noDuty, noDuty, noDuty};

/// All in plain minutes.
struct RowFacts {
    /// By labour::Measure, and last the time worked.
    using Amounts = std::array<int, 4>;
    static constexpr std::size_t worked = 3;

    int fault = 0;
    int paid = 0;
    int loneDaysOff = 0;
    int startChanges = 0;
    int dutyChanges = 0;
    Amounts inWeek = {};   ///< From Monday to Sunday.
    unsigned daysAway = 0; ///< A bit for each day, from the Monday of the week before.
    int restsBegun = 0;    ///< Weekly rests. One of twice the length counts twice.
    int restsOpen = 0;     ///< Those that go on as the week begins.

    bool isAwayOn(int day) const { return (daysAway >> static_cast<unsigned>(day + daysInWeek) & 1U) != 0; }
};

/// The search's own test of the rules between duties. A fault grows with how far a rule is broken, so that
/// the search can feel its way out.
class RowTest {
public:
    explicit RowTest(const Week& usual);

    int count() const { return static_cast<int>(duties_.size()); }
    int dayOf(int duty) const { return duties_[duty].weekday; }
    static int faultOf(int minutes) { return minutes > 0 ? leastFault + std::min(minutes, 600) / 4 : 0; }

    /// Of two duties on days in a row.
    int faultBetween(int first, int second) const;
    RowFacts factsOf(const Cells& before, const Cells& row, const Cells& after) const;

    /// The rules that look at whole weeks need so many rows, up to the one that is judged.
    int depth() const { return depth_; }
    /// `weeks` go back in time.
    int faultOfWeeks(std::span<const RowFacts* const> weeks) const;

    bool countsRests() const { return restsInFortnight_ > 0; }
    /// Of rows that repeat for ever.
    int faultOfCycle(std::span<const RowFacts> rows) const;

private:
    static constexpr int leastFault = 60;
    static constexpr int day = 24 * 60;
    static constexpr int week = daysInWeek * day;

    // Times are from the Monday's midnight.
    struct Shift {
        int begins = 0;
        int ends = 0;
        int nightFrom = 0; ///< Its first minute at night, or long after it.
        std::array<std::vector<std::pair<int, int>>, 3> parts = {}; ///< That count, by measure.
        std::array<int, 3> amounts = {};
    };
    struct Duty {
        int weekday = 0;
        int begins = 0;
        int ends = 0;
        int paid = 0;
        int name = 0;
        unsigned daysAway = 0;                         ///< As in RowFacts.
        std::array<RowFacts::Amounts, 3> inWeeks = {}; ///< The week before, its own and the next.
        std::vector<Shift> shifts = {};
    };
    /// A duty in one of three weeks in a row.
    struct Placed {
        const Duty* duty;
        int weeks;
    };
    template <typename Family>
    struct Limited {
        Family family;
        int value;
    };

    static Duty packed(const Week& usual, int duty);
    int faultOfStarts(int first, int second) const;
    int faultOfExtendedDays(std::span<const Placed> work) const;
    void judgeRests(std::span<const Placed> work, RowFacts& facts) const;
    int faultOfRolling(std::span<const Placed> work, const Limited<labour::RollingWindow>& limit) const;
    int faultOfFreeDays(std::span<const RowFacts* const> weeks,
                        const Limited<labour::FreeDayCount>& count) const;

    std::vector<Duty> duties_;
    int rest_;
    int usualDriving_;
    int extendedDays_;
    int weeklyRest_; ///< Zero if there is none.
    int drift_ = week;
    int change_ = week;
    int restsInFortnight_ = 0;
    int depth_ = 1;
    std::vector<Limited<labour::RollingWindow>> rolling_;
    std::vector<Limited<labour::CalendarWindow>> calendar_;
    std::vector<Limited<labour::FreeDayCount>> free_;
};

} // namespace homeward::rota
