#include "roster/search/cross_exchange.h"

#include <algorithm>

namespace homeward::roster {
namespace {

/// A swap opens up to this long before a round trip, so that the other crew's shift of that day may go too.
constexpr Minutes earliestOpening = oneDay / 2;

/// Short swaps are the likeliest to be lawful, and a week is enough to move a whole stretch of work.
constexpr Minutes longestShortSwap = oneWeek;

/// One swap in so many is of tails, which has only one seam to get right.
constexpr int swapsPerSwapOfTails = 8;

} // namespace

/// Whether what is taken clashes with what stays on either side of what is lost.
bool CrossExchange::clashes(const SearchCrew& taker, std::span<const int> lost,
                            std::span<const int> taken) const {
    const int* before = lost.data();
    const int* after = lost.data() + lost.size();
    const Workload& own = taker.workload;
    return !taken.empty() &&
           ((before != own.data() && staffing_.work().clash(before[-1], taken.front())) ||
            (after != own.data() + own.size() && staffing_.work().clash(*after, taken.back())));
}

bool CrossExchange::splice(const SearchCrew& taker, std::span<const int> lost, std::span<const int> taken,
                           Workload& result) const {
    if (std::ranges::any_of(taken, [&](int index) {
            return !staffing_.mayMove(index) || staffing_.isBarred(taker, index);
        })) {
        return false;
    }
    const Workload& own = taker.workload;
    result.assign(own.data(), lost.data());
    result.insert(result.end(), taken.begin(), taken.end());
    result.insert(result.end(), lost.data() + lost.size(), own.data() + own.size());
    return true;
}

bool CrossExchange::tryBetween(SearchCrew& x, SearchCrew& y, Interval departures) {
    if (&x == &y || !x.isOpen || !y.isOpen) {
        return false;
    }
    const DepotWork& work = staffing_.work();
    const auto within = [&](const Workload& workload) {
        return std::span(work.firstFrom(workload, departures.begins),
                         work.firstFrom(workload, departures.ends));
    };
    const std::span<const int> fromX = within(x.workload);
    const std::span<const int> fromY = within(y.workload);
    // Most swaps fail at a seam, which is quicker to see than to test both workloads.
    if ((fromX.empty() && fromY.empty()) || clashes(x, fromX, fromY) || clashes(y, fromY, fromX)) {
        staffing_.spend(1);
        return false;
    }
    if ((isWanted_ && !isWanted_({x, fromX, y, fromY})) || !splice(x, fromX, fromY, forX_) ||
        !splice(y, fromY, fromX, forY_) || staffing_.faultIn(x, forX_, departures) ||
        staffing_.faultIn(y, forY_, departures)) {
        return false;
    }
    if (cost_ && cost_(forX_) + cost_(forY_) > cost_(x.workload) + cost_(y.workload)) {
        return false;
    }
    x.workload.swap(forX_);
    y.workload.swap(forY_);
    return true;
}

bool CrossExchange::tryAtRandom() {
    const DepotWork& work = staffing_.work();
    SearchCrew& x = staffing_.crews[staffing_.draw(staffing_.crews.size())];
    SearchCrew& y = staffing_.crews[staffing_.draw(staffing_.crews.size())];
    const Interval open = staffing_.reach();
    const auto first = work.firstFrom(x.workload, open.begins);
    const auto count = work.firstFrom(x.workload, open.ends) - first;
    if (count == 0) {
        return false;
    }
    const Moment departs = work[first[staffing_.draw(count)]].departs;
    const Moment opens = departs - Minutes(staffing_.draw(earliestOpening.count()));
    // Drawn twice, to favour the short ones.
    const Minutes length(staffing_.draw(staffing_.draw(longestShortSwap.count()) + oneDay.count()));
    const Moment closes = staffing_.draw(swapsPerSwapOfTails) == 0 ? open.ends : opens + length;
    return tryBetween(x, y, {std::max(opens, open.begins), std::clamp(closes, open.begins, open.ends)});
}

} // namespace homeward::roster
