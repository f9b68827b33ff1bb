#pragma once

#include "labour/rule.h"

// Whole sets of rules: the presets, and what follows from a choice of values.

namespace homeward::labour {

RuleSet presetRuleSet(Preset preset);

/// The preset as files of a project format mean it: the rules that are newer than the format are off.
RuleSet presetInFormat(Preset preset, int format);

/// For a roster of formats 1 and 2, which stored its values and not its preset: that of its project, unless
/// the values are nearer to another.
Preset likeliestPreset(const RuleSet& rules, const RuleSet& ofProject);

/// Turns on the rules that the preset has gained since a format, where they are still off.
RuleSet withNewerRules(RuleSet rules, int format);

/// The same with a day off each week, a weekend off in four, and starts within three hours.
RuleSet withSuggestedConditions(RuleSet rules);

/// How much history a roster must carry over under these rules.
Days lookBack(const RuleSet& rules);

/// An allowance that is not taken gets the length that its law gives it. Formats 1 and 2 stored the
/// regulation's for one driver under every preset, and their projects keep it until the allowance is taken.
RuleSet withOwnAllowanceLengths(RuleSet rules);

/// The rules of the law that are on, and looser than their preset has them.
std::vector<const Rule*> looserThanThePreset(const RuleSet& rules);

/// A value that makes no sense beside that of another rule.
struct Conflict {
    enum class Cause { IsLonger, IsShorter, IsSame, LacksOther };

    const Rule* rule;
    Cause cause;
    const Rule* other;
};

std::vector<Conflict> conflictsIn(const RuleSet& rules);

} // namespace homeward::labour
