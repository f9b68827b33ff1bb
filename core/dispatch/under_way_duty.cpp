#include "dispatch/under_way_duty.h"

#include "duties/dated_duties.h"

namespace homeward {
namespace {

/// Nothing if its run is gone, and its bus need not move.
std::optional<DatedLeg> legAsItRunsNow(DatedLeg leg, const Mender& mender, const duties::ServiceDay& day) {
    if (leg.kind == DatedLeg::Kind::Transfer) {
        return leg;
    }
    const Run* run = mender.runOf(leg);
    if (run == nullptr) {
        const Minutes time = day.travel.between(leg.from, leg.to).value_or(leg.arrives - leg.departs);
        DatedLeg empty{DatedLeg::Kind::Transfer, {}, {}, leg.from, leg.to, leg.departs, leg.departs + time};
        empty.followsRest = leg.followsRest;
        empty.bus = leg.bus;
        return leg.from == leg.to || leg.bus.empty() ? std::nullopt : std::optional(empty);
    }
    if (leg.restOfTrip) {
        const Minutes delay = run->departs - leg.tripTime().begins;
        leg.departs += delay;
        leg.arrives += delay;
        return leg;
    }
    DatedLeg listed = run->leg(leg.kind);
    listed.followsRest = leg.followsRest;
    listed.bus = leg.bus;
    // A wait at a relief place is a break that the trip itself does not list.
    return listed.tripTime() == leg.tripTime() && listed.name == leg.name && listed.route == leg.route
               ? leg
               : listed;
}

} // namespace

PatchedDuty patchDuty(const DatedRoundTrip& planned, const Mender& mender, const duties::ServiceDay& day,
                      Moment now, const std::set<RunKey>& corrected,
                      const std::function<bool(const DatedLeg&)>& mayWork) {
    const auto stands = [&](const DatedLeg& leg) {
        return leg.departs < now &&
               (leg.kind == DatedLeg::Kind::Transfer || !corrected.contains(keyOf(leg, day.network)));
    };
    const auto next = std::ranges::find_if_not(planned.legs, stands);
    const std::vector<DatedLeg> coming = duties::legsOnBuses({planned.depot, {next, planned.legs.end()}});
    if (std::ranges::all_of(coming, [&](const DatedLeg& leg) {
            return legAsItRunsNow(leg, mender, day) == leg && mayWork(leg);
        })) {
        return {planned, {}};
    }

    std::vector<DatedLeg> own(planned.legs.begin(), next);
    std::vector<std::vector<DatedLeg>> lost(1);
    for (const DatedLeg& old : coming) {
        std::optional<DatedLeg> leg = legAsItRunsNow(old, mender, day);
        if (!leg) {
            continue;
        }
        Moment ready = Moment::min();
        if (!own.empty()) {
            ready = own.back().to == leg->from
                        ? own.back().arrives
                        : std::max(now, own.back().arrives) +
                              day.travel.between(own.back().to, leg->from).value_or(oneWeek);
        }
        // An empty run waits for its crew, and a trip does not.
        if (leg->kind == DatedLeg::Kind::Transfer && leg->departs < ready) {
            leg->arrives += ready - std::exchange(leg->departs, ready);
        }
        if (leg->departs >= ready && mayWork(*leg)) {
            own.push_back(*leg);
            lost.emplace_back();
        } else {
            lost.back().push_back(*leg);
        }
    }
    PatchedDuty patched{duties::dutyFrom(day, planned.depot, own, planned.duty.value(), now), {}};
    for (const std::vector<DatedLeg>& legs : lost) {
        std::ranges::move(partsFor(legs, planned.depot, *planned.duty, day, now),
                          std::back_inserter(patched.parts));
    }
    return patched;
}

std::vector<DatedRoundTrip> partsFor(std::span<const DatedLeg> legs, DepotId depot, DutyLabel label,
                                     const duties::ServiceDay& day, Moment now) {
    label.isPart = true;
    const auto inTime = std::ranges::find_if(legs, [&](const DatedLeg& leg) {
        return leg.departs - day.travel.between(day.network.depots[depot], leg.from).value_or(oneWeek) >= now;
    });
    std::vector<DatedRoundTrip> parts;
    for (std::vector<DatedLeg> some : {std::vector(legs.begin(), inTime), std::vector(inTime, legs.end())}) {
        if (std::ranges::all_of(some, [](const DatedLeg& leg) { return leg.kind == DatedLeg::Kind::Ride; })) {
            continue;
        }
        some.front().followsRest = false;
        DatedRoundTrip part =
            duties::dutyFrom(day, depot, some, label).value_or(DatedRoundTrip{depot, some, true, label});
        if (!part.isStranded || part.drives()) {
            parts.push_back(std::move(part));
        }
    }
    return parts;
}

} // namespace homeward
