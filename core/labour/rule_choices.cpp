#include "labour/rule_choices.h"

#include "labour/allowances.h"
#include "labour/rulebook.h"

#include <algorithm>

namespace homeward::labour {

using namespace std::chrono_literals;

RuleSet presetRuleSet(Preset preset) {
    RuleSet rules{presetRules(preset), {}, preset};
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
        if (rule.group == Group::Law && rule.in(then) != rule.in(now) && rule.in(rules) == rule.in(then)) {
            rule.set(rules, rule.in(now));
        }
    }
    return rules;
}

RuleSet withSuggestedConditions(RuleSet rules) {
    ruleNamed("days_off").set(rules, 1);
    ruleNamed("weekends_off").set(rules, 1);
    ruleNamed("max_start_change").set(rules, 3h);
    return rules;
}

Days lookBack(const RuleSet& rules) {
    Days longest{};
    for (const Rule& rule : rulebook()) {
        longest = std::max(longest, rule.isOn(rules) ? rule.lookBack(rules) : Days(0));
    }
    return longest;
}

RuleSet withOwnAllowanceLengths(RuleSet rules) {
    const RuleSet usual;
    const RuleSet own = presetRuleSet(rules.preset);
    if (rules.reducedRests == 0 && rules.reducedRest == usual.reducedRest) {
        rules.reducedRest = own.reducedRest;
    }
    if (rules.extendedDays == 0 && rules.extendedDriving == usual.extendedDriving) {
        rules.extendedDriving = own.extendedDriving;
    }
    return rules;
}

std::vector<const Rule*> looserThanThePreset(const RuleSet& rules) {
    const RuleSet law = presetRuleSet(rules.preset);
    std::vector<const Rule*> looser;
    for (const Rule& rule : rulebook()) {
        if (rules.preset == Preset::Basic || rule.group != Group::Law || !rule.isOn(rules) ||
            !rule.isOn(law)) {
            continue;
        }
        const bool isALeast = rule.kind != Kind::Limit || std::holds_alternative<BetweenShifts>(rule.family);
        bool isLooser = isALeast ? rule.in(rules).count() < rule.in(law).count()
                                 : rule.in(rules).count() > rule.in(law).count();
        if (rule.kind == Kind::TimeOfDay) {
            // Each country sets its night, but none a shorter one.
            isLooser = rules.night() < law.night() && rule.in(rules) != rule.in(law);
        }
        if (isLooser) {
            looser.push_back(&rule);
        }
    }
    return looser;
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
    const Allowances taken = allowancesOf(rules);
    addIf(taken.reducedRests > 0 && rules.reducedRest > rules.rest, "reduced_rest", IsLonger, "rest");
    addIf(taken.reducedRests > 0 && !taken.countsRestsByWeek && !rules.weeklyRest, "reduced_rests",
          LacksOther, "weekly_rest");
    addIf(taken.extendedDays > 0 && rules.maxDriving > rules.extendedDriving, "extended_driving", IsShorter,
          "max_driving");
    addIf(rules.nightEnds == rules.nightStarts, "night_ends", IsSame, "night_starts");
    return conflicts;
}

} // namespace homeward::labour
