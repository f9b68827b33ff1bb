#pragma once

#include "labour/rule_choices.h"

#include <QString>

// The values of the rulebook's rules, as flags, files and the editor spell them.

namespace homeward {

/// "H:MM", also "9h", "45 min" and "0", but no other bare number: 11 could be hours or minutes.
std::optional<Minutes> parseRuleTime(const QString& text);

/// By the rule's kind: a time, "none", a whole number, or "on" and "off". Nothing if the text is no value, or
/// one that makes no sense for the rule.
std::optional<labour::Value> parseRuleValue(const labour::Rule& rule, const QString& text);

/// As parseRuleValue() takes it, in English whatever the language.
QString ruleValueKey(const labour::Rule& rule, labour::Value value);

/// What parseRuleValue() takes, beside "none": "a whole number from 0 to 6".
QString ruleValueAdvice(const labour::Rule& rule);

/// "--min-layover".
QString ruleFlag(const labour::Rule& rule);

/// A sentence that gives both values. `nameOf` calls a rule by its flag, its key or its title.
QString conflictText(const labour::Conflict& conflict, const labour::RuleSet& rules,
                     QString (*nameOf)(const labour::Rule&));

} // namespace homeward
