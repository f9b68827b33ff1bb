#pragma once

#include "labour/agreement.h"

#include <map>

namespace homeward::labour {

/// What a rule is set to. The rule's Kind says which of the readings is meant.
class Value {
public:
    /// No limit.
    constexpr Value() = default;
    constexpr Value(int count) : number_(count) {}
    constexpr Value(Limit limit) {
        if (limit) {
            number_ = static_cast<int>(limit->count());
        }
    }
    template <typename Rep, typename Period>
    constexpr Value(std::chrono::duration<Rep, Period> length) : Value(Limit(length)) {}

    constexpr bool isNone() const { return !number_; }
    constexpr Limit limit() const { return number_ ? Limit(*number_) : std::nullopt; }
    constexpr Minutes length() const { return Minutes(count()); }
    constexpr int count() const { return number_.value_or(0); }

    bool operator==(const Value&) const = default;

private:
    std::optional<int> number_;
};

inline constexpr Minutes gbReducedRest = std::chrono::hours(8) + Minutes(30);

/// A value for every rule of the rulebook. The library's Rules are the part that a plan can see.
struct RuleSet : Rules, Agreement {
    /// What the values started from. It names the law, which says what an allowance means.
    Preset preset = Preset::Basic;

    // As they are stored. allowancesOf() says which of them the law has.
    bool splitBreaks = false;
    int reducedRests = 0;
    Minutes reducedRest = std::chrono::hours(9);
    int extendedDays = 0;
    Minutes extendedDriving = std::chrono::hours(10);

    /// By key, the rules that are on and have no member, because only their family reads them. Go through
    /// Rule::in() and Rule::set().
    std::map<std::string_view, Value> further = {};

    /// Work on either side of a shorter pause is one shift.
    Minutes shortestRest() const {
        if (reducedRests == 0 || preset == Preset::Us) {
            return rest;
        }
        return std::min(rest,
                        preset == Preset::GbDomestic ? std::max(reducedRest, gbReducedRest) : reducedRest);
    }

    bool operator==(const RuleSet&) const = default;
};

} // namespace homeward::labour
