#include "pairing/chain_search.h"

#include <numeric>

namespace homeward {
namespace {

using Part = std::span<const int>;

/// A run that could follow another.
struct Link {
    ChainCosts::Cost saving = 0;
    int first = 0;
    int second = 0;
};

class ChainSearch {
public:
    ChainSearch(const ChainCosts& costs, Limit maxAway, Minutes longest, const Watch& watch)
        : costs_(costs), longest_(longest), watch_(watch), chainOf_(costs.count()) {
        std::iota(chainOf_.begin(), chainOf_.end(), 0);
        for (const int run : chainOf_) {
            watch_.check();
            const Chain alone{run};
            chains_.push_back({alone, costs_.price(alone, maxAway)});
            longest_ = std::max(longest_, chains_.back().priced.away);
        }
    }

    void improve() {
        const std::vector<Link> links = findLinks();
        for (bool hasGained = true; hasGained;) {
            hasGained = false;
            for (const Link& link : links) {
                watch_.check();
                const int changed = std::max(chains_[chainOf_[link.first]].changedInPass,
                                             chains_[chainOf_[link.second]].changedInPass);
                hasGained |= changed + 1 >= pass_ && tryLink(link.first, link.second);
            }
            ++pass_;
        }
    }

    std::vector<DatedRoundTrip> roundTrips(const DatedCompany& company) const {
        std::vector<DatedRoundTrip> all;
        for (const Slot& slot : chains_) {
            watch_.check();
            if (slot.priced.depot) {
                all.push_back(costs_.roundTripOf(slot.runs, *slot.priced.depot, longest_));
            } else if (!slot.runs.empty()) {
                const Run& run = costs_.run(slot.runs.front());
                const auto nearest = company.travel.nearestDepot(run.trip->from, company.network);
                all.push_back({nearest.value_or(DepotId()), {run.leg()}, true});
            }
        }
        return all;
    }

private:
    struct Slot {
        Chain runs;
        ChainCosts::Priced priced;
        int changedInPass = 0;
    };

    /// For each run, the followers that save the most, and those that leave soonest.
    std::vector<Link> findLinks() const {
        constexpr std::ptrdiff_t mostOfEachKind = 10;
        std::vector<Link> links;
        std::vector<Link> followers;
        const auto savesMore = [](const Link& x, const Link& y) {
            return std::tuple(-x.saving, x.first, x.second) < std::tuple(-y.saving, y.first, y.second);
        };
        for (int first = 0; first < costs_.count(); ++first) {
            watch_.check();
            followers.clear();
            for (int second = first + 1;
                 second < costs_.count() && costs_.run(second).departs < costs_.run(first).departs + longest_;
                 ++second) {
                if (const auto cost = costs_.estimate(std::array{first, second}, longest_)) {
                    followers.push_back(
                        {chains_[first].priced.cost + chains_[second].priced.cost - *cost, first, second});
                }
            }
            const auto later = std::ranges::next(followers.begin(), mostOfEachKind, followers.end());
            const auto end = std::ranges::next(later, mostOfEachKind, followers.end());
            std::partial_sort(later, end, followers.end(), savesMore);
            links.insert(links.end(), followers.begin(), end);
        }
        std::ranges::sort(links, savesMore);
        return links;
    }

    /// Tries the ways to put `second` straight after `first`, or to part them if it is there.
    bool tryLink(int first, int second) {
        const Part x = chains_[chainOf_[first]].runs;
        const Part y = chains_[chainOf_[second]].runs;
        const auto upTo = static_cast<std::size_t>(std::ranges::find(x, first) - x.begin());
        const auto from = static_cast<std::size_t>(std::ranges::find(y, second) - y.begin());
        const Part head = x.first(upTo + 1);
        const Part rest = x.subspan(upTo + 1);
        const Part lead = y.first(from);
        const Part tail = y.subspan(from);
        const auto gains = [&](std::initializer_list<std::initializer_list<Part>> chains) {
            return tryInstead(chainOf_[first], chainOf_[second], chains);
        };
        if (chainOf_[first] == chainOf_[second]) {
            return from == upTo + 1 && gains({{head}, {rest}});
        }
        const Part u = head.last(1);
        const Part beforeU = head.first(upTo);
        const Part v = tail.first(1);
        const Part afterV = tail.subspan(1);
        // Swapping the tails, moving one run across, swapping two, and making a round trip of the two.
        return gains({{head, tail}, {lead, rest}}) || gains({{head, tail}, {lead}, {rest}}) ||
               gains({{head, v, rest}, {lead, afterV}}) || gains({{lead, u, tail}, {beforeU, rest}}) ||
               (!rest.empty() && gains({{head, v, rest.subspan(1)}, {lead, rest.first(1), afterV}})) ||
               (!lead.empty() && gains({{lead.first(from - 1), u, tail}, {beforeU, lead.last(1), rest}})) ||
               gains({{head, v}, {lead, afterV}, {rest}}) || gains({{u, tail}, {beforeU, rest}, {lead}}) ||
               gains({{u, v}, {beforeU, rest}, {lead, afterV}});
    }

