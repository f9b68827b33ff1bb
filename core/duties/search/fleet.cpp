#include "duties/search/fleet.h"

#include <algorithm>

namespace homeward::duties {

void Fleet::Depot::join(std::size_t node) {
    const Node& early = tree[2 * node];
    const Node& late = tree[2 * node + 1];
    tree[node] = {early.sum + late.sum, std::max(early.peak, early.sum + late.peak)};
}

void Fleet::add(int depot, int minute, int buses) {
    Depot& own = depots_[depot];
    own.out += buses;
    std::size_t node = minutes + std::clamp(minute + beforeMidnight, 0, minutes - 1);
    own.tree[node].peak = own.tree[node].sum += buses;
    for (node /= 2; node > 0; node /= 2) {
        own.join(node);
    }
}

int Fleet::buses() const {
    int all = 0;
    for (const Depot& depot : depots_) {
        all += std::max(0, depot.tree[1].peak);
    }
    return all;
}

int Fleet::astray() const {
    int all = 0;
    for (const Depot& depot : depots_) {
        all += std::max(0, depot.out);
    }
    return all;
}

void Fleet::halveSlack(bool getsOddOne) {
    for (Depot& depot : depots_) {
        const int peak = std::max(0, depot.tree[1].peak);
        int out = 0;
        int takenUp = 0;
        for (std::size_t leaf = minutes; leaf < depot.tree.size(); ++leaf) {
            out += depot.tree[leaf].sum;
            const int forTheOther = (peak - out + (getsOddOne ? 0 : 1)) / 2;
            depot.tree[leaf].peak = depot.tree[leaf].sum += forTheOther - takenUp;
            takenUp = forTheOther;
        }
        for (std::size_t node = minutes - 1; node > 0; --node) {
            depot.join(node);
        }
    }
}

} // namespace homeward::duties
