#include "pairing/itinerary.h"

#include "labour/judge.h"

namespace homeward {
namespace {

using Kind = DatedLeg::Kind;

labour::RuleSet withoutAllowances(labour::RuleSet rules) {
    rules.splitBreaks = false;
    rules.reducedRests = rules.extendedDays = 0;
    return rules;
}

} // namespace

Itineraries::Itineraries(const DatedCompany& company, std::span<const Run> runs,
                         std::optional<Date> firstDate, std::optional<Moment> now)
    : company_(company), firstDate_(firstDate), now_(now.value_or(Moment::min())),
      // One day holds no window of the rules that bind a crew over its month.
      horizon_(DateRange::of(runs.empty() ? Date() : runs.front().date), withoutAllowances(company.rules)),
      restGap_(company.rules.signOff + company.rules.rest + company.rules.signOn) {
    for (const Run& run : runs) {
        rides_[{run.trip->from, run.trip->to}].push_back(&run);
    }
}

bool Itineraries::isLawful(const DatedRoundTrip& roundTrip) const {
    const labour::RuleSet& rules = horizon_.rules();
    const Zone& zone = company_.network.zoneOf(roundTrip.depot);
    if (zone.dateAt(roundTrip.departs()) < firstDate_ ||
        !within(roundTrip.away(rules).length(), rules.maxAway)) {
        return false;
    }
    std::optional<Moment> waitsSince;
    for (const DatedLeg& leg : roundTrip.legs) {
        if (leg.kind == Kind::Transfer) {
            waitsSince = waitsSince ? std::optional(*waitsSince + (leg.arrives - leg.departs)) : std::nullopt;
        } else if (!within(leg.departs - waitsSince.value_or(leg.departs), rules.maxLayover)) {
            return false;
        } else {
            waitsSince = leg.arrives;
        }
    }
    labour::WorkLog log({{&roundTrip, true}}, {}, horizon_, zone);
    labour::judge(log);
    return log.findings().empty();
}

bool Itineraries::hasCurrentTransfers(const DatedRoundTrip& roundTrip) const {
    const Network& network = company_.network;
    if (network.closed.contains(roundTrip.depot)) {
        return false;
    }
    PlaceId here = network.depots[roundTrip.depot];
    for (const DatedLeg& leg : roundTrip.legs) {
        if (company_.travel.between(here, leg.from) != Minutes(0) ||
            (leg.kind == Kind::Transfer &&
             company_.travel.between(leg.from, leg.to) != leg.arrives - leg.departs)) {
            return false;
        }
        here = leg.to;
    }
    return company_.travel.between(here, network.depots[roundTrip.depot]) == Minutes(0);
}

/// The nearest in time, of those that are no slower than the transfer.
std::vector<DatedLeg> Itineraries::ridesFor(const Move& move, Minutes time) const {
    constexpr int mostLookedAt = 3;
    const auto found = rides_.find({move.from, move.to});
    if (found == rides_.end()) {
        return {};
    }
    const std::vector<const Run*>& runs = found->second;
    const Minutes layover = horizon_.rules().minLayover;
    std::vector<DatedLeg> rides;
    const auto add = [&](const Run* run) {
        if (run->trip->duration <= time && (!move.before || run->arrives() + layover <= *move.before)) {
            rides.push_back(run->leg(Kind::Ride));
        }
    };
    if (move.after) {
        const auto first = std::ranges::lower_bound(runs, *move.after + layover, {}, &Run::departs);
        std::for_each(first, std::ranges::next(first, mostLookedAt, runs.end()), add);
    } else {
        const auto last = std::make_reverse_iterator(
            std::ranges::lower_bound(runs, move.before.value() - layover, {}, &Run::departs));
        std::for_each(last, std::ranges::next(last, mostLookedAt, runs.rend()), add);
    }
    return rides;
}

std::vector<DatedLeg> Itineraries::waysToMake(const Move& move, Minutes time, Prefers prefers) const {
    // A pause is tried only where the rules want it. Between runs the transfer comes first, which leaves the
    // break as late as it can be.
    std::vector<Minutes> pauses{Minutes(0), shortestBreak, horizon_.rules().minBreak, restGap_};
    if (move.after && move.before) {
        const Minutes spare = *move.before - *move.after - time;
        std::erase_if(pauses, [&](Minutes pause) { return pause >= spare; });
        if (spare >= Minutes(0)) {
            pauses.push_back(spare);
        }
    }
    std::vector<DatedLeg> ways;
    for (const Minutes pause : pauses) {
        const Moment departs = move.after ? *move.after + pause : move.before.value() - pause - time;
        ways.push_back({Kind::Transfer, {}, {}, move.from, move.to, departs, departs + time});
    }
    const std::vector<DatedLeg> rides = ridesFor(move, time);
    ways.insert(prefers == Prefers::Rides ? ways.begin() : ways.end(), rides.begin(), rides.end());
    std::erase_if(ways, [&](const DatedLeg& way) { return way.departs < now_; });
    return ways;
}

void Itineraries::push(DatedRoundTrip& roundTrip, DatedLeg leg) const {
    leg.followsRest = !roundTrip.legs.empty() && leg.departs - roundTrip.arrives() >= restGap_;
    roundTrip.legs.push_back(std::move(leg));
}

/// Adds the move and the run after it, if there is one.
bool Itineraries::append(DatedRoundTrip& roundTrip, const Move& move, const Run* next, Limit longest,
                         Prefers prefers, bool judgesEachWay) const {
    const Limit time = company_.travel.between(move.from, move.to);
    const std::size_t size = roundTrip.legs.size();
    const auto goesOn = [&] {
        if (next != nullptr) {
            push(roundTrip, next->leg());
        }
        return within(roundTrip.away(horizon_.rules()).length(), longest) &&
               (!judgesEachWay || isLawful(roundTrip));
    };
    if (!time || *time == Minutes(0)) {
        return time && goesOn();
    }
    for (DatedLeg& way : waysToMake(move, *time, prefers)) {
        push(roundTrip, std::move(way));
        if (goesOn()) {
            return true;
        }
        roundTrip.legs.resize(size);
    }
    return false;
}

std::optional<DatedRoundTrip> Itineraries::of(DepotId depot, std::span<const Run* const> driven,
                                              Limit longest, Prefers prefers) const {
    return onFrom({depot, {}}, driven, longest, prefers);
}

std::optional<DatedRoundTrip> Itineraries::onFrom(const DatedRoundTrip& begun,
                                                  std::span<const Run* const> driven, Limit longest,
                                                  Prefers prefers) const {
    const PlaceId home = company_.network.depots[begun.depot];
    // Most are lawful with the first way of each move, which takes one judgement.
    for (const bool judgesEachWay : {false, true}) {
        DatedRoundTrip roundTrip = begun;
        Move move =
            begun.legs.empty() ? Move{home} : Move{begun.legs.back().to, {}, std::max(begun.arrives(), now_)};
        const auto reaches = [&](const Run* next) {
            move.to = next == nullptr ? home : next->trip->from;
            move.before = next == nullptr ? std::nullopt : std::optional(next->departs);
            if (!append(roundTrip, move, next, longest, prefers, judgesEachWay)) {
                return false;
            }
            move.from = roundTrip.legs.back().to;
            move.after = roundTrip.arrives();
            return true;
        };
        if (std::ranges::all_of(driven, reaches) && reaches(nullptr) &&
            (judgesEachWay || isLawful(roundTrip))) {
            return roundTrip;
        }
    }
    return std::nullopt;
}

std::optional<DatedRoundTrip> Itineraries::straightHome(DatedRoundTrip begun) const {
    const PlaceId here = begun.legs.back().to;
    const PlaceId home = company_.network.depots[begun.depot];
    const Limit time = company_.travel.between(here, home);
    if (time > Minutes(0)) {
        const Moment departs = std::max(begun.arrives(), now_);
        push(begun, {Kind::Transfer, {}, {}, here, home, departs, departs + time.value()});
    }
    return time ? std::optional(std::move(begun)) : std::nullopt;
}

} // namespace homeward
