#include "roster/search/depot_work.h"

#include "roster/seams.h"

#include <algorithm>
#include <utility>

namespace homeward::roster {

DepotWork::DepotWork(const Roster& roster, DepotId depot, Moment now, const Timeline& others,
                     std::span<const DatedRoundTrip> ahead)
    : horizon_(horizonOf(roster, others)), zone_(roster.network.zoneOf(depot)) {
    restGap_ = rules().signOff + rules().shortestRest() + rules().signOn;
    leastGap_ = rules().maxShift ? std::min(rules().minLayover, restGap_) : restGap_;

    for (int index = 0; index < std::ssize(roster.roundTrips); ++index) {
        const RosteredRoundTrip& own = roster.roundTrips[index];
        const bool isPast = own.departs() < now;
        const bool isFixed = isPast || (own.isLocked && own.crew != noCrew);
        // Work that was given by hand to a crew of another depot binds that crew for as long as it stays.
        const DepotId home = isFixed && own.crew != noCrew ? roster.crews[own.crew].depot : own.depot;
        if (home == depot && !own.isStranded && !(isPast && own.crew == noCrew)) {
            const auto worked = asWorked(own, own.event, roster.facts, rules());
            add(worked ? *worked_.emplace_back(worked) : own,
                {.load = loadOf(roster, own), .inRoster = index, .crew = own.crew, .isFixed = isFixed});
        }
    }
    for (const DatedRoundTrip& later : ahead) {
        if (later.depot == depot && !later.isStranded) {
            add(later, {});
        }
    }
    addOutsideWork(roster, depot, others, horizon_.closeReach(datesWorked()));
    std::ranges::stable_sort(roundTrips_, {}, &RoundTrip::departs);

    for (int index = 0; index < count(); ++index) {
        if (const RoundTrip& each = roundTrips_[index]; !each.isFixed) {
            movable_ = {open_.empty() && ahead_.empty() ? each.departs : movable_.begins,
                        each.departs + Minutes(1)};
            (each.inRoster ? open_ : ahead_).push_back(index);
        }
    }
    const DateRange dates = datesWorked();
    weeks_ = {mondayOf(dates.first), mondayOf(dates.end - Days(1)) + Days(daysInWeek)};
}

DateRange DepotWork::datesWorked() const {
    DateRange dates = horizon_.dates();
    for (int index = 0; index < count(); ++index) {
        dates = dates.joinedWith(zone_.datesOf(away(index)));
    }
    return dates;
}

/// Far from the roster, round trips with neither a free day nor a weekly rest between them are packed as one.
/// The counts come out the same, and December is searched nearly as fast as January.
void DepotWork::addOutsideWork(const Roster& roster, DepotId depot, const Timeline& others, DateRange close) {
    std::vector<OutsideWork> outside = outsideWork(roster, others, horizon_);
    std::erase_if(outside, [&](const OutsideWork& each) { return roster.crews[each.crew].depot != depot; });
    std::ranges::stable_sort(
        outside, {}, [](const OutsideWork& each) { return std::pair(each.crew, each.roundTrip->departs()); });
    const Interval closeTime = zone_.intervalOf(close);
    bool followsFarOne = false;
    for (const OutsideWork& each : outside) {
        const DatedRoundTrip* roundTrip =
            each.worked ? worked_.emplace_back(each.worked).get() : each.roundTrip;
        const CrewId crew = each.crew;
        const Interval time = roundTrip->away(rules());
        const bool isFar = time.overlap(closeTime) == Minutes(0);
        if (std::exchange(followsFarOne, isFar) && isFar && roundTrips_.back().crew == crew) {
            const Interval before = away(count() - 1);
            if (within(time.begins - before.ends + Minutes(1), rules().weeklyRest) &&
                zone_.datesOf(time).first <= zone_.datesOf(before).end) {
                roundTrips_.back().arrives = std::max(roundTrips_.back().arrives, roundTrip->arrives());
                continue;
            }
        }
        add(*roundTrip, {.crew = crew, .isFixed = true});
    }
}

void DepotWork::add(const DatedRoundTrip& roundTrip, RoundTrip packed) {
    // To the search, signing on or off that took longer than usual is other work.
    const Minutes before(std::max(0, roundTrip.legs.front().longerSignOn));
    const Minutes after(std::max(0, roundTrip.legs.back().longerSignOff));
    packed.departs = roundTrip.departs() - before;
    packed.arrives = roundTrip.arrives() + after;
    packed.source = &roundTrip;
    if (roundTrip.duty) {
        packed.dutyDate = roundTrip.duty->isPart ? std::nullopt : std::optional(roundTrip.duty->date);
        packed.unpaid = roundTrip.duty->unpaid;
    }
    packed.firstLeg = static_cast<int>(legs_.size());
    for (const DatedLeg& leg : roundTrip.legs) {
        leg.forEachSpell([&](const Spell& spell) { legs_.push_back(spell); });
    }
    legs_[packed.firstLeg].departs -= before;
    legs_[packed.firstLeg].otherWork += before;
    legs_.back().arrives += after;
    legs_.back().otherWork += after;
    packed.endLeg = static_cast<int>(legs_.size());
    roundTrips_.push_back(packed);
}

} // namespace homeward::roster
