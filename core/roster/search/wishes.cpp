#include "roster/search/wishes.h"

#include "roster/search/ejection.h"

namespace homeward::roster {
namespace {

struct Wish {
    int turn = 0;
    std::size_t crew = 0;
    Date date{};

    auto operator<=>(const Wish&) const = default;
};

std::vector<Wish> wishesOf(const Staffing& staffing) {
    const DateRange dates = staffing.work().horizon().dates();
    std::vector<Wish> wishes;
    for (std::size_t crew = 0; crew < staffing.crews.size(); ++crew) {
        int turn = 0;
        for (Date date = dates.first; date < dates.end; ++date) {
            if (staffing.crews[crew].record->wishes.contains(date)) {
                wishes.push_back({turn++, crew, date});
            }
        }
    }
    std::ranges::sort(wishes);
    return wishes;
}

bool tryToFree(Staffing& staffing, SearchCrew& crew, Interval day, long long steps) {
    const DepotWork& work = staffing.work();
    std::vector<int> pool;
    std::ranges::copy_if(crew.workload, std::back_inserter(pool),
                         [&](int index) { return work.away(index).overlap(day) > Minutes(0); });
    if (pool.empty()) {
        return true;
    }
    if (std::ranges::any_of(pool, [&](int index) { return work[index].isFixed; })) {
        return false;
    }
    std::erase_if(crew.workload, [&](int index) { return std::ranges::binary_search(pool, index); });
    return !staffing.faultIn(crew, crew.workload, {work[pool.front()].departs, work[pool.back()].departs}) &&
           absorb(staffing, pool, steps, Shuffling::On).empty();
}

} // namespace

void grantWishes(Staffing& staffing, long long steps) {
    const std::vector<Wish> wishes = wishesOf(staffing);
    const long long last = staffing.steps() + steps;
    for (auto left = std::ssize(wishes); const Wish& wish : wishes) {
        // Most take few steps, so a hard one may have more than its share.
        constexpr long long mostShares = 4;
        const long long own = (last - staffing.steps()) / std::max(2LL, left-- / mostShares);
        const std::vector<SearchCrew> before = staffing.crews;
        const Interval day = staffing.work().zone().intervalOf(DateRange::of(wish.date));
        staffing.keepFree(before[wish.crew].id, day);
        if (!tryToFree(staffing, staffing.crews[wish.crew], day, own)) {
            staffing.takeBackLastFree(before[wish.crew].id);
            staffing.crews = before;
        }
    }
}

} // namespace homeward::roster
