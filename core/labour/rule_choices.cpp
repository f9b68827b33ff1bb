#include "labour/rule_choices.h"

#include "labour/rulebook.h"

#include <algorithm>

namespace homeward::labour {

using namespace std::chrono_literals;

RuleSet presetRuleSet(Preset preset) {
    RuleSet rules{presetRules(preset), preset};
    for (const Rule& rule : rulebook()) {
        for (const auto& [where, value] : rule.presets) {
            if (where == preset) {
                rule.set(rules, value);
            }
        }
    }
    return rules;
}

RuleSet presetInFormat(Preset preset, int format) {
    RuleSet rules = presetRuleSet(preset);
    for (const Rule& rule : rulebook()) {
        if (!rule.sinceFormat || *rule.sinceFormat > format) {
            rule.set(rules, rule.in(RuleSet()));
        }
    }
    return rules;
}

Preset likeliestPreset(const RuleSet& rules, const RuleSet& ofProject) {
    const auto differences = [&](const RuleSet& other) {
        return std::ranges::count_if(rulebook(), [&](const Rule& rule) {
            return rule.group == Group::Law && rule.in(rules) != rule.in(other);
        });
    };
    Preset likeliest = ofProject.preset;
    auto fewest = std::min(differences(ofProject), differences(presetRuleSet(likeliest)));
    for (const Preset preset : presets) {
        for (const int format : {1, 2}) {
            if (const auto count = differences(presetInFormat(preset, format)); count < fewest) {
                likeliest = preset;
                fewest = count;
            }
        }
    }
    return likeliest;
}

RuleSet withNewerRules(RuleSet rules, int format) {
    const RuleSet then = presetInFormat(rules.preset, format);
    const RuleSet now = presetRuleSet(rules.preset);
    for (const Rule& rule : rulebook()) {
        if (rule.in(then) != rule.in(now) && rule.in(rules) == rule.in(then)) {
            rule.set(rules, rule.in(now));
        }
    }
    return rules;
}

RuleSet withSuggestedConditions(RuleSet rules) {
    ruleNamed("days_off").set(rules, 1);
    ruleNamed("weekends_off").set(rules, 1);
    ruleNamed("max_start_drift").set(rules, 3h);
    return rules;
}

Days lookBack(const RuleSet& rules) {
    Days longest{};
    for (const Rule& rule : rulebook()) {
        longest = std::max(longest, rule.isOn(rules) ? rule.lookBack(rules) : Days(0));
    }
    return longest;
}

std::vector<const Rule*> allowancesPastTheLaw(const RuleSet& rules) {
    // The default lengths are the regulation's.
    RuleSet law;
    law.reducedRests = 3;
    law.extendedDays = 2;
    std::vector<const Rule*> past;
    for (const auto& [key, isPast] :
         {std::pair("reduced_rests", rules.reducedRests > law.reducedRests),
          {"reduced_rest", rules.reducedRests > 0 && rules.reducedRest < law.reducedRest},
          {"extended_days", rules.extendedDays > law.extendedDays},
          {"extended_driving", rules.extendedDays > 0 && rules.extendedDriving > law.extendedDriving}}) {
        if (isPast) {
            past.push_back(&ruleNamed(key));
        }
    }
    return past;
}

std::vector<Conflict> conflictsIn(const RuleSet& rules) {
    using enum Conflict::Cause;
    std::vector<Conflict> conflicts;
    const auto addIf = [&](bool applies, std::string_view key, Conflict::Cause cause,
                           std::string_view other) {
        if (applies) {
            conflicts.push_back({&ruleNamed(key), cause, &ruleNamed(other)});
        }
    };
    addIf(rules.reducedRests > 0 && rules.reducedRest > rules.rest, "reduced_rest", IsLonger, "rest");
    addIf(rules.reducedRests > 0 && !rules.weeklyRest, "reduced_rests", LacksOther, "weekly_rest");
    addIf(rules.extendedDays > 0 && rules.maxDriving > rules.extendedDriving, "extended_driving", IsShorter,
          "max_driving");
    addIf(rules.nightEnds == rules.nightStarts, "night_ends", IsSame, "night_starts");
    return conflicts;
}

} // namespace homeward::labour
