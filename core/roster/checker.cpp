#include "roster/checker.h"

#include <algorithm>
#include <map>
#include <set>

namespace homeward::roster {
namespace {

using namespace std::chrono_literals;

/// A tour by its index in the roster, or by a negative number if it is history.
using Work = std::vector<std::pair<int, const Tour*>>;

/// A stretch of time, and the tours that have a part in it.
struct Spell {
    Moment begins{};
    Moment ends{};
    Minutes amount{};
    std::set<int> tours;
};

class CrewChecker {
public:
    CrewChecker(const Roster& roster, int crew, Work work)
        : roster_(roster), rules_(roster.rules), crew_(crew), zone_(roster.zones[roster.crews[crew].depot]),
          work_(std::move(work)) {
        std::ranges::stable_sort(work_, {}, [](const auto& entry) { return entry.second->out.departs; });
    }

    std::vector<Breach> run() {
        checkEachTour();
        checkHomeTime();
        checkShifts();
        checkWeeks();
        std::ranges::stable_sort(breaches_, {}, &Breach::date);
        return std::move(breaches_);
    }

private:
    Minutes restBetween(Moment arrives, Moment departs) const {
        return departs - arrives - rules_.signOff - rules_.signOn;
    }

    void report(Rule rule, Minutes shortfall, Moment when, const std::set<int>& tours) {
        // What lies wholly in history was the earlier roster's to report.
        if (shortfall > 0min && !tours.empty() && *tours.rbegin() >= 0) {
            breaches_.push_back({crew_, zone_.dateAt(when), rule, shortfall, *tours.rbegin(),
                                 tours.size() == 1 && rule != Rule::Absence && rule != Rule::Depot});
        }
    }

    void limit(Rule rule, Limit most, const Spell& spell) {
        if (most) {
            report(rule, spell.amount - *most, spell.begins, spell.tours);
        }
    }

    void checkEachTour() {
        const Crew& crew = roster_.crews[crew_];
        for (const auto& [index, tour] : work_) {
            report(Rule::Layover, rules_.minLayover - (tour->back.departs - tour->out.arrives),
                   tour->out.arrives, {index});
            report(Rule::Rest,
                   tour->sleepsOver ? rules_.rest - restBetween(tour->out.arrives, tour->back.departs) : 0min,
                   tour->out.arrives, {index});
            report(Rule::Depot, tour->depot == crew.depot ? 0min : roster_.awayOn(*tour), tour->out.departs,
                   {index});
            for (const Absence& absence : crew.absences) {
                const Moment from = std::max(tour->out.departs - rules_.signOn, zone_.startOf(absence.first));
                const Moment to = std::min(tour->back.arrives + rules_.signOff,
                                           zone_.startOf(absence.last + std::chrono::days(1)));
                report(Rule::Absence, to - from, from, {index});
            }
        }
    }

    void checkHomeTime() {
        std::vector<Spell> weeks;
        int lastHome = 0;
        for (const auto& [index, tour] : work_) {
            const Minutes atHome =
                weeks.empty() ? Minutes::max() : tour->out.departs - rules_.signOn - weeks.back().ends;
            if (!weeks.empty() && rules_.maxShift) {
                const Minutes turnaround = atHome + rules_.signOn + rules_.signOff;
                report(Rule::Layover, atHome >= rules_.rest ? 0min : rules_.minLayover - turnaround,
                       tour->out.departs, {lastHome, index});
            } else if (!weeks.empty()) {
                report(Rule::Rest, rules_.rest - atHome, tour->out.departs, {lastHome, index});
            }
            if (atHome >= rules_.weeklyRest.value_or(Minutes::max())) {
                weeks.push_back({tour->out.departs - rules_.signOn, Moment::min(), {}, {}});
            }
            Spell& week = weeks.back();
            lastHome = tour->back.arrives + rules_.signOff > week.ends ? index : lastHome;
            week.ends = std::max(week.ends, tour->back.arrives + rules_.signOff);
            week.tours.insert(index);
        }
        for (const Spell& week : rules_.weeklyRest ? weeks : std::vector<Spell>()) {
            report(Rule::WeeklyRest, week.ends - week.begins - 144h, week.begins + 144h, week.tours);
        }
    }

