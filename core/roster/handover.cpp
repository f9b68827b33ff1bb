#include "roster/handover.h"

#include "roster/shifts.h"
#include "roster/standby.h"

#include <list>
#include <map>
#include <string_view>

namespace homeward::roster {

namespace {

using Cause = Hindrance::Cause;
using Worked = Checker::Worked;

/// The index of new work that is on trial, so that the checker takes it for the roster's own.
constexpr int onTrial = -1;

/// By rule, since minutes and counts do not add up.
std::map<const labour::Rule*, long long> shortfallsOf(const std::vector<Breach>& breaches) {
    std::map<const labour::Rule*, long long> sums;
    for (const Breach& breach : breaches) {
        sums[breach.rule] +=
            breach.isInOneRoundTrip && breach.roundTrip != onTrial ? 0 : breach.shortfall.count();
    }
    return sums;
}

/// One crew's work as it would be.
class Trial {
public:
    Trial(const Checker& checker, CrewId crew, std::vector<Worked> added, const Work& givenUp)
        : checker_(checker), roster_(checker.roster()), crew_(crew), added_(std::move(added)) {
        for (const Worked& own : checker.workOf(crew)) {
            if (!own.index && isStandby(own.roundTrip->legs.front())) {
                keepWhatIsLeft(RosteredRoundTrip{*own.roundTrip});
            } else if (!own.index || std::ranges::count(givenUp, *own.index) == 0) {
                kept_.push_back(own);
            }
        }
    }

    std::optional<Hindrance> hindrance() const {
        for (const Worked& each : added_) {
            if (const auto plain = plainHindranceTo(*each.roundTrip)) {
                return plain;
            }
        }
        std::vector<Worked> work = kept_;
        work.insert(work.end(), added_.begin(), added_.end());
        const std::vector<Breach> breaches = checker_.breachesOf(crew_, work);
        if (breaches.empty()) {
            return std::nullopt;
        }
        const std::vector<Breach> known = checker_.breachesOf(crew_, kept_);
        auto before = shortfallsOf(known);
        auto after = shortfallsOf(breaches);
        const Breach* worst = nullptr;
        for (const Breach& breach : breaches) {
            const auto isIt = [&](const Breach& old) {
                return old.rule == breach.rule && old.date == breach.date &&
                       old.shortfall == breach.shortfall;
            };
            if (after[breach.rule] > before[breach.rule] &&
                (worst == nullptr ||
                 (std::ranges::none_of(known, isIt) && rankOf(breach) < rankOf(*worst)))) {
                worst = &breach;
            }
        }
        return worst == nullptr ? std::nullopt : std::optional(explained(*worst));
    }

private:
    /// The rules that look least far are the easiest to follow.
    static std::size_t rankOf(const Breach& breach) { return breach.rule->family.index(); }

    void keepWhatIsLeft(std::optional<RosteredRoundTrip> standby) {
        for (const Worked& each : added_) {
            standby = standby ? cutShort(*standby, *each.roundTrip, roster_.rules) : standby;
        }
        if (standby) {
            kept_.push_back({&standbys_.emplace_back(*standby), std::nullopt});
        }
    }

    std::optional<Hindrance> plainHindranceTo(const DatedRoundTrip& roundTrip) const {
        const Crew& crew = roster_.crews[crew_];
        if (roundTrip.isStranded || roundTrip.depot != crew.depot) {
            return Hindrance{roundTrip.isStranded ? Cause::Stranded : Cause::OtherDepot, crew_};
        }
        for (const Interval absent : crew.timesOff(roster_.network.zoneOf(crew.depot))) {
            if (absent.overlap(roundTrip.away(roster_.rules)) > Minutes(0)) {
                return Hindrance{Cause::Absent, crew_, absent};
            }
        }
        for (const Worked& own : kept_) {
            if (own.roundTrip->departs() < roundTrip.arrives() &&
                roundTrip.departs() < own.roundTrip->arrives()) {
                return Hindrance{Cause::Busy, crew_, own.roundTrip->away(roster_.rules)};
            }
        }
        return std::nullopt;
    }

    /// To the rules, work on both sides of too short a rest is one long shift. A dispatcher sees the rest.
    Hindrance explained(const Breach& breach) const {
        const Minutes needed = roster_.rules.shortestRest();
        const bool isOfRest = breach.rule->key == std::string_view("rest");
        const Interval added = added_.front()
                                   .roundTrip->away(roster_.rules)
                                   .joinedWith(added_.back().roundTrip->away(roster_.rules));
        Interval before{added.begins - needed, added.begins};
        Interval after{added.ends, added.ends + needed};
        for (const Worked& own : kept_) {
            const Interval away = own.roundTrip->away(roster_.rules);
            before.begins = away.begins < added.begins ? std::max(before.begins, away.ends) : before.begins;
            after.ends = away.begins >= added.begins ? std::min(after.ends, away.begins) : after.ends;
        }
        for (const Interval rest : {before, after}) {
            if (rest.length() < needed && rest.length() > (isOfRest ? Minutes(0) : needed / 3) &&
                (isOfRest || std::holds_alternative<labour::InShift>(breach.rule->family))) {
                return {Cause::ShortRest, crew_, rest};
            }
        }
        return {Cause::Rule, crew_, {}, breach.rule, breach.shortfall};
    }

