#include "duties/service_day.h"

namespace homeward::duties {
namespace {

/// The part of a trip between two moments, with the breaks that lie in it.
DatedLeg partBetween(const DatedLeg& trip, PlaceId from, Moment departs, PlaceId to, Moment arrives) {
    DatedLeg part = trip;
    part.from = from;
    part.to = to;
    part.departs = departs;
    part.arrives = arrives;
    part.restOfTrip = {trip.from, trip.to, departs - trip.departs, trip.arrives - arrives};
    part.breaks = {};
    part.placedBreaks.clear();
    for (const PlacedBreak& each : trip.placedBreaks) {
        if (const Moment begins = trip.departs + each.after; begins > departs && begins < arrives) {
            part.placedBreaks.push_back({begins - departs, each.length, each.place});
            part.breaks += each.length;
        }
    }
    return part;
}

/// When a trip goes on from a call, which is later if a break begins there. Nothing if the call lies in a
/// break.
std::optional<Moment> leavesCall(const DatedLeg& trip, Moment call) {
    for (const PlacedBreak& each : trip.placedBreaks) {
        if (const Moment begins = trip.departs + each.after; call >= begins && call <= begins + each.length) {
            return call == begins ? std::optional(begins + each.length) : std::nullopt;
        }
    }
    return call;
}

} // namespace

std::optional<DepotId> ServiceDay::depotAt(PlaceId place) const {
    for (int index = 0; const PlaceId each : network.depots) {
        if (const auto depot = static_cast<DepotId>(index++);
            each == place && !network.closed.contains(depot)) {
            return depot;
        }
    }
    return std::nullopt;
}

bool ServiceDay::isRelief(PlaceId place) const {
    return !settings.reliefs || settings.reliefs->contains(place) || depotAt(place);
}

bool ServiceDay::isBreakPlace(PlaceId place) const {
    return isRelief(place) &&
           (!settings.breakPlaces || settings.breakPlaces->contains(place) || depotAt(place));
}

bool ServiceDay::mayLeaveBus(PlaceId place, Minutes stand) const {
    return depotAt(place) || (isRelief(place) && within(stand, rules.maxStand));
}

labour::RuleSet ServiceDay::rulesOfADuty() const {
    labour::RuleSet own = rules;
    own.reducedRests = own.extendedDays = 0;
    own.maxShift = rules.maxShift.value_or(oneDay - std::min(rules.rest, oneDay / 2));
    return own;
}

Minutes ServiceDay::layoverAfter(const DatedLeg& trip) const {
    const Minutes share = ((trip.arrives - trip.departs) * rules.layoverPercent + Minutes(99)) / 100;
    return std::max(rules.minLayover, share);
}

std::vector<DatedLeg> ServiceDay::partsOf(const DayRun& run) const {
    const DatedLeg& trip = run.leg;
    std::vector<DatedLeg> parts;
    PlaceId from = trip.from;
    Moment departs = trip.departs;
    for (const DayCall& call : run.calls) {
        const std::optional<Moment> leaves = leavesCall(trip, call.at);
        if (call.place && isRelief(*call.place) && travel.nearestDepot(*call.place, network) && leaves &&
            call.at > departs && *leaves < trip.arrives) {
            parts.push_back(partBetween(trip, from, departs, *call.place, call.at));
            from = *call.place;
            departs = *leaves;
        }
    }
    parts.push_back(parts.empty() ? trip : partBetween(trip, from, departs, trip.to, trip.arrives));
    return parts;
}

std::vector<std::pair<int, int>> ServiceDay::overlapsInBlocks() const {
    std::vector<std::pair<int, int>> overlaps;
    std::map<std::string, int> lastOf;
    for (int index = 0; index < std::ssize(runs); ++index) {
        if (runs[index].block.empty()) {
            continue;
        }
        const auto [last, isFirst] = lastOf.try_emplace(runs[index].block, index);
        if (!isFirst && runs[last->second].leg.arrives > runs[index].leg.departs) {
            overlaps.emplace_back(last->second, index);
        }
        last->second = index;
    }
    return overlaps;
}

} // namespace homeward::duties