    void checkShifts() {
        std::multimap<Moment, std::pair<int, const DatedLeg*>> legs;
        for (const auto& [index, tour] : work_) {
            legs.insert(
                {{tour->out.departs, {index, &tour->out}}, {tour->back.departs, {index, &tour->back}}});
        }
        std::vector<Spell> shifts;
        for (const auto& [departs, entry] : legs) {
            if (shifts.empty() || departs - rules_.signOn - shifts.back().ends >= rules_.rest) {
                shifts.push_back({departs - rules_.signOn, departs, {}, {}});
            }
            shifts.back().ends = std::max(shifts.back().ends, entry.second->arrives + rules_.signOff);
            shifts.back().amount += entry.second->arrives - departs;
            shifts.back().tours.insert(entry.first);
        }
        Moment reportedUpTo = Moment::min();
        for (const Spell& shift : shifts) {
            limit(Rule::MaxDriving, rules_.maxDriving, shift);
            limit(Rule::MaxShift, rules_.maxShift,
                  {shift.begins, shift.ends, shift.ends - shift.begins, shift.tours});
            if (!rules_.maxSevenDayDuty || shift.begins < reportedUpTo) {
                continue;
            }
            // The fullest seven days always begin with a shift. One report covers them.
            Spell duty{shift.begins, shift.begins + oneWeek, {}, {}};
            for (const Spell& later : shifts) {
                if (later.begins >= duty.begins && later.begins < duty.ends) {
                    duty.amount += std::min(later.ends, duty.ends) - later.begins;
                    duty.tours.insert(later.tours.begin(), later.tours.end());
                }
            }
            const std::size_t before = breaches_.size();
            limit(Rule::SevenDayDuty, rules_.maxSevenDayDuty, duty);
            reportedUpTo =
                breaches_.size() > before && !breaches_.back().isInOneTour ? duty.ends : reportedUpTo;
        }
    }

    Spell drivingIn(Date first, Date end) const {
        Spell spell{zone_.startOf(first), zone_.startOf(end), {}, {}};
        for (const auto& [index, tour] : work_) {
            for (const DatedLeg* leg : {&tour->out, &tour->back}) {
                if (const Minutes part =
                        std::min(leg->arrives, spell.ends) - std::max(leg->departs, spell.begins);
                    part > 0min) {
                    spell.amount += part;
                    spell.tours.insert(index);
                }
            }
        }
        return spell;
    }

    void checkWeeks() {
        const std::chrono::weeks week(1);
        const Date first = roster_.start - std::chrono::days(weekdayOf(roster_.start));
        Moment last = Moment::min();
        for (const auto& [index, tour] : work_) {
            last = std::max(last, tour->back.arrives);
        }
        for (Date monday = first; zone_.startOf(monday) < last; monday += week) {
            limit(Rule::WeekDriving, rules_.maxWeekDriving, drivingIn(monday, monday + week));
            limit(Rule::FortnightDriving, rules_.maxFortnightDriving,
                  drivingIn(monday - week, monday + week));
        }
    }

    const Roster& roster_;
    const Rules& rules_;
    int crew_;
    const Zone& zone_;
    Work work_;
    std::vector<Breach> breaches_;
};

std::vector<Work> workByCrew(const Roster& roster) {
    std::vector<Work> work(roster.crews.size());
    int index = -static_cast<int>(roster.history.size());
    for (const auto* tours : {&roster.history, &roster.tours}) {
        for (const Tour& tour : *tours) {
            if (tour.crew != noCrew) {
                work[tour.crew].emplace_back(index, &tour);
            }
            ++index;
        }
    }
    return work;
}

} // namespace

std::vector<Breach> check(const Roster& roster) {
    std::vector<Breach> all;
    for (int crew = 0; Work & work : workByCrew(roster)) {
        std::ranges::copy(CrewChecker(roster, crew++, std::move(work)).run(), std::back_inserter(all));
    }
    return all;
}

std::vector<bool> whoCouldTake(const Roster& roster, int tour) {
    std::vector<bool> could;
    for (Work& work : workByCrew(roster)) {
        const auto shortfall = [&, crew = static_cast<int>(could.size())] {
            Minutes sum{};
            for (const Breach& breach : CrewChecker(roster, crew, work).run()) {
                sum += breach.isInOneTour ? 0min : breach.shortfall;
            }
            return sum;
        };
        std::erase_if(work, [&](const auto& entry) { return entry.first == tour; });
        const Minutes without = shortfall();
        work.emplace_back(tour, &roster.tours[tour]);
        could.push_back(shortfall() <= without);
    }
    return could;
}

} // namespace homeward::roster
