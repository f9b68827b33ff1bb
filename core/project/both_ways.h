#pragma once

#include <array>

namespace homeward {

/// The two directions that a file gives a line, before the line has places in a project.
enum class LineWay { Out, Back };

inline constexpr std::array bothWays{LineWay::Out, LineWay::Back};

constexpr LineWay opposite(LineWay way) {
    return way == LineWay::Out ? LineWay::Back : LineWay::Out;
}

template <typename T>
struct BothWays {
    T out{};
    T back{};

    constexpr T& operator[](LineWay way) { return way == LineWay::Out ? out : back; }
    constexpr const T& operator[](LineWay way) const { return way == LineWay::Out ? out : back; }
    bool operator==(const BothWays&) const = default;
};

} // namespace homeward
