#include "dispatch/under_way.h"

namespace homeward {
namespace {

/// A transfer waits for the crew, and a bus does not. Nothing if the run is gone.
std::optional<DatedLeg> asItRunsNow(DatedLeg leg, const Mender& mender, Moment crewIsFree) {
    if (leg.kind == DatedLeg::Kind::Transfer) {
        const Minutes delay = std::max(crewIsFree, leg.departs) - leg.departs;
        leg.departs += delay;
        leg.arrives += delay;
        return leg;
    }
    const Run* run = mender.runOf(leg);
    if (run == nullptr) {
        return std::nullopt;
    }
    DatedLeg listed = run->leg(leg.kind);
    listed.followsRest = leg.followsRest;
    return listed;
}

Moment endOf(const DatedRoundTrip& roundTrip) {
    return roundTrip.legs.empty() ? Moment::min() : roundTrip.arrives();
}

} // namespace

UnderWay underWay(const DatedRoundTrip& planned, const Mender& mender, const Network& network, Moment now,
                  const std::set<RunKey>& corrected, const std::function<bool(const DatedLeg&)>& mayDrive) {
    UnderWay found{{planned.depot, {}, planned.isStranded}, {}, {}};
    auto next = planned.legs.begin();
    const auto hasLeft = [&](auto leg) { return leg != planned.legs.end() && leg->departs < now; };
    // A crew that is still on a late bus has begun nothing after it.
    for (; hasLeft(next) && endOf(found.begun) <= now; ++next) {
        const bool mayDiffer =
            next->kind == DatedLeg::Kind::Transfer || corrected.contains(keyOf(*next, network));
        const std::optional<DatedLeg> leg =
            mayDiffer ? asItRunsNow(*next, mender, endOf(found.begun)) : *next;
        if (leg && leg->departs < now) {
            found.begun.legs.push_back(*leg);
        } else if (leg || !hasLeft(std::next(next))) {
            break;
        }
    }
    found.whole = found.begun;
    for (; next != planned.legs.end(); ++next) {
        const Run* run = next->kind == DatedLeg::Kind::Drive ? mender.runOf(*next) : nullptr;
        if (run != nullptr) {
            found.left.push_back(run);
        }
        if (!found.whole) {
            continue;
        }
        const Moment isFree = std::max(now, endOf(*found.whole));
        const std::optional<DatedLeg> leg = asItRunsNow(*next, mender, isFree);
        // A change of the clocks can leave a planned leg a little before the end of the last.
        const bool isAsPlanned = leg == *next && found.whole->legs == std::vector(planned.legs.begin(), next);
        if (leg && (leg->departs >= isFree || isAsPlanned) && (run == nullptr || mayDrive(*leg))) {
            found.whole->legs.push_back(*leg);
        } else {
            found.whole.reset();
        }
    }
    return found;
}

} // namespace homeward
