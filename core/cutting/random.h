#pragma once

#include <algorithm>
#include <bit>
#include <cstdint>

namespace homeward::cutting {

/// SplitMix64. It gives the same numbers with every compiler, which the standard's distributions do not
/// promise.
class Random {
public:
    explicit Random(std::uint64_t seed) : state_(seed) {}

    std::uint64_t next() {
        std::uint64_t mixed = state_ += 0x9e3779b97f4a7c15U;
        mixed = (mixed ^ (mixed >> 30U)) * 0xbf58476d1ce4e5b9U;
        mixed = (mixed ^ (mixed >> 27U)) * 0x94d049bb133111ebU;
        return mixed ^ (mixed >> 31U);
    }

    /// From 0 up to `end`, which is not among them.
    int below(int end) {
        return static_cast<int>(((next() >> 32U) * static_cast<std::uint64_t>(end)) >> 32U);
    }

    bool chance(int percent) { return below(100) < percent; }

    /// The same, the smaller the likelier: each doubling of the range is about as likely as the one before.
    int smallBelow(int end) {
        const auto bits = static_cast<int>(std::bit_width(static_cast<unsigned>(end)));
        return below(std::min(end, 2 << below(bits)));
    }

private:
    std::uint64_t state_;
};

} // namespace homeward::cutting
