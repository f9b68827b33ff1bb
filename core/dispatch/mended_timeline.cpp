#include "dispatch/mended_timeline.h"

#include "dispatch/under_way.h"
#include "planning/roster_orders.h"
#include "roster/restaffing.h"
#include "roster/seams.h"

namespace homeward {
namespace {

using namespace roster;

/// A ride may be a week from its run, and a round trip may last as long.
constexpr Days margin(2 * daysInWeek);

/// Its crew drives one run, and travels the other way.
bool isLone(const DatedRoundTrip& roundTrip) {
    return roundTrip.idle() > Minutes(0) &&
           std::ranges::count(roundTrip.legs, DatedLeg::Kind::Drive, &DatedLeg::kind) == 1;
}

/// Up to the first gap, or roster of duties.
Date endOfRosters(const Timeline& rosters, int index) {
    while (index + 1 < rosters.size() && rosters[index + 1].start == rosters[index].end() &&
           !rosters[index + 1].hasDuties()) {
        ++index;
    }
    return rosters[index].end();
}

} // namespace

MendedTimeline::MendedTimeline(const Operation& operation, Scope scope, const Watch& watch)
    : operation_(operation), rosters_(operation.rosters), network_(operation.company.network),
      scope_(std::move(scope)), watch_(watch), first_(rosters_.indexOn(scope_.dates.first).value()),
      last_(rosters_.indexOn(scope_.dates.last()).value()),
      mender_(operation.company, DateRange{scope_.dates.first, rosters_[last_].end()}.widenedBy(margin)) {
    loose_.leaving = {scope_.dates.first, endOfRosters(rosters_, last_)};
    loose_.now = scope_.now;
    for (int index = first_; index <= last_; ++index) {
        // A quarter more than any crew is away now lets a late trip keep a partner, and keeps no crew out for
        // a night.
        loose_.longest = std::max(loose_.longest, rosters_[index].longestAway() * 5 / 4);
    }
    for (int index = rosters_.indexFrom(scope_.dates.first - longestRoundTrip); index <= last_; ++index) {
        // The month before may have duties, which stand.
        if (rosters_[index].hasDuties()) {
            std::ranges::for_each(rosters_[index].roundTrips,
                                  [&](const DatedRoundTrip& each) { take(each); });
            continue;
        }
        kept_[index] = {};
        for (const RosteredRoundTrip& roundTrip : rosters_[index].carriedIn) {
            follow(index, true, roundTrip);
        }
        for (const RosteredRoundTrip& roundTrip : rosters_[index].roundTrips) {
            watch.check();
            if (roundTrip.isExtra()) {
                keepExtra(index, roundTrip);
            } else if (roundTrip.departs() < scope_.now) {
                follow(index, false, roundTrip);
            } else {
                renew(index, roundTrip);
            }
        }
    }
    findNewRuns();
    letRidersDrive();
    for (Stuck& each : stuck_) {
        bringHome(std::move(each));
    }
    if (!scope_.onlyLooks && !loose_.runs.empty()) {
        openLoneRunsThatFindPartners();
    }
}

/// Nothing is known of the days before a first roster, so what is carried into it has left.
Moment MendedTimeline::nowFor(int index, bool isCarriedIn) const {
    return isCarriedIn ? std::max(scope_.now, network_.startOf(rosters_[index].start)) : scope_.now;
}

bool MendedTimeline::isFitFor(int index, CrewId crew, Interval time) const {
    if (crew == noCrew || scope_.onlyLooks) {
        return true;
    }
    const Crew& known = rosters_[index].crews[crew];
    return !isOffAt(operation_, known, network_.zoneOf(known.depot), time);
}

void MendedTimeline::take(const DatedRoundTrip& roundTrip) {
    for (const DatedLeg& leg : roundTrip.legs) {
        if (const Run* run = leg.kind == DatedLeg::Kind::Drive ? mender_.runOf(leg) : nullptr) {
            taken_.insert(keyOf(*run, network_));
            loose_.runs.erase(keyOf(*run, network_));
        }
    }
}

void MendedTimeline::keep(int index, bool isCarriedIn, const RosteredRoundTrip& roundTrip) {
    take(roundTrip);
    (isCarriedIn ? kept_[index].carriedIn : kept_[index].roundTrips).push_back(roundTrip);
}

/// No other crew can do a crew's own work for it.
void MendedTimeline::keepExtra(int index, const RosteredRoundTrip& extra) {
    if (!extra.isOwnWork() || extra.departs() < scope_.now ||
        isFitFor(index, extra.crew, extra.away(rosters_[index].rules))) {
        keep(index, false, extra);
    }
}

void MendedTimeline::release(const DatedRoundTrip& roundTrip, std::optional<DepotId> depot) {
    if (network_.closed.contains(roundTrip.depot)) {
        depot.reset();
    }
    for (const DatedLeg& leg : roundTrip.legs) {
        const Run* run = leg.kind == DatedLeg::Kind::Drive ? mender_.runOf(leg) : nullptr;
        if (run != nullptr && !taken_.contains(keyOf(*run, network_)) &&
            rosters_.covers(keyOf(*run, network_).second)) {
            loose_.runs[keyOf(*run, network_)] = depot;
        }
    }
}

void MendedTimeline::follow(int index, bool isCarriedIn, const RosteredRoundTrip& roundTrip) {
    if (roundTrip.isExtra()) {
        keep(index, isCarriedIn, roundTrip);
        return;
    }
    const Moment now = nowFor(index, isCarriedIn);
    // Without a crew it never left, so its later runs are better given a round trip that still can.
    const bool wasAbandoned = roundTrip.crew == noCrew && !isCarriedIn && !scope_.onlyLooks;
    const UnderWay state =
        underWay(roundTrip, mender_, network_, now, scope_.corrected, [&](const DatedLeg& leg) {
            return (scope_.onlyLooks || !missedUntil(roundTrip, leg, rosters_[index].facts)) &&
                   !wasAbandoned && !taken_.contains(keyOf(leg, network_)) &&
                   isFitFor(index, roundTrip.crew, {leg.departs, leg.arrives});
        });
    const auto staysInRoster = [&](const DatedRoundTrip& legs) {
        return !legs.legs.empty() &&
               (isCarriedIn || rosters_[index].dates().contains(rosters_[index].dateOf(legs)));
    };
    RosteredRoundTrip changed = roundTrip;
    changed.legs = state.whole.value_or(state.begun).legs;
    isUnchanged_ &= state.whole && changed.legs == roundTrip.legs;
    if (state.whole && staysInRoster(changed)) {
        keep(index, isCarriedIn, changed);
    } else if (!wasAbandoned && staysInRoster(changed)) {
        take(changed);
        release(roundTrip, std::nullopt);
        stuck_.push_back({index, isCarriedIn, changed, state.left});
    } else {
        release(roundTrip, wasAbandoned ? std::nullopt : std::optional(roundTrip.depot));
    }
}

void MendedTimeline::renew(int index, const RosteredRoundTrip& roundTrip) {
    const Roster& roster = rosters_[index];
    const auto isTaken = [&](const DatedLeg& leg) {
        return leg.kind == DatedLeg::Kind::Drive && taken_.contains(keyOf(leg, network_));
    };
    const bool isAsListed = mender_.isAsListed(roundTrip) && std::ranges::none_of(roundTrip.legs, isTaken);
    if (roundTrip.isStranded) {
        isUnchanged_ &= isAsListed;
        release(roundTrip, std::nullopt);
        return;
    }
    const bool needsNoJudging =
        isAsListed && (roster.hasRules(operation_.company.rules) || !roundTrip.drives());
    const std::optional<DatedRoundTrip> renewed =
        needsNoJudging ? roundTrip : mender_.renewed(roundTrip, scope_.now);
    const bool stays = renewed && renewed->departs() >= scope_.now &&
                       roster.dates().contains(roster.dateOf(*renewed)) &&
                       std::ranges::none_of(renewed->legs, isTaken);
    isUnchanged_ &= stays && renewed->legs == roundTrip.legs;
    // A lone run that nobody drives may yet find a partner, or a depot with a crew to spare.
    const bool isFree = roundTrip.crew == noCrew && (isLone(roundTrip) || !roundTrip.drives());
    if (stays && !isFree) {
        keep(index, false,
             {*renewed, roundTrip.crew, roundTrip.isLocked, roundTrip.event, roundTrip.isByHand});
    } else {
        release(roundTrip, isFree ? std::nullopt : std::optional(roundTrip.depot));
    }
}

void MendedTimeline::findNewRuns() {
    const Date end = rosters_[last_].end();
    for (int index = last_ + 1; index < rosters_.size() && rosters_[index].start < end + margin; ++index) {
        for (const auto* list : {&rosters_[index].carriedIn, &rosters_[index].roundTrips}) {
            std::ranges::for_each(*list, [&](const DatedRoundTrip& each) { take(each); });
        }
    }
    const Moment lastDeparture = network_.startOf(end);
    for (const auto& [key, run] : mender_.runs()) {
        if (taken_.contains(key) || key.second < scope_.dates.first) {
            continue;
        }
        if (key.second >= loose_.leaving.end) {
            loose_.spare.insert(key);
        } else if (key.second < end && loose_.runs.try_emplace(key).second) {
            // Where it is tomorrow at a depot in the east, the run may belong to the next roster.
            isUnchanged_ &= run->departs < scope_.now || run->departs >= lastDeparture;
        }
    }
}

/// The rules count a ride as driving, so a crew on a bus that has no driver can take the wheel as it is.
void MendedTimeline::letRidersDrive() {
    for (auto& [index, kept] : kept_) {
        for (RosteredRoundTrip& roundTrip : kept.roundTrips) {
            for (DatedLeg& leg : roundTrip.legs) {
                if (leg.kind == DatedLeg::Kind::Ride && leg.departs >= scope_.now &&
                    roundTrip.crew != noCrew && loose_.runs.contains(keyOf(leg, network_)) &&
                    rosters_[index].crews[roundTrip.crew].terms.mayDrive(leg) &&
                    isFitFor(index, roundTrip.crew, {leg.departs, leg.arrives})) {
                    leg.kind = DatedLeg::Kind::Drive;
                    take(roundTrip);
                }
            }
        }
    }
}

void MendedTimeline::bringHome(Stuck stuck) {
    RosteredRoundTrip& roundTrip = stuck.begun;
    if (roundTrip.crew != noCrew && !scope_.onlyLooks) {
        // Without transfers the crew must wait for a bus, and any that lacks a driver will do.
        if (!operation_.company.hasTransfers) {
            stuck.left.clear();
            for (const auto& [key, depot] : loose_.runs) {
                stuck.left.push_back(mender_.runs().at(key));
            }
        }
        std::erase_if(stuck.left, [&](const Run* run) {
            return taken_.contains(keyOf(*run, network_)) ||
                   !isFitFor(stuck.roster, roundTrip.crew, {run->departs, run->arrives()});
        });
        const Moment arrives =
            roundTrip.arrives() + rosters_[stuck.roster].facts.of(roundTrip.legs.back()).arrivedLate;
        const Moment now = nowFor(stuck.roster, stuck.isCarriedIn);
        roundTrip.legs =
            mender_
                .finished(roundTrip, stuck.left, arrives > roundTrip.arrives() ? std::max(now, arrives) : now)
                .legs;
    }
    if (roundTrip.crew != noCrew || rosters_[stuck.roster].carriesIn(roundTrip) || !stuck.isCarriedIn) {
        keep(stuck.roster, stuck.isCarriedIn, roundTrip);
    }
}

bool MendedTimeline::mayOpen(const RosteredRoundTrip& roundTrip) const {
    const auto isOnDates = [&](const DatedLeg& leg) {
        return loose_.leaving.contains(keyOf(leg, network_).second);
    };
    return !roundTrip.isLocked && !roundTrip.isByHand &&
           roundTrip.away(operation_.company.rules).begins >= scope_.now && roundTrip.drives() &&
           std::ranges::all_of(roundTrip.legs, isOnDates);
}

/// One crew then does the work of two, as when a cancelled run is brought back.
void MendedTimeline::openLoneRunsThatFindPartners() {
    LooseRuns tried = loose_;
    tried.spare.clear();
    for (const auto& [index, kept] : kept_) {
        for (const RosteredRoundTrip& each : kept.roundTrips) {
            if (const RunKey run = keyOf(each.firstDrive(), network_);
                isLone(each) && mayOpen(each) && mender_.runs().contains(run)) {
                tried.runs[run] = each.depot;
            }
        }
    }
    std::set<RunKey> paired;
    for (const DatedRoundTrip& pair : mender_.pairs(tried, watch_)) {
        const std::array runs{keyOf(pair.legs.front(), network_), keyOf(pair.legs.back(), network_)};
        if (loose_.runs.contains(runs[0]) || loose_.runs.contains(runs[1])) {
            paired.insert(runs.begin(), runs.end());
        }
    }
    for (auto& [index, kept] : kept_) {
        std::erase_if(kept.roundTrips, [&](const DatedRoundTrip& each) {
            return each.drives() && paired.contains(keyOf(each.firstDrive(), network_));
        });
    }
    for (const RunKey& run : paired) {
        loose_.runs[run] = tried.runs.at(run);
    }
}

/// The runs of the round trips near loose ones become loose too, and keep their partners if they can.
std::map<int, MendedTimeline::Kept> MendedTimeline::keptAfterOpening(LooseRuns& loose) const {
    DateSet troubled;
    for (const auto& [key, depot] : loose.runs) {
        troubled.add(DateRange::of(key.second).widenedBy(std::chrono::floor<Days>(loose.longest)));
    }
    const auto opens = [&](const RosteredRoundTrip& each) {
        if (!mayOpen(each) || !troubled.contains(keyOf(each.legs.front(), network_).second) ||
            each.away(operation_.company.rules).length() > loose.longest) {
            return false;
        }
        Settled own;
        own.prefer(each, network_);
        for (const auto& [run, partner] : own.partners) {
            loose.runs[run] = each.depot;
            loose.partners[run] = partner;
        }
        return true;
    };
    std::map<int, Kept> kept = kept_;
    for (auto& [index, own] : kept) {
        std::erase_if(own.roundTrips, opens);
    }
    return kept;
}

Timeline MendedTimeline::wayWith(std::optional<DepotId> forNewRuns, bool opens) const {
    // Runs that have left can only be listed, and must not take a later run down with them.
    LooseRuns coming = loose_;
    LooseRuns missed{.longest = loose_.longest, .leaving = loose_.leaving};
    coming.runs.clear();
    for (const auto& [key, depot] : loose_.runs) {
        (mender_.runs().at(key)->departs < scope_.now ? missed : coming).runs[key] =
            depot ? depot : forNewRuns;
    }
    std::map<int, Kept> kept = opens ? keptAfterOpening(coming) : kept_;
    for (const LooseRuns* loose : {&missed, &coming}) {
        for (DatedRoundTrip& joined : mender_.join(*loose, watch_)) {
            const auto index = rosters_.indexOn(network_.zoneOf(joined.depot).dateAt(joined.departs()));
            if (!index || rosters_[*index].hasDuties()) {
                continue;
            }
            if (!kept.contains(*index)) {
                kept[*index] = {rosters_[*index].roundTrips, rosters_[*index].carriedIn};
            }
            kept[*index].roundTrips.push_back({std::move(joined)});
        }
    }
    Timeline way = rosters_;
    for (auto& entry : kept) {
        const Roster& old = rosters_[entry.first];
        way.change(entry.first, [&](Roster& mended) {
            mended.roundTrips = std::move(entry.second.roundTrips);
            mended.carriedIn = std::move(entry.second.carriedIn);
            if (mended.roundTrips != old.roundTrips) {
                std::ranges::stable_sort(mended.roundTrips, {}, &DatedRoundTrip::departs);
                inheritCrews(mended, old, scope_.now);
            }
            if (entry.first >= first_) {
                takeUnusualDates(mended, unusualDatesOf(old, operation_.company), scope_.dates.first);
            }
        });
    }
    return way;
}

std::vector<DepotId> MendedTimeline::depotsWithMostToSpare() const {
    constexpr std::size_t mostTried = 2;
    const Roster& roster = rosters_[first_];
    std::vector<DepotId> depots = network_.openDepots();
    std::ranges::stable_sort(depots, std::greater(), [&](DepotId depot) {
        return std::max(std::ranges::count(operation_.crews, depot, &Crew::depot),
                        std::ranges::count(roster.crews, depot, &Crew::depot)) -
               roster.needs[depot].lowerBound;
    });
    depots.resize(std::min(mostTried, depots.size()));
    return depots;
}

std::vector<Timeline> MendedTimeline::ways() const {
    std::vector<Timeline> found{firstWay()};
    const auto add = [&](std::optional<DepotId> depot, bool opens) {
        if (Timeline way = wayWith(depot, opens); std::ranges::count(found, way) == 0) {
            found.push_back(std::move(way));
        }
    };
    for (const bool opens : {false, true}) {
        // A transfer takes a crew anywhere, so with those nothing is gained by opening.
        if (loose_.runs.empty() || (opens && operation_.company.hasTransfers)) {
            break;
        }
        if (opens) {
            add(std::nullopt, opens);
        }
        std::ranges::for_each(depotsWithMostToSpare(), [&](DepotId depot) { add(depot, opens); });
    }
    return found;
}

} // namespace homeward
