#include "dispatch/cover.h"

#include "project/roster_edits.h"

#include <set>

namespace homeward {

namespace {

using namespace roster;

constexpr std::size_t mostWays = 3;
/// Of the crews that could take some of the work as it is, so many are each tried as the first to ring.
constexpr std::size_t mostFirstCalls = 6;

/// More moves than these are a new roster, and no morning's calls.
constexpr int mostMoves = 50;
constexpr int moreMovesPerRoundTrip = 10;

int breachesIn(const Roster& roster, const Project& project) {
    return static_cast<int>(std::ranges::count_if(check(roster, project.rosters), [](const Breach& breach) {
        return breach.rule->key != std::string_view("absence");
    }));
}

Cover coverOf(Project after, const Project& before, const RepairCall& call) {
    Cover cover{std::move(after)};
    std::set<std::pair<std::string, std::string>> rung;
    for (int index = 0; index < before.rosters.size(); ++index) {
        const Roster& old = before.rosters[index];
        const Roster& now = cover.project.rosters[index];
        const auto isOpen = [&](const RosteredRoundTrip& each) {
            return each.crew == noCrew &&
                   DateRange{call.from, call.until + Days(1)}.contains(now.dateOf(each));
        };
        const auto open = [&](const Roster& roster) {
            return static_cast<int>(std::ranges::count_if(roster.roundTrips, isOpen));
        };
        if (old.roundTrips == now.roundTrips && !old.dates().contains(call.until)) {
            continue;
        }
        const auto first = std::ranges::find_if(now.roundTrips, [&](const RosteredRoundTrip& each) {
            return each.crew == noCrew && now.dateOf(each) >= call.from;
        });
        if (cover.uncovered == 0 && first != now.roundTrips.end()) {
            cover.firstUncovered = now.dateOf(*first);
        }
        cover.uncovered +=
            open(now) + std::max(0, now.uncovered() - open(now) - (old.uncovered() - open(old)));
        cover.breaches += std::max(0, breachesIn(now, cover.project) - breachesIn(old, before));
        cover.moves += static_cast<int>(std::ranges::count_if(changesBetween(old, now), &Change::isMove));
        for (const auto& [key, had] : cover.changed[index] = changedDays(old, now)) {
            const Crew& crew = now.crews[key.first];
            if (crew.isAbsentOn(key.second)) {
                continue;
            }
            const bool wasOnStandby =
                std::ranges::any_of(old.standbys, [&, day = key](const RosteredRoundTrip& standby) {
                    return std::pair(standby.crew, old.dateOf(standby)) == day;
                });
            rung.emplace(crew.name, crew.number);
            cover.standbys += wasOnStandby ? 1 : 0;
            cover.daysOffLost += had.empty() && !wasOnStandby ? 1 : 0;
        }
    }
    cover.crewsToRing = static_cast<int>(rung.size());
    return cover;
}

/// The round trips of a repair, each with the crew that it had if that can keep it, and else with none.
Roster withoutMoves(Roster repaired, const Roster& old, Date from) {
    const std::vector<std::optional<int>> same = sameRoundTrips(old, repaired);
    for (std::size_t index = 0; index < same.size(); ++index) {
        repaired.roundTrips[index].crew = same[index] ? old.roundTrips[*same[index]].crew : noCrew;
    }
    for (const Breach& breach : check(repaired)) {
        RosteredRoundTrip& roundTrip = repaired.roundTrips[breach.roundTrip];
        if (breach.rule->key == std::string_view("absence") && repaired.dateOf(roundTrip) >= from) {
            roundTrip.crew = noCrew;
        }
    }
    for (int index = 0; index < std::ssize(same); ++index) {
        RosteredRoundTrip& roundTrip = repaired.roundTrips[index];
        if (roundTrip.crew != noCrew && roundTrip.legs != old.roundTrips[same[index].value()].legs) {
            const CrewId crew = std::exchange(roundTrip.crew, noCrew);
            roundTrip.crew = hindranceTo(Checker(repaired, {}), crew, {index}) ? noCrew : crew;
        }
    }
    repaired.had = old.had;
    noteChanges(repaired, old);
    return repaired;
}

/// Gives a crew all that it may take of the open work, and says how much that was.
int fill(Roster& roster, const Timeline& others, CrewId crew, const Work& open) {
    int taken = 0;
    std::optional<Checker> checker;
    for (const int index : open) {
        if (roster.roundTrips[index].crew != noCrew ||
            roster.roundTrips[index].depot != roster.crews[crew].depot) {
            continue;
        }
        if (!hindranceTo(checker ? *checker : checker.emplace(roster, others), crew, {index})) {
            carryOut(roster, {noCrew, crew, {index}});
            checker.reset();
            ++taken;
        }
    }
    return taken;
}

/// Those that can take some of the work beside their own: standbys first, and then by how much.
std::vector<CrewId> whomToRing(const Roster& roster, const Timeline& others, const Work& open) {
    const Checker checker(roster, others);
    std::vector<std::tuple<bool, std::ptrdiff_t, CrewId>> ranked;
    for (const CrewId crew : roster.crews.ids()) {
        const auto count =
            std::ranges::count_if(open, [&](int index) { return !hindranceTo(checker, crew, {index}); });
        const bool isOnStandby = std::ranges::any_of(roster.standbys, [&](const RosteredRoundTrip& standby) {
            return standby.crew == crew && std::ranges::any_of(open, [&](int index) {
                       return roster.dateOf(roster.roundTrips[index]) == roster.dateOf(standby);
                   });
        });
        if (count > 0) {
            ranked.emplace_back(!isOnStandby, -count, crew);
        }
    }
    std::ranges::sort(ranked);
    std::vector<CrewId> crews;
    std::ranges::transform(ranked, std::back_inserter(crews),
                           [](const auto& each) { return std::get<CrewId>(each); });
    return crews;
}

class CoverSearch {
public:
    CoverSearch(const Project& project, RepairCall call, const Watch& watch)
        : project_(project), call_(std::move(call)), watch_(watch),
          index_(project.rosters.indexFrom(call_.from)) {}

