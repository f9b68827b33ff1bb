#include "cutting/climate.h"

#include <array>
#include <cmath>

namespace homeward::cutting {
namespace {

constexpr int drawCount = 1024;

/// Evenly spaced draws from the exponential distribution, rounded so that every library gives the same.
const std::array<double, drawCount> exponentialDraws = [] {
    std::array<double, drawCount> draws{};
    for (int index = 0; index < drawCount; ++index) {
        draws[index] = std::round(-4096 * std::log((index + 0.5) / drawCount)) / 4096;
    }
    return draws;
}();

} // namespace

double Climate::drawAllowance(Random& random) const {
    return temperature * exponentialDraws[random.below(drawCount)];
}

void Climate::adapt(const Price& day, int faultyDuties, int duties) {
    constexpr double step = 1.03;
    constexpr double cheapest = 0.05;
    const auto adapted = [&](double price, bool isTooLow) {
        return std::clamp(isTooLow ? price * step : price / step, cheapest * minute_, dearest * minute_);
    };
    const bool hasFaultOfTheDay = day.fault > 0 && faultyDuties == 0;
    faultPrice_ = adapted(faultPrice_, faultyDuties > tolerance * duties || hasFaultOfTheDay);
    sharePrice_ = adapted(sharePrice_, day.share > 0);
}

void Climate::insistOn(double price) {
    faultPrice_ = std::max(faultPrice_, price * minute_);
    sharePrice_ = std::max(sharePrice_, price * minute_ / 8);
}

void Climate::meet(const Climate& other) {
    faultPrice_ = (faultPrice_ + other.faultPrice_) / 2;
    sharePrice_ = (sharePrice_ + other.sharePrice_) / 2;
}

} // namespace homeward::cutting
