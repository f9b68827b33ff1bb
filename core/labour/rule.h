#pragma once

#include "labour/families.h"
#include "labour/rule_set.h"
#include "network/moments.h"

#include <vector>

namespace homeward::labour {

/// Marks English for the translator, as Qt's macro does where Qt may be used. scripts/translations finds it.
constexpr const char* translatable(const char* /*context*/, const char* english) {
    return english;
}

enum class Group { Line, Law, Allowance, Condition, Agreement };

enum class Kind {
    Length,
    Limit, ///< A length, or none.
    TimeOfDay,
    Count, ///< Zero is off.
    Switch,
};

enum class Act { Regulation561, WorkingTimeDirective, GbDomesticRules, UsHoursOfService, Order340 };

struct Article {
    Act act;
    const char* number = "";
};

/// An entry of the rulebook. Flags, the editor, project files, JSON, wording, the checker and the search all
/// draw on it.
struct Rule {
    using Member =
        std::variant<std::monostate, Minutes RuleSet::*, Limit RuleSet::*, int RuleSet::*, bool RuleSet::*>;

    const char* key; ///< In files and JSON, and with hyphens as a flag.
    Group group;
    Kind kind;
    Family family = Parameter{};

    /// Only for a value that code reads by name.
    Member member = {};

    /// The presets that turn it on, unless it is a member of the library's Rules, which have their own.
    std::vector<std::pair<Preset, Value>> presets = {};

    /// The values that make sense, beside none.
    Value least = 0;
    Value most = longestTime;

    /// The first project format that always lists it. In any other file that lacks it, it is off.
    std::optional<int> sinceFormat = {};

    const char* title = "";
    const char* explanation = "";
    const char* breach = ""; ///< %1 is the shortfall.
    std::vector<Article> articles = {};

    Value in(const RuleSet& rules) const;
    void set(RuleSet& rules, Value value) const;

    /// Whether it has a limit, a count above zero, or a length that always holds.
    bool isOn(const RuleSet& rules) const;
    bool mayBeNone() const;
    bool makesSense(Value value) const;

    /// How long before a shift earlier work can still decide whether the shift keeps this rule.
    Days lookBack(const RuleSet& rules) const;

    /// Whether it is also counted over several rosters in a row, as if they were one.
    bool spansRosters() const;
};

} // namespace homeward::labour
