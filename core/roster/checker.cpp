#include "roster/checker.h"

#include "labour/judge.h"
#include "roster/seams.h"

#include <algorithm>
#include <map>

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

const Rule linesRule{.key = "lines",
                     .group = labour::Group::Line,
                     .kind = labour::Kind::Length,
                     .breach =
                         translatable("Text", "%1 of driving is on a line that the crew may not drive")};

struct Worked {
    const DatedRoundTrip* roundTrip;
    std::optional<int> index; ///< In the roster, if it is the roster's own.
};

class Checker {
public:
    Checker(const Roster& roster, Others others)
        : roster_(roster), horizon_(horizonOf(roster, others)), work_(Work::like(roster.crews)) {
        for (const OutsideWork& outside : outsideWork(roster, others, horizon_)) {
            work_[outside.crew].push_back({outside.roundTrip, std::nullopt});
        }
        for (int index = 0; const RosteredRoundTrip& roundTrip : roster.roundTrips) {
            if (roundTrip.crew != noCrew) {
                work_[roundTrip.crew].push_back({&roundTrip, index});
            }
            ++index;
        }
    }

    const std::vector<Worked>& workOf(CrewId crew) const { return work_[crew]; }

    std::vector<Breach> breachesOf(CrewId id, std::vector<Worked> work) const {
        const Crew& crew = roster_.crews[id];
        const Zone& zone = roster_.network.zoneOf(crew.depot);
        std::ranges::stable_sort(work, {}, [](const Worked& worked) { return worked.roundTrip->departs(); });
        std::vector<labour::WorkLog::Entry> entries;
        std::ranges::transform(work, std::back_inserter(entries), [](const Worked& worked) {
            return labour::WorkLog::Entry{worked.roundTrip, worked.index.has_value()};
        });
        const std::vector<DateRange> absences = crew.datesOff();

        labour::WorkLog log(std::move(entries), absences, horizon_, zone);
        for (int index = 0; index < log.count(); ++index) {
            const Interval away = log.away(index);
            // Before its last repair, the crew may have belonged to the other depot.
            if (log.roundTrip(index).depot != crew.depot &&
                roster_.dateOf(log.roundTrip(index)) >= roster_.currentFrom) {
                log.report(depotRule, log.roundTrip(index).departs(), away.length(), {index});
            }
            for (const DatedLeg& leg : log.roundTrip(index).legs) {
                if (leg.kind == DatedLeg::Kind::Drive && !crew.mayDrive({leg.from, leg.to})) {
                    log.report(linesRule, leg.departs, leg.driving(), {index});
                }
            }
            for (const DateRange dates : absences) {
                const Interval absent = zone.intervalOf(dates);
                log.report(absenceRule, std::max(away.begins, absent.begins), away.overlap(absent), {index});
            }
        }
        labour::judge(log);

        std::vector<Breach> breaches;
        for (const labour::Finding& finding : log.findings()) {
            std::optional<int> last;
            for (const int party : finding.parties) {
                last = std::max(last, work[party].index);
            }
            const bool isTheCrews =
                finding.rule == &absenceRule || finding.rule == &depotRule || finding.rule == &linesRule;
            breaches.push_back({id, zone.dateAt(finding.when), finding.rule, finding.shortfall, *last,
                                finding.parties.size() == 1 && !isTheCrews});
        }
        std::ranges::stable_sort(breaches, {}, &Breach::date);
        return breaches;
    }

private:
    using Work = ById<CrewId, std::vector<Worked>>;

    const Roster& roster_;
    labour::Horizon horizon_;
    Work work_;
};

/// By rule, since minutes and counts do not add up.
std::map<const Rule*, long long> shortfallsOf(const std::vector<Breach>& breaches) {
    std::map<const Rule*, long long> sums;
    for (const Breach& breach : breaches) {
        sums[breach.rule] += breach.isInOneRoundTrip ? 0 : breach.shortfall.count();
    }
    return sums;
}

} // namespace

std::vector<Breach> check(const Roster& roster, Others others) {
    // Where the rules change, the later roster's judge the seam.
    const auto changesTheRules = [&](const Roster& other) {
        return other.start >= roster.end() && other.rules != roster.rules;
    };
    const Checker checker(roster, {others.begin(), std::ranges::find_if(others, changesTheRules)});
    std::vector<Breach> all;
    for (const CrewId crew : roster.crews.ids()) {
        std::ranges::copy(checker.breachesOf(crew, checker.workOf(crew)), std::back_inserter(all));
    }
    return all;
}

ById<CrewId, bool> whoCouldTake(const Roster& roster, int roundTrip, Others others) {
    const Checker checker(roster, others);
    ById<CrewId, bool> could;
    for (const CrewId crew : roster.crews.ids()) {
        std::vector<Worked> work = checker.workOf(crew);
        std::erase_if(work, [&](const Worked& worked) { return worked.index == roundTrip; });
        auto without = shortfallsOf(checker.breachesOf(crew, work));
        work.push_back({&roster.roundTrips[roundTrip], roundTrip});
        could.add(!roster.roundTrips[roundTrip].isStranded &&
                  std::ranges::all_of(shortfallsOf(checker.breachesOf(crew, work)),
                                      [&](const auto& with) { return with.second <= without[with.first]; }));
    }
    return could;
}

} // namespace homeward::roster
