#include "roster/shifts.h"

namespace homeward::roster {

std::vector<Shift> shiftsOf(const Checker& checker, CrewId crew) {
    return shiftsOf(checker, crew, checker.workOf(crew), checker.roster().dates());
}

std::vector<Shift> shiftsOf(const Checker& checker, CrewId crew, const std::vector<Checker::Worked>& work,
                            DateRange touched) {
    const Roster& roster = checker.roster();
    const labour::WorkLog log = checker.logOf(crew, work);
    const Interval dates = log.zone().intervalOf(touched);
    const auto idOf = [&](const labour::WorkLog::WorkedLeg& each) {
        const Checker::Worked& own = work[each.roundTrip];
        return LegId{own.planned->event, static_cast<int>(each.leg - own.roundTrip->legs.data())};
    };
    std::vector<Shift> shifts;
    for (const labour::WorkLog::Shift& logged : log.shifts()) {
        const labour::WorkLog::WorkedLeg& last = logged.legs.back();
        Shift shift{roster.network.zones[logged.legs.front().leg->from].dateAt(logged.duty.begins),
                    logged.duty,
                    {},
                    {},
                    last.leg != &log.roundTrip(last.roundTrip).legs.back()};
        shift.planned = logged.planned;
        shift.first = idOf(logged.legs.front());
        shift.last = idOf(last);
        for (const int party : logged.parties) {
            if (work[party].index) {
                shift.roundTrips.push_back(*work[party].index);
            }
            if (const auto& label = log.roundTrip(party).duty) {
                shift.labels.push_back(*label);
            }
        }
        if (shift.roundTrips.empty() && shift.duty.overlap(dates) == Minutes(0)) {
            continue;
        }
        for (const labour::WorkLog::WorkedLeg& worked : logged.legs) {
            // The log has a leg in parts where the times of its breaks are known.
            if (shift.legs.empty() || worked.departs == worked.leg->departs) {
                shift.legs.push_back(*worked.leg);
            }
        }
        // The first departure may be just after the first midnight.
        shift.date = shift.roundTrips.empty() ? shift.date : std::max(shift.date, roster.start);
        if (logged.startsAtHome && log.roundTrip(logged.legs.front().roundTrip).duty) {
            shift.date = shift.labels.front().date;
        }
        shifts.push_back(std::move(shift));
    }
    return shifts;
}

std::vector<Shift> uncoveredShifts(const Roster& roster) {
    std::vector<Shift> shifts;
    for (int index = 0; const RosteredRoundTrip& each : roster.roundTrips) {
        if (each.crew == noCrew) {
            shifts.push_back({roster.dateOf(each),
                              each.away(roster.rules),
                              each.legs,
                              {index},
                              false,
                              each.duty ? std::vector{*each.duty} : std::vector<DutyLabel>()});
        }
        ++index;
    }
    return shifts;
}

} // namespace homeward::roster
