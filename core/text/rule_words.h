#pragma once

#include "schedule/plan.h"

#include <QString>

#include <span>
#include <variant>

namespace homeward {

/// A rule that is a length of time. The flags, the project file and the rules editor all draw on this list.
struct RuleField {
    const char* key; ///< "min_layover"
    std::variant<Minutes Rules::*, Limit Rules::*> member;
    const char* title; ///< To be translated.
    const char* explanation;

    bool mayBeNone() const { return std::holds_alternative<Limit Rules::*>(member); }
    Limit get(const Rules& rules) const;

    /// Takes "H:MM", or "none" where that is allowed. False if the text is neither.
    bool set(Rules& rules, const QString& text) const;

    /// As set() takes it.
    QString text(const Rules& rules) const;
};

std::span<const RuleField> ruleFields();

/// "H:MM", also "9h", "45 min" and "0", but no other bare number: 11 could be hours or minutes.
std::optional<Minutes> parseRuleTime(const QString& text);

QString presetTitle(Preset preset);

/// The preset's title, marked if the rules differ from it.
QString rulesTitle(Preset preset, const Rules& rules);

QString objectiveTitle(Objective objective);

/// What the presets do and do not claim.
QString rulesDisclaimer();

} // namespace homeward
