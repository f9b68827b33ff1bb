#include "report/cover_words.h"

#include "report/shift_words.h"
#include "roster/changes.h"
#include "roster/checker.h"
#include "text/dates.h"
#include "text/direction.h"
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

/// From sign-on to sign-off, which may be with the work of another date. Empty for no work.
QString wholeShiftsText(const RosterReport& report, CrewId crew, Date date,
                        const std::vector<DatedRoundTrip>& work) {
    QStringList times;
    for (const Shift& shift : report.shifts(crew)) {
        const auto isInIt = [&](const DatedRoundTrip& each) {
            return shift.planned.overlap(each.away(report.roster().rules)) > Minutes(0);
        };
        if (std::ranges::any_of(work, isInIt)) {
            const Date own = report.roster().network.zones[shift.legs.front().from].dateAt(shift.duty.begins);
            times << (own == date ? QString() : dateText(own) + ' ') + signOnText(report, shift) + "–" +
                         signOffText(report, shift);
        }
    }
    return times.isEmpty() ? QString() : Text::tr("shift %1").arg(times.join(", ")) + " · ";
}

/// In about minutes. Nothing for a crew that no bent rule would free.
std::optional<Minutes> missOf(const Hindrance& hindrance, const labour::RuleSet& rules) {
    if (hindrance.cause == Hindrance::Cause::ShortRest) {
        return rules.shortestRest() - hindrance.time.length();
    }
    if (hindrance.cause != Hindrance::Cause::Rule) {
        return std::nullopt;
    }
    return hindrance.rule->kind == labour::Kind::Count ? std::chrono::hours(4) * hindrance.shortfall.count()
                                                       : hindrance.shortfall.length();
}

void addCall(std::vector<Call>& calls, const Call& call) {
    if (const auto known = std::ranges::find(calls, call.crew, &Call::crew); known != calls.end()) {
        known->lines << call.lines;
    } else {
        calls.push_back(call);
    }
}

} // namespace

QString Call::message() const {
    return leftToRight((QStringList{crew} + lines).join('\n'));
}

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
        const std::vector<DatedRoundTrip> has = workOn(report.roster(), crew, date);
        addCall(calls, {report.crewName(crew),
                        {dateText(date) + ": " + wholeShiftsText(report, crew, date, has) +
                         newsOf(report, had.at({crew, date}), has)},
                        report.roster().crews[crew]});
    }
    return calls;
}

std::vector<Call> callsFor(const Cover& way, Project project) {
    project.rosters = way.rosters;
    std::vector<Call> calls;
    for (const auto& [index, had] : way.changed) {
        for (const Call& call : callsAbout(RosterReport(project.rosters[index], project), had)) {
            addCall(calls, call);
        }
    }
    return calls;
}

std::vector<std::shared_ptr<const RosterReport>> otherReportsWithChanges(const RosterReport& report,
                                                                         const Project& project, Date until) {
    std::vector<std::shared_ptr<const RosterReport>> reports;
    const DateRange shown = report.roster().dates();
    for (const Roster& other : project.rosters) {
        // Of the days before, only a round trip that is still under way can matter.
        const bool hasNews = std::ranges::any_of(other.had, [&](const auto& entry) {
            return entry.first.second + Days(daysInWeek) >= shown.first;
        });
        if (!hasNews || other.start >= until || other.dates().within(shown).days() > 0) {
            continue;
        }
        const auto only = report.onlyCrew()
                              ? std::optional(other.find(report.roster().crews[*report.onlyCrew()]))
                              : std::nullopt;
        if (only != noCrew) {
            reports.push_back(std::make_shared<const RosterReport>(other, project, only));
        }
    }
    return reports;
}

std::vector<Call> callsToMake(const RosterReport& report, const Project& project) {
    std::vector<Call> calls;
    std::map<Date, std::vector<Call>> byRoster{
        {report.roster().start, callsAbout(report, report.roster().had)}};
    // Each report takes a while to make, and nobody is rung today about next year.
    constexpr Days twoMonths(62);
    for (const auto& other : otherReportsWithChanges(report, project, report.roster().end() + twoMonths)) {
        byRoster[other->roster().start] = callsAbout(*other, other->roster().had);
    }
    for (const auto& [start, own] : byRoster) {
        for (const Call& call : own) {
            addCall(calls, call);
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
    for (const auto& [count, text] :
         {std::pair(way.spares, Text::tr("Takes %n spare day(s).", nullptr, way.spares)),
          {way.overtime, Text::tr("%n piece(s) as overtime.", nullptr, way.overtime)},
          {way.lent, Text::tr("Another depot sends a crew %n time(s).", nullptr, way.lent)},
          {way.otherDays, Text::tr("Changes %n other day(s).", nullptr, way.otherDays)}}) {
        if (count > 0) {
            sentences << text;
        }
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
        if (!isRung && !roster.crews[crew].isOutside) {
            namesByReason[reasonOf(report, checker, crew, open)] << report.crewName(crew);
        }
    }
    QStringList lines;
    for (const auto& [reason, names] : namesByReason) {
        lines << names.join(", ") + ": " + reason.second;
    }
    return lines;
}

QStringList nearestMisses(const RosterReport& report, const Timeline& others, Moment now) {
    return nearestMisses(report, others, [&](const DatedRoundTrip& each) { return each.departs() >= now; });
}

QStringList nearestMisses(const RosterReport& report, const Timeline& others,
                          const std::function<bool(const DatedRoundTrip&)>& isAsked) {
    constexpr qsizetype mostWork = 8;
    constexpr qsizetype mostCrews = 3;
    const Roster& roster = report.roster();
    if (roster.uncovered() == 0) {
        return {};
    }
    const Checker checker(roster, others);
    QStringList lines;
    for (int index = 0; index < std::ssize(roster.roundTrips) && lines.size() < mostWork; ++index) {
        const RosteredRoundTrip& open = roster.roundTrips[index];
        if (open.crew != noCrew || open.isStranded || !isAsked(open)) {
            continue;
        }
        std::multimap<Minutes, QString> misses;
        for (const CrewId crew : roster.crews.ids()) {
            const auto hindrance = hindranceTo(checker, crew, {index});
            const auto miss = hindrance ? missOf(*hindrance, roster.rules) : Minutes(0);
            if (miss && !roster.crews[crew].isOutside) {
                misses.emplace(*miss,
                               report.crewName(crew) + ": " +
                                   (hindrance ? hindranceText(report, *hindrance) : Text::tr("May take it")));
            }
        }
        QStringList nearest;
        std::ranges::transform(misses, std::back_inserter(nearest),
                               [](const auto& each) { return each.second; });
        const QString work = dateText(roster.dateOf(open)) + ", " + report.roundTripName(open);
        lines
            << (nearest.isEmpty()
                    ? Text::tr("%1 is uncovered: each crew of its depot is at work or absent then.").arg(work)
                    : Text::tr("%1 is uncovered. Nearest: %2.")
                          .arg(work, nearest.mid(0, mostCrews).join("; ")));
    }
    return lines;
}

} // namespace homeward
