#include "roster/search/ejection.h"

#include "roster/search/cross_exchange.h"

#include <algorithm>
#include <limits>

namespace homeward::roster {
namespace {

/// Beside those that clash, so many neighbours may be pushed out together: a shift or two, which is what it
/// takes to make room for a rest.
constexpr int longestRunEjected = 4;

/// Random swaps after each ejection, which open gaps that ejections alone never would.
constexpr int swapsPerEjection = 60;

/// What a round costs beside its tests. It also ends a search that has no workload to test.
constexpr int stepsPerRound = 20;

/// The search gives up once it has spent a share of its steps without a better state: all of them with one or
/// two round trips left over, and less the more there are, down to this. A large pool that has stopped
/// shrinking is hardly ever placed.
constexpr double leastPatience = 0.2;

/// A round tests every crew, so with this many the steps make too few rounds to give up on.
constexpr double crewsForAllPatience = 100;

long long patience(long long steps, std::size_t leftOver, std::size_t crews) {
    const double share = std::max({leastPatience, 2.0 / static_cast<double>(leftOver),
                                   static_cast<double>(crews) / crewsForAllPatience});
    return static_cast<long long>(static_cast<double>(steps) * share);
}

class EjectionSearch {
public:
    EjectionSearch(Staffing& staffing, std::vector<int> pool)
        : staffing_(staffing), work_(staffing.work()), pool_(std::move(pool)), prices_(work_.count(), 1) {}

    std::vector<int> run(long long steps, Shuffling shuffling) {
        CrossExchange shuffle(staffing_);
        std::vector<SearchCrew> bestCrews = staffing_.crews;
        std::vector<int> bestPool = pool_;
        const long long last = staffing_.steps() + steps;
        long long lastGain = staffing_.steps();
        while (!pool_.empty() && !staffing_.crews.empty() &&
               staffing_.steps() <
                   std::min(last, lastGain + patience(steps, bestPool.size(), bestCrews.size()))) {
            staffing_.watch().check();
            staffing_.spend(stepsPerRound);
            const int roundTrip = pool_.back();
            pool_.pop_back();
            // Starting from another crew each time breaks ties at random.
            firstCrew_ = staffing_.draw(staffing_.crews.size());
            if (tryInsert(roundTrip)) {
                if (pool_.size() < bestPool.size() && ownIn(pool_) <= ownIn(bestPool)) {
                    bestCrews = staffing_.crews;
                    bestPool = pool_;
                    lastGain = staffing_.steps();
                }
                continue;
            }
            ++prices_[roundTrip];
            force(roundTrip);
            for (int swap = 0; shuffling == Shuffling::On && swap < swapsPerEjection; ++swap) {
                shuffle.tryAtRandom();
            }
        }
        staffing_.crews = std::move(bestCrews);
        return bestPool;
    }

private:
    /// Leaves out the round trips that lie ahead, which must never take the place of the roster's own.
    std::ptrdiff_t ownIn(const std::vector<int>& pool) const {
        return std::ranges::count_if(pool, [&](int index) { return work_[index].inRoster.has_value(); });
    }

    SearchCrew& crewAt(std::size_t turn) {
        return staffing_.crews[(firstCrew_ + turn) % staffing_.crews.size()];
    }

    bool tryInsert(int roundTrip) {
        for (std::size_t turn = 0; turn < staffing_.crews.size(); ++turn) {
            if (staffing_.tryGive(crewAt(turn), roundTrip)) {
                return true;
            }
        }
        return false;
    }

    void force(int roundTrip) {
        bestPrice_ = std::numeric_limits<long long>::max();
        bestCrew_ = nullptr;
        for (std::size_t turn = 0; turn < staffing_.crews.size(); ++turn) {
            if (crewAt(turn).isOpen && !staffing_.isBarred(crewAt(turn), roundTrip)) {
                seekEjection(crewAt(turn), roundTrip);
            }
        }
        if (bestCrew_ == nullptr) {
            pool_.insert(pool_.begin(), roundTrip);
            return;
        }
        std::ranges::set_difference(bestCrew_->workload, bestWorkload_,
                                    std::inserter(pool_, pool_.begin() + staffing_.draw(pool_.size() + 1)));
        bestCrew_->workload.swap(bestWorkload_);
    }

    /// Those that clash must go. If a rule is still broken, a run of those that take part goes too.
    void seekEjection(SearchCrew& crew, int roundTrip) {
        const Workload& own = crew.workload;
        const auto clashes = [&](int other) { return work_.clash(other, roundTrip); };
        const auto next = std::ranges::upper_bound(own, roundTrip);
        const auto first = std::find_if_not(std::reverse_iterator(next), own.rend(), clashes).base();
        const auto end = std::find_if_not(next, own.end(), clashes);
        long long price = 0;
        Interval changed{work_[roundTrip].departs, work_[roundTrip].departs};
        if (!std::all_of(first, end, [&](int other) { return tryEject(other, price, changed); })) {
            return;
        }
        kept_.assign(own.begin(), first);
        kept_.push_back(roundTrip);
        kept_.insert(kept_.end(), end, own.end());
        if (const auto fault = staffing_.faultIn(crew, kept_, changed)) {
            for (int place = fault->first; place <= fault->last; ++place) {
                seekRun(crew, roundTrip, place, price, changed);
            }
        } else {
            keep(crew, kept_, price);
        }
    }

    void seekRun(SearchCrew& crew, int roundTrip, int first, long long price, Interval changed) {
        const int latestEnd = std::min(first + longestRunEjected, static_cast<int>(kept_.size()));
        for (int last = first;
             last < latestEnd && kept_[last] != roundTrip && tryEject(kept_[last], price, changed); ++last) {
            shorter_.assign(kept_.begin(), kept_.begin() + first);
            shorter_.insert(shorter_.end(), kept_.begin() + last + 1, kept_.end());
            if (!staffing_.faultIn(crew, shorter_, changed)) {
                keep(crew, shorter_, price);
            }
        }
    }

    /// Adds a round trip to what an ejection costs and changes. False if it cannot then beat the best.
    bool tryEject(int roundTrip, long long& price, Interval& changed) const {
        const Moment departs = work_[roundTrip].departs;
        price += prices_[roundTrip];
        changed = changed.joinedWith({departs, departs});
        return price < bestPrice_ && staffing_.mayMove(roundTrip);
    }

    void keep(SearchCrew& crew, const Workload& workload, long long price) {
        bestPrice_ = price;
        bestCrew_ = &crew;
        bestWorkload_ = workload;
    }

    Staffing& staffing_;
    const DepotWork& work_;
    std::vector<int> pool_;
    std::vector<int> prices_;
    std::size_t firstCrew_ = 0;
    long long bestPrice_ = 0;
    SearchCrew* bestCrew_ = nullptr;
    Workload bestWorkload_;
    Workload kept_;
    Workload shorter_;
};

} // namespace

std::vector<int> absorb(Staffing& staffing, std::vector<int> pool, long long steps, Shuffling shuffling) {
    return EjectionSearch(staffing, std::move(pool)).run(steps, shuffling);
}

bool doWithout(Staffing& staffing, std::ptrdiff_t crew, long long steps) {
    const std::vector<SearchCrew> before = staffing.crews;
    std::vector<int> pool = staffing.strip(staffing.crews[crew]);
    staffing.crews.erase(staffing.crews.begin() + crew);
    const bool isDone = absorb(staffing, std::move(pool), steps, Shuffling::On).empty();
    if (!isDone) {
        staffing.crews = before;
    }
    return isDone;
}

} // namespace homeward::roster
