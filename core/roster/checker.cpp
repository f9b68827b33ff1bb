#include "roster/checker.h"

#include "labour/judge.h"
#include "roster/seams.h"

#include <algorithm>

namespace homeward::roster {
namespace {

using labour::Rule;
using labour::translatable;

const Rule absenceRule{
    .key = "absence",
    .group = labour::Group::Line,
    .kind = labour::Kind::Length,
    .breach = translatable("Text", "%1 of work falls on leave or sick days, or outside employment")};

const Rule depotRule{.key = "depot",
                     .group = labour::Group::Line,
                     .kind = labour::Kind::Length,
                     .breach = translatable("Text", "%1 of work belongs to another depot")};

const Rule oneDutyRule{.key = "one_duty",
                       .group = labour::Group::Line,
                       .kind = labour::Kind::Count,
                       .breach = translatable("Text", "the day has more than one duty (%1 over)")};

const Rule missedRule{.key = "missed",
                      .group = labour::Group::Line,
                      .kind = labour::Kind::Length,
                      .breach = translatable("Text", "the crew arrives %1 after its next trip has left")};

/// In any other round trip the rule on layovers says so.
void findMissedRuns(labour::WorkLog& log, int index) {
    const DatedRoundTrip& work = log.roundTrip(index);
    for (std::size_t next = 1; next < work.legs.size() && (work.duty || work.isExtra()); ++next) {
        log.report(missedRule, work.legs[next].departs, work.legs[next - 1].arrives - work.legs[next].departs,
                   {index});
    }
}

/// A crew that falls ill away from home does no work by travelling back.
Interval untilLastDrive(const DatedRoundTrip& roundTrip, Interval away) {
    away.ends = away.begins;
    for (const DatedLeg& leg : roundTrip.legs) {
        if (leg.kind == DatedLeg::Kind::Drive) {
            away.ends = leg.arrives;
        }
    }
    return away;
}

void sortByDeparture(std::vector<Checker::Worked>& work) {
    std::ranges::stable_sort(work, {}, [](const Checker::Worked& each) { return each.roundTrip->departs(); });
}

} // namespace

Checker::Checker(const Roster& roster, const Timeline& others)
    : roster_(roster), others_(others), horizon_(horizonOf(roster, others)),
      work_(decltype(work_)::like(roster.crews)) {
    const auto add = [&](const OutsideWork& each, std::optional<int> index) {
        work_[each.crew].push_back(
            {each.worked ? worked_.emplace_back(each.worked).get() : each.roundTrip, index, each.roundTrip});
    };
    for (const OutsideWork& outside : outsideWork(roster, others, horizon_)) {
        add(outside, std::nullopt);
    }
    for (int index = 0; const RosteredRoundTrip& roundTrip : roster.roundTrips) {
        if (roundTrip.crew != noCrew) {
            add({&roundTrip, roundTrip.crew,
                 asWorked(roundTrip, roundTrip.event, roster.facts, roster.rules)},
                index);
        }
        ++index;
    }
    std::ranges::for_each(work_, sortByDeparture);
}

labour::WorkLog Checker::logOf(CrewId crew, const std::vector<Worked>& work) const {
    std::vector<labour::WorkLog::Entry> entries;
    std::ranges::transform(work, std::back_inserter(entries), [](const Worked& worked) {
        return labour::WorkLog::Entry{worked.roundTrip, worked.index.has_value(), worked.planned};
    });
    return {std::move(entries), roster_.crews[crew].datesOff(), horizon_,
            roster_.network.zoneOf(roster_.crews[crew].depot)};
}

std::vector<Breach> Checker::breachesOf(CrewId id, std::vector<Worked> work) const {
    const Crew& crew = roster_.crews[id];
    sortByDeparture(work);
    labour::WorkLog log = logOf(id, work);
    const std::vector<Interval> absences = crew.timesOff(log.zone());
    for (int index = 0; index < log.count(); ++index) {
        const Interval away = log.away(index);
        // Before its last repair, the crew may have belonged to the other depot.
        if (log.roundTrip(index).depot != crew.depot &&
            roster_.dateOf(log.roundTrip(index)) >= roster_.currentFrom &&
            log.roundTrip(index).departs() >= roster_.mendedAt) {
            log.report(depotRule, log.roundTrip(index).departs(), away.length(), {index});
        }
        if (index > 0 && log.roundTrip(index).isWholeDuty() && log.roundTrip(index - 1).isWholeDuty() &&
            log.roundTrip(index).duty->date == log.roundTrip(index - 1).duty->date) {
            log.report(oneDutyRule, away.begins, 1, {index - 1, index});
        }
        if (work[index].planned != work[index].roundTrip) {
            findMissedRuns(log, index);
        }
        for (std::size_t which = 0; which < absences.size(); ++which) {
            const Interval absent = absences[which];
            const bool fellIllAway = which < crew.absences.size() && crew.absences[which].isSick &&
                                     log.roundTrip(index).departs() < absent.begins;
            const Interval atWork = fellIllAway ? untilLastDrive(log.roundTrip(index), away) : away;
            log.report(absenceRule, std::max(away.begins, absent.begins), atWork.overlap(absent), {index});
        }
    }
    labour::judge(log, crew.terms);
    labour::judge(log);

    std::vector<Breach> breaches;
    for (const labour::Finding& finding : log.findings()) {
        std::optional<int> last;
        for (const int party : finding.parties) {
            last = std::max(last, work[party].index);
        }
        const Worked& first = work[*finding.parties.begin()];
        const bool wentOtherwise = first.planned != nullptr && first.planned != first.roundTrip;
        const bool isTheCrews =
            finding.rule == &absenceRule || finding.rule == &depotRule || labour::isTerm(*finding.rule);
        breaches.push_back({id, log.zone().dateAt(finding.when), finding.rule, finding.shortfall, *last,
                            finding.parties.size() == 1 && !isTheCrews && !wentOtherwise});
    }
    std::ranges::stable_sort(breaches, {}, &Breach::date);
    return breaches;
}

std::vector<Breach> check(const Roster& roster, const Timeline& others) {
    // Where the rules change, the later roster's judge the seam.
    Timeline binding;
    for (int index = 0; index < others.size(); ++index) {
        if (others[index].start >= roster.end() && others[index].rules != roster.rules) {
            break;
        }
        binding.insertShared(others, index);
    }
    const Checker checker(roster, binding);
    std::vector<Breach> all;
    for (const CrewId crew : roster.crews.ids()) {
        std::ranges::copy(checker.breachesOf(crew, checker.workOf(crew)), std::back_inserter(all));
    }
    return all;
}

} // namespace homeward::roster
