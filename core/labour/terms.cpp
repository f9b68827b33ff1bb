#include "labour/terms.h"

#include <functional>

namespace homeward::labour {
namespace {

const Rule maxHoursTerm{.key = "max_hours",
                        .group = Group::Condition,
                        .kind = Kind::Length,
                        .breach = translatable("Text", "the week has %1 more than the crew's most hours")};
const Rule worksOnTerm{.key = "works_on",
                       .group = Group::Condition,
                       .kind = Kind::Length,
                       .breach =
                           translatable("Text", "%1 of work is on a weekday that the crew does not work")};
const Rule earliestTerm{.key = "earliest",
                        .group = Group::Condition,
                        .kind = Kind::Length,
                        .breach = translatable("Text", "sign-on is %1 before the crew's earliest")};
const Rule latestTerm{.key = "latest",
                      .group = Group::Condition,
                      .kind = Kind::Length,
                      .breach = translatable("Text", "sign-off is %1 after the crew's latest")};
const Rule nightsTerm{
    .key = "nights",
    .group = Group::Condition,
    .kind = Kind::Length,
    .breach = translatable("Text", "%1 away from home is at night, and the crew works no nights")};
const Rule linesTerm{.key = "lines",
                     .group = Group::Line,
                     .kind = Kind::Length,
                     .breach =
                         translatable("Text", "%1 of driving is on a line that the crew may not drive")};

/// Calls `note` with each term that one shift of a round trip breaks, and by how much.
template <typename Note>
void judgeTimesOfShift(const Terms& terms, Interval shift, Date date, const Zone& zone, Note note) {
    note(worksOnTerm, shift.begins, terms.worksOn.has(weekdayOf(date)) ? Minutes(0) : shift.length());
    if (terms.earliest) {
        note(earliestTerm, shift.begins, date + *terms.earliest - zone.toLocal(shift.begins));
    }
    if (terms.latest) {
        const bool isNextDay = *terms.latest < std::max(nightLength, terms.earliest.value_or(Minutes(0)));
        note(latestTerm, shift.begins,
             zone.toLocal(shift.ends) - (date + Days(isNextDay ? 1 : 0) + *terms.latest));
    }
}

/// All but the hours.
template <typename Note>
void judgeAlone(const Terms& terms, const DatedRoundTrip& roundTrip, const Rules& rules, const Zone& zone,
                Note note) {

    for (auto first = roundTrip.legs.begin(); first != roundTrip.legs.end();) {
        const auto end =
            std::find_if(std::next(first), roundTrip.legs.end(), std::mem_fn(&DatedLeg::followsRest));
        const Interval shift{first->departs - rules.signOn, std::prev(end)->arrives + rules.signOff};
        judgeTimesOfShift(
            terms, shift,
            first == roundTrip.legs.begin() ? roundTrip.date(zone) : zone.dateAt(first->departs), zone, note);

        first = end;
    }
    const Interval away = roundTrip.away(rules);
    const DateRange dates = zone.datesOf(away);
    for (Date date = dates.first; !terms.worksNights && date < dates.end; ++date) {
        note(nightsTerm, away.begins, away.overlap({zone.startOf(date), zone.fromLocal(date + nightLength)}));
    }
    for (const DatedLeg& leg : roundTrip.legs) {
        if (leg.kind == DatedLeg::Kind::Drive && !terms.mayDrive(leg)) {
            note(linesTerm, leg.departs, leg.driving());
        }
    }
}

} // namespace

bool allows(const Terms& terms, const DatedRoundTrip& roundTrip, const RuleSet& rules, const Zone& zone) {
    bool isKept = true;
    judgeAlone(terms, roundTrip, rules, zone,
               [&](const Rule&, Moment, Minutes shortfall) { isKept = isKept && shortfall <= Minutes(0); });
    return isKept && within(timeWorked(roundTrip, rules), terms.maxHours);
}

void judge(WorkLog& log, const Terms& terms) {
    for (int index = 0; index < log.count() && terms != Terms(); ++index) {
        judgeAlone(terms, log.roundTrip(index), log.rules(), log.zone(),
                   [&](const Rule& term, Moment when, Minutes shortfall) {
                       log.report(term, when, shortfall, {index});
                   });
    }
    for (Date monday = mondayOf(log.dates().first); terms.maxHours && monday < log.dates().end;
         monday += Days(daysInWeek)) {
        const Interval week = log.zone().intervalOf(DateRange::weekOf(monday));
        const WorkLog::Sum worked = workedIn(log, week);
        log.report(maxHoursTerm, week.begins, worked.amount - *terms.maxHours, worked.parties);
    }
}

bool isTerm(const Rule& rule) {
    return std::ranges::count(
               std::array{&maxHoursTerm, &worksOnTerm, &earliestTerm, &latestTerm, &nightsTerm, &linesTerm},
               &rule) > 0;
}

Minutes timeWorked(const DatedRoundTrip& roundTrip, const Rules& rules) {
    Minutes worked =
        roundTrip.away(rules).length() - (roundTrip.duty ? roundTrip.duty->unpaid.length() : Minutes(0));
    for (std::size_t index = 1; index < roundTrip.legs.size(); ++index) {
        if (roundTrip.legs[index].followsRest) {
            worked -= roundTrip.legs[index].departs - roundTrip.legs[index - 1].arrives - rules.signOff -
                      rules.signOn;
        }
    }
    return worked;
}

WorkLog::Sum workedIn(const WorkLog& log, Interval window) {
    WorkLog::Sum sum = log.sumIn(Measure::Duty, window);
    for (const int party : sum.parties) {
        if (const auto& duty = log.roundTrip(party).duty) {
            sum.amount -= window.overlap(duty->unpaid);
        }
    }
    return sum;
}

} // namespace homeward::labour
