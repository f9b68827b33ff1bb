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
    for (const OutsideWork& outside : outsideWork(roster, others, horizon_)) {
        work_[outside.crew].push_back({outside.roundTrip, std::nullopt});
    }
    for (int index = 0; const RosteredRoundTrip& roundTrip : roster.roundTrips) {
        if (roundTrip.crew != noCrew) {
            work_[roundTrip.crew].push_back({&roundTrip, index});
        }
        ++index;
    }
    std::ranges::for_each(work_, sortByDeparture);
}

labour::WorkLog Checker::logOf(CrewId crew, const std::vector<Worked>& work) const {
    std::vector<labour::WorkLog::Entry> entries;
    std::ranges::transform(work, std::back_inserter(entries), [](const Worked& worked) {
        return labour::WorkLog::Entry{worked.roundTrip, worked.index.has_value()};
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
        const bool isTheCrews =
            finding.rule == &absenceRule || finding.rule == &depotRule || labour::isTerm(*finding.rule);
        breaches.push_back({id, log.zone().dateAt(finding.when), finding.rule, finding.shortfall, *last,
                            finding.parties.size() == 1 && !isTheCrews});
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
