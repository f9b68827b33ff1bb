#include "roster/search/fewest_moves.h"

#include "roster/search/cross_exchange.h"

#include <cmath>

namespace homeward::roster {
namespace {

/// In moves. Each cooling starts again from the best state, with an uncovered round trip one move dearer.
constexpr double firstHeat = 0.55;
constexpr double lastHeat = 0.15;
constexpr int coolings = 6;
constexpr double firstPriceOfUncovered = 2.5;

/// How far from the trouble a swap may open, and how long it may be.
constexpr Minutes swapReach = 3 * oneDay;

struct Tally {
    int uncovered = 0;
    int moves = 0;
    int touched = 0;
    int daysLost = 0;

    Tally operator+(const Tally& more) const {
        return {uncovered + more.uncovered, moves + more.moves, touched + more.touched,
                daysLost + more.daysLost};
    }
    auto rank() const { return std::tuple(worthOfCover * uncovered + moves, uncovered, touched, daysLost); }
};

class Annealing {
public:
    Annealing(Staffing& staffing, std::vector<int> pool)
        : staffing_(staffing), work_(staffing.work()), crews_(staffing.crews), pool_(std::move(pool)),
          own_(crews_.size()), daysWorked_(crews_.size(), std::vector<bool>(work_.weeks().days())),
          owners_(work_.count(), nobody) {
        for (int index = 0; index < work_.count(); ++index) {
            const DateRange dates = work_.zone().datesOf(work_.away(index));
            days_.emplace_back((dates.first - work_.weeks().first).count(),
                               (dates.end - work_.weeks().first).count());
            const auto owner = std::ranges::find(crews_, work_[index].crew, &SearchCrew::id);
            if (work_[index].crew != noCrew && owner != crews_.end()) {
                owners_[index] = static_cast<int>(owner - crews_.begin());
                ++own_[owners_[index]];
                std::fill(daysWorked_[owners_[index]].begin() + days_.back().first,
                          daysWorked_[owners_[index]].begin() + days_.back().second, true);
            }
        }
        for (std::size_t crew = 0; crew < crews_.size(); ++crew) {
            for (int day = 0; day < work_.weeks().days(); ++day) {
                daysWorked_[crew][day] =
                    daysWorked_[crew][day] || crews_[crew].isSpareOn(work_.weeks().first + Days(day));
            }
        }
    }

    std::vector<int> run(long long steps) {
        std::vector<SearchCrew> bestCrews = crews_;
        std::vector<int> bestPool = pool_;
        Tally best = recount();
        for (int cooling = 0; cooling < coolings && !crews_.empty(); ++cooling) {
            priceOfUncovered_ = firstPriceOfUncovered + cooling;
            const long long first = staffing_.steps();
            for (double done = 0; done < 1 && !trouble_.empty();
                 done = static_cast<double>(staffing_.steps() - first) * coolings /
                        static_cast<double>(steps + 1)) {
                staffing_.watch().check();
                if (step(firstHeat + (lastHeat - firstHeat) * done) && now_.rank() < best.rank()) {
                    best = now_;
                    bestCrews = crews_;
                    bestPool = pool_;
                }
            }
            crews_ = bestCrews;
            pool_ = bestPool;
            recount();
        }
        return pool_;
    }

private:
    static constexpr int nobody = -1;

    struct Trouble {
        int roundTrip = 0;
        int holder = nobody;
    };

    int anyCrew() { return staffing_.draw(crews_.size()); }

    Tally tallyOf(int crew) const {
        Tally tally;
        int kept = 0;
        int countedUntil = 0;
        for (const int index : crews_[crew].workload) {
            if (owners_[index] == crew) {
                ++kept;
                continue;
            }
            tally.touched = 1;
            tally.moves += work_[index].crew == noCrew ? 0 : 1;
            for (int day = std::max(countedUntil, days_[index].first); day < days_[index].second; ++day) {
                tally.daysLost += daysWorked_[crew][day] ? 0 : 1;
            }
            countedUntil = days_[index].second;
        }
        tally.touched |= kept < own_[crew] ? 1 : 0;
        return tally;
    }

