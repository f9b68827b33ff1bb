#include "roster/hours.h"

#include "roster/periods.h"

namespace homeward::roster {
namespace {

using namespace std::chrono_literals;

constexpr int firstDayOfWeekend = 5;

Hours partsIn(Interval time, std::span<const Period> periods) {
    Hours hours;
    for (const auto& [kind, own] : periods) {
        const Minutes part = time.overlap(own);
        switch (kind) {
        case Period::Kind::Driving: hours.driving += part; break;
        case Period::Kind::OtherWork: hours.otherWork += part; break;
        case Period::Kind::Break:
        case Period::Kind::Waiting: hours.waiting += part; break;
        case Period::Kind::Standby: hours.standby += part; break;
        case Period::Kind::Unpaid: break;
        }
    }
    return hours;
}

/// What the agreement pays on top of the time worked. It guarantees nothing for a standby, a hire or a piece
/// alone.
Minutes topUpOf(const Shift& shift, std::span<const Period> periods, const labour::Agreement& agreement) {
    const bool isUsual = shift.labels.empty()
                             ? std::ranges::count(shift.legs, DatedLeg::Kind::Drive, &DatedLeg::kind) > 0
                             : std::ranges::count(shift.labels, false, &DutyLabel::isPart) > 0;
    const Minutes worked = partsIn(shift.duty, periods).total();
    return agreement.paidFor(worked) - (isUsual ? worked : std::max(worked, agreement.minPaid));
}

std::vector<Hours> hoursOnDates(DateRange all, std::span<const Shift> shifts, const Roster& roster,
                                const Zone& zone) {
    std::vector<Hours> days(all.days());
    for (const Shift& shift : shifts) {
        const std::vector<Period> periods = periodsOf(shift);
        const DateRange dates = zone.datesOf(shift.duty).within(all);
        for (Date date = dates.first; date < dates.end; ++date) {
            const Interval day = zone.intervalOf(DateRange::of(date));
            Hours hours = partsIn(day, periods);
            hours.night = partsIn({day.begins, zone.fromLocal(date + 6h)}, periods).total() +
                          partsIn({zone.fromLocal(date + 22h), day.ends}, periods).total();
            hours.weekend = weekdayOf(date) >= firstDayOfWeekend ? hours.total() : 0min;
            hours.holiday =
                roster.unusual.contains(date) && roster.unusual.at(date).holiday ? hours.total() : 0min;
            hours.nightsAway = shift.endsAway && shift.duty.ends <= day.ends ? 1 : 0;
            hours.paid = hours.total() + hours.standby +
                         (shift.duty.begins >= day.begins ? topUpOf(shift, periods, roster.rules) : 0min);
            Hours& sum = days[(date - all.first).count()];
            sum = sum + hours;
        }
    }
    return days;
}

/// A week's hours are owed in equal parts on the weekdays that the crew works, or else from Monday to Friday.
Minutes owedOn(Date date, const Crew& crew) {
    const Weekdays days = crew.terms.worksOn == Weekdays::daily() ? Weekdays::range(0, firstDayOfWeekend - 1)
                                                                  : crew.terms.worksOn;
    if (!crew.weeklyHours || !days.has(weekdayOf(date)) || !crew.isEmployedOn(date)) {
        return 0min;
    }
    int earlier = 0;
    for (int day = 0; day < weekdayOf(date); ++day) {
        earlier += days.has(day) ? 1 : 0;
    }
    return *crew.weeklyHours * (earlier + 1) / days.count() - *crew.weeklyHours * earlier / days.count();
}

void noteAbsence(Hours& hours, Date date, const Crew& crew, const DateSet& credited) {
    for (const Absence& absence : crew.absences) {
        if (absence.dates().contains(date) && absence.isSick) {
            hours.daysIll = 1;
        } else if (absence.dates().contains(date)) {
            hours.halfDaysOfLeave = std::min(2, hours.halfDaysOfLeave + (absence.isHalfDay() ? 1 : 2));
        }
    }
    // A day of illness during leave is not leave as well.
    hours.halfDaysOfLeave = hours.daysIll > 0 ? 0 : hours.halfDaysOfLeave;
    hours.contract = hours.daysIll > 0 || credited.contains(date)
                         ? 0min
                         : owedOn(date, crew) * (2 - hours.halfDaysOfLeave) / 2;
}

void countOverContract(std::span<Hours> week) {
    Minutes left{};
    std::ranges::for_each(week, [&](const Hours& day) { left += day.contract; });
    for (Hours& day : week) {
        day.overContract = std::max(0min, day.total() - left);
        left -= day.total() - day.overContract;
    }
}

} // namespace

Hours Hours::operator+(const Hours& more) const {
    return {driving + more.driving,
            otherWork + more.otherWork,
            waiting + more.waiting,
            standby + more.standby,
            night + more.night,
            weekend + more.weekend,
            holiday + more.holiday,
            overContract + more.overContract,
            nightsAway + more.nightsAway,
            planned + more.planned,
            paid + more.paid,
            contract + more.contract,
            halfDaysOfLeave + more.halfDaysOfLeave,
            daysIll + more.daysIll};
}

std::vector<Hours> hoursOf(const Checker& checker, CrewId crew, std::span<const Shift> shifts,
                           const DateSet& credited) {
    const Roster& roster = checker.roster();
    const Crew& record = roster.crews[crew];
    const Zone& zone = roster.network.zoneOf(record.depot);
    const DateRange weeks{mondayOf(roster.start), DateRange::weekOf(roster.dates().last()).end};

    // The first week's earlier days say how much of it is left to work.
    std::vector<Checker::Worked> work = checker.workOf(crew);
    std::vector<Hours> days = record.weeklyHours && weeks.first < roster.start
                                  ? hoursOnDates(weeks, shiftsOf(checker, crew, work, weeks), roster, zone)
                                  : hoursOnDates(weeks, shifts, roster, zone);

    bool wentOtherwise = false;
    for (Checker::Worked& each : work) {
        wentOtherwise = std::exchange(each.roundTrip, each.planned) != each.planned || wentOtherwise;
    }
    const std::vector<Hours> planned =
        wentOtherwise ? hoursOnDates(weeks, shiftsOf(checker, crew, work, weeks), roster, zone) : days;
    for (int day = 0; day < weeks.days(); ++day) {
        days[day].planned = planned[day].total();
        noteAbsence(days[day], weeks.first + Days(day), record, credited);
    }
    for (int monday = 0; monday < weeks.days() && record.weeklyHours; monday += daysInWeek) {
        countOverContract(std::span(days).subspan(monday, daysInWeek));
    }
    const auto first = days.begin() + (roster.start - weeks.first).count();
    return {first, first + roster.days};
}

} // namespace homeward::roster
