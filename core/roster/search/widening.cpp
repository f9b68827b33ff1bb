#include "roster/search/widening.h"

#include "roster/search/ejection.h"
#include "roster/search/fewest_moves.h"
#include "roster/search/restoring.h"

namespace homeward::roster {
namespace {

int priceOfRepair(const Staffing& staffing, const std::vector<int>& left) {
    const DepotWork& work = staffing.work();
    std::ptrdiff_t price = worthOfCover * std::ssize(left) +
                           std::ranges::count_if(left, [&](int index) { return work[index].crew != noCrew; });
    for (const SearchCrew& crew : staffing.crews) {
        price += std::ranges::count_if(crew.workload, [&](int index) {
            return work[index].crew != noCrew && work[index].crew != crew.id;
        });
    }
    return static_cast<int>(price);
}

/// The annealing keeps close to the roster, and may miss a long chain of moves. The ejection search finds one
/// and heeds no move, so most of its moves are then taken back.
std::vector<int> placeByLongChain(Staffing& staffing, const std::vector<int>& pool, long long steps) {
    const std::vector<SearchCrew> before = staffing.crews;
    const int price = priceOfRepair(staffing, pool);
    std::vector<int> left = absorb(staffing, pool, steps, Shuffling::On);
    if (left.size() < pool.size()) {
        restore(staffing);
        left = placeWithFewestMoves(staffing, left, steps * 2);
        if (priceOfRepair(staffing, left) < price) {
            return left;
        }
    }
    staffing.crews = before;
    return pool;
}

} // namespace

std::vector<int> placeNearby(Staffing& staffing, std::vector<int> pool, long long steps) {
    constexpr int widest = daysInWeek;
    constexpr long long shares = 4;
    const DepotWork& work = staffing.work();
    const auto [first, last] = std::ranges::minmax(pool);
    const DateRange trouble = work.zone().datesOf({work[first].departs, work[last].departs + Minutes(1)});
    const auto reachTo = [&](int days) {
        staffing.setReach(work.zone().intervalOf(trouble.widenedBy(Days(days))));
    };

    int days = 0;
    for (; days <= widest && !pool.empty(); ++days) {
        reachTo(days);
        pool = placeWithFewestMoves(staffing, pool, steps / shares);
        if (!pool.empty() && days > 0) {
            pool = placeByLongChain(staffing, pool, steps / shares);
        }
    }
    // A day or two more may do with fewer moves.
    reachTo(std::min(widest, days + 1));
    pool = placeWithFewestMoves(staffing, pool, steps);
    staffing.setReach(work.movable());
    return pool;
}

} // namespace homeward::roster