    /// A round trip that loses its crew has moved too.
    Tally total() const {
        Tally sum{static_cast<int>(pool_.size()),
                  static_cast<int>(
                      std::ranges::count_if(pool_, [&](int index) { return work_[index].crew != noCrew; }))};
        for (const Tally& tally : tallies_) {
            sum = sum + tally;
        }
        return sum;
    }

    double energyOf(const Tally& tally) const {
        constexpr double perCrew = 0.1;
        constexpr double perDay = 0.03;
        return priceOfUncovered_ * tally.uncovered + tally.moves + perCrew * tally.touched +
               perDay * tally.daysLost;
    }

    Tally recount() {
        tallies_.clear();
        for (int crew = 0; crew < std::ssize(crews_); ++crew) {
            tallies_.push_back(tallyOf(crew));
        }
        findTrouble();
        return now_ = total();
    }

    void findTrouble() {
        trouble_.clear();
        for (const int index : pool_) {
            trouble_.push_back({index});
        }
        for (int crew = 0; crew < std::ssize(crews_); ++crew) {
            for (const int index :
                 tallies_[crew].touched > 0 ? std::span(crews_[crew].workload) : std::span<int>()) {
                if (owners_[index] != crew) {
                    trouble_.push_back({index, crew});
                }
            }
        }
        staffing_.spend(static_cast<int>(trouble_.size()) / 2);
    }

    /// Before a crew's workload is changed, so that the step can be taken back.
    void remember(int crew) {
        if (std::ranges::count(saved_, crew, &std::pair<int, Workload>::first) == 0) {
            saved_.emplace_back(crew, crews_[crew].workload);
        }
    }

    bool step(double heat) {
        staffing_.spend(2);
        saved_.clear();
        const std::vector<int> poolBefore = pool_;
        // While any is uncovered, half the steps go to those.
        const Trouble at = trouble_[staffing_.draw(pool_.empty() || staffing_.draw(2) == 0 ? trouble_.size()
                                                                                           : pool_.size())];
        bool isKept = staffing_.draw(3) == 0 ? force(at) : swapNear(at);
        if (isKept) {
            for (const auto& [crew, workload] : saved_) {
                tallies_[crew] = tallyOf(crew);
            }
            constexpr int parts = 1 << 20;
            isKept =
                energyOf(total()) - energyOf(now_) <= -heat * std::log((1.0 + staffing_.draw(parts)) / parts);
        }
        if (isKept) {
            now_ = total();
            findTrouble();
            return true;
        }
        for (auto& [crew, workload] : saved_) {
            if (workload != crews_[crew].workload) {
                crews_[crew].workload.swap(workload);
                tallies_[crew] = tallyOf(crew);
            }
        }
        pool_ = poolBefore;
        return false;
    }

    bool swapNear(Trouble at) {
        const int x = at.holder == nobody || staffing_.draw(4) == 0 ? anyCrew() : at.holder;
        const int y =
            owners_[at.roundTrip] == nobody || staffing_.draw(2) == 0 ? anyCrew() : owners_[at.roundTrip];
        const auto someTime = [&] { return Minutes(staffing_.draw(1 + staffing_.draw(swapReach.count()))); };
        const Moment near =
            work_[at.roundTrip].departs + (staffing_.draw(2) == 0 ? someTime() - someTime() : Minutes(0));
        remember(x);
        remember(y);
        if (!exchange_.tryBetween(crews_[x], crews_[y],
                                  {near - someTime(), near + someTime() + Minutes(1)})) {
            return false;
        }
        if (at.holder == nobody &&
            (staffing_.tryGive(crews_[x], at.roundTrip) || staffing_.tryGive(crews_[y], at.roundTrip))) {
            std::erase(pool_, at.roundTrip);
        }
        return true;
    }

