#include "cli/record_flags.h"

#include "cli/input.h"
#include "cli/roster_input.h"
#include "dispatch/news.h"
#include "project/company.h"
#include "project/planning.h"
#include "project/record/fact_edits.h"
#include "project/record/typed_times.h"
#include "project/record/work_edits.h"
#include "project/roster_edits.h"
#include "report/record/bus_words.h"
#include "report/record/record_words.h"
#include "report/shift_words.h"
#include "text/dates.h"
#include "text/keys.h"
#include "text/translate.h"
#include "text/written_dates.h"

namespace homeward::cli {
namespace {

using roster::CrewId;
using roster::Roster;

int rosterIndexOn(const Project& project, Date date) {
    return project.rosters.indexFrom(rosterOn(project, "--date", date).start);
}

/// "06:10..14:40", of which either side may be empty.
RealTimes bothTimes(const Call& call, const QString& text) {
    return {text.section("..", 0, 0), text.section("..", 1), call.value("--note")};
}

/// By its name, its id in a feed, or its departure as "06:30".
DatedLeg runCalled(const Project& project, Date date, const QString& flag, const QString& name) {
    const RosterReport report(rosterOn(project, "--date", date), project);
    std::map<roster::RunId, DatedLeg> found;
    for (const DatedLeg& leg : runsOn(project.rosters, date)) {
        const QString departs = timeAt(report, roster::RunId::of(leg).from, leg.tripTime().begins);
        if (QStringList{QString::fromStdString(leg.name), QString::fromStdString(leg.feedId), departs,
                        QString::fromStdString(leg.name) + '@' + departs}
                .contains(name) &&
            !name.isEmpty()) {
            found.insert_or_assign(roster::RunId::of(leg), leg);
        }
    }
    if (found.size() != 1) {
        throw Refusal({},
                      found.empty()
                          ? Text::tr("%1: Trip %2 does not run on %3.").arg(flag, quoted(name), isoText(date))
                          : Text::tr("%1: Several runs are called %2. Add the departure, like 101@06:30.")
                                .arg(flag, quoted(name)));
    }
    return found.begin()->second;
}

/// With two on the date, the first.
roster::Shift shiftOfCrew(const Project& project, Date date, const QString& flag, const QString& name) {
    const Roster& stored = rosterOn(project, "--date", date);
    const std::vector<roster::Shift> shifts =
        shiftsOf(roster::Checker(stored, project.rosters), crewCalled(flag, name, stored));
    const auto found = std::ranges::find(shifts, date, &roster::Shift::date);
    if (found == shifts.end()) {
        throw Refusal({}, Text::tr("%1: %2 has no shift on %3.").arg(flag, quoted(name), isoText(date)));
    }
    return *found;
}

/// By its name or, on a single line, as A or B.
DepotId depotCalled(const Project& project, const QString& flag, const QString& name) {
    for (const DepotId depot : depotsOf(project).openDepots()) {
        if (depotNames(project)[depot] == name || (project.isSingleLine() && depotIdKey(depot) == name)) {
            return depot;
        }
    }
    Call::refuse(flag, name, openDepotNames(project).join(" | "));
}

DateSet dateSetOf(const QString& flag, const QString& text) {
    const auto dates = parseDateSet(text, DateOrder::DayFirst);
    if (!dates || dates->empty()) {
        Call::refuse(flag, text, "2027-02-08..2027-02-10");
    }
    return *dates;
}

roster::Extra extraOfFlags(const Call& call, const Project& project, Date date) {
    if (call.has("--hire") && call.has("--work")) {
        throw Refusal({}, Text::tr("Give --hire or --work, not both."));
    }
    const auto text = [&](const char* flag) { return call.value(flag).simplified().toStdString(); };
    roster::Extra extra{.isHire = call.has("--hire"),
                        .title = text(call.has("--hire") ? "--hire" : "--work"),
                        .depot = depotsOf(project).openDepots().at(0),
                        .note = text("--note"),
                        .from = text("--from"),
                        .to = text("--to"),
                        .waits = call.value("--waits") != "off"};
    if (call.has("--crew")) {
        const Roster listed{.start = date,
                            .days = 1,
                            .rules = {},
                            .network = {},
                            .crews = ById<CrewId, roster::Crew>(project.crews)};
        const Roster& known = project.rosters.covers(date) ? rosterOn(project, "--date", date) : listed;
        const roster::Crew& crew = known.crews[crewCalled("--crew", call.value("--crew"), known)];
        extra.crew = {crew.name, crew.number};
        extra.depot = crew.depot;
    } else if (call.has("--base")) {
        extra.depot = depotCalled(project, "--base", call.value("--base"));
    }
    const RealTimes out = bothTimes(call, call.value("--times"));
    const RealTimes back = bothTimes(call, call.value("--back"));
    readExtraTimes(extra,
                   {date, out.begins, out.ends, back.begins, back.ends, call.value("--approach"),
                    call.value("--breaks")},
                   project);
    return extra;
}

roster::Work workCalled(const Roster& stored, Date date, const QString& name) {
    for (int index = 0; index < std::ssize(stored.roundTrips); ++index) {
        const DatedRoundTrip& each = stored.roundTrips[index];
        const auto isIt = [&](const DatedLeg& leg) {
            return leg.kind != DatedLeg::Kind::Ride && leg.name == name.toStdString();
        };
        if (!name.isEmpty() && stored.dateOf(each) == date &&
            (each.duty ? each.duty->name == name.toStdString() : std::ranges::any_of(each.legs, isIt))) {
            return {index};
        }
    }
    throw Refusal({},
                  Text::tr("%1: No work is called %2 on %3.").arg("--outside", quoted(name), isoText(date)));
}

} // namespace

QStringList recordFacts(const Call& call, Project& project, Date date) {
    QStringList lines;
    const roster::Timeline before = project.rosters;
    for (const QString& value : call.flags.value("--late")) {
        const DatedLeg run = runCalled(project, date, "--late", partsOf(value).first);
        recordRun(project, run,
                  readRunFact(bothTimes(call, partsOf(value).second), run,
                              rosterOn(project, "--date", date).network));
        if (const std::vector<Hold> holds = holdsAfter(project.rosters, run); !holds.empty()) {
            const QString text = holdsText(RosterReport(rosterOn(project, "--date", date), project), holds);
            if (call.value("--hold") == "on") {
                holdRuns(project, holds);
            }
            lines << (call.value("--hold") == "on" ? text + '.'
                                                   : Text::tr("--hold would mend a breach: %1.").arg(text));
        }
    }
    for (const QString& value : call.flags.value("--shift")) {
        recordShift(project, rosterIndexOn(project, date),
                    shiftOfCrew(project, date, "--shift", partsOf(value).first),
                    bothTimes(call, partsOf(value).second));
    }
    for (const QString& name : call.flags.value("--signed-on")) {
        tickShift(project, shiftOfCrew(project, date, "--signed-on", name), true);
    }
    if (call.has("--reason")) {
        giveReason(project, breachesGained(before, project.rosters), call.value("--reason"));
    }
    return lines;
}

QStringList recordWork(const Call& call, Project& project, Date date) {
    for (const QString& number : call.flags.value("--remove")) {
        removeExtra(project, number.toInt());
    }
    if (!call.has("--hire") && !call.has("--work")) {
        return {};
    }
    // As for `repair`, the date has yet to begin. On one that is over, nobody's work moves.
    const Moment now = date < fromQDate(QDate::currentDate()) ? presentMoment() : Moment::min();
    const roster::Extra extra = extraOfFlags(call, project, date);
    const int id = putExtra(project, extra, now);
    if (const auto cover = coverForExtra(project, id, now)) {
        refuseInput(call, faultsInTimetables(project));
        homeward::repair(project, *cover);
    }
    call.warn(troublesOfExtra(project, id));
    return {Text::tr("Added as number %1.").arg(id)};
}

void recordHandovers(const Call& call, Project& project, Date date) {
    if (call.has("--swap")) {
        const Roster& stored = rosterOn(project, "--date", date);
        const auto [one, another] = partsOf(call.value("--swap"));
        const roster::Handover swap =
            daysToSwap(roster::Checker(stored, project.rosters), crewCalled("--swap", one, stored),
                       crewCalled("--swap", another, stored),
                       call.has("--dates") ? dateSetOf("--dates", call.value("--dates")) : DateSet{date});
        changeRoster(project, rosterIndexOn(project, date),
                     [&](Roster& each) { carryOut(each, swap, true); });
    }
    for (const QString& value : call.flags.value("--outside")) {
        giveToOutsideDriver(project, rosterIndexOn(project, date),
                            workCalled(rosterOn(project, "--date", date), date, partsOf(value).first),
                            partsOf(value).second, {});
    }
    for (const QString& name : call.flags.value("--told")) {
        const Roster& stored = rosterOn(project, "--date", date);
        noteTold(project, stored.crews[crewCalled("--told", name, stored)]);
    }
}

void recordBuses(const Call& call, Project& project, Date date) {
    QList<roster::Bus> buses = project.record.buses;
    for (const QString& value : call.flags.value("--bus")) {
        buses << roster::Bus{partsOf(value).first.toStdString(),
                             depotCalled(project, "--bus", partsOf(value).second)};
    }
    setBuses(project, buses);
    for (const QString& value : call.flags.value("--off-road")) {
        setOffRoad(project, partsOf(value).first, dateSetOf("--off-road", partsOf(value).second));
    }
    for (const QString& value : call.flags.value("--give-bus")) {
        const RosterReport report(rosterOn(project, "--date", date), project);
        const std::vector<roster::BusWork> all = busWorkOn(report, DateRange::of(date));
        const auto found =
            std::ranges::find_if(all, [&, name = partsOf(value).first](const roster::BusWork& each) {
                return blockText(report, each) == name ||
                       (each.first.bus.empty() ? each.first.name : each.first.bus) == name.toStdString();
            });
        if (found == all.end()) {
            throw Refusal({}, Text::tr("%1: No work is called %2 on %3.")
                                  .arg("--give-bus", quoted(partsOf(value).first), isoText(date)));
        }
        giveBus(project, found->id, partsOf(value).second);
    }
}

void recordPay(const Call& call, roster::Pay& pay) {
    pay.wage = call.has("--wage") ? readMoney("--wage", call.value("--wage")) : pay.wage;
    pay.currency = call.has("--currency") ? call.value("--currency").toStdString() : pay.currency;
    pay.creditsHolidays =
        call.has("--credit-holidays") ? call.value("--credit-holidays") == "on" : pay.creditsHolidays;
    const std::map<QString, int*> premiums{{"overtime", &pay.overtimePercent},
                                           {"night", &pay.nightPercent},
                                           {"weekend", &pay.weekendPercent},
                                           {"holiday", &pay.holidayPercent}};
    for (const QString& each : call.value("--premiums").split(',', Qt::SkipEmptyParts)) {
        const auto [name, percent] = partsOf(each);
        if (!premiums.contains(name)) {
            Call::refuse("--premiums", each, "overtime=50,night=20,weekend=10,holiday=100");
        }
        *premiums.at(name) = readPercent("--premiums", percent);
    }
}

} // namespace homeward::cli
