#include "report/cover_words.h"

#include "report/shift_words.h"
#include "roster/changes.h"
#include "roster/checker.h"
#include "text/dates.h"
#include "text/translate.h"

namespace homeward {

using namespace roster;

namespace {

/// The lower the rank, the nearer the crew comes to being of help.
std::pair<int, QString> reasonOf(const RosterReport& report, const Checker& checker, CrewId crew,
                                 const Work& open) {
    Work work;
    std::ranges::copy_if(open, std::back_inserter(work), [&](int index) {
        return report.roster().roundTrips[index].depot == report.roster().crews[crew].depot;
    });
    const auto hindrance = hindranceTo(checker, crew, work.empty() ? open : work);
    if (!hindrance) {
        return {0, Text::tr("Could take it too")};
    }
    const QString why = hindranceText(report, *hindrance);
    if (std::ranges::any_of(work, [&](int index) { return !hindranceTo(checker, crew, {index}); })) {
        return {1, Text::tr("Could take only a part. %1").arg(why)};
    }
    return {work.empty() ? 3 : 2, why};
}

QString newsOf(const RosterReport& report, const std::vector<DatedRoundTrip>& had,
               const std::vector<DatedRoundTrip>& has) {
    const auto without = [&](std::vector<DatedRoundTrip> some, const std::vector<DatedRoundTrip>& others) {
        std::erase_if(some, [&](const DatedRoundTrip& each) {
            return std::ranges::count(others, each.legs, &DatedRoundTrip::legs) > 0;
        });
        return workText(report, some);
    };
    const QString gained = without(has, had);
    const QString lost = without(had, has);
    return lost.isEmpty()
               ? (had.empty() ? Text::tr("comes in for %1") : Text::tr("also takes %1")).arg(gained)
           : gained.isEmpty()
               ? (has.empty() ? Text::tr("stays home, and drops %1") : Text::tr("drops %1")).arg(lost)
               : Text::tr("takes %1, and drops %2").arg(gained, lost);
}

Call& callTo(std::vector<Call>& calls, const QString& crew) {
    const auto known = std::ranges::find(calls, crew, &Call::crew);
    return known == calls.end() ? calls.emplace_back(Call{crew, {}}) : *known;
}

} // namespace

std::vector<Call> callsAbout(const RosterReport& report, const CrewDays& had) {
    std::vector<std::pair<Date, CrewId>> byDate;
    for (const auto& [day, work] : had) {
        if (needsTelling(report.roster(), day)) {
            byDate.emplace_back(day.second, day.first);
        }
    }
    std::ranges::sort(byDate);
    std::vector<Call> calls;
    for (const auto& [date, crew] : byDate) {
        callTo(calls, report.crewName(crew)).lines
            << dateText(date) + ": " +
                   newsOf(report, had.at({crew, date}), workOn(report.roster(), crew, date));
    }
    return calls;
}

std::vector<Call> callsFor(const Cover& way, Project project) {
    project.rosters = way.rosters;
    std::vector<Call> calls;
    for (const auto& [index, had] : way.changed) {
        for (const Call& call : callsAbout(RosterReport(project.rosters[index], project), had)) {
            callTo(calls, call.crew).lines << call.lines;
        }
    }
    return calls;
}

QString coverTitle(const Cover& way) {
    return way.crewsToRing == 0 ? Text::tr("Nobody to ring")
                                : Text::tr("%n crew(s) to ring", nullptr, way.crewsToRing);
}

QString coverCost(const Cover& way) {
    QStringList sentences;
    if (way.uncovered > 0) {
        sentences << Text::tr("Leaves %n round trip(s) uncovered, from %1.", nullptr, way.uncovered)
                         .arg(dateText(way.firstUncovered));
    }
    if (way.breaches > 0) {
        sentences << Text::tr("%n breach(es) of the rules", nullptr, way.breaches) + '.';
    }
    if (way.standbys > 0) {
        sentences << Text::tr("Calls out %n crew(s) on standby.", nullptr, way.standbys);
    }
    sentences << (way.daysOffLost == 0 ? Text::tr("Nobody loses a day off.")
                                       : Text::tr("%n day(s) off lost.", nullptr, way.daysOffLost));
    return sentences.join(' ');
}

QStringList reasonsOfOthers(const Covers& covers, Project project) {
    if (covers.open.empty()) {
        return {};
    }
    project.rosters = covers.bare.rosters;
    const RosterReport report(project.rosters[covers.index], project);
    const Roster& roster = report.roster();
    const Checker checker(roster, project.rosters);
    const Date date = roster.dateOf(roster.roundTrips[covers.open.front()]);
    Work open = covers.open;
    std::erase_if(open, [&](int index) { return roster.dateOf(roster.roundTrips[index]) != date; });

    const auto& changed = covers.ways.front().changed;
    std::map<std::pair<int, QString>, QStringList> namesByReason;
    for (const CrewId crew : roster.crews.ids()) {
        const bool isRung = changed.contains(covers.index) && changed.at(covers.index).contains({crew, date});
        if (!isRung) {
            namesByReason[reasonOf(report, checker, crew, open)] << report.crewName(crew);
        }
    }
    QStringList lines;
    for (const auto& [reason, names] : namesByReason) {
        lines << names.join(", ") + ": " + reason.second;
    }
    return lines;
}

} // namespace homeward
