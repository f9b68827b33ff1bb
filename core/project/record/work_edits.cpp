#include "project/record/work_edits.h"

#include "project/project_dates.h"
#include "project/record/typed_times.h"
#include "project/roster_edits.h"
#include "roster/changes.h"
#include "text/dates.h"
#include "text/problem.h"
#include "text/time_words.h"
#include "text/translate.h"

namespace homeward {
namespace {

using namespace roster;

constexpr Days longestExtra(14);

Zone zoneOfExtra(const Extra& extra, const Project& project, Date date) {
    return networkFor(project, DateRange::of(date).widenedBy(longestExtra)).zoneOf(extra.depot);
}

Interval readWay(const QString& begins, const QString& ends, const QString& what, Date date,
                 const Zone& zone) {
    const Interval time{readTimeOn(what, begins, date, zone), readTimeOn(what, ends, date, zone)};
    try {
        requireOrder(what, time, zone);
    } catch (const Refusal& refusal) {
        throw Refusal({}, refusal.problems().front().message + ' ' +
                              Text::tr("Write the next day like 01:30 +1."));
    }
    return time;
}

void layAllExtras(Project& project, DateRange dates, Moment now) {
    for (int index = project.rosters.indexFrom(dates.first);
         index < project.rosters.size() && project.rosters[index].start < dates.end; ++index) {
        if (Roster laid = project.rosters[index];
            layExtras(laid, std::as_const(project.record.extras), project.rosters, now)) {
            storeRoster(project, std::move(laid));
        }
    }
}

Bus& busCalled(Project& project, const QString& name) {
    const auto found = std::ranges::find(project.record.buses, name.toStdString(), &Bus::name);
    if (found == project.record.buses.end()) {
        throw Refusal({}, Text::tr("There is no bus %1.").arg(quoted(name)));
    }
    return *found;
}

} // namespace

void readExtraTimes(Extra& extra, const ExtraTimes& typed, const Project& project) {
    const Zone zone = zoneOfExtra(extra, project, typed.date);
    extra.time = readWay(typed.begins, typed.ends,
                         extra.isHire ? Text::tr("The way there") : Text::tr("Times"), typed.date, zone);
    extra.approach = readLength(Text::tr("From the depot"), typed.approach);
    extra.breaks = readLength(Text::tr("Breaks on each way"), typed.breaks);
    extra.back.reset();
    if (!(typed.backBegins + typed.backEnds).trimmed().isEmpty()) {
        extra.back = readWay(typed.backBegins, typed.backEnds, Text::tr("The way back"), typed.date, zone);
        if (extra.back->begins < extra.time.ends) {
            throw Refusal({}, Text::tr("The way back begins before the way there has ended.") + ' ' +
                                  Text::tr("Write the next day like 01:30 +1."));
        }
    }
    if (extra.breaks >= std::min(extra.time.length(), extra.back.value_or(extra.time).length())) {
        throw Refusal({}, Text::tr("The breaks leave no time to drive."));
    }
    if (extra.back.value_or(extra.time).ends - extra.time.begins > longestExtra) {
        throw Refusal(
            {}, Text::tr("It is over the limit of %1 days. Enter it in parts.").arg(longestExtra.count()));
    }
}

ExtraTimes timesOf(const Extra& extra, const Project& project) {
    const Zone zone = zoneOfExtra(extra, project, Zone().dateAt(extra.time.begins));
    const Date date = zone.dateAt(extra.time.begins);
    const auto clock = [&](Moment moment) { return clockText(zone.toLocal(moment) - date, Minutes(0)); };
    const auto length = [](Minutes each) { return each == Minutes(0) ? QString() : hoursText(each); };
    return {date,
            clock(extra.time.begins),
            clock(extra.time.ends),
            extra.back ? clock(extra.back->begins) : QString(),
            extra.back ? clock(extra.back->ends) : QString(),
            length(extra.approach),
            length(extra.breaks)};
}

DateRange datesOfExtra(const Extra& extra, const Project& project) {
    return zoneOfExtra(extra, project, Zone().dateAt(extra.time.begins))
        .datesOf({extra.time.begins - extra.approach, extra.back.value_or(extra.time).ends});
}

int putExtra(Project& project, Extra extra, Moment now) {
    if (extra.title.empty()) {
        throw Refusal({}, extra.isHire ? Text::tr("A hire needs a customer.")
                                       : Text::tr("Say what the work is."));
    }
    QList<Extra>& extras = project.record.extras;
    DateRange dates = datesOfExtra(extra, project);
    if (const auto known = std::ranges::find(extras, extra.id, &Extra::id); known != extras.end()) {
        dates = dates.joinedWith(datesOfExtra(std::exchange(*known, extra), project));
    } else {
        extra.id = 1 + (extras.isEmpty() ? 0 : std::ranges::max(extras, {}, &Extra::id).id);
        extras << extra;
    }
    layAllExtras(project, dates, now);
    for (const Roster& stored : project.rosters) {
        const auto isIt = [&](const DatedRoundTrip& each) {
            return each.isExtra() && each.legs.front().trip == static_cast<TripId>(extra.id);
        };
        if (stored.dates().contains(datesOfExtra(extra, project).first) && !extra.isHire &&
            std::ranges::none_of(stored.roundTrips, isIt)) {
            throw Refusal({}, Text::tr("%1 is absent then, or is not in that roster.")
                                  .arg(quoted(QString::fromStdString(extra.crew.name))));
        }
    }
    return extra.id;
}

void removeExtra(Project& project, int id) {
    const auto known = std::ranges::find(project.record.extras, id, &Extra::id);
    if (known == project.record.extras.end()) {
        throw Refusal({}, Text::tr("No hire or other work has the number %1.").arg(id));
    }
    const DateRange dates = datesOfExtra(*known, project);
    project.record.extras.erase(known);
    layAllExtras(project, dates, Moment::max());
}

std::optional<RepairCall> coverForExtra(const Project& project, int id, Moment now) {
    const Extra& extra = *std::ranges::find(project.record.extras, id, &Extra::id);
    const DateRange dates = datesOfExtra(extra, project);
    const std::optional<int> index = project.rosters.indexOn(dates.first);
    if (!index || extra.time.begins < now) {
        return std::nullopt;
    }
    const Roster& stored = project.rosters[*index];
    // The work that has made room for it may be that of the day before or after.
    const DateRange near = dates.widenedBy(Days(1));
    const auto isOpen = [&](const RosteredRoundTrip& each) {
        return each.crew == noCrew && !each.isStranded && near.contains(stored.dateOf(each)) &&
               each.departs() >= now;
    };
    const auto isOfItsCrew = [&](const Breach& breach) {
        return !breach.isInOneRoundTrip && stored.crews[breach.crew].name == extra.crew.name;
    };
    if (std::ranges::none_of(stored.roundTrips, isOpen) &&
        std::ranges::none_of(check(stored, project.rosters), isOfItsCrew)) {
        return std::nullopt;
    }
    RepairCall call{now, dates.first, dates.last()};
    for (const RosteredRoundTrip& each : stored.roundTrips) {
        if (isOpen(each)) {
            call.from = std::min(call.from, stored.dateOf(each));
            call.until = std::max(call.until, stored.dateOf(each));
        }
    }
    return call;
}

Handover daysToSwap(const Checker& checker, CrewId one, CrewId another, const DateSet& dates) {
    for (const DateRange range : dates.ranges()) {
        if (range.within(checker.roster().dates()) != range) {
            throw Refusal(
                {}, Text::tr("The dates must be from %1 to %2.")
                        .arg(isoText(checker.roster().start), isoText(checker.roster().dates().last())));
        }
    }
    Handover swap = one == another ? Handover() : offerSwapOfDays(checker, one, another, dates);
    if (swap.work.empty() || !mayBeForced(swap)) {
        throw Refusal({}, swap.work.empty() ? Text::tr("These crews have nothing to swap on these dates.")
                                            : Text::tr("The work is locked") + '.');
    }
    return swap;
}

void giveToOutsideDriver(Project& project, int index, const Work& work, const QString& name,
                         const QString& phone) {
    changeRoster(project, index, [&](Roster& stored) {
        const RosteredRoundTrip& first = stored.roundTrips[work.front()];
        Crew driver{.name = name.simplified().toStdString(),
                    .depot = first.depot,
                    .isListed = false,
                    .phone = phone.simplified().toStdString(),
                    .isOutside = true};
        const auto isOwn = [&](const Crew& crew) { return crew.name == driver.name && !crew.isOutside; };
        if (driver.name.empty() || std::ranges::any_of(stored.crews, isOwn) ||
            std::ranges::any_of(project.crews, isOwn)) {
            throw Refusal({}, Text::tr("An outside driver needs a name that none of your crews has."));
        }
        const CrewId known = stored.find(driver);
        const CrewId crew = known == noCrew ? stored.crews.add(driver) : known;
        stored.crews[crew].phone = driver.phone.empty() ? stored.crews[crew].phone : driver.phone;
        if (std::ranges::any_of(work, [&](int each) { return stored.roundTrips[each].isLocked; })) {
            throw Refusal({}, Text::tr("The work is locked") + '.');
        }
        carryOut(stored, {first.crew, crew, work}, true);
    });
}

void setBuses(Project& project, const QList<Bus>& buses) {
    for (const Bus& bus : buses) {
        if (bus.name.empty() || std::ranges::count(buses, bus.name, &Bus::name) > 1) {
            throw Refusal(
                {}, bus.name.empty()
                        ? Text::tr("Each bus needs a name.")
                        : Text::tr("Bus %1 is there twice.").arg(quoted(QString::fromStdString(bus.name))));
        }
    }
    project.record.buses = buses;
}

void setOffRoad(Project& project, const QString& bus, const DateSet& dates) {
    DateSet& own = busCalled(project, bus).offRoad;
    std::ranges::for_each(dates.ranges(), [&](DateRange each) { own.add(each); });
}

void giveBus(Project& project, const BlockId& block, const QString& bus) {
    const std::string name = busCalled(project, bus).name;
    const int index = project.rosters.indexOn(block.first).value();
    const auto workNow = [&] {
        return busWorkOf(project.rosters[index], project.rosters, std::as_const(project.record.buses));
    };
    const std::vector<BusWork> before = workNow();
    const BusWork& own = *std::ranges::find(before, block, &BusWork::id);
    project.rosters.change(index, [&](Roster& stored) {
        for (const BusWork& other : before) {
            if (other.bus == name && other.time.overlap(own.time) > Minutes(0)) {
                stored.facts.buses[other.id] = own.bus;
            }
        }
        stored.facts.buses[block] = name;
    });
    if (const std::vector<BusWork> after = workNow();
        std::ranges::find(after, block, &BusWork::id)->bus != name) {
        throw Refusal({}, Text::tr("Bus %1 is off the road then, or is still out.").arg(quoted(bus)));
    }
}

void noteTold(Project& project, const std::optional<Crew>& crew) {
    for (int index = 0; index < project.rosters.size(); ++index) {
        if (!project.rosters[index].had.empty()) {
            project.rosters.change(index, [&](Roster& told) {
                std::erase_if(told.had, [&](const auto& day) {
                    return !crew || told.crews[day.first.first].isSameAs(*crew);
                });
            });
        }
    }
}

std::optional<DateRange> takeBackUntold(Project& project, const Crew& crew, Moment now) {
    std::optional<DateRange> dates;
    for (int index = 0; index < project.rosters.size(); ++index) {
        if (project.rosters[index].had.empty()) {
            continue;
        }
        changeRoster(project, index, [&](Roster& stored) {
            const CrewId id = stored.find(crew);
            for (RosteredRoundTrip& each : stored.roundTrips) {
                const auto had = stored.had.find({id, stored.dateOf(each)});
                if (each.crew == id && had != stored.had.end() && each.departs() >= now &&
                    !each.isOwnWork() &&
                    std::ranges::count(had->second, each.legs, &DatedRoundTrip::legs) == 0) {
                    each.crew = noCrew;
                    each.isLocked = each.isByHand = false;
                    const DateRange own = DateRange::of(stored.dateOf(each));
                    dates = dates.value_or(own).joinedWith(own);
                }
            }
        });
    }
    return dates;
}

} // namespace homeward
