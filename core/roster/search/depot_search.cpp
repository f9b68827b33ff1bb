#include "roster/search/depot_search.h"

#include "roster/bounds/lower_bound.h"
#include "roster/search/balancing.h"
#include "roster/search/ejection.h"
#include "roster/search/fewest_moves.h"
#include "roster/search/free_crews.h"
#include "roster/search/look_ahead.h"
#include "roster/search/restoring.h"
#include "roster/search/widening.h"
#include "roster/search/wishes.h"

#include <algorithm>
#include <numeric>
#include <tuple>

namespace homeward::roster {
namespace {

/// The steps spent in trying to do without one crew. They grow with the depot's round trips, up to what takes
/// a few seconds.
constexpr double stepsPerCrewAndRoundTrip = 25'000;
constexpr double mostStepsPerCrew = 7e6;

/// In all, so that a depot of hundreds of crews ends within a minute.
constexpr double stepsPerDepot = 5e7;

/// The share of the steps with which a repair looks for the fewest moves.
constexpr double movesShare = 0.25;

/// For the days after the roster: the share of the steps for one crew, and the steps in all.
constexpr double aheadShare = 0.5;
constexpr double aheadStepsPerDepot = 1.4e7;

/// Past this, loads get no more even.
constexpr double balancingTriesPerRoundTrip = 1000;

class DepotSearch {
public:
    DepotSearch(const Roster& roster, DepotId depot, const Order& order, Progress& progress,
                std::span<const DatedRoundTrip> ahead = {})
        : depot_(depot), effort_(order.effort), isTrial_(order.isTrial), hasDuties_(roster.hasDuties()),
          reach_(order.reach), carried_(carriedOver(roster, order.others)), progress_(progress),
          work_(roster, depot, order.now, order.others, ahead),
          staffing_(roster, depot, work_, progress.watch()), crews_(staffing_.crews),
          need_{lowerBound(roster, depot), 0} {}

    DepotResult make() {
        const bool hasList =
            std::ranges::any_of(crews_, [](const SearchCrew& crew) { return !crew.isSpare; });
        for (const int roundTrip : work_.open()) {
            staffing_.giveOrHire(roundTrip);
        }
        dismissSpares();
        if (hasList) {
            need_.more = sparesAtWork();
            if (absorb(staffing_, removeSpares(), stepsPerCrew(), Shuffling::On).empty()) {
                need_.more = 0;
            }
        }
        closeIdleSpares();
        if (isTrial_) {
            return result();
        }
        grantWishes(staffing_, stepsPerCrew());
        if (!staffAhead(staffing_, {stepsPerCrew(aheadShare), budget(aheadStepsPerDepot)},
                        [this] { evenOut(); })) {
            evenOut();
        }
        return result();
    }

    DepotResult repair(const std::vector<CrewId>& closed) {
        for (SearchCrew& crew : crews_) {
            crew.isSpare = false;
            crew.isOpen = std::ranges::count(closed, crew.id) == 0;
        }
        std::vector<int> pool = keepOwnWork();
        const bool allMove = pool.size() == work_.open().size();
        pool = pool.empty() ? pool : place(pool);
        if (reach_ == Order::Reach::FreeCrews && !pool.empty()) {
            return result();
        }
        for (const int roundTrip : pool) {
            staffing_.giveOrHire(roundTrip);
        }

        // The count of further crews comes from a search whose moves are not kept.
        const std::vector<SearchCrew> repaired = crews_;
        const int hired = sparesAtWork();
        dismissSpares();
        need_.more = std::min(hired, std::max(1, sparesAtWork()));
        crews_ = repaired;
        removeSpares();
        if (allMove) {
            evenOut();
        }
        return result();
    }

private:
    double openCount() const { return static_cast<double>(work_.open().size()); }
    long long budget(double steps) const { return static_cast<long long>(steps * effort_); }

    long long stepsPerCrew(double share = 1) const {
        return budget(share * std::min(mostStepsPerCrew, stepsPerCrewAndRoundTrip * openCount()));
    }

    void evenOut() { balance(staffing_, carried_, budget(balancingTriesPerRoundTrip * openCount())); }

    int sparesAtWork() const {
        return static_cast<int>(std::ranges::count_if(
            crews_, [&](const SearchCrew& crew) { return crew.isSpare && staffing_.hasOpenWork(crew); }));
    }

    int crewsAtWork() const {
        return sparesAtWork() + static_cast<int>(std::ranges::count(crews_, false, &SearchCrew::isSpare));
    }

    void closeIdleSpares() {
        for (SearchCrew& crew : crews_) {
            crew.isOpen = crew.isOpen && (!crew.isSpare || staffing_.hasOpenWork(crew));
        }
        std::erase_if(crews_, [](const SearchCrew& crew) { return crew.isSpare && !crew.isOpen; });
    }

    /// Gives their work.
    std::vector<int> removeSpares() {
        std::vector<int> pool;
        for (SearchCrew& crew : crews_) {
            if (crew.isSpare) {
                std::ranges::copy(staffing_.strip(crew), std::back_inserter(pool));
            }
        }
        std::erase_if(crews_, [](const SearchCrew& crew) { return crew.isSpare; });
        return pool;
    }

