#include "project/events.h"

#include "project/company.h"
#include "project/file/round_trip_json.h"
#include "roster/changes.h"
#include "text/dates.h"

#include <QHash>

#include <set>

namespace homeward {

namespace {

using namespace roster;

EventId idOf(const QUuid& uuid) {
    EventId id{};
    std::ranges::copy(uuid.toRfc4122(), id.begin());
    return id;
}

bool isUnnamed(const RosteredRoundTrip& roundTrip) {
    return roundTrip.event == noEvent;
}

bool hasUnnamed(const Roster& roster) {
    return std::ranges::any_of(roster.roundTrips, isUnnamed) ||
           std::ranges::any_of(roster.standbys, isUnnamed);
}

/// A trip is known by its name, which outlives a new import.
QStringList keysOf(const Roster& roster, const Project& project) {
    const ById<PlaceId, QString> places = placeNames(project);
    QStringList keys;
    for (const RosteredRoundTrip& roundTrip : roster.roundTrips) {
        const Ends line(roundTrip.firstDrive().from, roundTrip.firstDrive().to);
        keys << QStringList{places[line.first], places[line.second],
                            places[roster.network.depots[roundTrip.depot]], isoText(roster.dateOf(roundTrip)),
                            QString::fromStdString(roundTrip.firstDrive().name)}
                    .join('\n');
    }
    return keys;
}

QHash<QString, int> usesOf(const QStringList& keys) {
    QHash<QString, int> uses;
    for (const QString& key : keys) {
        ++uses[key];
    }
    return uses;
}

void inheritEvents(Roster& now, const Roster& old) {
    std::set<EventId> taken;
    std::ranges::transform(now.roundTrips, std::inserter(taken, taken.end()), &RosteredRoundTrip::event);
    for (auto roundTrip = now.roundTrips.begin(); const std::optional<int> same : sameRoundTrips(old, now)) {
        if (same && isUnnamed(*roundTrip) && taken.insert(old.roundTrips[*same].event).second) {
            roundTrip->event = old.roundTrips[*same].event;
        }
        ++roundTrip;
    }
}

void withdraw(Project& project, const Withdrawn& lost) {
    if (!project.withdrawn.contains(lost)) {
        project.withdrawn << lost;
    }
}

void withdrawLost(Project& project, const Roster& old) {
    const auto keyOf = [](const RosteredRoundTrip& each) {
        return QByteArrayView(each.event.data(), std::ssize(each.event));
    };
    QHash<QByteArrayView, const Crew*> holders;
    holders.reserve(std::ssize(old.roundTrips));
    for (const Roster& now : project.rosters) {
        if (now.dates().within(old.dates()).days() == 0) {
            continue;
        }
        for (const auto* events : {&now.roundTrips, &now.standbys}) {
            for (const RosteredRoundTrip& each : *events) {
                holders[keyOf(each)] = each.crew == noCrew ? nullptr : &now.crews[each.crew];
            }
        }
    }
    for (const auto* events : {&old.roundTrips, &old.standbys}) {
        for (const RosteredRoundTrip& each : *events) {
            const auto holder = holders.constFind(keyOf(each));
            if (each.crew == noCrew) {
                if (holder == holders.cend()) {
                    withdraw(project, {each.event, {}, each.away(old.rules)});
                }
                continue;
            }
            const Crew& crew = old.crews[each.crew];
            if (holder == holders.cend() || *holder == nullptr || !(*holder)->isSameAs(crew)) {
                withdraw(project, {each.event,
                                   {.name = crew.name,
                                    .depot = crew.depot,
                                    .isListed = crew.isListed,
                                    .number = crew.number},
                                   each.away(old.rules)});
            }
        }
    }
}

} // namespace

QString eventText(const EventId& event) {
    return QUuid::fromRfc4122(QByteArrayView(event.data(), std::ssize(event))).toString(QUuid::WithoutBraces);
}

EventId readEvent(const JsonNode& node) {
    const QUuid uuid(node.textOrEmpty());
    if (uuid.isNull() && !node.isMissing()) {
        node.refuse();
    }
    return idOf(uuid);
}

void nameEvents(Roster& roster, const Project& project) {
    if (!hasUnnamed(roster)) {
        return;
    }
    std::set<EventId> taken;
    for (const auto* events : {&roster.roundTrips, &roster.standbys}) {
        std::ranges::transform(*events, std::inserter(taken, taken.end()), &RosteredRoundTrip::event);
    }
    const auto name = [&](RosteredRoundTrip& roundTrip, QString key) {
        for (; isUnnamed(roundTrip); key += '+') {
            const EventId id = idOf(QUuid::createUuidV5(project.id, key));
            roundTrip.event = taken.insert(id).second ? id : noEvent;
        }
    };
    const ById<PlaceId, QString> places = placeNames(project);
    const QStringList keys = keysOf(roster, project);
    const QHash<QString, int> uses = usesOf(keys);
    // Nothing else tells one line from A to B from another.
    const bool needsTimes = project.id.isNull() && places == placeNames({});
    for (auto key = keys.begin(); RosteredRoundTrip & roundTrip : roster.roundTrips) {
        const DatedLeg& drive = roundTrip.firstDrive();
        name(roundTrip, needsTimes || uses[*key] > 1
                            ? *key + momentText(drive.departs) + momentText(drive.arrives)
                            : *key);
        ++key;
    }
    for (RosteredRoundTrip& standby : roster.standbys) {
        name(standby,
             QString::fromStdString(roster.crews[standby.crew].name) + momentText(standby.departs()));
    }
}

void nameEventsAsInFormat1(Roster& roster, const Project& project) {
    QStringList keys = keysOf(roster, project);
    QHash<QString, int> uses = usesOf(keys);
    for (auto roundTrip = roster.roundTrips.begin(); QString & key : keys) {
        if (uses[key] > 1) {
            key += '\n' + QString::number(static_cast<int>(roundTrip->firstDrive().trip));
            key += '\n' + QString::number(uses[key]++);
        }
        (roundTrip++)->event = idOf(QUuid::createUuidV5(QUuid(), key));
    }
}

void followEvents(Project& project, const Timeline& before) {
    if (project.rosters == before) {
        return;
    }
    project.id = project.id.isNull() ? QUuid::createUuid() : project.id;
    ++project.revision;
    for (int index = 0; index < project.rosters.size(); ++index) {
        const Roster& stored = project.rosters[index];
        if (before.indexOf(stored) || !hasUnnamed(stored)) {
            continue;
        }
        project.rosters.change(index, [&](Roster& now) {
            for (const Roster& old : before) {
                if (now.dates().within(old.dates()).days() > 0) {
                    inheritEvents(now, old);
                }
            }
            nameEvents(now, project);
        });
    }
    for (const Roster& old : before) {
        if (!project.rosters.indexOf(old)) {
            withdrawLost(project, old);
        }
    }
    // Nobody needs to hear of days that are long past.
    constexpr Days remembered(93);
    if (!project.rosters.empty()) {
        const Moment since = Zone().startOf(project.rosters.front().start - remembered);
        project.withdrawn.removeIf([&](const Withdrawn& each) { return each.away.ends < since; });
    }
}

void withdrawSince(Project& project, const Project& sent) {
    project.id = project.id.isNull() ? sent.id : project.id;
    project.revision = std::max(project.revision, sent.revision);
    std::ranges::for_each(sent.withdrawn, [&](const Withdrawn& each) { withdraw(project, each); });
    followEvents(project, sent.rosters);
    // A crew of a depot that the earlier state lacks is known by its name alone.
    for (qsizetype index = 0; index < project.withdrawn.size(); ++index) {
        if (!project.depots.has(project.withdrawn.at(index).crew.depot)) {
            project.withdrawn[index].crew.depot = {};
        }
    }
}

} // namespace homeward
