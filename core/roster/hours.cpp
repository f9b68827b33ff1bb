#include "roster/hours.h"

#include "roster/standby.h"

namespace homeward::roster {

namespace {

using namespace std::chrono_literals;

/// The parts of a shift that lie within a time.
Hours partsIn(Interval time, const Shift& shift, const Rules& rules) {
    Hours hours;
    for (const DatedLeg& leg : shift.legs) {
        if (isStandby(leg)) {
            hours.standby += time.overlap({&leg == &shift.legs.front() ? shift.duty.begins : leg.departs,
                                           &leg == &shift.legs.back() ? shift.duty.ends : leg.arrives});
        } else {
            Minutes& sum =
                leg.kind == DatedLeg::Kind::Drive || leg.isEmptyRun() ? hours.driving : hours.otherWork;
            leg.forEachSpell([&](const Spell& spell) { sum += time.overlap(spell.atTheWheel()); });
        }
    }
    if (!isStandby(shift.legs.front())) {
        hours.otherWork += time.overlap({shift.duty.begins, shift.duty.begins + rules.signOn});
    }
    if (!isStandby(shift.legs.back())) {
        hours.otherWork += time.overlap({shift.duty.ends - rules.signOff, shift.duty.ends});
    }
    Minutes paid = time.overlap(shift.duty);
    for (const DutyLabel& label : shift.labels) {
        paid -= time.overlap(label.unpaid);
    }
    hours.waiting = std::max(0min, paid - hours.driving - hours.otherWork - hours.standby);
    return hours;
}

Hours hoursOn(Date date, const Shift& shift, const Roster& roster, const Zone& zone) {
    constexpr int saturday = 5;
    const Interval day = zone.intervalOf(DateRange::of(date));
    Hours hours = partsIn(day, shift, roster.rules);
    hours.night = partsIn({day.begins, zone.fromLocal(date + 6h)}, shift, roster.rules).total() +
                  partsIn({zone.fromLocal(date + 22h), day.ends}, shift, roster.rules).total();
    hours.weekend = weekdayOf(date) >= saturday ? hours.total() : 0min;
    hours.holiday = roster.unusual.contains(date) && roster.unusual.at(date).holiday ? hours.total() : 0min;
    hours.nightsAway = shift.endsAway && shift.duty.ends <= day.ends ? 1 : 0;
    return hours;
}

} // namespace

Hours Hours::operator+(const Hours& more) const {
    return {driving + more.driving,      otherWork + more.otherWork,
            waiting + more.waiting,      standby + more.standby,
            night + more.night,          weekend + more.weekend,
            holiday + more.holiday,      overContract + more.overContract,
            nightsAway + more.nightsAway};
}

std::vector<Hours> hoursOf(const Roster& roster, CrewId crew, std::span<const Shift> shifts) {
    const Zone& zone = roster.network.zoneOf(roster.crews[crew].depot);
    std::vector<Hours> days(roster.days);
    for (const Shift& shift : shifts) {
        const DateRange dates = zone.datesOf(shift.duty).within(roster.dates());
        for (Date date = dates.first; date < dates.end; ++date) {
            Hours& day = days[(date - roster.start).count()];
            day = day + hoursOn(date, shift, roster, zone);
        }
    }
    if (Limit left = contractHours(roster, crew)) {
        for (Hours& day : days) {
            day.overContract = std::max(0min, day.total() - *left);
            *left -= day.total() - day.overContract;
        }
    }
    return days;
}

Limit contractHours(const Roster& roster, CrewId crew) {
    const Crew& record = roster.crews[crew];
    int present = 0;
    for (Date date = roster.start; date < roster.end(); ++date) {
        present += record.isAbsentOn(date) ? 0 : 1;
    }
    return record.weeklyHours ? Limit(*record.weeklyHours * present / daysInWeek) : std::nullopt;
}

} // namespace homeward::roster
