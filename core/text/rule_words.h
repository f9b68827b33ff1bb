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

QString presetTitle(Preset preset);

/// The preset's title, marked if the rules differ from it.
QString rulesTitle(Preset preset, const labour::RuleSet& rules);

/// Sentences on the parts of the preset's law that are not checked under these rules.
QStringList uncheckedText(Preset preset, const labour::RuleSet& rules);

QString objectiveTitle(Objective objective);

/// What the presets do and do not claim.
QString rulesDisclaimer();

} // namespace homeward
