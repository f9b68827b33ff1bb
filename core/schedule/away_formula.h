#pragma once

#include "assignment/cost_matrix.h"
#include "schedule/breaks.h"
#include "schedule/departures.h"
#include "schedule/rules.h"

#include <algorithm>

namespace homeward {

/// The time away of docs/model.md, in its one place. It runs for every cell of the matrix, so it works in
/// plain 32-bit minutes, without division or branches, and the compiler can take several cells at once.
class AwayFormula {
public:
    using Cost = assignment::Cost;

    /// What the formula needs of a departure. `departs` and `arrives` are within the period.
    struct Leg {
        Cost departs;
        Cost duration;
        Cost driving;
        Cost arrives;
        Cost untilNight;   ///< The longest shift that could open with it and not touch the night.
        Cost drivingFirst; ///< Before its first break whose time is known.
        Cost drivingLast;
    };

    /// A column for each member, so that a row of the matrix loads only what it needs of its partners.
    class Legs {
    public:
        explicit Legs(std::size_t count = 0) : count_(count), columns_(memberCount * count) {}

        void set(std::size_t index, const Leg& leg) {
            for (const Cost member : {leg.departs, leg.duration, leg.driving, leg.arrives, leg.untilNight,
                                      leg.drivingFirst, leg.drivingLast}) {
                columns_[index] = member;
                index += count_;
            }
        }

        Leg operator[](std::size_t index) const {
            const auto member = [&](std::size_t column) { return columns_[column * count_ + index]; };
            return {member(0), member(1), member(2), member(3), member(4), member(5), member(6)};
        }

    private:
        static constexpr std::size_t memberCount = sizeof(Leg) / sizeof(Cost);

        std::size_t count_;
        std::vector<Cost> columns_;
    };

    struct Timing {
        Cost layover;
        Cost away;
        bool sleepsOver;
    };

    /// A caller that knows a rule to be off can leave it out, and the formula costs no more for having it.
    enum class Knows { Shifts, Breaks, BreaksAndNights };

    AwayFormula(const Rules& rules, Minutes period)
        : period_(plain(period)), signing_(plain(rules.signOn + rules.signOff)),
          nightFalls_(rules.nightStarts + rules.signOn), night_(plain(rules.night())),
          minBreak_(rules.minBreak), layover_(pause(rules.minLayover)), break_(pause(rules.minBreak)),
          rest_(pause(rules.signOff + rules.rest + rules.signOn)),
          nightRest_(pause(rules.signOff + oneDay - rules.maxNightWork.value_or(oneDay) + rules.signOn)),
          maxShift_(plain(rules.maxShift)), maxDriving_(plain(rules.maxDriving)),
          maxUnbroken_(plain(rules.maxUnbrokenDriving)), maxNightWork_(plain(rules.maxNightWork)),
          maxLayover_(plain(rules.maxLayover)), maxAway_(plain(rules.maxAway)) {}

    Knows needs() const {
        return maxNightWork_ != assignment::forbidden  ? Knows::BreaksAndNights
               : maxUnbroken_ != assignment::forbidden ? Knows::Breaks
                                                       : Knows::Shifts;
    }

    Leg leg(const Departure& departure) const {
        const Minutes intoNight = wrap(departure.departs + departure.clockAhead - nightFalls_, oneDay);
        // A plan takes no allowance, so no break is split.
        const std::vector<Minutes> stretches =
            Journey{departure.duration, departure.breaks, departure.placedBreaks}.stretches(minBreak_, false);
        return {plain(departure.departs),
                plain(departure.duration),
                plain(departure.duration - departure.breaks),
                plain(departure.departs + departure.duration) % period_,
                plain(intoNight) < night_ ? 0 : plain(oneDay - intoNight),
                plain(stretches.front()),
                plain(stretches.back())};
    }

    template <Knows knows = Knows::BreaksAndNights>
    Timing timing(const Leg& out, const Leg& back) const {
        const Cost driving = out.driving + back.driving;
        const Cost busy = signing_ + out.duration + back.duration;
        const Cost gap = back.departs - out.arrives + (back.departs < out.arrives ? period_ : 0);

        // The first connection that leaves two pauses is the later of those that leave each.
        Cost awake = connection(gap, layover_);
        if constexpr (knows != Knows::Shifts) {
            awake = std::max(
                awake, onlyIf(out.drivingLast + back.drivingFirst > maxUnbroken_, connection(gap, break_)));
        }
        Cost excess = std::max(busy + awake - maxShift_, driving - maxDriving_);
        Cost asleep = std::max(awake, connection(gap, rest_));
        if constexpr (knows == Knows::BreaksAndNights) {
            const auto nightExcess = [&](Cost shift, Cost work) {
                return std::min(shift - out.untilNight, work - maxNightWork_);
            };
            excess = std::max(excess, nightExcess(busy + awake, signing_ + driving));
            const bool restsLonger = nightExcess(signing_ + out.duration, 2 * signing_ + driving) > 0;
            asleep = std::max(asleep, onlyIf(restsLonger, connection(gap, nightRest_)));
            // The same run a period later lies outside those 24 hours.
            asleep += onlyIf(overworksNightOnWayBack(out, back, asleep), period_);
        }
        const Cost layover = std::max(awake, onlyIf(excess > 0, asleep));
        return {layover, busy + layover, excess > 0};
    }

    /// The time away, or `forbidden` if it or the layover is over its limit.
    template <Knows knows>
    Cost cost(const Leg& out, const Leg& back) const {
        const Timing times = timing<knows>(out, back);
        return std::max(times.layover - maxLayover_, times.away - maxAway_) > 0 ? assignment::forbidden
                                                                                : times.away;
    }

private:
    /// A least layover, split so that no cell has to divide.
    struct Pause {
        Cost wholePeriods;
        Cost remainder;
    };

    static Cost plain(Limit value) {
        return value ? static_cast<Cost>(value->count()) : assignment::forbidden;
    }

    static Cost onlyIf(bool holds, Cost value) { return value & -static_cast<Cost>(holds); }

    Pause pause(Minutes least) const {
        const Cost length = std::max(0, plain(least));
        return {length - length % period_, length % period_};
    }

    /// The shortest layover that leaves the pause, given the shortest of all.
    Cost connection(Cost gap, Pause least) const {
        return gap + least.wholePeriods + onlyIf(gap < least.remainder, period_);
    }

    /// Whether the way back touches the night within 24 hours of the first sign-on, and those hours then
    /// hold too much work. Times count from that sign-on.
    bool overworksNightOnWayBack(const Leg& out, const Leg& back, Cost layover) const {
        const Cost day = plain(oneDay);
        const Cost begins = out.duration + layover;
        const Cost ends = std::min(day, begins + signing_ + back.duration);
        const Cost atNight = std::min(ends, out.untilNight + night_) - std::max(begins, out.untilNight);
        const Cost work =
            signing_ + out.driving + std::min(std::max(0, ends - begins), signing_ + back.driving);
        return std::min(atNight, work - maxNightWork_) > 0;
    }

    Cost period_;
    Cost signing_;
    Minutes nightFalls_; ///< When a trip departs whose sign-on opens the night.
    Cost night_;
    Minutes minBreak_;
    Pause layover_;
    Pause break_;
    Pause rest_;
    Pause nightRest_; ///< Leaves no more than max_night_work of the 24 hours.
    Cost maxShift_;
    Cost maxDriving_;
    Cost maxUnbroken_;
    Cost maxNightWork_;
    Cost maxLayover_;
    Cost maxAway_;
};

} // namespace homeward
