#pragma once

#include "labour/rulebook.h"

#include <QStringList>

namespace homeward {

QString ruleTitle(const labour::Rule& rule);
QString ruleExplanation(const labour::Rule& rule);

/// "the rest is 20 min too short".
QString shortfallText(const labour::Rule& rule, labour::Value shortfall);

/// "Regulation 561/2006, Art. 7", from the preset's own law if that has the rule. Empty if no law has it.
QString articleText(const labour::Rule& rule, Preset preset);

/// Whether the preset reads Regulation 561/2006, whose allowances then go with it.
bool isEuPreset(Preset preset);

/// As lists show them, with those of one law together.
inline constexpr std::array presetsByLaw{
    Preset::Basic,      Preset::Eu, Preset::EuWorkingTime, Preset::EuTwoDrivers, Preset::Ua,
    Preset::GbDomestic, Preset::Us};

/// What a first project in the window starts from, by the language in use.
Preset suggestedPreset();

QString presetTitle(Preset preset);

/// Whom its law binds, in a sentence.
QString presetScope(Preset preset);

/// The preset's title, marked if its law is changed, or the company has conditions of its own.
QString rulesTitle(const labour::RuleSet& rules);

/// For a roster: the law, the allowances and the conditions, and what is not checked.
QString checkedRulesText(const labour::RuleSet& rules);

/// For one day's duties: the law of a shift and the agreement.
QString checkedDutyRulesText(const labour::RuleSet& rules);

/// Empty, or sentences on the values that go further than the law allows, and the allowances that are
/// ignored.
QString pastTheLawText(const labour::RuleSet& rules);

/// What the preset's law allows.
QString allowancesText(Preset preset);

/// Empty, or a sentence on the rules that a preset has gained since a project format, and that are still off.
QString newerRulesText(const labour::RuleSet& rules, int format);

/// A sentence on the parts of the preset's law that are not checked under these rules.
QString uncheckedText(const labour::RuleSet& rules);

QString objectiveTitle(Objective objective);

/// What the presets do and do not claim.
QString rulesDisclaimer();

} // namespace homeward
