#include "report/cover_words.h"

#include "report/shift_words.h"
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

} // namespace

std::vector<Call> callsAbout(const RosterReport& report, const CrewDays& had) {
    std::vector<Call> calls;
    CrewId last = noCrew;
    for (const auto& day : had) {
        const auto& [crew, date] = day.first;
        const auto [before, now] = hadAndHas(report, day);
        if (report.roster().crews[crew].isAbsentOn(date)) {
            continue;
        }
        if (std::exchange(last, crew) != crew) {
            calls.push_back({report.crewName(crew), {}});
        }
        calls.back().lines << Text::tr("%1: now %2, in place of %3").arg(dateText(date), now, before);
    }
    return calls;
}

std::vector<Call> callsFor(const Cover& way) {
    std::vector<Call> calls;
    for (const auto& [index, had] : way.changed) {
        for (const Call& call : callsAbout(RosterReport(way.project.rosters.at(index), way.project), had)) {
            const auto known = std::ranges::find(calls, call.crew, &Call::crew);
            (known == calls.end() ? calls.emplace_back(Call{call.crew, {}}) : *known).lines << call.lines;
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
        sentences << Text::tr("Leaves %n round trip(s) uncovered.", nullptr, way.uncovered);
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

QStringList reasonsOfOthers(const Covers& covers) {
    if (covers.open.empty()) {
        return {};
    }
    const Project& project = covers.bare.project;
    const RosterReport report(project.rosters.at(covers.index), project);
    const Roster& roster = report.roster();
    const Checker checker(roster, project.allRosters());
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
