#include "report/roster_report.h"

#include "labour/judge.h"
#include "project/company.h"
#include "project/record/fact_edits.h"
#include "report/date_words.h"
#include "report/idle_time.h"
#include "report/staff_words.h"
#include "roster/spans.h"
#include "text/dates.h"
#include "text/place_words.h"
#include "text/problem.h"
#include "text/rule_words.h"
#include "text/time_words.h"
#include "text/translate.h"
#include "text/trip_words.h"

namespace homeward {
namespace {

using namespace roster;

/// A feed may call every trip by its route.
std::set<std::string> sharedNamesIn(const Roster& roster) {
    std::map<std::tuple<std::string, PlaceId, Date>, Moment> departures;
    std::set<std::string> shared;
    for (const DatedRoundTrip& roundTrip : roster.roundTrips) {
        for (const DatedLeg& leg : roundTrip.legs) {
            const Date date = roster.network.zones[leg.from].dateAt(leg.departs);
            if (departures.try_emplace({leg.name, leg.from, date}, leg.departs).first->second !=
                leg.departs) {
                shared.insert(leg.name);
            }
        }
    }
    return shared;
}

/// Empty for any other transfer.
QString titleOfErrand(const DatedLeg& leg) {
    return leg.isRun() || leg.isOtherWork() ? QString::fromStdString(leg.name) : QString();
}

QString tripsText(const RosterReport& report, const DatedRoundTrip& roundTrip) {
    QStringList names;
    for (const DatedLeg& leg : roundTrip.legs) {
        if (leg.kind == DatedLeg::Kind::Drive) {
            names << report.tripTitle(leg);
        }
    }
    return names.join(", ");
}

} // namespace

RosterReport::RosterReport(Roster roster, const Project& project, std::optional<CrewId> onlyCrew)
    : roster_(std::move(roster)), onlyCrew_(onlyCrew), isOfCompany_(!project.isSingleLine()),
      record_(project.record), rosters_(project.rosters),
      projectTitle_(project.companyName.isEmpty() ? projectTitle(project) : project.companyName),
      places_(homeward::placeNames(project)), feedDates_(feedDatesText(project, roster_.dates())),
      breaches_(check(roster_, project.rosters)), carriedIn_(carriedInLegs(roster_, project.rosters)),
      wishes_(wishesIn(roster_, project.rosters)),
      sharedNames_(isOfCompany_ ? std::set<std::string>() : sharedNamesIn(roster_)) {
    crewNames_ = ById<CrewId, QString>(crewLabels({roster_.crews.begin(), roster_.crews.end()}));
    for (const TripRow& trip : project.allTrips()) {
        if (!trip.route.isEmpty()) {
            routes_[trip.id] = trip.route;
        }
    }
    makeMonths(project);
    for (const DepotId depot : roster_.network.depots.ids()) {
        std::ranges::copy_if(roster_.crews.ids(), std::back_inserter(crews_), [&](CrewId crew) {
            return roster_.crews[crew].depot == depot && onlyCrew.value_or(crew) == crew;
        });
    }
    if (isOfCompany_ && std::ranges::any_of(roster_.roundTrips, &DatedRoundTrip::isStranded)) {
        unreachable_ = unreachablePlaces(project);
    }
    for (const DrivenLeg& each : carriedIn_) {
        if (each.crew == noCrew && !onlyCrew) {
            crewless_.push_back(each.leg);
        }
    }
    if (onlyCrew) {
        std::erase_if(breaches_, [&](const Breach& breach) { return breach.crew != onlyCrew; });
    } else if (!shifts(noCrew).empty()) {
        crews_.push_back(noCrew);
    }
}

RosterReport RosterReport::ofSpan(Roster span, const Project& project, std::optional<CrewId> onlyCrew) {
    RosterReport report(std::move(span), project, onlyCrew);
    report.breaches_ = checkSpan(report.roster_, project.rosters);
    std::erase_if(report.breaches_,
                  [&](const Breach& breach) { return breach.crew != onlyCrew.value_or(breach.crew); });
    return report;
}

RosterReport RosterReport::ofDates(DateRange dates, const Project& project,
                                   const std::optional<Crew>& onlyCrew) {
    if (dates.days() <= 0) {
        throw Refusal({}, Text::tr("The end, %1, is not after the start, %2.")
                              .arg(isoText(dates.last()), isoText(dates.first)));
    }
    if (const std::vector<DateRange> gaps = gapsIn(project.rosters, dates); !gaps.empty()) {
        throw Refusal({}, Text::tr("There is no roster from %1 to %2.")
                              .arg(isoText(gaps.front().first), isoText(gaps.front().last())));
    }
    Roster span = spanOf(project.rosters, dates);
    const std::optional<CrewId> only = onlyCrew ? std::optional(span.find(*onlyCrew)) : std::nullopt;
    if (only == noCrew) {
        throw Refusal({}, Text::tr("%1 is absent then, or is not in that roster.")
                              .arg(quoted(QString::fromStdString(onlyCrew->name))));
    }
    return ofSpan(std::move(span), project, only);
}

const Extra* RosterReport::extraOf(const DatedLeg& leg) const {
    const auto found = std::ranges::find(record_.extras, static_cast<int>(leg.trip), &Extra::id);
    return leg.errand == DatedLeg::Errand::None || found == record_.extras.end() ? nullptr : &*found;
}

QString RosterReport::errandText(const DatedLeg& leg) const {
    const Extra* extra = extraOf(leg);
    const QString title = QString::fromStdString(leg.name);
    if (extra == nullptr || !leg.isRun() || (extra->from + extra->to).empty()) {
        return leg.isHire() ? Text::tr("Hire: %1").arg(title) : title;
    }
    const bool isOut = leg.errand == DatedLeg::Errand::HireOut;
    return Text::tr("Hire: %1").arg(title) + ", " +
           QString::fromStdString((isOut ? extra->from : extra->to) + " → " +
                                  (isOut ? extra->to : extra->from));
}

std::vector<DepotId> RosterReport::depots() const {
    std::vector<DepotId> depots = roster_.network.depots.ids();
    std::erase_if(depots, [&](DepotId depot) {
        return roster_.network.closed.contains(depot) &&
               std::ranges::count(roster_.crews, depot, &Crew::depot) == 0 &&
               std::ranges::count(roster_.roundTrips, depot, &DatedRoundTrip::depot) == 0;
    });
    return depots;
}

QString RosterReport::crewName(CrewId crew) const {
    return crew == noCrew ? Text::tr("Uncovered") : crewNames_[crew];
}

QString RosterReport::crewDepot(CrewId crew) const {
    return crew == noCrew ? QString() : depotName(roster_.crews[crew].depot);
}

QDate RosterReport::date(int dayIndex) const {
    return toQDate(roster_.start).addDays(dayIndex);
}

QDateTime RosterReport::departure(const DatedLeg& leg) const {
    return toQDateTime(leg.departs, roster_.network.zones[leg.from].offsetAt(leg.departs));
}

QDateTime RosterReport::arrival(const DatedLeg& leg) const {
    return toQDateTime(leg.arrives, roster_.network.zones[leg.to].offsetAt(leg.arrives));
}

QString RosterReport::tripLabel(const DatedLeg& leg) const {
    return leg.kind == DatedLeg::Kind::Transfer
               ? titleOfErrand(leg)
               : homeward::tripLabel(QString::fromStdString(leg.name), routeOf(leg));
}

QString RosterReport::tripTitle(const DatedLeg& leg) const {
    const Minutes departs = roster_.network.zones[leg.from].toLocal(leg.departs).time_since_epoch();
    return leg.kind == DatedLeg::Kind::Transfer
               ? titleOfErrand(leg)
               : homeward::tripTitle(QString::fromStdString(leg.name), routeOf(leg), departs);
}

QString RosterReport::runText(const DatedLeg& leg) const {
    if (leg.errand != DatedLeg::Errand::None) {
        return errandText(leg) + " (" + departure(leg).toString("HH:mm") + ')';
    }
    return QString("%1 (%2 %3 → %4)")
        .arg(tripLabel(leg), departure(leg).toString("HH:mm"), placeName(leg.from), placeName(leg.to));
}

QString RosterReport::timesText(const DatedLeg& first, const DatedLeg& last) const {
    const qint64 days = departure(first).date().daysTo(arrival(last).date());
    return departure(first).toString("HH:mm") + "–" + arrival(last).toString("HH:mm") +
           (days > 0 ? '+' + QString::number(days) : QString());
}

QString RosterReport::dutyName(const std::optional<DutyLabel>& label) {
    const QString name = label ? QString::fromStdString(label->name) : QString();
    return name.isEmpty() || !label->isPart ? name : Text::tr("%1 (part)").arg(name);
}

QString RosterReport::dutyMark(const Shift& shift) {
    const bool hasHire = std::ranges::any_of(shift.legs, &DatedLeg::isHire);
    const bool hasExtra = hasHire || std::ranges::any_of(shift.legs, &DatedLeg::isOtherWork);
    if (shift.labels.empty()) {
        return !hasExtra ? QString()
               : hasHire ? Text::tr("hire", "in a narrow cell")
                         : Text::tr("other", "work, in a narrow cell");
    }
    const auto whole = std::ranges::find(shift.labels, false, &DutyLabel::isPart);
    const DutyLabel& main = whole == shift.labels.end() ? shift.labels.front() : *whole;
    return QString::fromStdString(main.name) + (shift.labels.size() > 1 || hasExtra ? "+"
                                                : main.isPart && !main.name.empty() ? "…"
                                                                                    : "");
}

QString RosterReport::roundTripName(const DatedRoundTrip& roundTrip) const {
    if (roundTrip.isExtra()) {
        const QString title = QString::fromStdString(roundTrip.legs.front().name);
        return roundTrip.legs.front().isHire() ? Text::tr("Hire: %1").arg(title) : title;
    }
    if (const QString name = dutyName(roundTrip.duty); !name.isEmpty()) {
        return Text::tr("Duty %1").arg(name);
    }
    if (isOfCompany_ || roundTrip.duty) {
        return timesText(roundTrip.legs.front(), roundTrip.legs.back());
    }
    QStringList names;
    for (const DatedLeg& leg : roundTrip.legs) {
        names << QString(leg.kind == DatedLeg::Kind::Drive ? "%1" : "(%1)")
                     .arg(sharedNames_.contains(leg.name) ? departure(leg).toString("HH:mm")
                                                          : tripTitle(leg));
    }
    return names.join('+');
}

QString RosterReport::dayText(CrewId crew, int dayIndex) const {
    const Day& found = day(crew, dayIndex);
    if (found.roundTrips.empty()) {
        return markText(found.mark);
    }
    // A town's crew may have a dozen round trips a day, which its own sheet lists.
    if (isOfCompany_ && crew != noCrew && !roster_.hasDuties()) {
        return timesText(roster_.roundTrips[found.roundTrips.front()].legs.front(),
                         roster_.roundTrips[found.roundTrips.back()].legs.back());
    }
    QStringList parts;
    for (const int index : found.roundTrips) {
        const DatedRoundTrip& each = roster_.roundTrips[index];
        parts << (each.duty
                      ? (dutyName(each.duty) + ' ' + timesText(each.legs.front(), each.legs.back())).trimmed()
                      : roundTripName(each));
    }
    return parts.join('\n');
}

QStringList RosterReport::roundTripLines(const DatedRoundTrip& roundTrip) const {
    const auto text = [](const QDateTime& time) {
        return languageLocale().toString(time, "ddd d MMM HH:mm");
    };
    QStringList lines;
    for (const DatedLeg& leg : roundTrip.legs) {
        if (leg.errand != DatedLeg::Errand::None) {
            lines << text(departure(leg)) + " – " + text(arrival(leg)) + ": " +
                         (leg.isEmptyRun() ? Text::tr("Empty run") : errandText(leg));
            continue;
        }
        if (leg.kind == DatedLeg::Kind::Transfer) {
            lines << (leg.isEmptyRun() ? Text::tr("Empty run, %1 to %2: %3")
                                       : Text::tr("Transfer, %1 to %2: %3"))
                         .arg(text(departure(leg)), text(arrival(leg)),
                              placeName(leg.from) + " → " + placeName(leg.to));
            continue;
        }
        lines << (leg.kind == DatedLeg::Kind::Drive ? Text::tr("Drives trip %1, %2 to %3: %4")
                                                    : Text::tr("Rides trip %1 as a passenger, %2 to %3: %4"))
                     .arg(tripLabel(leg), text(departure(leg)), text(arrival(leg)),
                          placeName(leg.from) + " → " + placeName(leg.to))
              << breakTexts(leg);
    }
    if (const Extra* extra = extraOf(roundTrip.legs.front()); extra != nullptr && !extra->note.empty()) {
        lines << QString::fromStdString(extra->note);
    }
    if (roundTrip.isStranded) {
        if (roundTrip.duty) {
            return lines << Text::tr("No lawful duty can hold it.");
        }
        return lines
               << (isOfCompany_
                       ? Text::tr("No crew can get to it and home again within the rules.")
                       : Text::tr(
                             "No trip takes a crew there before it, or back after it, within the rules."));
    }
    return lines << Text::tr("Time away: %1").arg(lengthText(roundTrip.away(roster_.rules).length()));
}

QString RosterReport::title(QString (*dateWords)(Date)) const {
    return Text::tr("Roster, %1, %2 to %3")
        .arg(projectTitle_, dateWords(roster_.start), dateWords(roster_.dates().last()));
}

QStringList RosterReport::breakTexts(const DatedLeg& leg) const {
    QStringList texts;
    for (const PlacedBreak& each : leg.placedBreaks) {
        const auto clock = [&](Minutes after) {
            return clockText(roster_.network.zones[leg.from].toLocal(leg.departs + after).time_since_epoch());
        };
        const QString times = clock(each.after) + "–" + clock(each.after + each.length);
        texts << (each.place.empty()
                      ? Text::tr("break %1").arg(times)
                      : Text::tr("break %1 at %2").arg(times, QString::fromStdString(each.place)));
    }
    return texts;
}

QString RosterReport::breachText(const Breach& breach) const {
    const QString text =
        QString("%1, %2: %3")
            .arg(crewName(breach.crew), dateText(breach.date), shortfallText(*breach.rule, breach.shortfall));
    const QString reason = reasonFor(roster_, breach);
    return text +
           (breach.isInOneRoundTrip ? ' ' + Text::tr("(in round trip %1 itself)")
                                                .arg(roundTripName(roster_.roundTrips[breach.roundTrip]))
                                    : QString()) +
           '.' + (reason.isEmpty() ? reason : ' ' + Text::tr("Reason: %1").arg(reason));
}

QString RosterReport::changeText(const Change& change) const {
    const DatedRoundTrip& roundTrip = change.roundTrip;
    QString text = dateText(roster_.dateOf(roundTrip)) + ", " + roundTripName(roundTrip) +
                   (isOfCompany_ && !roundTrip.isExtra() && dutyName(roundTrip.duty).isEmpty()
                        ? " (" + tripsText(*this, roundTrip) + ')'
                        : QString()) +
                   ": " + (change.before ? crewName(*change.before) : Text::tr("new"));
    if (change.after != change.before) {
        text += " → " + (change.after ? crewName(*change.after) : Text::tr("no longer runs"));
    }
    if (change.inPlaceOf && roundTripName(*change.inPlaceOf) != roundTripName(roundTrip)) {
        text += ", " + Text::tr("in place of %1").arg(roundTripName(*change.inPlaceOf));
    } else if (change.isRetimed) {
        text += ", " + Text::tr("new times, from %1 to %2")
                           .arg(departure(roundTrip.legs.front()).toString("HH:mm"),
                                arrival(roundTrip.legs.back()).toString("HH:mm"));
    }
    return text;
}

QStringList RosterReport::legHeader() const {
    return QStringList{Text::tr("Crew"), Text::tr("Depot"),     Text::tr("Trip"),    Text::tr("From"),
                       Text::tr("To"),   Text::tr("Departure"), Text::tr("Arrival"), Text::tr("Duty")} +
           (roster_.hasDuties() ? QStringList{Text::tr("Duty number"), Text::tr("Bus")} : QStringList());
}

std::vector<RosterReport::LegRow> RosterReport::legs(CrewId crew) const {
    std::vector<LegRow> rows;
    for (const int index : totals(crew).roundTrips) {
        const RosteredRoundTrip& roundTrip = roster_.roundTrips[index];
        for (const DatedLeg& leg : roundTrip.legs) {
            QStringList places{placeName(leg.from), placeName(leg.to)};
            if (const Extra* hire = leg.isRun() ? extraOf(leg) : nullptr) {
                places = QStringList{QString::fromStdString(hire->from), QString::fromStdString(hire->to)};
                places.swapItemsAt(0, leg.errand == DatedLeg::Errand::HireBack ? 1 : 0);
            }
            rows.push_back({QStringList{crewName(crew), depotName(roundTrip.depot), tripTitle(leg)} + places,
                            departure(leg), arrival(leg),
                            (QStringList{leg.kind == DatedLeg::Kind::Drive  ? Text::tr("Driving")
                                         : leg.kind == DatedLeg::Kind::Ride ? Text::tr("Rides as a passenger")
                                         : leg.isEmptyRun()                 ? Text::tr("Empty run")
                                         : leg.isHire()                     ? Text::tr("Hire")
                                         : leg.isOtherWork()                ? Text::tr("Other work")
                                                                            : Text::tr("Transfer")} +
                             breakTexts(leg))
                                .join(", "),
                            roster_.hasDuties()
                                ? QStringList{dutyName(roundTrip.duty), QString::fromStdString(leg.bus)}
                                : QStringList()});
        }
    }
    return rows;
}

QStringList RosterReport::totalsHeader() {
    return {Text::tr("Hours away"), Text::tr("Nights"), Text::tr("Weekend days"), Text::tr("Days off")};
}

QStringList RosterReport::totalsTexts(CrewId crew) const {
    const Totals& sum = totals(crew);
    return {hoursText(sum.load.away), QString::number(sum.load.nights), QString::number(sum.load.weekendDays),
            QString::number(sum.daysOff)};
}

} // namespace homeward
