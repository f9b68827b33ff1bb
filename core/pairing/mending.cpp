#include "pairing/mending.h"

#include "pairing/chain_search.h"
#include "pairing/pairing.h"

namespace homeward {

Mender::Mender(const DatedCompany& company, DateRange dates)
    : company_(company), dates_(dates), all_(runsOf(company, dates)) {
    for (const Run& run : all_) {
        runs_[keyOf(run, company_.network)] = &run;
    }
}

const Run* Mender::runOf(const DatedLeg& leg) const {
    if (leg.kind == DatedLeg::Kind::Transfer) {
        return nullptr;
    }
    const auto runOn = [&](Days later) -> const Run* {
        const auto run = runs_.find({leg.trip, keyOf(leg, company_.network).second + later});
        return run != runs_.end() && run->second->trip->from == leg.from ? run->second : nullptr;
    };
    for (const int later : {0, 1, -1}) {
        if (const Run* run = runOn(Days(later));
            run != nullptr && std::chrono::abs(run->departs - leg.departs) < oneDay / 2) {
            return run;
        }
    }
    return runOn(Days(0));
}

bool Mender::isAsListed(const DatedRoundTrip& roundTrip) const {
    const auto isListed = [&](DatedLeg leg) {
        const Run* run = runOf(leg);
        leg.followsRest = false;
        return leg.kind == DatedLeg::Kind::Transfer || (run != nullptr && run->leg(leg.kind) == leg);
    };
    return std::ranges::all_of(roundTrip.legs, isListed) &&
           (roundTrip.isStranded || !company_.hasTransfers ||
            itinerariesFrom(Moment::min()).hasCurrentTransfers(roundTrip));
}

const Itineraries& Mender::itinerariesFrom(Moment now) const {
    return itineraries_.try_emplace(now, company_, all_, std::nullopt, now).first->second;
}

/// Null unless the line runs both ways and has a depot at an end.
const LineMending* Mender::lineOf(const Run& run) const {
    const Ends ends(run.trip->from, run.trip->to);
    const auto [known, isNew] = lines_.try_emplace(ends);
    if (isNew) {
        const auto line = std::ranges::find(
            company_.lines, ends, [](const CompanyLine& each) { return Ends(each.ends.a, each.ends.b); });
        if (const auto base = baseForPairing(*line, company_); base && base->approach == Minutes(0)) {
            known->second = std::make_unique<LineMending>(*line, *base, company_, dates_);
        }
    }
    return known->second.get();
}

std::optional<DatedRoundTrip> Mender::renewedPair(const DatedRoundTrip& roundTrip) const {
    const Run* out = runOf(roundTrip.legs.front());
    const Run* back = runOf(roundTrip.legs.back());
    if (roundTrip.legs.size() != 2 || out == nullptr || back == nullptr || lineOf(*out) == nullptr ||
        lineOf(*out) != lineOf(*back)) {
        return std::nullopt;
    }
    return lineOf(*out)->renewed(roundTrip, *out, *back);
}

std::optional<DatedRoundTrip> Mender::renewed(const DatedRoundTrip& roundTrip, Moment now) const {
    if (company_.network.closed.contains(roundTrip.depot) || !roundTrip.drives()) {
        return std::nullopt;
    }
    if (auto pair = renewedPair(roundTrip); pair || !company_.hasTransfers) {
        return pair;
    }
    const Itineraries& itineraries = itinerariesFrom(now);
    if (isAsListed(roundTrip) && itineraries.isLawful(roundTrip)) {
        return roundTrip;
    }
    std::vector<const Run*> driven;
    for (const DatedLeg& leg : roundTrip.legs) {
        if (leg.kind == DatedLeg::Kind::Drive) {
            driven.push_back(runOf(leg));
        }
    }
    if (std::ranges::count(driven, nullptr) > 0) {
        return std::nullopt;
    }
    return itineraries.of(roundTrip.depot, driven, company_.rules.maxAway);
}

DatedRoundTrip Mender::finished(const DatedRoundTrip& begun, std::span<const Run* const> left,
                                Moment now) const {
    if (!company_.hasTransfers) {
        return homeByBus(begun, left, now);
    }
    const Itineraries& itineraries = itinerariesFrom(now);
    for (; !left.empty(); left = left.subspan(1)) {
        if (left.front()->departs < std::max(now, begun.arrives())) {
            continue;
        }
        if (auto lawful = itineraries.onFrom(begun, left, company_.rules.maxAway)) {
            return *lawful;
        }
    }
    if (auto lawful = itineraries.onFrom(begun, {}, company_.rules.maxAway)) {
        return *lawful;
    }
    return itineraries.straightHome(begun).value_or(begun);
}

/// By the first bus with which the round trip is lawful, or else by the first. A run of `left` that leaves
/// soon after is better driven than left to a second crew.
DatedRoundTrip Mender::homeByBus(const DatedRoundTrip& begun, std::span<const Run* const> left,
                                 Moment now) const {
    const Itineraries& itineraries = itinerariesFrom(now);
    const PlaceId here = begun.legs.back().to;
    const Moment ready = std::max(now, begun.arrives() + company_.rules.minLayover);
    const auto leadsHome = [&](const Run& run) { return run.trip->from == here && run.departs >= ready; };
    if (here == company_.network.depots[begun.depot]) {
        return begun;
    }
    constexpr Minutes longestWaitToDrive = oneDay / 4;
    std::optional<DatedRoundTrip> first;
    std::optional<DatedRoundTrip> lawful;
    for (auto run = std::ranges::lower_bound(all_, ready, {}, &Run::departs); run != all_.end(); ++run) {
        if ((first && run->departs > first->legs.back().departs + oneDay) ||
            (lawful && run->departs > lawful->legs.back().departs + longestWaitToDrive)) {
            break;
        }
        if (!leadsHome(*run)) {
            continue;
        }
        const bool drives = std::ranges::count(left, &*run) > 0;
        DatedRoundTrip home =
            itineraries.with(begun, run->leg(drives ? DatedLeg::Kind::Drive : DatedLeg::Kind::Ride));
        if (itineraries.isLawful(home) && drives) {
            return home;
        }
        if (!lawful && itineraries.isLawful(home)) {
            lawful = home;
        }
        if (!first) {
            first = home;
        }
    }
    return lawful.value_or(first.value_or(begun));
}

std::vector<DatedRoundTrip> Mender::pairs(const LooseRuns& loose, const Watch& watch) const {
    std::set<Ends> lines;
    std::vector<DatedRoundTrip> joined;
    for (const auto& [key, depot] : loose.runs) {
        const Run& run = *runs_.at(key);
        if (lineOf(run) != nullptr && lines.emplace(run.trip->from, run.trip->to).second) {
            std::ranges::move(lineOf(run)->pairs(loose, watch), std::back_inserter(joined));
        }
    }
    return joined;
}

std::vector<DatedRoundTrip> Mender::join(LooseRuns loose, const Watch& watch) const {
    std::vector<DatedRoundTrip> joined = pairs(loose, watch);
    Settled paired;
    std::ranges::for_each(joined, [&](const DatedRoundTrip& each) { paired.add(each, company_.network); });
    std::erase_if(loose.runs, [&](const auto& entry) { return paired.runs.contains(entry.first); });
    if (company_.hasTransfers) {
        std::ranges::move(joinByTransfers(std::move(loose), watch), std::back_inserter(joined));
        return joined;
    }
    for (const auto& [key, depot] : loose.runs) {
        watch.check();
        joined.push_back(lineOf(*runs_.at(key))->withRide(*runs_.at(key), depot, loose));
    }
    return joined;
}

/// A run stays with its depot if it can, and only then goes to any.
std::vector<DatedRoundTrip> Mender::joinByTransfers(LooseRuns loose, const Watch& watch) const {
    std::vector<DatedRoundTrip> joined;
    const Itineraries itineraries(company_, all_, loose.leaving.first, loose.now);
    const auto keep = [&](std::optional<DepotId> only, const auto& isWanted) {
        for (DatedRoundTrip& each : joinAt(only, itineraries, loose, watch)) {
            Settled own;
            own.add(each, company_.network);
            if (std::ranges::all_of(own.runs,
                                    [&](RunKey run) { return isWanted(each, loose.runs.at(run)); })) {
                std::ranges::for_each(own.runs, [&](RunKey run) { loose.runs.erase(run); });
                joined.push_back(std::move(each));
            }
        }
    };
    const auto staysHome = [](const DatedRoundTrip& each, std::optional<DepotId> home) {
        return !each.isStranded && home.value_or(each.depot) == each.depot;
    };
    keep(std::nullopt, staysHome);
    for (const DepotId depot : company_.network.openDepots()) {
        keep(depot, staysHome);
    }
    keep(std::nullopt, [](const DatedRoundTrip&, std::optional<DepotId>) { return true; });
    return joined;
}

/// With a depot, it takes only the runs that belong there.
std::vector<DatedRoundTrip> Mender::joinAt(std::optional<DepotId> only, const Itineraries& itineraries,
                                           const LooseRuns& loose, const Watch& watch) const {
    std::vector<const Run*> runs;
    for (const auto& [key, depot] : loose.runs) {
        if (!only || depot == only) {
            runs.push_back(runs_.at(key));
        }
    }
    std::ranges::sort(runs);
    if (!only || runs.empty()) {
        return joinRuns(company_, itineraries, runs, loose.longest, watch);
    }
    DatedCompany narrowed = company_;
    for (const DepotId depot : narrowed.network.depots.ids()) {
        if (depot != only) {
            narrowed.network.closed.insert(depot);
        }
    }
    return joinRuns(narrowed, itineraries, runs, loose.longest, watch);
}

} // namespace homeward
