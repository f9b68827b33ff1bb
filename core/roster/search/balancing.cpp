#include "roster/search/balancing.h"

#include "roster/search/cross_exchange.h"

#include <array>

namespace homeward::roster {
namespace {

/// A night, a weekend day or a holiday weighs as much as this many minutes away: enough to even out a
/// difference of one, and too little to pay a whole shift for it.
constexpr double minutesPerUnsocialDay = 150;

/// Time away, nights, weekend days and holidays, all in minutes.
using Burden = std::array<double, 4>;

Burden burdenOf(const DepotWork& work, std::span<const int> roundTrips) {
    Burden sum{};
    for (const int index : roundTrips) {
        const Load& load = work[index].load;
        sum = {sum[0] + static_cast<double>(load.away.count()), sum[1] + minutesPerUnsocialDay * load.nights,
               sum[2] + minutesPerUnsocialDay * load.weekendDays,
               sum[3] + minutesPerUnsocialDay * load.holidays};
    }
    return sum;
}

} // namespace

void balance(Staffing& staffing, const ById<CrewId, Unsocial>& carried, long long tries) {
    const DepotWork& work = staffing.work();
    if (staffing.crews.size() < 2 || work.open().empty()) {
        return;
    }
    const Interval own = work.zone().intervalOf(work.horizon().dates());
    const auto costOf = [&](const SearchCrew& crew, const Burden& gained, const Burden& lost) {
        Burden now = burdenOf(
            work, {work.firstFrom(crew.workload, own.begins), work.firstFrom(crew.workload, own.ends)});
        for (std::size_t part = 1; part < now.size() && crew.id != noCrew; ++part) {
            now[part] += minutesPerUnsocialDay * carried[crew.id][part - 1];
        }
        double growth = 0;
        for (std::size_t part = 0; part < now.size(); ++part) {
            const double then = now[part] + gained[part] - lost[part];
            growth += then * then - now[part] * now[part];
        }
        return growth / crew.share;
    };
    const auto isNoLessEven = [&](const CrossExchange::Offer& offer) {
        const Burden fromX = burdenOf(work, offer.fromX);
        const Burden fromY = burdenOf(work, offer.fromY);
        return costOf(offer.x, fromY, fromX) + costOf(offer.y, fromX, fromY) <= 0;
    };
    const auto descend = [&](CrossExchange exchange, long long count) {
        for (long long done = 0; done < count; ++done) {
            staffing.watch().check();
            exchange.tryAtRandom();
        }
    };
    CrossExchange::Cost pace;
    if (staffing.test().hasPace()) {
        pace = [&](const Workload& workload) { return staffing.test().shortOfPace(workload); };
        descend(CrossExchange(staffing, {}, pace), tries);
    }
    descend(CrossExchange(staffing, isNoLessEven, pace), tries);
}

} // namespace homeward::roster
