#include "roster/search/restoring.h"

#include "roster/search/cross_exchange.h"

#include <algorithm>
#include <utility>

namespace homeward::roster {
namespace {

/// Swaps open with the round trip, with its shift, or with the day before.
constexpr std::array openings{Minutes(0), oneDay / 2, oneDay};

/// The n-th swap runs on for n² quarters of a day: short ones are tried closely, and the last passes the end
/// of any month.
constexpr int lengthsTried = 16;

bool sendBack(Staffing& staffing, CrossExchange& exchange, SearchCrew& crew, int roundTrip) {
    const DepotWork::RoundTrip& moved = staffing.work()[roundTrip];
    const auto own = std::ranges::find(staffing.crews, moved.crew, &SearchCrew::id);
    if (moved.crew == crew.id || own == staffing.crews.end()) {
        return false;
    }
    for (const Minutes before : openings) {
        for (int length = 0; length < lengthsTried; ++length) {
            const Moment closes = std::min(staffing.work().movable().ends,
                                           moved.departs + length * length * oneDay / 4 + Minutes(1));
            if (exchange.tryBetween(crew, *own, {moved.departs - before, closes})) {
                return true;
            }
        }
    }
    return false;
}

} // namespace

void restore(Staffing& staffing) {
    const auto ownedBy = [&](const SearchCrew& crew, std::span<const int> roundTrips) {
        return std::ranges::count_if(roundTrips,
                                     [&](int index) { return staffing.work()[index].crew == crew.id; });
    };
    CrossExchange exchange(staffing, [&](const CrossExchange::Offer& offer) {
        return ownedBy(offer.x, offer.fromY) + ownedBy(offer.y, offer.fromX) >
               ownedBy(offer.x, offer.fromX) + ownedBy(offer.y, offer.fromY);
    });
    for (bool hasMoved = true; std::exchange(hasMoved, false);) {
        for (SearchCrew& crew : staffing.crews) {
            staffing.watch().check();
            // A copy, since a swap changes the workload.
            hasMoved |= std::ranges::any_of(Workload(crew.workload), [&](int index) {
                return sendBack(staffing, exchange, crew, index);
            });
        }
    }
}

} // namespace homeward::roster
