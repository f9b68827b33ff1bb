#include "schedule/breaks.h"

#include <algorithm>

namespace homeward {

bool Journey::isInOrder() const {
    Minutes drivesFrom{};
    Minutes sum{};
    for (const PlacedBreak& each : placed) {
        if (each.after <= drivesFrom || each.length <= Minutes(0)) {
            return false;
        }
        drivesFrom = each.after + each.length;
        sum += each.length;
    }
    return breaks >= Minutes(0) && breaks < duration && drivesFrom < duration &&
           (placed.empty() || sum == breaks);
}

std::vector<Minutes> Journey::stretches(Minutes wholeBreak, bool maySplit, bool countsPauses) const {
    if (placed.empty()) {
        return {countsPauses ? duration : duration - breaks};
    }
    std::vector<Minutes> found{Minutes(0)};
    Minutes drivesFrom{};
    bool hadFirstPart = false;
    for (const PlacedBreak& each : placed) {
        found.back() += each.after - drivesFrom;
        drivesFrom = each.after + each.length;
        if (each.length >= (hadFirstPart ? wholeBreak - shortestBreak : wholeBreak)) {
            found.emplace_back();
            hadFirstPart = false;
        } else {
            found.back() += countsPauses ? each.length : Minutes(0);
            hadFirstPart = hadFirstPart || (maySplit && each.length >= shortestBreak);
        }
    }
    found.back() += duration - drivesFrom;
    return found;
}

int breaksNeeded(Minutes amount, Minutes most) {
    return static_cast<int>(std::max(Minutes(0), amount - Minutes(1)) / std::max(most, Minutes(1)));
}

bool lacksBreak(const Journey& journey, const Rules& rules, bool maySplit) {
    if (!rules.maxUnbrokenDriving) {
        return false;
    }
    if (journey.placed.empty()) {
        return journey.breaks <
               breaksNeeded(journey.duration - journey.breaks, *rules.maxUnbrokenDriving) * rules.minBreak;
    }
    return std::ranges::max(journey.stretches(rules.minBreak, maySplit)) > *rules.maxUnbrokenDriving;
}

} // namespace homeward
