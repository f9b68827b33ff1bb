#include "text/rule_values.h"

#include "labour/rule_choices.h"
#include "text/time_words.h"
#include "text/times.h"
#include "text/translate.h"

#include <QRegularExpression>

namespace homeward {
namespace {

using labour::Kind;
using labour::Value;

std::optional<Value> spelledValue(Kind kind, const QString& text) {
    bool isNumber = false;
    const int number = text.toInt(&isNumber);
    switch (kind) {
    case Kind::Count: return isNumber || text == "none" ? std::optional<Value>(number) : std::nullopt;
    case Kind::Switch:
        return text == "on" || text == "off" ? std::optional<Value>(text == "on") : std::nullopt;
    case Kind::Limit:
    case Kind::Length:
    case Kind::TimeOfDay: break;
    }
    const auto time = parseRuleTime(text);
    return time || text == "none" ? std::optional<Value>(Value(time)) : std::nullopt;
}

} // namespace

std::optional<Minutes> parseRuleTime(const QString& text) {
    static const QRegularExpression bareNumber(R"(\A[\d.,\s]*[1-9][\d.,\s]*\z)");
    return text.size() > 40 || text.contains(bareNumber) ? std::nullopt : parseLength(text);
}

std::optional<Value> parseRuleValue(const labour::Rule& rule, const QString& text) {
    const auto value = spelledValue(rule.kind, text.trimmed().toLower());
    return value && rule.makesSense(*value) ? value : std::nullopt;
}

QString ruleValueKey(const labour::Rule& rule, Value value) {
    switch (rule.kind) {
    case Kind::Count: return QString::number(value.count());
    case Kind::Switch: return value.count() != 0 ? "on" : "off";
    case Kind::TimeOfDay: return value.isNone() ? "none" : clockText(value.length());
    case Kind::Limit:
    case Kind::Length: break;
    }
    return value.isNone() ? "none" : hoursText(value.length());
}

QString ruleValueAdvice(const labour::Rule& rule) {
    const QString least = ruleValueKey(rule, rule.least);
    const QString most = ruleValueKey(rule, rule.most);
    switch (rule.kind) {
    case Kind::Count: return Text::tr("a whole number from %1 to %2").arg(least, most);
    case Kind::Switch: return most + " | " + least;
    case Kind::TimeOfDay: return Text::tr("a time of day such as 01:00");
    case Kind::Limit:
    case Kind::Length: break;
    }
    return Text::tr("hours and minutes such as 9:30, from %1 to %2").arg(least, most);
}

QString ruleFlag(const labour::Rule& rule) {
    return "--" + QString(rule.key).replace('_', '-');
}

QString conflictText(const labour::Conflict& conflict, const labour::RuleSet& rules,
                     QString (*nameOf)(const labour::Rule&)) {
    const auto say = [&](const QString& sentence) {
        return sentence.arg(nameOf(*conflict.rule), ruleValueKey(*conflict.rule, conflict.rule->in(rules)),
                            nameOf(*conflict.other));
    };
    const QString other = ruleValueKey(*conflict.other, conflict.other->in(rules));
    switch (conflict.cause) {
    case labour::Conflict::Cause::IsLonger:
        return say(Text::tr("%1 cannot be %2: that is longer than %3, which is %4. Shorten it, or turn the "
                            "allowance off."))
            .arg(other);
    case labour::Conflict::Cause::IsShorter:
        return say(Text::tr("%1 cannot be %2: that is shorter than %3, which is %4. Lengthen it, or turn the "
                            "allowance off."))
            .arg(other);
    case labour::Conflict::Cause::IsSame: return say(Text::tr("%1 cannot be %2: that is the same as %3."));
    case labour::Conflict::Cause::LacksOther: break;
    }
    return say(Text::tr("%1 cannot be %2 without %3, by which it is counted."));
}

} // namespace homeward
