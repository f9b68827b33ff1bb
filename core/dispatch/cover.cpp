#include "dispatch/cover.h"

#include "dispatch/further_cover.h"
#include "roster/restaffing.h"
#include "roster/storing.h"

#include <set>

namespace homeward {

namespace {

using namespace roster;

constexpr std::size_t mostWays = 3;
/// Of the crews that could take some of the work as it is, so many are each tried as the first to ring.
constexpr std::size_t mostFirstCalls = 6;

int breachesIn(const Roster& roster, const Timeline& rosters) {
    return static_cast<int>(std::ranges::count_if(check(roster, rosters), [](const Breach& breach) {
        return breach.rule->key != std::string_view("absence");
    }));
}

/// Of the work that has a crew now, and that the roster did not have.
void countNewWork(const Roster& old, const Roster& now, Cover& cover) {
    std::map<RunKey, DepotId> depots;
    for (const DatedRoundTrip& each : old.roundTrips) {
        if (each.drives()) {
            depots[keyOf(each.firstDrive(), old.network)] = each.depot;
        }
    }
    for (const Change& change : changesBetween(old, now)) {
        const DatedRoundTrip& work = change.roundTrip;
        const auto was = depots.find(keyOf(work.firstDrive(), now.network));
        cover.moves += change.isMove() ? 1 : 0;
        if (change.after.value_or(noCrew) != noCrew && change.after != change.before) {
            cover.overtime +=
                work.duty && work.duty->isPart && !workOn(old, *change.after, now.dateOf(work)).empty() ? 1
                                                                                                        : 0;
            cover.lent += work.drives() && was != depots.end() && was->second != work.depot ? 1 : 0;
        }
    }
}

/// How far down the list of means a way has had to go.
int stepOf(const Cover& way, bool hasDuties) {
    const std::array taken{way.otherDays > 0, way.lent > 0, way.overtime > 0,
                           hasDuties && way.daysOffLost > 0};
    return static_cast<int>(taken.end() - std::ranges::find(taken, true));
}

Cover coverOf(Timeline after, const Timeline& before, const RepairCall& call) {
    Cover cover{std::move(after)};
    std::set<std::pair<std::string, std::string>> rung;
    for (int index = 0; index < before.size(); ++index) {
        const Roster& old = before[index];
        const Roster& now = cover.rosters[index];
        const auto isOpen = [&](const RosteredRoundTrip& each) {
            return each.crew == noCrew &&
                   DateRange{call.from, call.until + Days(1)}.contains(now.dateOf(each));
        };
        const auto open = [&](const Roster& roster) {
            return static_cast<int>(std::ranges::count_if(roster.roundTrips, isOpen));
        };
        if (before.indexOf(now) && old.dates().within({call.from, call.until + Days(1)}).days() == 0) {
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
        cover.breaches += std::max(0, breachesIn(now, cover.rosters) - breachesIn(old, before));
        countNewWork(old, now, cover);
        for (const auto& [key, had] : cover.changed[index] = changedDays(old, now)) {
            const Crew& crew = now.crews[key.first];
            if (!needsTelling(now, key)) {
                continue;
            }
            const bool wasOnStandby =
                std::ranges::any_of(old.standbys, [&, day = key](const RosteredRoundTrip& standby) {
                    return std::pair(standby.crew, old.dateOf(standby)) == day;
                });
            rung.emplace(crew.name, crew.number);
            cover.standbys += wasOnStandby ? 1 : 0;
            const bool wasSpare = had.empty() && !wasOnStandby && old.isSpareOn(key.first, key.second);
            cover.spares += wasSpare ? 1 : 0;
            cover.daysOffLost += had.empty() && !wasOnStandby && !wasSpare ? 1 : 0;
            cover.otherDays += key.second < call.from || key.second > call.until ? 1 : 0;
        }
    }
    cover.crewsToRing = static_cast<int>(rung.size());
    return cover;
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

/// Those that can take some of the work beside their own: standbys first, then spares, and then by how much.
std::vector<CrewId> whomToRing(const Roster& roster, const Timeline& others, const Work& open,
                               const std::vector<Crew>& listed, const RepairCall& call) {
    const Checker checker(roster, others);
    std::vector<std::tuple<bool, bool, std::ptrdiff_t, CrewId>> ranked;
    for (const CrewId crew : roster.crews.ids()) {
        const auto count =
            std::ranges::count_if(open, [&](int index) { return !hindranceTo(checker, crew, {index}); });
        const bool isOnStandby = std::ranges::any_of(roster.standbys, [&](const RosteredRoundTrip& standby) {
            return standby.crew == crew && std::ranges::any_of(open, [&](int index) {
                       return roster.dateOf(roster.roundTrips[index]) == roster.dateOf(standby);
                   });
        });
        if (count > 0 && !hasLeftTheList(roster.crews[crew], listed) &&
            !call.leavesAlone(roster.crews[crew])) {
            ranked.emplace_back(!isOnStandby,
                                !roster.isSpareOn(crew, roster.dateOf(roster.roundTrips[open.front()])),
                                -count, crew);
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
    CoverSearch(const Operation& operation, RepairCall call, const Watch& watch)
        : operation_(operation), old_(operation.rosters), call_(std::move(call)),
          now_(call_.present(operation.company.network)), watch_(watch) {}

    Covers run() {
        add(repaired(old_, call_));
        const bool hasDuties = old_[old_.indexFrom(call_.from)].hasDuties();
        // A repair of duties may have cut some, and the other ways start from whole ones.
        const Timeline bare = hasDuties ? followNews(operation_, call_, watch_)
                                        : withoutMoves(ways_.front().rosters, old_, call_, now_);
        Covers found{coverOf(bare, old_, call_), {}, {}, bare.indexFrom(call_.from)};
        const std::map<int, Work> open = openWork(bare);
        if (!open.empty()) {
            std::tie(found.index, found.open) = *open.begin();
            ringOneByOne(bare, open);
            lookFurther(bare, open);
        }
        if (ways_.size() < mostWays && !open.empty()) {
            repairWithoutTheBusiest(found.index);
        }
        std::ranges::stable_sort(ways_, {}, [&](const Cover& way) {
            return std::tuple(way.uncovered, way.breaches, way.standbys == 0, stepOf(way, hasDuties),
                              way.crewsToRing, way.moves, way.daysOffLost);
        });
        ways_.resize(std::min(ways_.size(), mostWays));
        found.ways = std::move(ways_);
        return found;
    }

private:
    Timeline repaired(const Timeline& rosters, const RepairCall& call) const {
        Operation operation = operation_;
        operation.rosters = rosters;
        return repair(operation, call, watch_);
    }

    /// By the index of its roster: what is uncovered on the call's dates and has yet to leave.
    std::map<int, Work> openWork(const Timeline& rosters) const {
        std::map<int, Work> open;
        for (int index = rosters.indexFrom(call_.from);
             index < rosters.size() && rosters[index].start <= call_.until; ++index) {
            for (int which = 0; const RosteredRoundTrip& each : rosters[index].roundTrips) {
                if (each.crew == noCrew && each.departs() >= now_ &&
                    rosters[index].dateOf(each) <= call_.until) {
                    open[index].push_back(which);
                }
                ++which;
            }
        }
        return open;
    }

    void add(Timeline covered) {
        const auto hasSameCrews = [](const Roster& x, const Roster& y) {
            return &x == &y || std::ranges::equal(x.roundTrips, y.roundTrips, {}, &RosteredRoundTrip::crew,
                                                  &RosteredRoundTrip::crew);
        };
        if (std::ranges::none_of(ways_, [&](const Cover& way) {
                return std::ranges::equal(way.rosters, covered, hasSameCrews);
            })) {
            ways_.push_back(coverOf(std::move(covered), old_, call_));
        }
    }

    /// `first` takes all that it may of the open work, and then the others in the order in which to ring
    /// them.
    Timeline filled(Timeline rosters, const std::map<int, Work>& open, const Crew& first) const {
        for (const auto& [index, work] : open) {
            Roster roster = rosters[index];
            std::vector<CrewId> crews = whomToRing(roster, rosters, work, operation_.crews, call_);
            std::ranges::stable_partition(crews,
                                          [&](CrewId crew) { return roster.crews[crew].isSameAs(first); });
            auto left = std::ssize(work);
            for (auto next = crews.begin(); next != crews.end() && left > 0; ++next) {
                left -= fill(roster, rosters, *next, work);
            }
            store(rosters, std::move(roster));
        }
        return rosters;
    }

    /// The ways in which nobody gives up any work. Only a standby is worth a search for what is then left.
    void ringOneByOne(const Timeline& bare, const std::map<int, Work>& open) {
        const int index = open.begin()->first;
        const std::vector<CrewId> crews =
            whomToRing(bare[index], bare, open.begin()->second, operation_.crews, call_);

        for (const CrewId first : std::span(crews).first(std::min(crews.size(), mostFirstCalls))) {
            watch_.check();
            const Timeline covered = filled(bare, open, bare[index].crews[first]);
            if (openWork(covered).empty()) {
                add(covered);
            } else if (first == crews.front() && covered[index].standbys != bare[index].standbys) {
                add(repaired(covered, call_));
            }
        }
    }

    /// Overtime and another depot, each for what the free crews leave or, if they leave nothing, for all.
    void lookFurther(const Timeline& bare, const std::map<int, Work>& open) {
        const Timeline rung = filled(bare, open, {});
        for (const auto cover : {coverAsOvertime, coverFromOtherDepots}) {
            Timeline rosters = openWork(rung).empty() ? bare : rung;
            int count = 0;
            for (const auto& [index, work] : open) {
                Roster roster = rosters[index];
                count += cover(roster, rosters, operation_,
                               {{call_.from, call_.until + Days(1)}, now_, call_.undisturbed}, watch_);
                store(rosters, std::move(roster));
            }
            if (count > 0) {
                add(std::move(rosters));
            }
        }
    }

    /// In case the crew that the best repair asks most of does not answer.
    void repairWithoutTheBusiest(int index) {
        const Roster& best = ways_.front().rosters[index];
        std::map<CrewId, int> given;
        for (const Change& change : changesBetween(old_[index], best)) {
            if (change.after.value_or(noCrew) != noCrew && change.after != change.before) {
                ++given[*change.after];
            }
        }
        if (!given.empty()) {
            RepairCall without = call_;
            without.undisturbed.push_back(
                best.crews[std::ranges::max_element(given, {}, &std::pair<const CrewId, int>::second)
                               ->first]);
            add(repaired(old_, without));
        }
    }

    const Operation& operation_;
    const Timeline& old_;
    RepairCall call_;
    Moment now_;
    const Watch& watch_;
    std::vector<Cover> ways_;
};

} // namespace

Covers waysToCover(const Operation& operation, const RepairCall& call, const Watch& watch) {
    return CoverSearch(operation, call, watch).run();
}

} // namespace homeward