    Covers run() {
        add(repaired(project_, call_));
        Project bare = project_;
        storeRoster(
            bare, withoutMoves(ways_.front().project.rosters[index_], project_.rosters[index_], call_.from));
        Covers found{coverOf(bare, project_, call_), {}, {}, index_};
        const Roster& roster = bare.rosters[index_];
        for (int index = 0; const RosteredRoundTrip& each : roster.roundTrips) {
            if (each.crew == noCrew &&
                DateRange{call_.from, call_.until + Days(1)}.contains(roster.dateOf(each))) {
                found.open.push_back(index);
            }
            ++index;
        }
        const auto isSweeping = [&](const Cover& way) {
            return way.moves > mostMoves + moreMovesPerRoundTrip * std::ssize(found.open);
        };
        if (isSweeping(ways_.front())) {
            call_.mayReshuffle = false;
            ways_.insert(ways_.begin(), coverOf(repaired(project_, call_), project_, call_));
            // A new timetable can move as many, and then the two are one.
            ways_.resize(ways_.front().moves < ways_.back().moves ? 2 : 1);
        }
        ringOneByOne(bare, found.open);
        if (ways_.size() < mostWays && !found.open.empty()) {
            repairWithoutTheBusiest();
        }
        std::ranges::stable_sort(ways_, {}, [&](const Cover& way) {
            return std::tuple(isSweeping(way), way.uncovered, way.breaches, way.standbys == 0,
                              way.crewsToRing, way.moves, way.daysOffLost);
        });
        ways_.resize(std::min(ways_.size(), mostWays));
        found.ways = std::move(ways_);
        return found;
    }

private:
    Project repaired(Project project, const RepairCall& call) const {
        repair(project, call, watch_);
        return project;
    }

    void add(Project covered) {
        const auto crewsOf = [&](const Project& project) {
            std::vector<CrewId> crews;
            std::ranges::transform(project.rosters[index_].roundTrips, std::back_inserter(crews),
                                   &RosteredRoundTrip::crew);
            return crews;
        };
        if (std::ranges::none_of(
                ways_, [&](const Cover& way) { return crewsOf(way.project) == crewsOf(covered); })) {
            ways_.push_back(coverOf(std::move(covered), project_, call_));
        }
    }

