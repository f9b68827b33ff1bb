// The part of a RosterReport that lays each crew's work out by shifts and dates.

#include "report/roster_report.h"
#include "text/translate.h"

namespace homeward {

using namespace roster;

void RosterReport::makeMonths(const Project& project) {
    const Checker checker(roster_, project.rosters);
    DateSet credited;
    for (const auto& [date, holiday] : project.holidays) {
        if (record_.pay.creditsHolidays) {
            credited.add(date);
        }
    }
    months_[noCrew].shifts = uncoveredShifts(roster_);
    for (const CrewId crew : roster_.crews.ids()) {
        months_[crew].shifts = shiftsOf(checker, crew);
    }
    for (int index = 0; const RosteredRoundTrip& roundTrip : roster_.roundTrips) {
        Totals& sum = months_[roundTrip.crew].totals;
        // A day counts once, however many round trips the crew works on it.
        sum.load =
            sum.load + loadOf(roster_, roundTrip,
                              sum.roundTrips.empty() ? nullptr : &roster_.roundTrips[sum.roundTrips.back()]);
        sum.roundTrips.push_back(index++);
        for (const DatedLeg& leg : roundTrip.legs) {
            sum.driving += leg.driving();
        }
    }
    for (auto& [crew, month] : months_) {
        month.days.resize(roster_.days,
                          {.mark = crew == noCrew || roster_.crews[crew].isOutside ? Mark::None : Mark::Off});
        const auto add = [&, &days = month.days](Date date, std::vector<int> Day::*list, int index) {
            if (roster_.dates().contains(date)) {
                (days[(date - roster_.start).count()].*list).push_back(index);
            }
        };
        for (const int index : month.totals.roundTrips) {
            add(roster_.dateOf(roster_.roundTrips[index]), &Day::roundTrips, index);
        }
        for (int index = 0; const Shift& shift : month.shifts) {
            add(shift.date, &Day::shifts, index++);
        }
        if (crew != noCrew) {
            fillDays(crew, month, hoursOf(checker, crew, month.shifts, credited));
        }
    }
}

void RosterReport::fillDays(CrewId crew, Month& month, const std::vector<Hours>& hours) const {
    const Crew& record = roster_.crews[crew];
    const Zone& zone = roster_.network.zoneOf(record.depot);
    const auto mark = [&](DateRange all, Mark with) {
        const DateRange dates = all.within(roster_.dates());
        for (Date date = dates.first; date < dates.end; ++date) {
            month.days[(date - roster_.start).count()].mark = with;
        }
    };
    if (const auto spare = roster_.spares.find(crew); spare != roster_.spares.end()) {
        std::ranges::for_each(spare->second.ranges(), [&](DateRange dates) { mark(dates, Mark::Spare); });
    }
    for (auto shift = month.shifts.begin(); shift != month.shifts.end(); ++shift) {
        const bool staysOut = shift->endsAway && std::next(shift) != month.shifts.end();
        mark(zone.datesOf({shift->duty.begins, staysOut ? std::next(shift)->duty.begins : shift->duty.ends}),
             Mark::Away);
    }
    std::ranges::for_each(record.datesOff(), [&](DateRange dates) { mark(dates, Mark::None); });
    for (const Absence& absence : record.absences) {
        mark(absence.dates(), absence.isSick ? Mark::Sick : Mark::Leave);
    }

    for (int index = 0; index < roster_.days; ++index) {
        Day& day = month.days[index];
        day.hours = hours[index];
        month.totals.hours = month.totals.hours + day.hours;
        month.totals.daysOff += day.mark == Mark::Off ? 1 : 0;
        const bool endsWeekend = index > 0 && weekdayOf(roster_.start + Days(index)) == sunday;
        month.totals.weekendsOff +=
            endsWeekend && day.mark == Mark::Off && month.days[index - 1].mark == Mark::Off ? 1 : 0;
    }
}

QString RosterReport::markText(Mark mark) {
    switch (mark) {
    case Mark::Off: return Text::tr("off", "a day off, in a narrow cell");
    case Mark::Away: return "→";
    case Mark::Leave: return Text::tr("leave", "in a narrow cell");
    case Mark::Sick: return Text::tr("sick", "in a narrow cell");
    case Mark::Spare: return Text::tr("spare", "in a narrow cell");
    case Mark::None: break;
    }
    return {};
}

} // namespace homeward
