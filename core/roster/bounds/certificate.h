#pragma once

#include <map>

namespace homeward::roster {

/// Why a depot's round trips need so many crews: each has a price, and no lawful workload is worth more than
/// `mostForOne`. It can be checked without knowing how it was found.
struct Certificate {
    std::map<int, long long> prices; ///< By index in the roster. The others are free.
    long long mostForOne = 1;

    long long total() const {
        long long sum = 0;
        for (const auto& [roundTrip, price] : prices) {
            sum += price;
        }
        return sum;
    }

    int crews() const { return static_cast<int>((total() + mostForOne - 1) / mostForOne); }
};

} // namespace homeward::roster
