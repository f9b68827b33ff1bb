#include "duties/search/duty_price.h"

#include "duties/checker.h"
#include "labour/allowances.h"
#include "labour/rulebook.h"

namespace homeward::duties {
namespace {

using cutting::Price;
using cutting::Task;

constexpr int leastBreak = shortestBreak.count();

/// What a breach that is no length counts for, in minutes.
constexpr int countedFault = 40;

int excessOf(int amount, int most) {
    return std::max(0, amount - most);
}

} // namespace

/// Follows a duty from sign-on to sign-off.
class DutyPricer::Tally {
public:
    Tally(const Terms& terms, int signsOn, int signsOff)
        : terms_(terms), signsOn_(signsOn), signsOff_(signsOff), sinceMeal_(signsOn), work_{terms.signOn} {}

    int fault = 0;
    int driving = 0;
    int idle = 0;
    int longestGap = 0; ///< Of those that may be unpaid.
    bool isSplit = false;

    void move(int minutes) {
        if (minutes > 0) {
            idle += minutes;
            drive(minutes, {minutes}, {minutes});
        }
    }

    void transfer(int minutes) {
        fault += minutes > terms_.maxTransfer ? std::max(countedFault, minutes - terms_.maxTransfer) : 0;
        move(minutes);
    }

    void trip(const DayTasks::Info& info) {
        breaks_ += info.breaks;
        drive(info.driving, info.unbrokenDriving, info.unbrokenWork);
    }

    /// `isFree` says that the crew need not stay with a bus.
    void gap(int begins, int length, const DayTasks::Place& place, bool isFree, bool isBetweenTrips) {
        if (length <= 0) {
            return;
        }
        if (terms_.countsBreaks) {
            pause(length);
        }
        isSplit = isSplit || (isFree && length >= splitGap.count());
        if (!isFree || !place.isBreakPlace) {
            return;
        }
        longestGap = std::max(longestGap, length);
        if (length >= terms_.mealBreak && isBetweenTrips &&
            std::min(begins - signsOn_, signsOff_ - begins - length) >= terms_.mealNotBefore) {
            fault += excessOf(begins - sinceMeal_, terms_.mealAfter);
            sinceMeal_ = begins + length;
        }
    }

    void signOff() {
        fault += excessOf(signsOff_ - sinceMeal_, terms_.mealAfter) +
                 excessOf(signsOff_ - signsOn_, terms_.maxShift) + excessOf(driving, terms_.maxDriving);
        if (!terms_.countsBreaks) {
            return;
        }
        work_.amount += terms_.signOff;
        fault += atTheWheel_.end(terms_.maxUnbrokenDriving) + work_.end(terms_.maxUnbrokenWork);
        if (terms_.sumsBreaks && legs_ > 1) {
            fault +=
                excessOf(plainMinutes(labour::BreaksInShift::dueFor(Minutes(signsOff_ - signsOn_ - breaks_))),
                         breaks_);
        }
    }

private:
    /// Driving or work since the last break. One leg that is too long by itself is for the timetable to mend.
    struct Stretch {
        int amount = 0;
        int legs = 0;

        int end(int most) {
            const int excess = legs > 1 ? excessOf(amount, most) : 0;
            *this = {};
            return excess;
        }

        int add(const DayTasks::Unbroken& leg, int most) {
            amount += leg.first;
            ++legs;
            if (!leg.hasBreak) {
                return 0;
            }
            const int excess = end(most);
            *this = {leg.last, 1};
            return excess;
        }
    };

    void drive(int minutes, const DayTasks::Unbroken& atTheWheel, const DayTasks::Unbroken& atWork) {
        driving += minutes;
        if (terms_.countsBreaks) {
            ++legs_;
            fault += atTheWheel_.add(atTheWheel, terms_.maxUnbrokenDriving) +
                     work_.add(atWork, terms_.maxUnbrokenWork);
        }
    }

