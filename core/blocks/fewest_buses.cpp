#include "blocks/fewest_buses.h"

#include "blocks/chaining.h"

#include <algorithm>
#include <numeric>

namespace homeward::blocks {
namespace {

bool someBusRunsTwo(const std::vector<int>& chosen, std::span<const Stint> stints, const Roads& roads) {
    std::vector<int> order(stints.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {}, [&](int stint) { return stints[stint].departs; });
    // When a bus that has run one of them can be at each place.
    std::vector<int> earliest(roads.minutes.size(), Roads::noWay);
    for (const int index : order) {
        const Stint& stint = stints[index];
        const bool isChosen = std::ranges::binary_search(chosen, index);
        const bool isReached = earliest[stint.from] <= stint.departs;
        if (isChosen && isReached) {
            return true;
        }
        for (std::size_t place = 0; (isChosen || isReached) && place < earliest.size(); ++place) {
            earliest[place] = std::min(earliest[place], stint.ready + roads.minutes[stint.to][place]);
        }
    }
    return false;
}

} // namespace

/// König's construction. From the last stint of each bus, go to any stint that could follow, and from there
/// back to the one that it does follow. The proof is those that are come back to and never gone to.
FewestBuses fewestBuses(std::span<const Stint> stints, const Roads& roads) {
    const std::vector<Chain> chains = chainStints(stints, roads);
    std::vector<int> before(stints.size(), -1);
    std::vector<int> cameBackTo;
    for (const Chain& chain : chains) {
        for (std::size_t place = 1; place < chain.stints.size(); ++place) {
            before[chain.stints[place]] = chain.stints[place - 1];
        }
        cameBackTo.push_back(chain.stints.back());
    }
    std::vector<bool> isGoneTo(stints.size());
    for (std::size_t done = 0; done < cameBackTo.size(); ++done) {
        for (std::size_t next = 0; next < stints.size(); ++next) {
            if (!isGoneTo[next] && roads.connects(stints[cameBackTo[done]], stints[next])) {
                isGoneTo[next] = true;
                if (before[next] >= 0) {
                    cameBackTo.push_back(before[next]);
                }
            }
        }
    }
    FewestBuses fewest{static_cast<int>(chains.size()), cameBackTo};
    std::erase_if(fewest.proof, [&](int stint) { return isGoneTo[stint]; });
    std::ranges::sort(fewest.proof);
    fewest.proof.resize(std::min(fewest.proof.size(), chains.size()));
    fewest.isProofComplete =
        fewest.proof.size() == chains.size() && !someBusRunsTwo(fewest.proof, stints, roads);
    return fewest;
}

} // namespace homeward::blocks
