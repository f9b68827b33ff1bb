#include "roster/changes.h"

#include <algorithm>
#include <map>
#include <tuple>

namespace homeward::roster {
namespace {

bool isSameWork(const std::vector<DatedRoundTrip>& x, const std::vector<DatedRoundTrip>& y) {
    return std::ranges::equal(x, y, haveSameLegs);
}

/// A duty is known by its number and its date. One with a night away is not, since its number follows the
/// others'.
void matchDuties(const Roster& old, const Roster& now, std::vector<std::optional<int>>& same,
                 std::vector<bool>& isClaimed) {
    const auto dutyKey = [](const DatedRoundTrip& each) {
        return std::tuple(each.duty->date, each.duty->name, each.depot);
    };
    std::map<std::tuple<Date, std::string, DepotId>, int> byNumber;
    for (int index = 0; index < std::ssize(old.roundTrips); ++index) {
        if (const DatedRoundTrip& each = old.roundTrips[index]; each.isWholeDuty() && !each.hasNightAway()) {
            byNumber[dutyKey(each)] = index;
        }
    }
    for (std::size_t index = 0; index < same.size(); ++index) {
        const auto was = now.roundTrips[index].isWholeDuty() ? byNumber.find(dutyKey(now.roundTrips[index]))
                                                             : byNumber.end();
        if (!same[index] && was != byNumber.end() && !isClaimed[was->second]) {
            same[index] = was->second;
            isClaimed[was->second] = true;
        }
    }
}

Date dayOfWork(const Roster& roster, const DatedRoundTrip& work) {
    return std::max(roster.start, roster.dateOf(work));
}

} // namespace

bool haveSameLegs(const DatedRoundTrip& x, const DatedRoundTrip& y) {
    const auto told = [](const DatedLeg& leg) {
        return std::tie(leg.kind, leg.name, leg.departs, leg.arrives);
    };
    return std::ranges::equal(x.legs, y.legs, {}, told, told);
}

std::vector<std::optional<int>> sameRoundTrips(const Roster& old, const Roster& now) {
    std::map<std::pair<DepotId, RunKey>, int> byRun;
    for (int index = 0; const RosteredRoundTrip& roundTrip : old.roundTrips) {
        for (const DatedLeg& leg : roundTrip.legs) {
            if (leg.kind == DatedLeg::Kind::Drive) {
                byRun[{roundTrip.depot, keyOf(leg, old.network)}] = index;
            }
        }
        ++index;
    }
    std::vector<bool> isClaimed(old.roundTrips.size());
    std::vector<std::optional<int>> same(now.roundTrips.size());
    std::map<EventId, int> byEvent;
    for (int index = 0; index < std::ssize(old.roundTrips); ++index) {
        byEvent[old.roundTrips[index].event] = index;
    }
    byEvent.erase(noEvent);
    for (std::size_t index = 0; index < same.size(); ++index) {
        if (const auto was = byEvent.find(now.roundTrips[index].event); was != byEvent.end()) {
            same[index] = was->second;
            isClaimed[was->second] = true;
        }
    }
    matchDuties(old, now, same, isClaimed);
    for (const bool onlyFirst : {true, false}) {
        for (std::size_t index = 0; index < same.size(); ++index) {
            const RosteredRoundTrip& roundTrip = now.roundTrips[index];
            for (const DatedLeg& leg : roundTrip.legs) {
                const auto was = byRun.find({roundTrip.depot, keyOf(leg, now.network)});
                if (!same[index] && leg.kind == DatedLeg::Kind::Drive && was != byRun.end() &&
                    !isClaimed[was->second] &&
                    (!onlyFirst || (&leg == &roundTrip.firstDrive() &&
                                    leg.trip == old.roundTrips[was->second].firstDrive().trip))) {
                    same[index] = was->second;
                    isClaimed[was->second] = true;
                }
            }
        }
    }
    return same;
}

std::vector<Change> changesBetween(const Roster& old, const Roster& repaired) {
    const auto timesOf = [](const DatedLeg& leg) { return Interval{leg.departs, leg.arrives}; };
    const std::vector<std::optional<int>> same = sameRoundTrips(old, repaired);
    std::vector<bool> isKept(old.roundTrips.size());
    std::vector<Change> changes;
    for (std::size_t index = 0; index < same.size(); ++index) {
        const RosteredRoundTrip& now = repaired.roundTrips[index];
        if (!same[index]) {
            changes.push_back({now, std::nullopt, now.crew});
            continue;
        }
        const RosteredRoundTrip& was = old.roundTrips[*same[index]];
        isKept[*same[index]] = true;
        const bool isRetimed = !std::ranges::equal(was.legs, now.legs, {}, timesOf, timesOf);
        const auto dutyOf = [](const DatedLeg& leg) { return std::pair(leg.kind, leg.trip); };
        const bool hasOtherTrips = !std::ranges::equal(was.legs, now.legs, {}, dutyOf, dutyOf);
        if (isRetimed || hasOtherTrips || was.crew != now.crew) {
            changes.push_back({now, was.crew, now.crew, isRetimed,
                               hasOtherTrips ? std::optional<DatedRoundTrip>(was) : std::nullopt});
        }
    }
    for (std::size_t index = 0; index < isKept.size(); ++index) {
        if (!isKept[index]) {
            changes.push_back({old.roundTrips[index], old.roundTrips[index].crew, std::nullopt});
        }
    }
    for (const RosteredRoundTrip& was : old.carriedIn) {
        const auto now = std::ranges::find(repaired.carriedIn, was.legs.front(),
                                           [](const DatedRoundTrip& each) { return each.legs.front(); });
        if (now == repaired.carriedIn.end()) {
            changes.push_back({was, was.crew, std::nullopt});
        } else if (now->legs != was.legs) {
            changes.push_back({*now, was.crew, now->crew, true, was});
        }
    }
    std::ranges::stable_sort(changes, {}, [](const Change& change) { return change.roundTrip.departs(); });
    return changes;
}

CrewDays changedDays(const Roster& old, const Roster& now) {
    const auto isSame = [](const RosteredRoundTrip& x, const RosteredRoundTrip& y) {
        return x.crew == y.crew && x.legs == y.legs;
    };
    // Most changes leave both ends of a month alone.
    const auto [oldFirst, nowFirst] = std::ranges::mismatch(old.roundTrips, now.roundTrips, isSame);
    const auto [oldEnd, nowEnd] =
        std::mismatch(old.roundTrips.rbegin(), std::reverse_iterator(oldFirst), now.roundTrips.rbegin(),
                      std::reverse_iterator(nowFirst), isSame);
    std::set<std::pair<CrewId, Date>> touched;
    const auto touch = [&](std::span<const RosteredRoundTrip> some) {
        for (const RosteredRoundTrip& each : some) {
            if (each.crew != noCrew) {
                touched.emplace(each.crew, dayOfWork(old, each));
            }
        }
    };
    touch({oldFirst, oldEnd.base()});
    touch({nowFirst, nowEnd.base()});
    for (const auto list : {&Roster::standbys, &Roster::carriedIn}) {
        if (old.*list != now.*list) {
            touch(old.*list);
            touch(now.*list);
        }
    }
    CrewDays changed;
    for (const auto& [crew, date] : touched) {
        if (auto had = workOn(old, crew, date); !isSameWork(had, workOn(now, crew, date))) {
            changed[{crew, date}] = std::move(had);
        }
    }
    return changed;
}

void noteChanges(Roster& now, const Roster& old) {
    now.had = old.had;
    for (const auto& [key, had] : changedDays(old, now)) {
        if (isSameWork(now.had.try_emplace(key, had).first->second, workOn(now, key.first, key.second))) {
            now.had.erase(key);
        }
    }
}

bool needsTelling(const Roster& roster, std::pair<CrewId, Date> day) {
    return !roster.crews[day.first].isAbsentOn(day.second) || !workOn(roster, day.first, day.second).empty();
}

std::vector<DatedRoundTrip> workOn(const Roster& roster, CrewId crew, Date date) {
    std::vector<DatedRoundTrip> work;
    for (const auto* list : {&roster.carriedIn, &roster.roundTrips, &roster.standbys}) {
        std::ranges::copy_if(*list, std::back_inserter(work), [&](const RosteredRoundTrip& each) {
            return each.crew == crew && dayOfWork(roster, each) == date;
        });
    }
    std::ranges::stable_sort(work, {}, &DatedRoundTrip::departs);
    return work;
}

} // namespace homeward::roster