    void pause(int length) {
        if (length >= terms_.minBreak - (hadFirstPart_ ? leastBreak : 0)) {
            fault += atTheWheel_.end(terms_.maxUnbrokenDriving);
            hadFirstPart_ = false;
        } else if (terms_.splitsBreaks && length >= leastBreak) {
            hadFirstPart_ = true;
        }
        if (length >= leastBreak) {
            breaks_ += length;
            fault += work_.end(terms_.maxUnbrokenWork);
        } else {
            work_.amount += length;
        }
    }

    const Terms& terms_;
    int signsOn_;
    int signsOff_;
    int sinceMeal_;
    Stretch work_;
    Stretch atTheWheel_;
    int breaks_ = 0;
    int legs_ = 0;
    bool hadFirstPart_ = false;
};

DutyPricer::DutyPricer(const DayTasks& tasks)
    : tasks_(&tasks), agreement_(tasks.day().rules), nights_(tasks.roads().minutes.size()),
      surcharges_(nights_.size()) {
    const ServiceDay& day = tasks.day();
    const labour::RuleSet rules = day.rulesOfADuty();
    const Limit unbrokenWork = labour::ruleNamed("max_unbroken_work").in(rules).limit();
    terms_ = {.signOn = plainMinutes(rules.signOn),
              .signOff = plainMinutes(rules.signOff),
              .maxShift = plainMinutes(rules.maxShift),
              .maxDriving = plainMinutes(rules.maxDriving),
              .maxUnbrokenDriving = plainMinutes(rules.maxUnbrokenDriving),
              .minBreak = plainMinutes(rules.minBreak),
              .maxUnbrokenWork = plainMinutes(unbrokenWork),
              .maxNightWork = plainMinutes(rules.maxNightWork),
              .changeTime = plainMinutes(rules.changeTime),
              .maxTransfer = plainMinutes(rules.maxTransfer),
              .mealBreak = plainMinutes(rules.mealBreak),
              .mealAfter = plainMinutes(rules.mealAfter),
              .mealNotBefore = plainMinutes(rules.mealNotBefore),
              .unpaidGap = plainMinutes(rules.unpaidGap),
              .maxWorked = plainMinutes(rules.maxWorked),
              .splitsBreaks = labour::allowancesOf(rules).splitBreaks,
              .sumsBreaks = labour::ruleNamed("day_breaks").isOn(rules)};
    terms_.countsBreaks = rules.maxUnbrokenDriving || unbrokenWork || terms_.sumsBreaks;
    for (const auto& [depot, surcharge] : day.surcharges) {
        surcharges_[static_cast<std::size_t>(day.network.depots[depot])] = surcharge;
    }
    for (const int depot : tasks.roads().depots) {
        const Zone& zone = day.network.zones[static_cast<PlaceId>(depot)];
        for (Date date = day.date - Days(2); date <= day.date + Days(2); ++date) {
            const LocalTime falls = date + rules.nightStarts;
            nights_[depot].emplace_back(plainMinutes(zone.fromLocal(falls) - day.origin()),
                                        plainMinutes(zone.fromLocal(falls + rules.night()) - day.origin()));
        }
    }
}

bool DutyPricer::touchesNight(int depot, int begins, int ends) const {
    return std::ranges::any_of(nights_[depot], [&](std::pair<int, int> night) {
        return night.first < ends && begins < night.second;
    });
}

DutyPricer::Ends DutyPricer::endsOf(const BusLinks& links, std::span<const Task> duty) const {
    const BusLinks::Reach& first = links.before(duty.front());
    const BusLinks::Reach& last = links.after(duty.back());
    Ends ends{.out = 2 * blocks::Roads::noWay + 1};
    for (const int depot : tasks_->roads().depots) {
        const int out = tasks_->travel(depot, first.place);
        if (const int home = tasks_->travel(last.place, depot); out + home < ends.out + ends.home) {
            ends = {depot, out, 0, home};
        }
    }
    ends.pauseOut = tasks_->pauseBetween(
        first.empty + (first.pause > 0 ? 0 : (*tasks_)[duty.front()].unbrokenDriving.first), ends.out);
    ends.pauseHome = tasks_->pauseBetween(
        last.empty + (last.pause > 0 ? 0 : (*tasks_)[duty.back()].unbrokenDriving.last), ends.home);
    return ends;
}

Price DutyPricer::price(const BusLinks& links, std::span<const Task> duty, bool isLenient) const {
    const DayTasks& tasks = *tasks_;
    const BusLinks::Reach& first = links.before(duty.front());
    const BusLinks::Reach& last = links.after(duty.back());
    const Ends ends = endsOf(links, duty);
    const int signsOn = first.time - ends.pauseOut - ends.out - terms_.signOn;
    const int signsOff = last.time + ends.pauseHome + ends.home + terms_.signOff;
    Tally tally(terms_, signsOn, signsOff);
    int impossible = (first.isOpen ? 0 : countedFault) + (last.isOpen ? 0 : countedFault);
    int pieces = 1;
    int routeChanges = 0;
    tally.transfer(ends.out);
    tally.gap(first.time - ends.pauseOut, ends.pauseOut, tasks.place(first.place), true, false);
    for (std::size_t index = 0; index < duty.size() && (impossible == 0 || isLenient); ++index) {
        const DayTasks::Info& info = tasks[duty[index]];
        const auto& [taken, left] = links.endsOf(duty[index]);
        if (index > 0) {
            const BusLinks::Reach& before = links.after(duty[index - 1]);
            routeChanges += info.route != tasks[duty[index - 1]].route ? 1 : 0;
            if (before.other == duty[index]) {
                const int wait = taken.time - before.time;
                tally.gap(before.time, wait, tasks.place(taken.place), tasks.mayLeaveBus(taken.place, wait),
                          true);
            } else {
                const int minutes = tasks.travel(before.place, taken.place);
                const int wait = taken.time - before.time - minutes;
                const bool waitsFirst = tasks.waitsBeforeTransfer(before.place, taken.place);
                impossible += excessOf(0, wait) + (before.isOpen && taken.isOpen ? 0 : countedFault);
                ++pieces;
                tally.fault += excessOf(terms_.changeTime, wait);
                tally.transfer(waitsFirst ? 0 : minutes);
                tally.gap(waitsFirst ? before.time : before.time + minutes, wait,
                          tasks.place(waitsFirst ? before.place : taken.place), true, true);
                tally.transfer(waitsFirst ? minutes : 0);
            }
        }
        if (taken.empty > 0) {
            tally.move(taken.empty);
            tally.gap(info.departs - taken.pause, taken.pause, tasks.place(info.from),
                      tasks.mayLeaveBus(info.from, taken.pause), index > 0);
        }
        tally.trip(info);
        if (left.empty > 0) {
            tally.gap(info.arrives, left.pause, tasks.place(info.to), tasks.mayLeaveBus(info.to, left.pause),
                      index + 1 < duty.size());
            tally.move(left.empty);
        }
    }
    if (impossible > 0 && !isLenient) {
        return {.fault = Price::impossible};
    }
    tally.gap(last.time, ends.pauseHome, tasks.place(last.place), true, false);
    tally.transfer(ends.home);
    tally.signOff();

    const int worked = signsOff - signsOn - (tally.longestGap >= terms_.unpaidGap ? tally.longestGap : 0);
    const int nightExcess = excessOf(terms_.signOn + tally.driving + terms_.signOff, terms_.maxNightWork);
    const Minutes cost = agreement_.paidFor(Minutes(worked)) + agreement_.dutyCost + surcharges_[ends.depot] +
                         Minutes(tally.idle);
    return {minute * cost.count() + std::int64_t{2} * (pieces - 1 + routeChanges),
            impossible + tally.fault + excessOf(worked, terms_.maxWorked) +
                countedFault * excessOf(pieces, agreement_.maxPieces) +
                (nightExcess > 0 && touchesNight(ends.depot, signsOn, signsOff) ? nightExcess : 0),
            (tally.isSplit ? 100 : 0) - agreement_.maxSplits};
}

} // namespace homeward::duties
