#include "project/record/closing.h"

#include "roster/changes.h"
#include "roster/spans.h"
#include "roster/storing.h"
#include "text/dates.h"
#include "text/problem.h"
#include "text/translate.h"

namespace homeward {
namespace {

using namespace roster;

bool isSameRecord(const RosteredRoundTrip& x, const RosteredRoundTrip& y) {
    return x.crew == y.crew && haveSameLegs(x, y);
}

std::vector<Absence> absencesIn(const Roster& roster, CrewId crew) {
    std::vector<Absence> inside;
    for (Absence absence : roster.crews[crew].absences) {
        if (const DateRange dates = absence.dates().within(roster.dates()); dates.days() > 0) {
            absence.first = dates.first;
            absence.last = dates.last();
            inside.push_back(absence);
        }
    }
    return inside;
}

bool hasChanged(const Roster& old, const Timeline& now) {
    if (now.indexOf(old)) {
        return false;
    }
    const auto same = std::ranges::find(now, old.dates(), &Roster::dates);
    return same == now.end() || same->facts != old.facts || same->rules != old.rules ||
           std::ranges::any_of(
               std::array{&Roster::roundTrips, &Roster::standbys, &Roster::carriedIn},
               [&](auto list) { return !std::ranges::equal(old.*list, (*same).*list, isSameRecord); }) ||
           std::ranges::any_of(old.crews.ids(), [&](CrewId crew) {
               return !same->crews.has(crew) || absencesIn(old, crew) != absencesIn(*same, crew);
           });
}

/// "North Wed 3 Feb, South Wed 3 Feb".
QString whoseDaysChanged(const Timeline& before, const Timeline& after, DateRange dates) {
    constexpr qsizetype most = 12;
    QStringList days;
    for (int index = after.indexFrom(dates.first); index < after.size() && after[index].start < dates.end;
         ++index) {
        for (const auto& [day, had] : changesSince(before, after[index])) {
            days << QString::fromStdString(after[index].crews[day.first].name) + ' ' + dateText(day.second);
        }
    }
    return days.mid(0, most).join(", ") + (days.size() > most ? "…" : "");
}

void setClosed(Project& project, int index, bool isClosed, Moment now) {
    if (project.rosters[index].isClosed != isClosed) {
        project.rosters.change(index, [&](Roster& stored) { stored.isClosed = isClosed; });
        project.record.log << LogEntry{now, project.rosters[index].start,
                                       isClosed ? Text::tr("Closed") : Text::tr("Opened again")};
    }
}

} // namespace

void publishRoster(Project& project, int index, Moment now) {
    project.rosters.change(index, [](Roster& stored) { stored.had.clear(); });
    Roster copy = project.rosters[index];
    copy.facts = {};
    copy.publishedAt = now;
    Timeline kept;
    for (const Roster& old : project.record.published) {
        for (const DateRange dates : gapsIn(Timeline(copy), old.dates())) {
            kept.insert(partOf(old, dates));
        }
    }
    kept.insert(std::move(copy));
    project.record.published = kept;
    project.record.log << LogEntry{now, project.rosters[index].start, Text::tr("Published")};
}

void closeRoster(Project& project, int index, Moment now) {
    const std::vector<BusWork> all =
        busWorkOf(project.rosters[index], project.rosters, std::as_const(project.record.buses));
    project.rosters.change(index, [&](Roster& stored) {
        for (const BusWork& work : all) {
            if (!work.bus.empty()) {
                stored.facts.buses[work.id] = work.bus;
            }
        }
    });
    setClosed(project, index, true, now);
}

void reopenRoster(Project& project, int index, Moment now) {
    setClosed(project, index, false, now);
}

std::optional<Moment> publishedAt(const Record& record, const Roster& roster) {
    const std::optional<int> index = record.published.indexOn(roster.start);
    return index ? record.published[*index].publishedAt : std::nullopt;
}

QString closedText(const Roster& roster) {
    return Text::tr("The roster from %1 to %2 is closed. Open it again to change it.")
        .arg(isoText(roster.start), isoText(roster.dates().last()));
}

void refuseChangeOfClosed(const Project& before, const Project& after) {
    for (const Roster& old : before.rosters) {
        if (old.isClosed && hasChanged(old, after.rosters)) {
            throw Refusal({}, closedText(old));
        }
    }
}

void admitChange(const Project& before, Project& after, const QString& what, Moment now) {
    refuseChangeOfClosed(before, after);
    const bool isLogged = after.record.log.size() > before.record.log.size();
    for (const Roster& old : before.rosters) {
        const auto isOfIt = [&](const LogEntry& entry) { return old.dates().contains(entry.roster); };
        const bool isWatched =
            before.record.published.covers(old.start) || std::ranges::any_of(before.record.log, isOfIt);
        if (!isLogged && isWatched && hasChanged(old, after.rosters)) {
            const QString days = whoseDaysChanged(before.rosters, after.rosters, old.dates());
            after.record.log << LogEntry{
                now, old.start, what.left(1).toUpper() + what.mid(1) + (days.isEmpty() ? days : ": " + days)};
        }
    }
}

} // namespace homeward