    /// One at a time, until one cannot be done without. Crews that are new go first, then the least used.
    void dismissSpares() {
        const int atFirst = crewsAtWork();
        for (const long long last = staffing_.steps() + budget(stepsPerDepot);
             staffing_.steps() < last && sparesAtWork() > 0 && crewsAtWork() > need_.lowerBound;) {
            progress_.report(depot_, atFirst - crewsAtWork(), atFirst - need_.lowerBound);
            closeIdleSpares();
            const auto least = std::ranges::min_element(crews_, {}, [&](const SearchCrew& crew) {
                const auto isOpen = [&](int index) { return !work_[index].isFixed; };
                return std::tuple(!crew.isSpare, crew.id != noCrew,
                                  std::ranges::count_if(crew.workload, isOpen));
            });
            if (!doWithout(staffing_, least - crews_.begin(), stepsPerCrew())) {
                break;
            }
        }
        progress_.report(depot_, 1, 1);
    }

    /// Gives each crew as much of the work that it has as it may keep, and returns the rest.
    std::vector<int> keepOwnWork() {
        std::map<CrewId, std::vector<int>> byCrew;
        for (const int roundTrip : work_.open()) {
            byCrew[work_[roundTrip].crew].push_back(roundTrip);
        }
        for (SearchCrew& crew : crews_) {
            std::vector<int>& own = byCrew[crew.id];
            const bool keepsAll = staffing_.tryGiveAll(crew, own);
            std::erase_if(own, [&](int roundTrip) { return keepsAll || staffing_.tryGive(crew, roundTrip); });
        }
        std::vector<int> pool;
        for (const auto& [crew, left] : byCrew) {
            pool.insert(pool.end(), left.begin(), left.end());
        }
        std::ranges::sort(pool);
        return pool;
    }

    /// Gives what it cannot place.
    std::vector<int> place(std::vector<int> left) {
        // A duty is a whole day's work, so there is little to choose among the ways that move nothing.
        if (hasDuties_ || reach_ == Order::Reach::FreeCrews) {
            left = giveToFreeCrews(staffing_, left);
        }
        if (left.empty() || reach_ == Order::Reach::FreeCrews) {
            return left;
        }
        // A depot that is short of crews will not be helped by a longer search.
        if (std::ranges::count(crews_, true, &SearchCrew::isOpen) < need_.lowerBound) {
            return placeWithFewestMoves(staffing_, left, stepsPerCrew(movesShare));
        }
        left = placeNearby(staffing_, left, stepsPerCrew(movesShare));
        // Shuffling moves many, and is for a new plan.
        if (left.empty() || reach_ != Order::Reach::WholeRoster) {
            return left;
        }
        const std::vector<SearchCrew> before = crews_;
        if (!absorb(staffing_, left, stepsPerCrew(), Shuffling::On).empty()) {
            crews_ = before;
            return left;
        }
        restore(staffing_);
        return placeWithFewestMoves(staffing_, {}, stepsPerCrew(movesShare));
    }

    DepotResult result() const {
        DepotResult found{{}, {}, need_};
        std::vector<bool> isCovered(work_.count());
        for (const SearchCrew& crew : crews_) {
            DepotResult::Share share{crew.id, {}};
            for (const int index : crew.workload) {
                if (!work_[index].isFixed) {
                    share.roundTrips.push_back(*work_[index].inRoster);
                    isCovered[index] = true;
                }
            }
            if (!share.roundTrips.empty()) {
                found.shares.push_back(std::move(share));
            }
        }
        for (const int index : work_.open()) {
            if (!isCovered[index]) {
                found.uncovered.push_back(*work_[index].inRoster);
            }
        }
        return found;
    }

    DepotId depot_;
    double effort_;
    bool isTrial_;
    bool hasDuties_;
    Order::Reach reach_;
    ById<CrewId, Unsocial> carried_;
    Progress& progress_;
    DepotWork work_;
    Staffing staffing_;
    std::vector<SearchCrew>& crews_;
    Need need_;
};

} // namespace

Progress::Progress(const Roster& roster, const Watch& watch, bool isSilent)
    : watch_(watch), isSilent_(isSilent), sizes_(ById<DepotId, long long>::like(roster.network.depots)),
      done_(sizes_) {
    for (const DatedRoundTrip& roundTrip : roster.roundTrips) {
        ++sizes_[roundTrip.depot];
    }
}

void Progress::report(DepotId depot, long long done, long long all) {
    if (isSilent_) {
        watch_.check();
        return;
    }
    constexpr long long whole = 100;
    const std::scoped_lock lock(mutex_);
    done_[depot] = sizes_[depot] * (whole * done / std::max(1LL, all));
    watch_.report(std::reduce(done_.begin(), done_.end()),
                  std::max(1LL, whole * std::reduce(sizes_.begin(), sizes_.end())));
}

DepotResult staffDepot(const Roster& roster, DepotId depot, const Order& order, Progress& progress) {
    // Up to the next roster, if one has been made.
    Date end = Date::max();
    for (const Roster& other : order.others) {
        if (other.end() > roster.end()) {
            end = std::min(end, other.start);
        }
    }
    std::vector<DatedRoundTrip> ahead;
    std::ranges::copy_if(order.roundTrips, std::back_inserter(ahead), [&](const DatedRoundTrip& each) {
        return DateRange{roster.end(), end}.contains(roster.dateOf(each));
    });
    return DepotSearch(roster, depot, order, progress, ahead).make();
}

DepotResult repairDepot(const Roster& roster, DepotId depot, const Order& order,
                        const std::vector<CrewId>& closed, Progress& progress) {
    return DepotSearch(roster, depot, order, progress).repair(closed);
}

} // namespace homeward::roster
