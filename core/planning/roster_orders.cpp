#include "planning/roster_orders.h"

#include "pairing/company_pairing.h"

namespace homeward {
namespace {

using namespace roster;

UnusualDates unusualDatesOf(const DatedCompany& company, const Network& network, DateRange dates,
                            const std::map<Date, int>& otherRoundTrips) {
    UnusualDates found = unusualDates(tripsOf(company), company.holidays, dates);
    for (const Zone& zone : network.zones) {
        for (const Zone::Change& change : zone.changes) {
            if (const Date date = zone.dateAt(change.at);
                dates.contains(date) && change.offset != zone.offsetAt(change.at - Minutes(1))) {
                found[date].clocksChange = true;
            }
        }
    }
    for (const auto& [date, count] : otherRoundTrips) {
        if (dates.contains(date)) {
            found[date].otherRoundTrips = count;
        }
    }
    return found;
}

/// For the dates from `from` on. What has left before then, in `old` or an earlier roster, stays as it is.
Order orderFrom(const Operation& operation, DateRange dates, Date from, const Roster* old,
                const Watch& watch) {
    const DatedCompany& company = operation.company;
    Order order{dates.first, dates.days(),    company.rules,    company.network,
                {},          operation.crews, operation.rosters};
    order.basis = old != nullptr ? old->basis : operation.basis;
    Settled settled;
    const auto settle = [&](const Roster& made, Date until) {
        settled.until = std::max(settled.until.value_or(until), until);
        const auto add = [&](const DatedRoundTrip& roundTrip) {
            if (made.dateOf(roundTrip) < until && roundTrip.arrives() + 2 * oneDay > Zone().startOf(from)) {
                settled.add(roundTrip, made.network);
                order.roundTrips.push_back(roundTrip);
            }
        };
        std::ranges::for_each(made.roundTrips, add);
        // Where an earlier roster has those days, they are that one's.
        if (!operation.rosters.covers(made.start - Days(1))) {
            std::ranges::for_each(made.carriedIn, add);
        }
    };
    for (const Roster& earlier : operation.rosters) {
        if (earlier.start < dates.first) {
            settle(earlier, std::min(earlier.end(), dates.first));
        }
    }
    if (old != nullptr) {
        if (from > dates.first) {
            settle(*old, from);
        }
        const auto prefer = [&](const DatedRoundTrip& each) { settled.prefer(each, old->network); };
        std::ranges::for_each(old->carriedIn, prefer);
        std::ranges::for_each(old->roundTrips, prefer);
    }
    // A rota says by itself how the next month follows on.
    const DateRange paired{from, dates.end + (order.basis == Basis::Rota ? Days(0) : lookAhead)};
    Pairing pairing = order.basis == Basis::RoundTrips ? pairRuns(company, paired, settled, watch)
                                                       : operation.duties->dutiesOn(paired, settled, watch);
    std::ranges::move(pairing.roundTrips, std::back_inserter(order.roundTrips));
    std::ranges::stable_sort(order.roundTrips, {}, &DatedRoundTrip::departs);
    order.unusual = unusualDatesOf(company, order.network, dates, pairing.unusual);
    return order;
}

} // namespace

Order orderFor(const Operation& operation, DateRange dates, const Watch& watch) {
    return orderFrom(operation, dates, dates.first, nullptr, watch);
}

Order orderToReplan(const Roster& old, const Operation& operation, Date from, const Watch& watch) {
    return orderFrom(operation, old.dates(), from, &old, watch);
}

bool followsPlan(const Roster& stored, const Operation& operation, const Watch& watch) {
    // Duties have no plan beside them that a repair would not take.
    return stored.hasDuties() ||
           !differsFrom(stored, orderToReplan(stored, operation, stored.currentFrom, watch));
}

UnusualDates unusualDatesOf(const Roster& stored, const DatedCompany& company) {
    std::map<Date, int> otherRoundTrips;
    for (const auto& [date, unusual] : stored.unusual) {
        if (unusual.otherRoundTrips > 0) {
            otherRoundTrips[date] = unusual.otherRoundTrips;
        }
    }
    return unusualDatesOf(company, stored.network, stored.dates(), otherRoundTrips);
}

std::vector<DatedRoundTrip> carriedInByPlan(const Roster& stored, const Operation& operation,
                                            const Watch& watch) {
    Settled own;
    std::ranges::for_each(stored.roundTrips,
                          [&](const DatedRoundTrip& each) { own.add(each, stored.network); });
    std::vector<DatedRoundTrip> carried = orderToReplan(stored, operation, stored.start, watch).roundTrips;
    std::erase_if(carried, [&](const DatedRoundTrip& each) {
        return !stored.carriesIn(each) || std::ranges::any_of(each.legs, [&](const DatedLeg& leg) {
            return leg.kind == DatedLeg::Kind::Drive && own.runs.contains(keyOf(leg, stored.network));
        });
    });
    return carried;
}

} // namespace homeward
