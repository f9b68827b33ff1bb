#include "project/file/rules_json.h"

#include "labour/rule_choices.h"
#include "labour/rulebook.h"
#include "text/rule_values.h"

namespace homeward {
namespace {

using labour::Rule;

labour::Value readValue(const JsonNode& node, const Rule& rule) {
    if (rule.kind == labour::Kind::Count) {
        return node.integer(rule.least.count(), rule.most.count());
    }
    if (rule.kind == labour::Kind::Switch) {
        return node.flag() ? 1 : 0;
    }
    const auto value = parseRuleValue(rule, node.text());
    if (!value) {
        node.refuse();
    }
    return *value;
}

labour::RuleSet readValues(const JsonNode& node, Preset preset, int format) {
    labour::RuleSet rules = labour::presetInFormat(preset, format);
    if (!node["depot"].isMissing()) {
        rules.depot = node["depot"].oneOf(depotRules, depotRuleKey);
    }
    for (const Rule& rule : labour::rulebook()) {
        if (const JsonNode value = node[rule.key]; !value.isMissing()) {
            rule.set(rules, readValue(value, rule));
        }
    }
    return rules;
}

labour::RuleSet withoutConflicts(labour::RuleSet rules, const JsonNode& node) {
    for (const labour::Conflict& conflict : labour::conflictsIn(rules)) {
        node.refuse(conflictText(conflict, rules, [](const Rule& rule) { return QString(rule.key); }));
    }
    return rules;
}

} // namespace

QJsonObject rulesJson(const labour::RuleSet& rules) {
    QJsonObject json{{"preset", rulesKey(rules.preset)}, {"depot", depotRuleKey(rules.depot)}};
    for (const Rule& rule : labour::rulebook()) {
        const labour::Value value = rule.in(rules);
        json[rule.key] = rule.kind == labour::Kind::Count    ? QJsonValue(value.count())
                         : rule.kind == labour::Kind::Switch ? QJsonValue(value.count() != 0)
                                                             : QJsonValue(ruleValueKey(rule, value));
    }
    return json;
}

labour::RuleSet readRules(const JsonNode& node, int format) {
    return withoutConflicts(readValues(node, node["preset"].oneOf(presets, rulesKey), format), node);
}

labour::RuleSet readRosterRules(const JsonNode& node, int format, const labour::RuleSet& ofProject) {
    if (!node["preset"].isMissing()) {
        return readRules(node, format);
    }
    labour::RuleSet rules = readValues(node, Preset::Basic, format);
    rules.preset = labour::likeliestPreset(rules, ofProject);
    return withoutConflicts(std::move(rules), node);
}

} // namespace homeward
