#include "report/roster_report.h"

#include "report/plan_words.h"
#include "text/dates.h"
#include "text/limits.h"
#include "text/time_words.h"
#include "text/translate.h"

namespace homeward {
namespace {

using namespace roster;

/// A feed may call every trip by its route.
std::set<std::string> sharedNamesIn(const Roster& roster) {
    std::map<std::tuple<std::string, Terminal, Date>, Moment> departures;
    std::set<std::string> shared;
    for (const Tour& tour : roster.tours) {
        for (const auto& [leg, from] :
             {std::pair(&tour.out, tour.depot), std::pair(&tour.back, other(tour.depot))}) {
            const auto first =
                departures
                    .try_emplace({leg->name, from, roster.zones[from].dateAt(leg->departs)}, leg->departs)
                    .first;
            if (first->second != leg->departs) {
                shared.insert(leg->name);
            }
        }
    }
    return shared;
}

QString dateText(Date date) {
    return languageLocale().toString(toQDate(date), "ddd d MMM");
}

QString offMark() {
    return Text::tr("off", "a day off, in a narrow cell");
}

QString absenceMark(bool isSick) {
    return isSick ? Text::tr("sick", "in a narrow cell") : Text::tr("leave", "in a narrow cell");
}

QString breachSentence(Rule rule) {
    switch (rule) {
    case Rule::Layover: return Text::tr("the time between two trips is %1 too short");
    case Rule::Rest: return Text::tr("the rest is %1 too short");
    case Rule::MaxShift: return Text::tr("the shift is %1 too long");
    case Rule::MaxDriving: return Text::tr("the shift has %1 too much driving");
    case Rule::WeeklyRest: return Text::tr("the weekly rest begins %1 too late");
    case Rule::WeekDriving: return Text::tr("the week has %1 too much driving");
    case Rule::FortnightDriving: return Text::tr("the two weeks have %1 too much driving");
    case Rule::SevenDayDuty: return Text::tr("the seven days have %1 too much duty");
    case Rule::Absence: return Text::tr("%1 of work falls on leave or sick days");
    case Rule::Depot: break;
    }
    return Text::tr("%1 of work belongs to the other depot");
}

} // namespace

void checkRosterSize(const Solution& solution, int days) {
    if (std::ssize(solution.plan->roundTrips) * days / (solution.departures().period() / oneDay) >
        limits::rosterTours) {
        throw Refusal({},
                      Text::tr("The roster would be over the limit of %L1 round trips. Choose fewer days.")
                          .arg(limits::rosterTours));
    }
}

RosterReport::RosterReport(Roster roster, ByTerminal<QString> names, std::optional<int> onlyCrew)
    : roster_(std::move(roster)), names_(std::move(names)), breaches_(check(roster_)),
      sharedNames_(sharedNamesIn(roster_)) {
    for (int index = 0; const Tour& tour : roster_.tours) {
        Totals& sum = totals_[tour.crew];
        // A day counts once, however many round trips the crew works on it.
        const Load load =
            loadOf(roster_, tour, sum.tours.empty() ? nullptr : &roster_.tours[sum.tours.back()]);
        sum.tours.push_back(index++);
        sum.load = {sum.load.away + load.away, sum.load.nights + load.nights,
                    sum.load.weekendDays + load.weekendDays};
        sum.driving += tour.out.arrives - tour.out.departs + tour.back.arrives - tour.back.departs;
    }
    for (const Terminal depot : terminals) {
        for (int crew = 0; crew < std::ssize(roster_.crews); ++crew) {
            if (roster_.crews[crew].depot == depot && onlyCrew.value_or(crew) == crew) {
                crews_.push_back(crew);
                Totals& sum = totals_[crew];
                for (int index = 0; index < roster_.days; ++index) {
                    sum.daysOff += day(crew, index).isOff ? 1 : 0;
                }
            }
        }
    }
    if (onlyCrew) {
        std::erase_if(breaches_, [&](const Breach& breach) { return breach.crew != onlyCrew; });
    } else if (totals_.contains(noCrew)) {
        crews_.push_back(noCrew);
    }
}

QString RosterReport::crewName(int crew) const {
    return crew == noCrew ? Text::tr("Uncovered") : QString::fromStdString(roster_.crews[crew].name);
}

QString RosterReport::crewDepot(int crew) const {
    return crew == noCrew ? QString() : names_[roster_.crews[crew].depot];
}

QDate RosterReport::date(int dayIndex) const {
    return toQDate(roster_.start).addDays(dayIndex);
}

RosterReport::Day RosterReport::day(int crew, int dayIndex) const {
    const Date today = roster_.start + std::chrono::days(dayIndex);
    const auto runsInto = [&](const Tour& tour) {
        return tour.crew == crew && roster_.dateOf(tour) < today &&
               tour.back.arrives > roster_.zones[tour.depot].startOf(today);
    };
    Day result;
    bool isAway = dayIndex < 2 * daysInWeek && std::ranges::any_of(roster_.history, runsInto);
    for (const int index : totals(crew).tours) {
        isAway = isAway || runsInto(roster_.tours[index]);
        if (roster_.dateOf(roster_.tours[index]) == today) {
            result.tours.push_back(index);
        }
    }
    if (crew != noCrew && result.tours.empty()) {
        result.isOff = !isAway;
        result.mark = isAway ? "→" : offMark();
        for (const Absence& absence : roster_.crews[crew].absences) {
            if (today >= absence.first && today <= absence.last) {
                result.isOff = false;
                result.mark = absenceMark(absence.isSick);
            }
        }
    }
    return result;
}

QDateTime RosterReport::timeAt(Terminal terminal, Moment moment) const {
    return QDateTime::fromSecsSinceEpoch(moment.count() * 60, Qt::OffsetFromUTC,
                                         static_cast<int>(roster_.zones[terminal].offsetAt(moment).count()) *
                                             60);
}

QString RosterReport::tourName(const Tour& tour, const QString& joint) const {
    const auto name = [&](const DatedLeg& leg, Terminal from) {
        return QString(leg.passenger ? "(%1)" : "%1")
            .arg(sharedNames_.contains(leg.name) ? timeAt(from, leg.departs).toString("HH:mm")
                                                 : QString::fromStdString(leg.name));
    };
    return name(tour.out, tour.depot) + joint + name(tour.back, other(tour.depot));
}

QString RosterReport::dayText(int crew, int dayIndex, const QString& separator, const QString& joint) const {
    const Day found = day(crew, dayIndex);
    QStringList parts;
    for (const int index : found.tours) {
        parts << tourName(roster_.tours[index], joint);
    }
    return parts.join(separator) + found.mark;
}

QStringList RosterReport::tourLines(const Tour& tour) const {
    const auto line = [&](const DatedLeg& leg, Terminal from) {
        const auto time = [&](Terminal at, Moment moment) {
            return languageLocale().toString(timeAt(at, moment), "ddd d MMM HH:mm");
        };
        return (leg.passenger ? Text::tr("Rides trip %1 as a passenger, %2 to %3: %4")
                              : Text::tr("Drives trip %1, %2 to %3: %4"))
            .arg(QString::fromStdString(leg.name), time(from, leg.departs), time(other(from), leg.arrives),
                 directionText(names_, from));
    };
    return {line(tour.out, tour.depot), line(tour.back, other(tour.depot)),
            Text::tr("Time away: %1").arg(lengthText(roster_.awayOn(tour)))};
}

QString RosterReport::title() const {
    return Text::tr("Roster, %1 – %2, %3 to %4")
        .arg(names_.a, names_.b, date(0).toString(Qt::ISODate), date(roster_.days - 1).toString(Qt::ISODate));
}

QStringList RosterReport::summary() const {
    QStringList sentences;
    for (const Terminal depot : terminals) {
        const int used = roster_.crewsUsed(depot);
        const int bound = roster_.lowerBound[depot];
        const int open = static_cast<int>(std::ranges::count_if(
            roster_.tours, [&](const Tour& tour) { return tour.depot == depot && tour.crew == noCrew; }));
        QString text = depotText(names_[depot]) + ": " + Text::tr("%n crew(s)", nullptr, used);
        if (open > 0) {
            text += ", " + Text::tr("%n round trip(s) uncovered", nullptr, open);
            text += roster_.moreNeeded[depot] > 0
                        ? ", " + Text::tr("%n more crew(s) needed", nullptr, roster_.moreNeeded[depot])
                        : QString();
        } else if (used > 0) {
            const bool isLawful = std::ranges::all_of(breaches_, &Breach::isInOneTour);
            text += used == bound && isLawful ? ", " + Text::tr("the fewest possible")
                                              : "; " + Text::tr("the work needs at least %1").arg(bound);
        }
        sentences << text + '.';
    }
    // A weekly rest of 24 hours need not take in a calendar day.
    const auto worksDaily = [&](int crew) {
        return crew != noCrew && totals(crew).daysOff == 0 && roster_.crews[crew].absences.empty();
    };
    if (const auto count = std::ranges::count_if(crews_, worksDaily);
        count > 0 && roster_.days >= daysInWeek) {
        sentences << Text::tr("Crews with no whole day off: %1. A longer weekly rest may give them one.")
                         .arg(count);
    }
    return sentences;
}

QString RosterReport::breachText(const Breach& breach) const {
    const QString text = QString("%1, %2: %3")
                             .arg(crewName(breach.crew), dateText(breach.date),
                                  breachSentence(breach.rule).arg(lengthText(breach.shortfall)));
    return text +
           (breach.isInOneTour
                ? ' ' + Text::tr("(in round trip %1 itself)").arg(tourName(roster_.tours[breach.tour]))
                : QString()) +
           '.';
}

QString RosterReport::changeText(const Change& change) const {
    const Tour& tour = change.tour;
    QString text = dateText(roster_.dateOf(tour)) + ", " + tourName(tour) + ": " +
                   (change.before ? crewName(*change.before) : Text::tr("new"));
    if (change.after != change.before) {
        text += " → " + (change.after ? crewName(*change.after) : Text::tr("no longer runs"));
    }
    if (change.isRetimed) {
        text += ", " + Text::tr("new times, from %1 to %2")
                           .arg(timeAt(tour.depot, tour.out.departs).toString("HH:mm"),
                                timeAt(tour.depot, tour.back.arrives).toString("HH:mm"));
    }
    return text;
}

QString RosterReport::legend(bool withJoint) {
    return (withJoint ? Text::tr("101+205: trips out and back")
                      : Text::tr("Trips are in the order of work")) +
           " · " +
           Text::tr("( ): as a passenger · →: still away · %1: day off · %2: on leave · %3: off sick")
               .arg(offMark(), absenceMark(false), absenceMark(true));
}

QStringList RosterReport::legHeader() {
    return {Text::tr("Crew"), Text::tr("Depot"),     Text::tr("Trip"),    Text::tr("From"),
            Text::tr("To"),   Text::tr("Departure"), Text::tr("Arrival"), Text::tr("Duty")};
}

std::vector<RosterReport::LegRow> RosterReport::legs(int crew) const {
    std::vector<LegRow> rows;
    for (const int index : totals(crew).tours) {
        const Tour& tour = roster_.tours[index];
        for (const auto& [leg, from] :
             {std::pair(&tour.out, tour.depot), std::pair(&tour.back, other(tour.depot))}) {
            rows.push_back({{crewName(crew), names_[tour.depot], QString::fromStdString(leg->name),
                             names_[from], names_[other(from)]},
                            timeAt(from, leg->departs),
                            timeAt(other(from), leg->arrives),
                            leg->passenger ? Text::tr("Rides as a passenger") : Text::tr("Driving")});
        }
    }
    return rows;
}

QStringList RosterReport::totalsHeader() {
    return {Text::tr("Hours away"), Text::tr("Nights"), Text::tr("Weekend days"), Text::tr("Days off")};
}

QStringList RosterReport::totalsTexts(int crew) const {
    const Totals& sum = totals(crew);
    return {hoursText(sum.load.away), QString::number(sum.load.nights), QString::number(sum.load.weekendDays),
            QString::number(sum.daysOff)};
}

} // namespace homeward
