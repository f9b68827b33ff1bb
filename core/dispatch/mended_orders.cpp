#include "dispatch/mended_orders.h"

#include "planning/roster_orders.h"
#include "project/company.h"
#include "project/project_dates.h"

namespace homeward {
namespace {

using namespace roster;

/// A ride may be a week from its run, and a round trip may last as long.
constexpr Days margin(2 * daysInWeek);

} // namespace

MendedOrders::MendedOrders(const Roster& old, const Project& project, Date from, const Watch& watch,
                           std::optional<Moment> now)
    : old_(old), project_(project), from_(from), watch_(watch), now_(now),
      base_{old.start, old.days,      project.rules,  networkFor(project, old.dates()),
            {},        project.crews, project.rosters} {
    const DateRange reach = DateRange{from, old.end()}.widenedBy(margin);
    loose_.leaving = base_.network.zones[PlaceId()].intervalOf({from, old.end()});
    // A quarter more than any crew is away now lets a late trip keep a partner, and keeps no crew out for a
    // night.
    loose_.now = now;
    loose_.longest = old.longestAway() + old.longestAway() / 4;
    const DatedCompany company = datedCompanyOf(project, old.dates());
    const CompanyLine& line = company.lines.front();
    mender_ = company.hasTransfers
                  ? menderOf(company, reach, from, project.rules != old.rules)
                  : menderOf(lineOf(line, baseOf(line.ends, company).value(), company), reach);
    base_.unusual = unusualDatesOf(old, project);
    settleEarlierWork();
    for (const RosteredRoundTrip& roundTrip : old.roundTrips) {
        watch.check();
        if (old.dateOf(roundTrip) >= from) {
            renew(roundTrip);
        }
    }
    findNewRuns();
}

void MendedOrders::settleEarlierWork() {
    const auto settle = [&](const DatedRoundTrip& roundTrip) {
        if (old_.dateOf(roundTrip) < from_ && roundTrip.arrives() + 2 * oneDay > loose_.leaving.begins) {
            taken_.add(roundTrip, base_.network);
            base_.roundTrips.push_back(roundTrip);
        }
    };
    for (const Roster& earlier : project_.rosters) {
        if (earlier.start < old_.start) {
            std::ranges::for_each(earlier.roundTrips, settle);
        }
    }
    std::ranges::for_each(old_.roundTrips, settle);
    if (std::ranges::any_of(project_.rosters, [&](const Roster& other) {
            return other.dates().contains(old_.start - Days(1));
        })) {
        return;
    }
    for (const DatedRoundTrip& roundTrip : carriedInOf(old_, project_, watch_)) {
        settle(roundTrip.isStranded || !roundTrip.drives() ? roundTrip
                                                           : mender_->renewed(roundTrip).value_or(roundTrip));
    }
}

/// With the times that its runs have now, up to the first that is gone or would be missed.
DatedRoundTrip MendedOrders::asFarAsItRuns(const DatedRoundTrip& roundTrip) const {
    DatedRoundTrip runs{roundTrip.depot, {}};
    for (DatedLeg leg : roundTrip.legs) {
        const Moment free = runs.legs.empty() ? Moment::min() : runs.arrives();
        if (leg.kind == DatedLeg::Kind::Transfer) {
            const Minutes delay = std::max(free, leg.departs) - leg.departs;
            leg.departs += delay;
            leg.arrives += delay;
        } else if (const auto run = mender_->runs().find(keyOf(leg, old_.network));
                   run != mender_->runs().end() && run->second->leg().departs >= free) {
            const bool followsRest = leg.followsRest;
            leg = run->second->leg(leg.kind);
            leg.followsRest = followsRest;
        } else {
            break;
        }
        runs.legs.push_back(std::move(leg));
    }
    return runs;
}

std::optional<DatedRoundTrip> MendedOrders::broughtHome(const DatedRoundTrip& planned, DatedRoundTrip begun,
                                                        Moment now) const {
    std::erase_if(begun.legs, [&](const DatedLeg& leg) { return leg.departs > now; });
    std::vector<const Run*> left;
    for (const DatedLeg& leg : std::span(planned.legs).subspan(begun.legs.size())) {
        if (const auto run = mender_->runs().find(keyOf(leg, old_.network));
            leg.kind == DatedLeg::Kind::Drive && run != mender_->runs().end()) {
            left.push_back(run->second);
        }
    }
    return begun.legs.empty() ? std::nullopt : mender_->finished(begun, left, now);
}

/// What the timetables now make of it. That may be one which no plan would have, if it is under way or was
/// kept before for that reason.
std::optional<DatedRoundTrip> MendedOrders::followed(const RosteredRoundTrip& roundTrip) const {
    const DatedRoundTrip runs = asFarAsItRuns(roundTrip);
    const bool isAsItWas = runs.legs == roundTrip.legs;
    const bool hasLeft = roundTrip.crew != noCrew && roundTrip.departs() <= now_;
    // News of a run cannot undo a ride or a transfer that has begun, nor begin one in the past.
    const auto movesSoFar = [&](std::vector<DatedLeg> legs) {
        std::erase_if(legs, [&](const DatedLeg& leg) {
            return leg.kind == DatedLeg::Kind::Drive || leg.departs > now_;
        });
        return legs;
    };
    if (auto lawful = roundTrip.drives() ? mender_->renewed(roundTrip) : std::nullopt;
        lawful && (isAsItWas || movesSoFar(lawful->legs) == movesSoFar(runs.legs))) {
        return lawful;
    }
    if (base_.network.closed.contains(roundTrip.depot)) {
        return std::nullopt;
    }
    const bool hasTransfer = std::ranges::count(runs.legs, DatedLeg::Kind::Transfer, &DatedLeg::kind) > 0;
    const bool wasKept = isAsItWas && (roundTrip.drives() ? !hasTransfer && project_.rules == old_.rules
                                                          : roundTrip.crew != noCrew);
    if (wasKept || (hasLeft && runs.legs.size() == roundTrip.legs.size())) {
        return runs;
    }
    return hasLeft ? broughtHome(roundTrip, runs, now_.value()) : std::nullopt;
}

void MendedOrders::renew(const RosteredRoundTrip& roundTrip) {
    Settled own;
    own.add(roundTrip, old_.network);
    const bool isTaken = std::ranges::any_of(own.runs, [&](RunKey run) { return taken_.runs.contains(run); });
    const auto now = !roundTrip.isStranded && !isTaken ? followed(roundTrip) : std::nullopt;
    const bool stays = now && DateRange{from_, old_.end()}.contains(old_.dateOf(*now));
    isUnchanged_ &= roundTrip.isStranded ? !isTaken && asFarAsItRuns(roundTrip).legs == roundTrip.legs
                                         : stays && *now == static_cast<const DatedRoundTrip&>(roundTrip);
    // A lone run that nobody drives may yet find a partner, or a depot with a crew to spare.
    const bool isLone = own.runs.size() == 1 && roundTrip.crew == noCrew &&
                        (roundTrip.isStranded || roundTrip.idle() > Minutes(0));
    if (stays && !isLone) {
        kept_.push_back({*now, roundTrip.crew, roundTrip.isLocked});
        taken_.add(*now, base_.network);
    }
    const bool mayMove = isLone || base_.network.closed.contains(roundTrip.depot);
    for (const RunKey& key : own.runs) {
        if (mender_->runs().contains(key) && !taken_.runs.contains(key) && key.second < old_.end()) {
            loose_.runs[key] = mayMove ? std::nullopt : std::optional(roundTrip.depot);
        }
    }
}

void MendedOrders::findNewRuns() {
    for (const Roster& later : project_.rosters) {
        if (later.start > old_.start) {
            std::ranges::for_each(later.roundTrips,
                                  [&](const DatedRoundTrip& each) { taken_.add(each, later.network); });
        }
    }
    for (const auto& [key, run] : mender_->runs()) {
        if (key.second >= old_.end() && !taken_.runs.contains(key)) {
            loose_.spare.insert(key);
        } else if (key.second >= from_ && !taken_.runs.contains(key)) {
            isUnchanged_ &= !loose_.runs.try_emplace(key).second;
        }
    }
}

Order MendedOrders::orderWith(std::optional<DepotId> forNewRuns, bool opens) const {
    Order order = base_;
    LooseRuns loose = loose_;
    DateSet troubled;
    for (auto& [key, depot] : loose.runs) {
        depot = depot ? depot : forNewRuns;
        troubled.add(DateRange::of(key.second).widenedBy(std::chrono::floor<Days>(loose.longest)));
    }
    for (const RosteredRoundTrip& roundTrip : kept_) {
        const auto isOnDates = [&](const DatedLeg& leg) {
            return keyOf(leg, order.network).second < old_.end();
        };
        if (!opens || roundTrip.isLocked || roundTrip.departs() < now_ || !roundTrip.drives() ||
            !troubled.contains(old_.dateOf(roundTrip)) || !std::ranges::all_of(roundTrip.legs, isOnDates) ||
            roundTrip.away(order.rules).length() > loose.longest) {
            order.roundTrips.push_back(roundTrip);
            continue;
        }
        Settled own;
        own.prefer(roundTrip, order.network);
        for (const auto& [run, partner] : own.partners) {
            loose.runs[run] = roundTrip.depot;
            loose.partners[run] = partner;
        }
    }
    std::ranges::move(mender_->join(loose, watch_), std::back_inserter(order.roundTrips));
    sortByDeparture(order.roundTrips);
    return order;
}

std::vector<DepotId> MendedOrders::depotsWithMostToSpare() const {
    constexpr std::size_t mostTried = 2;
    std::vector<DepotId> depots = base_.network.openDepots();
    std::ranges::stable_sort(depots, std::greater(), [&](DepotId depot) {
        return std::max(std::ranges::count(project_.crews, depot, &Crew::depot),
                        std::ranges::count(old_.crews, depot, &Crew::depot)) -
               old_.needs[depot].lowerBound;
    });
    depots.resize(std::min(mostTried, depots.size()));
    return depots;
}

std::vector<Order> MendedOrders::orders() const {
    std::vector<Order> orders{orderWith(std::nullopt, false)};
    const auto add = [&](std::optional<DepotId> depot, bool opens) {
        Order order = orderWith(depot, opens);
        if (std::ranges::count(orders, order.roundTrips, &Order::roundTrips) == 0) {
            orders.push_back(std::move(order));
        }
    };
    for (const bool opens : {false, true}) {
        if (!loose_.runs.empty() && (!opens || mender_->gainsByOpening())) {
            add(std::nullopt, opens);
            std::ranges::for_each(depotsWithMostToSpare(), [&](DepotId depot) { add(depot, opens); });
        }
    }
    return orders;
}

} // namespace homeward
