#include "labour/allowances.h"

#include "labour/rule_choices.h"
#include "labour/rulebook.h"

namespace homeward::labour {
namespace {

/// In both the regulation and the GB domestic rules.
constexpr int mostReducedRests = 3;
constexpr int mostExtendedDays = 2;

std::vector<const Rule*> rulesWhere(std::initializer_list<std::pair<const char*, bool>> cases) {
    std::vector<const Rule*> found;
    for (const auto& [key, applies] : cases) {
        if (applies) {
            found.push_back(&ruleNamed(key));
        }
    }
    return found;
}

} // namespace

Allowances allowancesOf(const RuleSet& rules) {
    if (rules.preset == Preset::Us) {
        return {};
    }
    if (rules.preset == Preset::GbDomestic) {
        return {.reducedRests = std::min(rules.reducedRests, mostReducedRests), .countsRestsByWeek = true};
    }
    return {.splitBreaks = rules.splitBreaks,
            .extendedDays = rules.extendedDays,
            .reducedRests = rules.reducedRests,
            .longerShift = rules.rest - rules.shortestRest()};
}

bool hasAllowance(Preset preset, const Rule& allowance) {
    if (preset == Preset::GbDomestic) {
        return std::string_view(allowance.key).starts_with("reduced_rest");
    }
    return preset != Preset::Us;
}

std::vector<const Rule*> ignoredAllowances(const RuleSet& rules) {
    const Allowances taken = allowancesOf(rules);
    return rulesWhere({{"split_breaks", taken.splitBreaks != rules.splitBreaks},
                       {"reduced_rests", taken.reducedRests != rules.reducedRests},
                       {"reduced_rest", taken.reducedRests > 0 && rules.shortestRest() > rules.reducedRest},
                       {"extended_days", taken.extendedDays != rules.extendedDays}});
}

std::vector<const Rule*> allowancesPastTheLaw(const RuleSet& rules) {
    // A preset's lengths are its law's.
    const RuleSet law = presetRuleSet(rules.preset);
    const Allowances taken = allowancesOf(rules);
    return rulesWhere(
        {{"reduced_rests", taken.reducedRests > mostReducedRests},
         {"reduced_rest", taken.reducedRests > 0 && rules.preset != Preset::GbDomestic &&
                              rules.reducedRest < law.reducedRest},
         {"extended_days", taken.extendedDays > mostExtendedDays},
         {"extended_driving", taken.extendedDays > 0 && rules.extendedDriving > law.extendedDriving}});
}

Minutes mostInShift(const Rule& rule, InShift family, const RuleSet& rules) {
    const Minutes usual = rule.in(rules).length();
    const Allowances taken = allowancesOf(rules);
    if (family.allowance == InShift::Allowance::ReducedRests) {
        // Such a shift is counted with the reduced rests.
        return usual + taken.longerShift;
    }
    if (family.allowance == InShift::Allowance::ExtendedDays && taken.extendedDays > 0) {
        return std::max(usual, rules.extendedDriving);
    }
    return usual;
}

std::vector<Warning> tripWarnings(const Line& line, const RuleSet& rules) {
    RuleSet stretched = rules;
    for (const Rule& rule : rulebook()) {
        if (const auto* family = std::get_if<InShift>(&rule.family); family != nullptr && rule.isOn(rules)) {
            rule.set(stretched, mostInShift(rule, *family, rules));
        }
    }
    return findWarnings(line, stretched, allowancesOf(rules).splitBreaks);
}

} // namespace homeward::labour