    /// The ways in which nobody gives up any work. Only a standby is worth a search for what is then left.
    void ringOneByOne(const Project& bare, const Work& open) {
        const std::vector<CrewId> crews = whomToRing(bare.rosters[index_], bare.rosters, open);
        for (const CrewId first : std::span(crews).first(std::min(crews.size(), mostFirstCalls))) {
            watch_.check();
            Project covered = bare;
            auto left = std::ssize(open);
            changeRoster(covered, index_, [&](Roster& roster) {
                left -= fill(roster, bare.rosters, first, open);
                for (auto next = crews.begin(); next != crews.end() && left > 0; ++next) {
                    left -= fill(roster, bare.rosters, *next, open);
                }
            });
            const Roster& roster = covered.rosters[index_];
            if (left == 0 && call_.until < roster.end()) {
                add(covered);
            } else if (first == crews.front() && roster.standbys != bare.rosters[index_].standbys) {
                add(repaired(covered, call_));
            }
        }
    }

    /// In case the crew that the best repair asks most of does not answer.
    void repairWithoutTheBusiest() {
        const Roster& best = ways_.front().project.rosters[index_];
        std::map<CrewId, int> given;
        for (const Change& change : changesBetween(project_.rosters[index_], best)) {
            if (change.after.value_or(noCrew) != noCrew && change.after != change.before) {
                ++given[*change.after];
            }
        }
        if (!given.empty()) {
            RepairCall without = call_;
            without.undisturbed = {
                best.crews[std::ranges::max_element(given, {}, &std::pair<const CrewId, int>::second)
                               ->first]};
            add(repaired(project_, without));
        }
    }

    const Project& project_;
    RepairCall call_;
    const Watch& watch_;
    int index_;
    std::vector<Cover> ways_;
};

} // namespace

RepairCall reportIll(Project& project, int rosterIndex, CrewId crew, DateRange dates, Moment now) {
    const Roster roster = project.rosters[rosterIndex];
    const Zone& zone = roster.network.zoneOf(roster.crews[crew].depot);
    const Moment midnight = zone.startOf(dates.first);
    RepairCall call{dates.first, dates.last()};
    Absence illness{dates.first, dates.last(), true};
    if (zone.dateAt(now) == dates.first) {
        call.now = now;
    }
    for (const RosteredRoundTrip& each : roster.roundTrips) {
        if (const Moment ends = each.away(roster.rules).ends; each.crew == crew && ends > midnight) {
            if (call.now && each.legs.front().arrives <= now) {
                illness.since = ends - midnight;
            } else {
                call.from = std::min(call.from, roster.dateOf(each));
            }
        }
    }
    addAbsence(project, roster.crews[crew], illness);
    return call;
}

RepairCall callAfterChange(const Project& project, Date date, std::span<const TripId> trips, Moment now) {
    RepairCall call{date, date};
    for (const Roster& roster : project.rosters) {
        if (roster.network.zones[PlaceId()].dateAt(now) == date) {
            call.now = now;
        }
        const auto isChanged = [&](const DatedLeg& leg) {
            return leg.kind != DatedLeg::Kind::Transfer && std::ranges::count(trips, leg.trip) > 0 &&
                   roster.network.zones[leg.from].dateAt(leg.departs) == date;
        };
        for (const RosteredRoundTrip& each : roster.roundTrips) {
            if (std::ranges::any_of(each.legs, isChanged)) {
                call.from = std::min(call.from, roster.dateOf(each));
            }
        }
    }
    return call;
}

void renumberRun(Project& project, RunKey run, TripId successor) {
    project.rosters.changeEach([&](Roster& roster) {
        for (RosteredRoundTrip& each : roster.roundTrips) {
            for (DatedLeg& leg : each.legs) {
                leg.trip = leg.kind != DatedLeg::Kind::Transfer && keyOf(leg, roster.network) == run
                               ? successor
                               : leg.trip;
            }
        }
    });
}

Covers waysToCover(const Project& project, const RepairCall& call, const Watch& watch) {
    return CoverSearch(project, call, watch).run();
}

} // namespace homeward