    /// Puts up to three chains, each given in parts, in the place of two, if that costs less.
    bool tryInstead(int x, int y, std::initializer_list<std::initializer_list<Part>> chains) {
        const ChainCosts::Cost now = chains_[x].priced.cost + (x == y ? 0 : chains_[y].priced.cost);
        std::array<ChainCosts::Cost, 3> estimates{};
        ChainCosts::Cost total = 0;
        std::size_t count = 0;
        for (const auto& parts : chains) {
            Chain& chain = tried_.at(count).runs;
            chain.clear();
            for (const Part part : parts) {
                chain.insert(chain.end(), part.begin(), part.end());
            }
            estimates.at(count) = costs_.estimate(chain, longest_).value_or(now);
            total += estimates.at(count++);
            if (total >= now) {
                return false;
            }
        }
        for (std::size_t index = 0; index < count; ++index) {
            Slot& slot = tried_.at(index);
            slot.priced = costs_.price(slot.runs, longest_);
            total += slot.priced.cost - estimates.at(index);
            if (total >= now || (!slot.priced.depot && !slot.runs.empty())) {
                return false;
            }
        }
        replace(x, y, std::span(tried_).first(count));
        return true;
    }

    void replace(int x, int y, std::span<Slot> by) {
        for (const int index : x == y ? Chain{x} : Chain{x, y}) {
            chains_[index] = {};
            freeSlots_.push_back(index);
        }
        for (Slot& slot : by) {
            // There is a slot for each run, and so one for each chain that has any.
            if (!slot.runs.empty()) {
                for (const int run : slot.runs) {
                    chainOf_[run] = freeSlots_.back();
                }
                slot.changedInPass = pass_;
                chains_[freeSlots_.back()] = slot;
                freeSlots_.pop_back();
            }
        }
    }

    const ChainCosts& costs_;
    Minutes longest_;
    const Watch& watch_;
    std::vector<int> chainOf_;
    std::vector<Slot> chains_;
    std::vector<int> freeSlots_;
    std::array<Slot, 3> tried_;
    int pass_ = 0;
};

/// Where round trips may share a shift, one that calls at its depot is better as two: the roster can then
/// give them to one crew or to two. Gives the second.
std::optional<DatedRoundTrip> cutAtHome(DatedRoundTrip& whole, const DatedCompany& company,
                                        const Itineraries& itineraries) {
    const auto drives = [](const DatedLeg& leg) { return leg.kind == DatedLeg::Kind::Drive; };
    for (auto next = whole.legs.begin() + 1; next != whole.legs.end(); ++next) {
        if (next->from != company.network.depots[whole.depot] ||
            next->departs < next[-1].arrives + company.rules.minLayover) {
            continue;
        }
        DatedRoundTrip first{whole.depot, {whole.legs.begin(), next}};
        DatedRoundTrip second{whole.depot, {next, whole.legs.end()}};
        second.legs.front().followsRest = false;
        if (std::ranges::any_of(first.legs, drives) && std::ranges::any_of(second.legs, drives) &&
            itineraries.isLawful(first) && itineraries.isLawful(second)) {
            whole = std::move(first);
            return second;
        }
    }
    return std::nullopt;
}

} // namespace

std::vector<DatedRoundTrip> joinRuns(const DatedCompany& company, const Itineraries& itineraries,
                                     std::span<const Run* const> runs, Minutes longest, const Watch& watch) {
    const ChainCosts costs(company, itineraries, runs);
    ChainSearch search(costs, company.rules.maxAway, longest, watch);
    search.improve();
    std::vector<DatedRoundTrip> joined = search.roundTrips(company);
    // The rest that a cut leaves is cut in its turn.
    for (std::size_t index = 0; company.rules.maxShift && index < joined.size(); ++index) {
        if (auto rest = cutAtHome(joined[index], company, itineraries)) {
            joined.push_back(std::move(*rest));
        }
    }
    return joined;
}

} // namespace homeward
