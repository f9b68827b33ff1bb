#include "report/shift_words.h"

#include "labour/allowances.h"
#include "project/record/fact_edits.h"
#include "roster/standby.h"
#include "text/dates.h"
#include "text/rule_words.h"
#include "text/time_words.h"
#include "text/translate.h"

#include <QLocale>

namespace homeward {

namespace {

using namespace roster;
using namespace std::chrono_literals;

QString ruleText(const labour::RuleSet& rules, const labour::Rule& rule, labour::Value shortfall) {
    if (const auto* family = std::get_if<labour::InShift>(&rule.family)) {
        const Minutes most = labour::mostInShift(rule, *family, rules);
        return (family->measure == labour::Measure::Driving ? Text::tr("Would drive %1 in the shift, over %2")
                                                            : Text::tr("Would have a shift of %1, over %2"))
            .arg(lengthText(most + shortfall.length()), lengthText(most));
    }
    if (rule.key == std::string_view("lines")) {
        return Text::tr("May not drive that line");
    }
    if (rule.key == std::string_view("weekly_rest")) {
        return Text::tr("Would not get the weekly rest of %1 in time")
            .arg(lengthText(rule.in(rules).length()));
    }
    const QString text = Text::tr("With it, %1").arg(shortfallText(rule, shortfall));
    return rule.kind == labour::Kind::Limit
               ? Text::tr("%1 (the limit is %2)").arg(text, lengthText(rule.in(rules).length()))
               : text;
}

QString absenceText(const Crew& crew, Date date) {
    for (const Absence& absence : crew.absences) {
        if (absence.last == date) {
            return (absence.isSick ? Text::tr("Ill until %1") : Text::tr("On leave until %1"))
                .arg(dateText(date));
        }
    }
    return Text::tr("Not employed then");
}

QString busyText(const RosterReport& report, PlaceId place, Interval time) {
    const Zone& zone = report.roster().network.zones[place];
    const bool passesMidnight = zone.dateAt(time.begins) != zone.dateAt(time.ends);
    const auto text = [&](Moment moment) {
        return passesMidnight ? timeSeenFrom({}, report, place, moment) : timeAt(report, place, moment);
    };
    return Text::tr("Away from %1 to %2").arg(text(time.begins), text(time.ends));
}

/// A few minutes between two buses of a town would only crowd a sheet.
bool isShortTransfer(const DatedLeg& leg) {
    return leg.kind == DatedLeg::Kind::Transfer && leg.errand == DatedLeg::Errand::None && !isStandby(leg) &&
           leg.arrives - leg.departs < 30min;
}

} // namespace

ShiftKind kindOf(const RosterReport& report, const Shift& shift) {
    if (std::ranges::all_of(shift.legs, isStandby)) {
        return ShiftKind::Standby;
    }
    const Minutes begins = wrap(
        report.roster().network.zones[shift.legs.front().from].toLocal(shift.duty.begins).time_since_epoch(),
        oneDay);
    return wrap(2h - begins, oneDay) < shift.duty.length() ? ShiftKind::Night
           : begins < 8h                                   ? ShiftKind::Early
                                                           : ShiftKind::Middle;
}

QString kindTitle(ShiftKind kind) {
    return std::array{Text::tr("Early"), Text::tr("Middle and late"), Text::tr("Night"), Text::tr("Standby")}
        .at(static_cast<std::size_t>(kind));
}

QString timeSeenFrom(std::optional<Date> today, const RosterReport& report, PlaceId place, Moment moment) {
    const Date date = report.roster().network.zones[place].dateAt(moment);
    return (date == today ? QString() : weekdayText(weekdayOf(date)) + ' ') + timeAt(report, place, moment);
}

QString timeAt(const RosterReport& report, PlaceId place, Moment moment) {
    return clockText(report.roster().network.zones[place].toLocal(moment).time_since_epoch());
}

QString signOnText(const RosterReport& report, const Shift& shift) {
    return timeAt(report, shift.legs.front().from, shift.duty.begins);
}

QString signOffText(const RosterReport& report, const Shift& shift) {
    return timeAt(report, shift.legs.back().to, shift.duty.ends);
}

QString legText(const RosterReport& report, const DatedLeg& leg, bool withPlace) {
    if (isStandby(leg)) {
        return Text::tr("on standby");
    }
    const QString departs = timeAt(report, leg.from, leg.departs);
    if (leg.errand != DatedLeg::Errand::None) {
        return departs + "–" + timeAt(report, leg.to, leg.arrives) + QChar::Nbsp +
               (leg.isEmptyRun() ? Text::tr("empty run") : report.errandText(leg));
    }
    const QString name = report.tripLabel(leg);
    const QString breaks = report.breakTexts(leg).join(", ");
    return departs + "–" + timeAt(report, leg.to, leg.arrives) + QChar::Nbsp +
           (leg.kind == DatedLeg::Kind::Drive  ? name
            : leg.kind == DatedLeg::Kind::Ride ? Text::tr("rides %1").arg(name)
            : leg.isEmptyRun()                 ? Text::tr("empty run")
                                               : Text::tr("transfer")) +
           (withPlace ? QString(" → ").replace(' ', QChar::Nbsp) + report.placeName(leg.to) : QString()) +
           (breaks.isEmpty() ? breaks : " (" + breaks + ')');
}

QStringList recordLines(const RosterReport& report, const Shift& shift) {
    QStringList lines;
    if (shift.planned != Interval() && shift.planned != shift.duty) {
        lines << Text::tr("Planned: %1–%2")
                     .arg(timeAt(report, shift.legs.front().from, shift.planned.begins),
                          timeAt(report, shift.legs.back().to, shift.planned.ends));
    }
    lines << QString::fromStdString(factOf(report.rosters(), shift).note);
    for (const int index : shift.roundTrips) {
        for (const DatedLeg& leg : report.roster().roundTrips[index].legs) {
            const Extra* extra = report.extraOf(leg);
            const RunFact fact = shift.planned.overlap({leg.departs, leg.arrives}) > 0min
                                     ? report.roster().facts.of(leg)
                                     : RunFact();
            lines << QString::fromStdString(extra != nullptr ? extra->note : std::string());
            if (fact != RunFact()) {
                lines << (report.tripTitle(leg) + ' ' + changeText(fact.arrivedLate) + ' ' +
                          QString::fromStdString(fact.note))
                             .trimmed();
            }
        }
    }
    lines.removeAll(QString());
    lines.removeDuplicates();
    return lines;
}

QStringList shiftLines(const RosterReport& report, const Shift& shift) {
    QStringList lines{QString("%1, %2–%3 (%4)")
                          .arg(dateText(shift.date), signOnText(report, shift), signOffText(report, shift),
                               lengthText(shift.duty.length()))};
    for (const DutyLabel& label : shift.labels) {
        if (!label.name.empty()) {
            lines << Text::tr("Duty %1").arg(RosterReport::dutyName(label));
        }
    }
    for (const DatedLeg& leg : shift.legs) {
        lines << legText(report, leg, true);
    }
    lines << recordLines(report, shift);
    return shift.endsAway ? lines << Text::tr("Rests in %1").arg(report.placeName(shift.legs.back().to))
                          : lines;
}

QString workText(const RosterReport& report, const std::vector<DatedRoundTrip>& work) {
    const Roster& roster = report.roster();
    QStringList parts;
    // A date may hold the start of two shifts.
    for (auto first = work.begin(); first != work.end();) {
        Interval time = first->away(roster.rules);
        QStringList trips;
        bool hasRidden = false;
        const PlaceId depot = roster.network.depots[first->depot];
        for (; first != work.end() &&
               first->away(roster.rules).begins - time.ends < roster.rules.shortestRest();
             ++first) {
            time = time.joinedWith(first->away(roster.rules));
            if (first->isExtra() || !RosterReport::dutyName(first->duty).isEmpty()) {
                trips << report.roundTripName(*first);
                continue;
            }
            for (const DatedLeg& leg : first->legs) {
                if (isStandby(leg)) {
                    trips << Text::tr("on standby");
                } else if (const QString name = report.tripTitle(leg); leg.kind != DatedLeg::Kind::Transfer) {
                    const bool rides = leg.kind == DatedLeg::Kind::Ride;
                    trips << (rides       ? Text::tr("rides %1").arg(name)
                              : hasRidden ? Text::tr("drives %1").arg(name)
                                          : name);
                    hasRidden = rides;
                }
            }
        }
        const int days = roster.network.zones[depot].datesOf(time).days() - 1;
        parts << QString("%1–%2%3 (%4)")
                     .arg(timeAt(report, depot, time.begins), timeAt(report, depot, time.ends),
                          days > 0 ? '+' + QString::number(days) : QString(), trips.join(", "));
    }
    return parts.join("; ");
}

QString workText(const RosterReport& report, const Work& work) {
    std::vector<DatedRoundTrip> roundTrips;
    std::ranges::transform(work, std::back_inserter(roundTrips),
                           [&](int index) { return report.roster().roundTrips[index]; });
    return workText(report, roundTrips);
}

std::pair<QString, QString> hadAndHas(const RosterReport& report, const CrewDays::value_type& day) {
    const auto& [crew, date] = day.first;
    const RosterReport::Day& now = report.day(crew, static_cast<int>((date - report.roster().start).count()));
    const QString none = Text::tr("no work");
    const std::vector<DatedRoundTrip> work = workOn(report.roster(), crew, date);
    return {day.second.empty() ? none : workText(report, day.second),
            !work.empty()                           ? workText(report, work)
            : now.mark == RosterReport::Mark::Sick  ? Text::tr("ill")
            : now.mark == RosterReport::Mark::Leave ? Text::tr("on leave")
                                                    : none};
}

QString datesTitle(DateRange dates) {
    const QDate first = toQDate(dates.first);
    if (first.day() == 1 && dates.days() == first.daysInMonth()) {
        const QString month = languageLocale().standaloneMonthName(first.month());
        return month.left(1).toUpper() + month.mid(1) + ' ' + QString::number(first.year());
    }
    return languageLocale().toString(first,
                                     first.year() == toQDate(dates.last()).year() ? "d MMM" : "d MMM yyyy") +
           " – " + languageLocale().toString(toQDate(dates.last()), "d MMM yyyy");
}

QString marksLegend() {
    using Mark = RosterReport::Mark;
    return Text::tr("→: still away · %1: day off · %2: on leave · empty: not employed · ?: standby")
        .arg(RosterReport::markText(Mark::Off), RosterReport::markText(Mark::Leave));
}

QString hindranceText(const RosterReport& report, const Hindrance& hindrance) {
    const Roster& roster = report.roster();
    const auto place = [&] { return roster.network.depots[roster.crews[hindrance.crew].depot]; };
    switch (hindrance.cause) {
    case Hindrance::Cause::Stranded: return Text::tr("No crew can get there and back within the rules");
    case Hindrance::Cause::Locked: return Text::tr("The work is locked");
    case Hindrance::Cause::OtherDepot: return Text::tr("Based in %1").arg(report.crewDepot(hindrance.crew));
    case Hindrance::Cause::Absent:
        return absenceText(roster.crews[hindrance.crew],
                           roster.network.zones[place()].datesOf(hindrance.time).last());
    case Hindrance::Cause::Busy: return busyText(report, place(), hindrance.time);
    case Hindrance::Cause::ShortRest:
        return Text::tr("Would rest %1, and needs %2")
            .arg(lengthText(hindrance.time.length()), lengthText(roster.rules.shortestRest()));
    case Hindrance::Cause::Rule: break;
    }
    return ruleText(roster.rules, *hindrance.rule, hindrance.shortfall);
}

QString handoverText(const RosterReport& report, const Handover& handover) {
    if (const auto& hindrance = handover.hindrance) {
        return (hindrance->crew == handover.to ? QString() : report.crewName(hindrance->crew) + ": ") +
               hindranceText(report, *hindrance);
    }
    return handover.to == noCrew   ? Text::tr("Leaves it uncovered")
           : handover.back.empty() ? Text::tr("May take it")
                                   : Text::tr("May swap it for %1").arg(workText(report, handover.back));
}

QString piecesText(const RosterReport& report, const Shift& shift) {
    QStringList pieces;
    for (auto first = shift.legs.begin(); first != shift.legs.end();) {
        const auto end = std::find_if(first, shift.legs.end(), [&](const DatedLeg& leg) {
            return leg.bus != first->bus || (leg.errand != DatedLeg::Errand::None && &leg != &*first);
        });
        QStringList routes;
        for (const DatedLeg& leg : std::span(first, end)) {
            routes << (leg.route.empty() ? report.tripLabel(leg) : QString::fromStdString(leg.route));
        }
        routes.removeAll(QString());
        routes.removeDuplicates();
        const QString times =
            timeAt(report, first->from, first->departs) + "–" + timeAt(report, end[-1].to, end[-1].arrives);
        if (!first->bus.empty()) {
            pieces << Text::tr("%1 bus %2 from %3 (%4)")
                          .arg(times, QString::fromStdString(first->bus), report.placeName(first->from),
                               routes.join(", "));
        } else {
            for (const DatedLeg& leg : std::span(first, end)) {
                if (!isShortTransfer(leg)) {
                    pieces << legText(report, leg, true);
                }
            }
        }
        first = end;
    }
    return pieces.join(" · ");
}

} // namespace homeward