    bool takeFromHolder(Trouble at) {
        if (at.holder == nobody) {
            std::erase(pool_, at.roundTrip);
            return true;
        }
        remember(at.holder);
        SearchCrew& holder = crews_[at.holder];
        std::erase(holder.workload, at.roundTrip);
        return !staffing_.faultIn(holder, holder.workload,
                                  {work_[at.roundTrip].departs, work_[at.roundTrip].departs});
    }

    bool force(Trouble at) {
        const int roundTrip = at.roundTrip;
        const int taker =
            owners_[roundTrip] == nobody || staffing_.draw(3) > 0 ? anyCrew() : owners_[roundTrip];
        SearchCrew& crew = crews_[taker];
        if (taker == at.holder || !crew.isOpen || staffing_.isBarred(crew, roundTrip) ||
            !takeFromHolder(at)) {
            return false;
        }
        remember(taker);
        std::vector<int> pushed;
        std::ranges::copy_if(crew.workload, std::back_inserter(pushed),
                             [&](int other) { return work_.clash(other, roundTrip); });
        crew.workload.insert(std::ranges::upper_bound(crew.workload, roundTrip), roundTrip);
        if (!makeRoom(crew, roundTrip, pushed)) {
            return false;
        }
        for (const int index : pushed) {
            if (!findCrewFor(index)) {
                pool_.push_back(index);
            }
        }
        return true;
    }

    /// Takes out `pushed`, and adds to it a few of those that still break a rule.
    bool makeRoom(SearchCrew& crew, int roundTrip, std::vector<int>& pushed) {
        constexpr int mostTries = 3;
        Interval changed{work_[roundTrip].departs, work_[roundTrip].departs};
        for (int tries = 0; tries < mostTries; ++tries) {
            for (const int index : pushed) {
                if (!staffing_.mayMove(index)) {
                    return false;
                }
                changed = changed.joinedWith({work_[index].departs, work_[index].departs});
                std::erase(crew.workload, index);
            }
            const auto fault = staffing_.faultIn(crew, crew.workload, changed);
            if (!fault) {
                return true;
            }
            const int first = fault->first + staffing_.draw(fault->last - fault->first + 1);
            const int last = std::min(fault->last, first + staffing_.draw(2));
            std::copy_if(crew.workload.begin() + first, crew.workload.begin() + last + 1,
                         std::back_inserter(pushed), [&](int index) { return index != roundTrip; });
        }
        return false;
    }

    /// Its own first.
    bool findCrewFor(int roundTrip) {
        const auto takes = [&](int crew) {
            if (!staffing_.tryGive(crews_[crew], roundTrip)) {
                return false;
            }
            const std::size_t known = saved_.size();
            remember(crew);
            if (saved_.size() > known) {
                std::erase(saved_.back().second, roundTrip);
            }
            return true;
        };
        if (owners_[roundTrip] != nobody && takes(owners_[roundTrip])) {
            return true;
        }
        const int count = static_cast<int>(crews_.size());
        for (int first = anyCrew(), turn = 0; turn < count; ++turn) {
            if (takes((first + turn) % count)) {
                return true;
            }
        }
        return false;
    }

    Staffing& staffing_;
    const DepotWork& work_;
    std::vector<SearchCrew>& crews_;
    CrossExchange exchange_{staffing_};
    std::vector<int> pool_;
    std::vector<int> own_;                      ///< For each crew, how many round trips it had.
    std::vector<std::vector<bool>> daysWorked_; ///< And on which days it worked or was spare.
    std::vector<int> owners_;                   ///< For each round trip, a place in `crews_`.
    std::vector<std::pair<int, int>> days_;     ///< And its first day, and the one after its last.
    std::vector<Tally> tallies_;
    Tally now_;
    std::vector<Trouble> trouble_; ///< The round trips that are not with their own crew.
    std::vector<std::pair<int, Workload>> saved_;
    double priceOfUncovered_ = 0;
};

} // namespace

std::vector<int> placeWithFewestMoves(Staffing& staffing, std::vector<int> pool, long long steps) {
    return Annealing(staffing, std::move(pool)).run(steps);
}

} // namespace homeward::roster
