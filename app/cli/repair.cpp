#include "cli/input.h"
#include "cli/roster_answer.h"
#include "cli/roster_input.h"
#include "formats/files.h"
#include "project/company.h"
#include "project/crew_edits.h"
#include "project/date_edits.h"
#include "project/file/project_file.h"
#include "project/planning.h"
#include "project/record/closing.h"
#include "project/roster_edits.h"
#include "report/roster_exports.h"
#include "report/staff_words.h"
#include "roster/bounds/sharpen.h"
#include "text/dates.h"
#include "text/translate.h"
#include "text/written_dates.h"

namespace homeward::cli {
namespace {

/// Each lies in a roster, and none before the repair begins.
DateSet datesIn(const QString& flag, const QString& value, const QString& expected, const Project& project,
                Date from) {
    const auto dates =
        value.contains('=') ? parseDateSet(partsOf(value).second, DateOrder::DayFirst) : std::nullopt;
    if (!dates || dates->empty()) {
        Call::refuse(flag, value, expected);
    }
    for (const DateRange range : dates->ranges()) {
        rosterOn(project, flag, range.first);
        if (range.first < from) {
            throw Refusal({}, Text::tr("%1: %2 is before --from, and earlier days stay as they are.")
                                  .arg(flag, isoText(range.first)));
        }
    }
    return *dates;
}

/// By its name, its id in a feed, or its id in the project as "#12".
TripId tripCalled(const Project& project, const QString& flag, const QString& name, DateRange dates) {
    std::vector<TripId> found;
    QStringList alike;
    bool isKnown = false;
    for (const ProjectLine& line : project.lines) {
        for (const Direction& direction : line.directions) {
            for (const TripRow& row : direction.trips) {
                const QString id = '#' + QString::number(static_cast<int>(row.id));
                if (row.name != name && id != name &&
                    std::ranges::count(row.feedIds, name.toStdString(), &FeedId::id) == 0) {
                    continue;
                }
                isKnown = true;
                Date date = dates.first;
                while (date < dates.end && !row.calendar().runsOn(date, project.holidays)) {
                    ++date;
                }
                if (date < dates.end) {
                    found.push_back(row.id);
                    alike << QString("%1 (%2, %3)")
                                 .arg(id, fieldKey(row, TripField::Departs),
                                      directionTitle(project, direction));
                }
            }
        }
    }
    if (found.size() == 1) {
        return found.front();
    }
    throw Refusal(
        {}, !isKnown ? Text::tr("%1: There is no trip %2.").arg(flag, quoted(name))
            : found.empty()
                ? Text::tr("%1: Trip %2 does not run on %3.").arg(flag, quoted(name), isoText(dates.first))
                : Text::tr("%1: Several trips are called %2. Give the id of one: %3.")
                      .arg(flag, quoted(name), alike.join(", ")));
}

void nameCarriedCrew(Project& project, int index, const QString& value) {
    const auto [trip, name] = partsOf(value);
    changeRoster(project, index, [&, trip = trip.toStdString(), name = name](roster::Roster& stored) {
        QStringList known;
        std::vector<roster::RosteredRoundTrip*> found;
        for (roster::RosteredRoundTrip& each : stored.carriedIn) {
            for (const DatedLeg& leg : each.legs) {
                if (leg.kind != DatedLeg::Kind::Drive || each.isStranded ||
                    keyOf(leg, stored.network).second < stored.start) {
                    continue;
                }
                const QString id = '#' + QString::number(static_cast<int>(leg.trip));
                known << QString("%1 (%2)").arg(QString::fromStdString(leg.name), id);
                if (leg.name == trip || id.toStdString() == trip || (!trip.empty() && leg.feedId == trip)) {
                    found.push_back(&each);
                }
            }
        }
        if (known.isEmpty()) {
            throw Refusal({}, Text::tr("--carried: This roster has no run of a day that no roster holds."));
        }
        if (found.size() != 1) {
            Call::refuse("--carried", value, Text::tr("TRIP=NAME, with one of %1").arg(known.join(", ")));
        }
        found.front()->crew = crewCalled("--carried", name, stored);
    });
}

/// Makes the changes that the flags name.
void applyChanges(const Call& call, Project& project, const RepairCall& repair) {

    for (const QString& value : call.flags.value("--carried")) {
        nameCarriedCrew(project, project.rosters.indexFrom(repair.from), value);
    }
    for (const QString& value : call.flags.value("--sick")) {
        const DateSet dates = datesIn("--sick", value, "NAME=2027-02-08..2027-02-10", project, repair.from);
        const roster::Roster& stored = rosterOn(project, "--sick", dates.ranges().front().first);
        const roster::Crew crew = stored.crews[crewCalled("--sick", partsOf(value).first, stored)];
        for (const DateRange range : dates.ranges()) {
            reportIll(project, crew, range, repair.now);
        }
    }
    for (const QString& value : call.flags.value("--cancel")) {
        const DateSet dates = datesIn("--cancel", value, "TRIP=2027-02-08", project, repair.from);
        for (const DateRange range : dates.ranges()) {
            for (Date date = range.first; date < range.end; ++date) {
                const TripId trip =
                    tripCalled(project, "--cancel", partsOf(value).first, DateRange::of(date));

                cancelRun(project, trip, date);
            }
        }
    }
    for (const QString& value : call.flags.value("--retime")) {
        const auto [name, amount] = partsOf(value);
        const Minutes by(amount.toInt());
        if (name.isEmpty() || by == Minutes(0) || std::chrono::abs(by) >= oneDay) {
            Call::refuse("--retime", value, "TRIP=+5 | TRIP=-10");
        }

        const TripId trip =
            tripCalled(project, "--retime", name, {repair.from, project.rosters.back().end()});

        shiftTripFrom(project, trip, repair.from, by);
    }
}

} // namespace

int repair(const Call& call) {
    const auto from = dateOf(call, "--from");
    if (!from) {
        throw Refusal({}, Text::tr("Give the first date that may change as --from YYYY-MM-DD."));
    }
    Project project = parseProject(readFile(call.files.front()), call.files.front());
    const Project before = project;
    refuseInput(call, faultsInTimetables(project));
    RepairCall what{rosterOn(project, "--from", fromQDate(*from)).network.startOf(fromQDate(*from)),
                    fromQDate(*from)};
    if (call.value("--replan") == "on" || wayOf(call) != roster::Way::Shortest) {
        what.replan = wayOf(call);
    }
    if (call.has("--crews")) {
        takeCrewList(project, crewsIn(call, project), *from);
    }
    applyChanges(call, project, what);
    refuseInput(call, faultsInTimetables(project));

    const std::vector<Repaired> done = homeward::repair(project, what);
    admitChange(before, project, Text::tr("repair the roster"), presentMoment());
    QStringList lines;
    QJsonArray changes;
    const int first = project.rosters.indexFrom(what.from);
    project.rosters.change(first, [](roster::Roster& repaired) { roster::sharpenBounds(repaired, 0.1); });
    for (const auto& [index, own] : done) {
        const RosterReport report(project.rosters[index], project);
        lines << report.title() << wrapped({repairText(own, report)}) << changesByCrew(own, report);
        for (const QJsonValue change : changesJson(report, own)) {
            changes << change;
        }
    }
    const RosterReport report(project.rosters[first], project);
    Project planned = project;
    const SolutionPtr plan = planBeside(call, planned, report.roster().dates(), true);
    answerWith(call, project, {report, plan, true, true, ChangesTold{lines, changes}});
    return Solved;
}

} // namespace homeward::cli
