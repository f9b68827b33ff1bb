#pragma once

#include "network/network.h"
#include "schedule/breaks.h"

#include <string>

namespace homeward {

/// A part of a leg that no break of a known time interrupts.
struct Spell {
    Moment departs{};
    Moment arrives{};
    Minutes driving{}; ///< The rest is breaks whose times are not known. They are taken to come last.

    Minutes otherWork{}; ///< In place of driving, and of breaks.

    Interval atTheWheel() const { return {departs, departs + driving}; }
    Interval atWork() const { return {departs, departs + driving + otherWork}; }
    Minutes breaks() const { return arrives - departs - driving - otherWork; }
};

/// Where a crew drives only a part of a trip: the trip's ends, and its time before and after that part.
struct RestOfTrip {
    PlaceId from{};
    PlaceId to{};
    Minutes before{};
    Minutes after{};

    bool operator==(const RestOfTrip&) const = default;
};

/// A part of a round trip, from one place to another.
struct DatedLeg {
    enum class Kind {
        Drive,
        Ride,     ///< As a passenger.
        Transfer, ///< Without a trip, and so without `trip` and `name`.
    };

    /// Work that is no line's trip. Its legs are transfers from the depot to itself, and `trip` is its id.
    enum class Errand {
        None,
        HireOut,
        HireBack,
        HireEmpty,
        Work,    ///< It is kept as all break, since none of it is driving.
        OwnWork, ///< The same for one crew only, such as its medical.
    };

    Kind kind = Kind::Drive;
    TripId trip{};
    std::string name;
    PlaceId from{};
    PlaceId to{};
    Moment departs{};
    Moment arrives{};
    Minutes breaks{};         ///< On the way.
    bool followsRest = false; ///< The crew is meant to sleep over before it.
    std::string feedId = {};  ///< For a feed's trips only.
    std::vector<PlacedBreak> placedBreaks = {};
    std::string route = {};
    std::string bus = {}; ///< The name of its block, in a duty.
    std::optional<RestOfTrip> restOfTrip = {};

    Errand errand = Errand::None;
    // Only in a leg as it was worked: the minutes by which signing on before it, and off after it, took
    // longer than the rules say.
    int longerSignOn = 0;
    int longerSignOff = 0;

    Moment signsOn(const Rules& rules) const { return departs - rules.signOn - Minutes(longerSignOn); }
    Moment signsOff(const Rules& rules) const { return arrives + rules.signOff + Minutes(longerSignOff); }

    bool isOtherWork() const { return errand >= Errand::Work; }
    bool isHire() const { return errand != Errand::None && !isOtherWork(); }
    /// It has passengers, and so times of its own.
    bool isRun() const { return kind != Kind::Transfer || (isHire() && errand != Errand::HireEmpty); }

    /// A transfer at the wheel of a bus.
    bool isEmptyRun() const {
        return (kind == Kind::Transfer && !bus.empty()) || errand == Errand::HireEmpty;
    }
    // Of the whole trip.
    Ends line() const { return restOfTrip ? Ends(restOfTrip->from, restOfTrip->to) : Ends(from, to); }
    Interval tripTime() const {
        return restOfTrip ? Interval{departs - restOfTrip->before, arrives + restOfTrip->after}
                          : Interval{departs, arrives};
    }

    /// Rides and transfers count too, which is the cautious reading of the law.
    Minutes driving() const { return arrives - departs - breaks; }
    Journey journey() const { return {arrives - departs, breaks, placedBreaks}; }

    /// Calls `use` with each Spell, in order.
    template <typename Use>
    void forEachSpell(Use use) const {
        Moment goesOn = departs;
        for (const PlacedBreak& each : placedBreaks) {
            use(Spell{goesOn, departs + each.after, departs + each.after - goesOn});
            goesOn = departs + each.after + each.length;
        }
        use(Spell{goesOn, arrives, placedBreaks.empty() ? driving() : arrives - goesOn,
                  isOtherWork() ? breaks : Minutes(0)});
    }

    bool operator==(const DatedLeg&) const = default;
};

/// What a round trip has besides its legs, if it is a numbered duty.
struct DutyLabel {
    std::string name;
    Date date{}; ///< Of its service day.
    Minutes paid{};
    Interval unpaid = {};
    /// A part of a duty may share a shift with other work. A whole one is a crew's only duty of its day.
    bool isPart = false;

    bool operator==(const DutyLabel&) const = default;
};

/// From a depot back to it, in real time. It has at least one leg.
struct DatedRoundTrip {
    DepotId depot{};
    std::vector<DatedLeg> legs;

    /// It is a lone run, to or from which no trip takes a crew within the rules. No crew can be given it.
    bool isStranded = false;
    std::optional<DutyLabel> duty = {};

    bool isWholeDuty() const { return duty && !duty->isPart; }
    bool isExtra() const { return legs.front().errand != DatedLeg::Errand::None; }
    bool isOwnWork() const { return legs.front().errand == DatedLeg::Errand::OwnWork; }
    bool hasNightAway() const { return std::ranges::any_of(legs, &DatedLeg::followsRest); }
    /// A duty's is that of its service day. `zone` is the depot's.
    Date date(const Zone& zone) const { return duty ? duty->date : zone.dateAt(departs()); }
    void moveBy(Days days) {
        for (DatedLeg& leg : legs) {
            leg.departs += days;
            leg.arrives += days;
        }
        if (duty) {
            duty->date += days;
            duty->unpaid = duty->unpaid == Interval()
                               ? Interval()
                               : Interval{duty->unpaid.begins + days, duty->unpaid.ends + days};
        }
    }

    Moment departs() const { return legs.front().departs; }
    Moment arrives() const { return legs.back().arrives; }

    /// From sign-on to sign-off.
    Interval away(const Rules& rules) const {
        return {legs.front().signsOn(rules), legs.back().signsOff(rules)};
    }

    /// On rides and transfers.
    Minutes idle() const {
        Minutes sum{};
        for (const DatedLeg& leg : legs) {
            sum += leg.kind == DatedLeg::Kind::Drive || isExtra() ? Minutes(0) : leg.arrives - leg.departs;
        }
        return sum;
    }

    /// An extra counts as one.
    std::ptrdiff_t runsToCover() const {
        return isExtra() ? 1 : std::ranges::count(legs, DatedLeg::Kind::Drive, &DatedLeg::kind);
    }

    /// False only for a crew that set out for a run which it then could not drive.
    bool drives() const { return firstDrive().kind == DatedLeg::Kind::Drive; }

    /// The leg that it is known by: the first that the crew drives.
    const DatedLeg& firstDrive() const {
        const auto found = std::ranges::find(legs, DatedLeg::Kind::Drive, &DatedLeg::kind);
        return found == legs.end() ? legs.front() : *found;
    }

    bool operator==(const DatedRoundTrip&) const = default;
};

} // namespace homeward