    const Checker& checker_;
    const Roster& roster_;
    CrewId crew_;
    std::vector<Worked> added_;
    std::vector<Worked> kept_;
    std::list<RosteredRoundTrip> standbys_; ///< Those that `kept_` points to.
};

bool isLocked(const Roster& roster, const Work& work) {
    return std::ranges::any_of(work, [&](int index) { return roster.roundTrips[index].isLocked; });
}

Interval timeOf(const Roster& roster, const Work& work) {
    return {roster.roundTrips[work.front()].departs(), roster.roundTrips[work.back()].arrives()};
}

Handover exchange(const Checker& checker, CrewId to, const Work& work, const Work& back) {
    const Roster& roster = checker.roster();
    Handover made{roster.roundTrips[work.front()].crew, to, work, back};
    if (isLocked(roster, work) || isLocked(roster, back)) {
        made.hindrance = {Cause::Locked, isLocked(roster, work) ? made.from : to};
    } else if (to != noCrew) {
        made.hindrance = hindranceTo(checker, to, work, back);
    }
    if (!made.hindrance && made.from != noCrew && !back.empty()) {
        made.hindrance = hindranceTo(checker, made.from, back, work);
    }
    return made;
}

} // namespace

std::optional<Hindrance> hindranceTo(const Checker& checker, CrewId crew, const Work& taken,
                                     const Work& givenUp) {
    std::vector<Worked> added;
    std::ranges::transform(taken, std::back_inserter(added), [&](int index) {
        return Worked{&checker.roster().roundTrips[index], index};
    });
    return Trial(checker, crew, std::move(added), givenUp).hindrance();
}

std::optional<Hindrance> hindranceToStandby(const Checker& checker, CrewId crew, Interval span,
                                            const Work& givenUp) {
    const RosteredRoundTrip standby = standbyFor(checker.roster(), crew, span);
    return Trial(checker, crew, {{&standby, onTrial}}, givenUp).hindrance();
}

std::optional<Hindrance> hindranceToNew(const Checker& checker, CrewId crew, const DatedRoundTrip& work) {
    return Trial(checker, crew, {{&work, onTrial}}, {}).hindrance();
}

Handover offerSwap(const Checker& checker, CrewId to, const Work& work) {
    const Roster& roster = checker.roster();
    std::set<int> back;
    for (const Shift& shift : to == noCrew ? std::vector<Shift>() : shiftsOf(checker, to)) {
        if (shift.date == roster.dateOf(roster.roundTrips[work.front()]) ||
            shift.duty.overlap(timeOf(roster, work)) > Minutes(0)) {
            back.insert(shift.roundTrips.begin(), shift.roundTrips.end());
        }
    }
    return exchange(checker, to, work, {back.begin(), back.end()});
}

Handover offer(const Checker& checker, CrewId to, const Work& work) {
    const Roster& roster = checker.roster();
    Handover beside = exchange(checker, to, work, {});
    if (!beside.hindrance || !mayBeForced(beside)) {
        return beside;
    }
    Work overlapped;
    for (const Worked& own : checker.workOf(to)) {
        if (own.index && timeOf(roster, work).overlap(timeOf(roster, {*own.index})) > Minutes(0)) {
            overlapped.push_back(*own.index);
        }
    }
    // To take uncovered work by uncovering other work gains nothing.
    if (beside.from != noCrew) {
        for (const Handover& swap : {exchange(checker, to, work, overlapped), offerSwap(checker, to, work)}) {
            if (!swap.hindrance) {
                return swap;
            }
        }
    }
    beside.back = overlapped;
    if (isLocked(roster, overlapped)) {
        beside.hindrance = {Cause::Locked, to};
    }
    return beside;
}

Handover offerSwapOfDays(const Checker& checker, CrewId one, CrewId another, const DateSet& dates) {
    const auto workOf = [&](CrewId crew) {
        std::set<int> work;
        for (const Shift& shift : shiftsOf(checker, crew)) {
            if (dates.contains(shift.date)) {
                work.insert(shift.roundTrips.begin(), shift.roundTrips.end());
            }
        }
        return Work(work.begin(), work.end());
    };
    if (workOf(one).empty()) {
        std::swap(one, another);
    }
    return workOf(one).empty() ? Handover() : exchange(checker, another, workOf(one), workOf(another));
}

bool mayBeForced(const Handover& handover) {
    return !handover.hindrance ||
           (handover.hindrance->cause != Cause::Stranded && handover.hindrance->cause != Cause::Locked);
}

void carryOut(Roster& roster, const Handover& handover, bool isByHand) {
    const auto give = [&](const Work& work, CrewId crew) {
        for (const int index : work) {
            roster.roundTrips[index].crew = crew;
            roster.roundTrips[index].isByHand = isByHand && crew != noCrew;
            std::vector<RosteredRoundTrip> left;
            for (const RosteredRoundTrip& standby : roster.standbys) {
                if (const auto rest = standby.crew == crew
                                          ? cutShort(standby, roster.roundTrips[index], roster.rules)
                                          : standby) {
                    left.push_back(*rest);
                }
            }
            roster.standbys = std::move(left);
        }
    };
    give(handover.work, handover.to);
    give(handover.back, handover.from);
}

} // namespace homeward::roster
