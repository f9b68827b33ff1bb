#include "dispatch/cover.h"

#include "roster/restaffing.h"
#include "roster/storing.h"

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

int breachesIn(const Roster& roster, const Timeline& rosters) {
    return static_cast<int>(std::ranges::count_if(check(roster, rosters), [](const Breach& breach) {
        return breach.rule->key != std::string_view("absence");
    }));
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
        cover.moves += static_cast<int>(std::ranges::count_if(changesBetween(old, now), &Change::isMove));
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
            cover.daysOffLost += had.empty() && !wasOnStandby ? 1 : 0;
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

/// Those that can take some of the work beside their own: standbys first, and then by how much.
std::vector<CrewId> whomToRing(const Roster& roster, const Timeline& others, const Work& open,
                               const std::vector<Crew>& listed) {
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
        if (count > 0 && !hasLeftTheList(roster.crews[crew], listed)) {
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
    CoverSearch(const Operation& operation, RepairCall call, const Watch& watch)
        : operation_(operation), old_(operation.rosters), call_(std::move(call)),
          now_(call_.present(operation.company.network)), watch_(watch) {}

    Covers run() {
        add(repaired(old_, call_));
        const Timeline bare = withoutMoves(ways_.front().rosters, old_, now_);
        Covers found{coverOf(bare, old_, call_), {}, {}, bare.indexFrom(call_.from)};
        const std::map<int, Work> open = openWork(bare);
        std::ptrdiff_t openCount = 0;
        for (const auto& [index, work] : open) {
            openCount += std::ssize(work);
        }
        if (!open.empty()) {
            std::tie(found.index, found.open) = *open.begin();
        }
        const auto isSweeping = [&](const Cover& way) {
            return way.moves > mostMoves + moreMovesPerRoundTrip * openCount;
        };
        if (isSweeping(ways_.front())) {
            call_.mayReshuffle = false;
            ways_.insert(ways_.begin(), coverOf(repaired(old_, call_), old_, call_));
            // A new timetable can move as many, and then the two are one.
            ways_.resize(ways_.front().moves < ways_.back().moves ? 2 : 1);
        }
        if (!open.empty()) {
            ringOneByOne(bare, open);
        }
        if (ways_.size() < mostWays && !open.empty()) {
            repairWithoutTheBusiest(found.index);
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
    Timeline repaired(const Timeline& rosters, const RepairCall& call) const {
        return repair({operation_.company, operation_.crews, rosters}, call, watch_);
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
            std::vector<CrewId> crews = whomToRing(roster, rosters, work, operation_.crews);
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
            whomToRing(bare[index], bare, open.begin()->second, operation_.crews);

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
            without.undisturbed = {
                best.crews[std::ranges::max_element(given, {}, &std::pair<const CrewId, int>::second)
                               ->first]};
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
