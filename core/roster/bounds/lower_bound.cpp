// Several bounds, of which the largest holds. A round trip that breaks a rule by itself is staffed all the
// same, so no bound lets one crew do less than the largest of them.

#include "roster/bounds/lower_bound.h"

#include "labour/rulebook.h"
#include "roster/bounds/two_moments.h"

#include <queue>

#include <algorithm>

namespace homeward::roster {
namespace {

using namespace labour;

template <typename Amount>
int crewsFor(Amount work, Amount mostForOne) {
    return work > Amount(0) ? static_cast<int>((work + mostForOne - Amount(1)) / mostForOne) : 0;
}

class Bounds {
public:
    Bounds(const Roster& roster, const RelaxedWork& relaxed)
        : rules_(roster.rules), dates_(roster.dates()), work_(relaxed.work()), test_(relaxed.test()) {
        for (int first = 0; first < work_.count(); ++first) {
            int next = first + 1;
            while (next < work_.count() && !relaxed.allowsBoth(first, next)) {
                ++next;
            }
            blockedUntil_.push_back(next == work_.count() ? Moment::max() : work_[next].departs);
        }
    }

    int largest() const {
        if (work_.count() == 0) {
            return 0;
        }
        int most = std::max(mostAtOnce({Moment::min(), Moment::max()}), byWeeklyRest());
        for (const Rule& rule : rulebook()) {
            if (rule.isOn(rules_)) {
                most = std::max(most, byRule(rule));
            }
        }
        return most;
    }

private:
    /// Round trips that all block one another need a crew each. Only those that touch `time` are counted.
    int mostAtOnce(Interval time) const {
        std::priority_queue<Moment, std::vector<Moment>, std::greater<>> blocking;
        std::size_t most = 0;
        for (int index = 0; index < work_.count() && work_.away(index).begins < time.ends; ++index) {
            if (work_.away(index).ends <= time.begins) {
                continue;
            }
            while (!blocking.empty() && blocking.top() <= work_[index].departs) {
                blocking.pop();
            }
            blocking.push(blockedUntil_[index]);
            most = std::max(most, blocking.size());
        }
        return static_cast<int>(most);
    }

    /// Weekly rests keep a crew from being taken up for the whole time.
    int byWeeklyRest() const {
        const Minutes tail = std::min(test_.restGap(), test_.weeklyGap());
        const Minutes stretch = test_.longestStretch();
        Minutes takenUp{};
        Moment last = Moment::min();
        for (int index = 0; index < work_.count(); ++index) {
            const DepotWork::RoundTrip& roundTrip = work_[index];
            if (roundTrip.arrives - roundTrip.departs > stretch) {
                return 0;
            }
            takenUp += std::min(blockedUntil_[index], roundTrip.arrives + tail) - roundTrip.departs;
            last = std::max(last, roundTrip.arrives + tail);
        }
        const Minutes whole = last - work_[0].departs;
        const Minutes cycle = stretch + test_.weeklyGap();
        return crewsFor(takenUp, whole / cycle * (stretch + tail) + std::min(whole % cycle, stretch + tail));
    }

    /// Sign-on and sign-off are left out, since round trips that share a shift share them.
    int byLimit(Measure measure, Interval window, Minutes most) const {
        Minutes all{};
        for (int index = 0; index < work_.count() && work_[index].departs < window.ends; ++index) {
            Minutes own{};
            std::optional<Moment> arrived;
            for (const DepotWork::Leg& leg : work_.legsOf(index)) {
                const bool hasWaited = arrived && leg.departs - *arrived < test_.restGap();
                own += window.overlap(measure == Measure::Duty
                                          ? Interval{hasWaited ? *arrived : leg.departs, leg.arrives}
                                          : Interval{leg.departs, leg.departs + leg.driving});
                arrived = leg.arrives;
            }
            all += own;
            most = std::max(most, own);
        }
        return crewsFor(all, most);
    }

    /// Each occasion takes as many crews as are at work at once on it, and each crew must miss some.
    int byFreeDays(FreeDayCount family, DateRange window, int wanted) const {
        std::vector<Interval> occasions;
        int taken = 0;
        for (Date first = window.first; first + Days(family.days) <= window.end; ++first) {
            if (family.firstDays.has(weekdayOf(first))) {
                occasions.push_back(work_.zone().intervalOf({first, first + Days(family.days)}));
                taken += mostAtOnce(occasions.back());
            }
        }
        auto most = std::ssize(occasions) - wanted;
        for (int index = 0; index < work_.count(); ++index) {
            most = std::max(most, std::ranges::count_if(occasions, [&](Interval occasion) {
                                return occasion.overlap(work_.away(index)) > Minutes(0);
                            }));
        }
        return crewsFor(taken, static_cast<int>(most));
    }

    template <typename BoundFrom>
    int overWeeks(BoundFrom boundFrom) const {
        int most = 0;
        for (Date monday = work_.weeks().first; monday < work_.weeks().end; monday += Days(daysInWeek)) {
            most = std::max(most, boundFrom(monday));
        }
        return most;
    }

    int byRule(const Rule& rule) const {
        const Value value = rule.in(rules_);
        const Zone& zone = work_.zone();
        const auto byFamily = Overloaded{
            [&](CalendarWindow family) {
                return overWeeks([&](Date monday) {
                    const DateRange dates{monday, monday + Days(family.weeks * daysInWeek)};
                    return byLimit(family.measure, zone.intervalOf(dates), value.length());
                });
            },
            [&](RollingWindow family) {
                return family.needsNightWork ? 0 : overWeeks([&](Date monday) {
                    const Moment opens = zone.startOf(monday);
                    return byLimit(family.measure, {opens, opens + family.length}, value.length());
                });
            },
            [&](AverageWeek family) {
                const Minutes most = (value.length() + Minutes(1)) * dates_.days() / daysInWeek;
                return dates_.days() < daysInFourWeeks
                           ? 0
                           : byLimit(family.measure, zone.intervalOf(dates_), most);
            },
            [&](FreeDayCount family) {
                if (family.per == FreeDayCount::Per::FourWeeks) {
                    return byFreeDays(family, dates_, dates_.days() / daysInFourWeeks * value.count());
                }
                return overWeeks([&](Date monday) {
                    return byFreeDays(family, {monday, monday + Days(daysInWeek)}, value.count());
                });
            },
            // The rules within shifts and between them are in blockedUntil_.
            [](auto) { return 0; },
        };
        return std::visit(byFamily, rule.family);
    }

    const RuleSet& rules_;
    DateRange dates_;
    const DepotWork& work_;
    const QuickTest& test_;
    std::vector<Moment> blockedUntil_; ///< For each round trip, when the first departs that could follow it.
};

} // namespace

int lowerBound(const Roster& roster, DepotId depot) {
    const RelaxedWork relaxed(roster, depot);
    const int counted = Bounds(roster, relaxed).largest();
    return std::max(counted, boundByTwoMoments(relaxed, counted).crews());
}

} // namespace homeward::roster
