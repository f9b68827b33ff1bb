#include "pairing/chains.h"

namespace homeward {

ChainCosts::ChainCosts(const DatedCompany& company, const Itineraries& itineraries,
                       std::span<const Run* const> runs)
    : company_(company), itineraries_(itineraries), runs_(runs), depots_(company.network.openDepots()) {}

Limit ChainCosts::link(int first, int second) const {
    const Limit transfer = company_.travel.between(run(first).trip->to, run(second).trip->from);
    if (!transfer) {
        return std::nullopt;
    }
    const Minutes layover = run(second).departs - run(first).arrives() - *transfer;
    return layover >= company_.rules.minLayover && within(layover, company_.rules.maxLayover) ? transfer
                                                                                              : std::nullopt;
}

std::optional<Minutes> ChainCosts::linksOf(std::span<const int> chain) const {
    Minutes sum{};
    for (std::size_t next = 1; next < chain.size(); ++next) {
        const Limit transfer = link(chain[next - 1], chain[next]);
        if (!transfer) {
            return std::nullopt;
        }
        sum += *transfer;
    }
    return sum;
}

std::optional<ChainCosts::Cost> ChainCosts::estimate(std::span<const int> chain, Minutes links, PlaceId home,
                                                     Limit longest) const {
    const Run& first = run(chain.front());
    const Run& last = run(chain.back());
    const Limit there = company_.travel.between(home, first.trip->from);
    const Limit back = company_.travel.between(last.trip->to, home);
    if (!there || !back) {
        return std::nullopt;
    }
    const Minutes away =
        company_.rules.signOn + *there + (last.arrives() - first.departs) + *back + company_.rules.signOff;
    return within(away, longest) ? std::optional(idleWeight * (*there + links + *back).count() + away.count())
                                 : std::nullopt;
}

std::optional<ChainCosts::Cost> ChainCosts::estimate(std::span<const int> chain, Limit longest) const {
    if (chain.empty()) {
        return 0;
    }
    const auto links = linksOf(chain);
    std::optional<Cost> least;
    for (const DepotId depot : depots_) {
        const auto cost =
            links ? estimate(chain, *links, company_.network.depots[depot], longest) : std::nullopt;
        least = cost && (!least || cost < least) ? cost : least;
    }
    return least;
}

std::vector<const Run*> ChainCosts::runsOf(std::span<const int> chain) const {
    std::vector<const Run*> driven(chain.size());
    std::ranges::transform(chain, driven.begin(), [&](int index) { return runs_[index]; });
    return driven;
}

ChainCosts::Cost ChainCosts::costOf(const DatedRoundTrip& roundTrip) const {
    return idleWeight * roundTrip.idle().count() + roundTrip.away(company_.rules).length().count();
}

ChainCosts::Priced ChainCosts::price(std::span<const int> chain, Limit longest) const {
    if (chain.empty()) {
        return {};
    }
    Priced best{stranded * std::ssize(chain)};
    const auto links = linksOf(chain);
    std::vector<std::pair<Cost, DepotId>> depots;
    for (const DepotId depot : depots_) {
        // A run alone may get home by a ride that is quicker than the transfer.
        const Limit limit = chain.size() == 1 ? std::nullopt : longest;
        if (const auto cost =
                links ? estimate(chain, *links, company_.network.depots[depot], limit) : std::nullopt) {
            depots.emplace_back(*cost, depot);
        }
    }
    std::ranges::sort(depots);
    const std::vector<const Run*> driven = runsOf(chain);
    for (const auto& [estimated, depot] : depots) {
        const auto roundTrip = estimated < best.cost ? itineraries_.of(depot, driven, longest) : std::nullopt;
        if (roundTrip && costOf(*roundTrip) < best.cost) {
            best = {costOf(*roundTrip), depot, roundTrip->away(company_.rules).length()};
        }
    }
    return best;
}

DatedRoundTrip ChainCosts::roundTripOf(std::span<const int> chain, DepotId depot, Limit longest) const {
    const std::vector<const Run*> driven = runsOf(chain);
    const DatedRoundTrip plain = itineraries_.of(depot, driven, longest).value();
    const auto ridden = itineraries_.of(depot, driven, longest, Itineraries::Prefers::Rides);
    return ridden && costOf(*ridden) <= costOf(plain) ? *ridden : plain;
}

} // namespace homeward
