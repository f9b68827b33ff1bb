#pragma once

#include "labour/rule.h"
#include "schedule/warnings.h"

// An allowance belongs to its law. A rule set may store one that its law does not have, which then binds
// nothing.

namespace homeward::labour {

/// The allowances as the checker and the search take them. A count of zero is off.
struct Allowances {
    bool splitBreaks = false;
    int extendedDays = 0;
    int reducedRests = 0;

    /// They are counted from Monday to Sunday, and not between weekly rests.
    bool countsRestsByWeek = false;

    /// How much longer a shift may be, in place of a shorter rest after it.
    Minutes longerShift{};
};

Allowances allowancesOf(const RuleSet& rules);

/// Whether the preset's law has the allowance. `basic` follows no law, and has them all.
bool hasAllowance(Preset preset, const Rule& allowance);

/// Those that are asked for, and that the law does not have or has less of.
std::vector<const Rule*> ignoredAllowances(const RuleSet& rules);

/// Those that are taken further than Regulation 561/2006 allows.
std::vector<const Rule*> allowancesPastTheLaw(const RuleSet& rules);

/// The limit of a rule for one shift, with its allowance if that is taken.
Minutes mostInShift(const Rule& rule, InShift family, const RuleSet& rules);

/// As the plan's warnings, with the limits as far as the allowances stretch them.
std::vector<Warning> tripWarnings(const Line& line, const RuleSet& rules);

} // namespace homeward::labour
