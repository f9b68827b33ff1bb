#include "text/rule_words.h"

#include "labour/allowances.h"
#include "labour/rule_choices.h"
#include "labour/rulebook.h"
#include "text/problem.h"
#include "text/rule_values.h"
#include "text/time_words.h"
#include "text/translate.h"

#include <algorithm>

namespace homeward {
namespace {

using labour::Act;

bool isLawOf(Preset preset, Act act) {
    switch (act) {
    case Act::GbDomesticRules: return preset == Preset::GbDomestic;
    case Act::UsHoursOfService: return preset == Preset::Us;
    case Act::Order340: return preset == Preset::Ua;
    case Act::Regulation561:
    case Act::WorkingTimeDirective: break;
    }
    return isEuPreset(preset);
}

bool haveTheSameLaw(const labour::RuleSet& x, const labour::RuleSet& y) {
    return std::ranges::all_of(labour::rulebook(), [&](const labour::Rule& rule) {
        return rule.group != labour::Group::Law || rule.in(x) == rule.in(y);
    });
}

QString settingText(const labour::Rule& rule, const labour::RuleSet& rules) {
    return ruleTitle(rule) +
           (rule.kind == labour::Kind::Switch ? QString() : ' ' + ruleValueKey(rule, rule.in(rules)));
}

/// The parts of each law for which the rulebook has no rule.
QString beyondTheRulebook(Preset preset) {
    switch (preset) {
    case Preset::Basic: return Text::tr("any country's law");
    case Preset::GbDomestic: return Text::tr("the law on working time; work for other employers");
    case Preset::Us: return Text::tr("sleeper berths; work for other employers");
    case Preset::Ua:
        return Text::tr(
            "rests on a ferry or a train; the form of the shift schedule; work for other employers");
    case Preset::Eu:
    case Preset::EuTwoDrivers:
    case Preset::EuWorkingTime: break;
    }
    return Text::tr("rests on a ferry or a train; your country's own additions; work for other employers");
}

/// With the limit that the law sets, which is that of a stricter preset.
QString uncheckedRuleText(const labour::Rule& rule, Preset preset) {
    const labour::RuleSet law = labour::presetRuleSet(isEuPreset(preset) ? Preset::EuWorkingTime : preset);
    return rule.isOn(law) && preset != Preset::EuTwoDrivers ? settingText(rule, law) : ruleTitle(rule);
}

bool isAsInFormat(const labour::RuleSet& rules, int format) {
    return haveTheSameLaw(rules, labour::presetInFormat(rules.preset, format));
}

} // namespace

QString ruleTitle(const labour::Rule& rule) {
    return Text::tr(rule.title);
}

QString ruleExplanation(const labour::Rule& rule) {
    return Text::tr(rule.explanation);
}

QString shortfallText(const labour::Rule& rule, labour::Value shortfall) {
    return Text::tr(rule.breach)
        .arg(rule.kind == labour::Kind::Count ? QString::number(shortfall.count())
                                              : lengthText(shortfall.length()));
}

QString articleText(const labour::Rule& rule, Preset preset) {
    if (rule.articles.empty()) {
        return {};
    }
    const auto own = std::ranges::find_if(
        rule.articles, [&](const labour::Article& each) { return isLawOf(preset, each.act); });
    // A preset's own value must not be put down to another country's law.
    if (own == rule.articles.end() && preset != Preset::Basic && rule.kind == labour::Kind::Limit &&
        rule.isOn(labour::presetRuleSet(preset))) {
        return {};
    }
    const labour::Article& article = own == rule.articles.end() ? rule.articles.front() : *own;
    switch (article.act) {
    case Act::Regulation561: return Text::tr("Reg. 561/2006, Art. %1").arg(article.number);
    case Act::WorkingTimeDirective: return Text::tr("Dir. 2002/15, Art. %1").arg(article.number);
    case Act::GbDomesticRules: return Text::tr("GB domestic rules");
    case Act::Order340: return Text::tr("Order 340, %1").arg(article.number);
    case Act::UsHoursOfService: break;
    }
    return QString("49 CFR ") + article.number;
}

bool isEuPreset(Preset preset) {
    return preset == Preset::Eu || preset == Preset::EuWorkingTime || preset == Preset::EuTwoDrivers;
}

Preset suggestedPreset() {
    return languageLocale().language() == QLocale::Ukrainian ? Preset::Ua : Preset::Basic;
}

QString presetTitle(Preset preset) {
    switch (preset) {
    case Preset::Basic: return Text::tr("Basic");
    case Preset::Eu: return Text::tr("EU, one driver");
    case Preset::EuTwoDrivers: return Text::tr("EU, two drivers");
    case Preset::Us: return Text::tr("US");
    case Preset::EuWorkingTime: return Text::tr("EU with working time");
    case Preset::GbDomestic: return Text::tr("GB domestic");
    case Preset::Ua: return Text::tr("Ukraine, Order 340");
    }
    return {};
}

QString rulesTitle(const labour::RuleSet& rules) {
    const Preset preset = rules.preset;
    if (labour::withOwnAllowanceLengths(rules) == labour::presetRuleSet(preset)) {
        return presetTitle(preset);
    }
    return (haveTheSameLaw(rules, labour::presetRuleSet(preset)) ? Text::tr("%1, and our own")
            : isAsInFormat(rules, 1) || isAsInFormat(rules, 2)   ? Text::tr("%1 (older)")
                                                                 : Text::tr("%1 (changed)"))
        .arg(presetTitle(preset));
}

QString checkedRulesText(const labour::RuleSet& rules) {
    const labour::RuleSet preset = labour::presetRuleSet(rules.preset);
    const bool isAsPreset = haveTheSameLaw(rules, preset);
    const std::vector<const labour::Rule*> ignored = labour::ignoredAllowances(rules);
    QStringList parts = isAsPreset ? QStringList{presetTitle(rules.preset)} : QStringList();
    for (const labour::Rule& rule : labour::rulebook()) {
        const bool binds = rule.isOn(rules) && !std::holds_alternative<labour::Parameter>(rule.family);
        bool isListed = rule.group == labour::Group::Condition || rule.group == labour::Group::Law;
        isListed = isListed && (binds || rule.in(rules) != rule.in({}));
        if (rule.group == labour::Group::Law) {
            isListed = isListed && !isAsPreset;
        } else if (rule.group == labour::Group::Allowance) {
            isListed = rule.in(labour::withOwnAllowanceLengths(rules)) != rule.in(preset) &&
                       labour::hasAllowance(rules.preset, rule) &&
                       std::ranges::find(ignored, &rule) == ignored.end();
        }
        if (isListed) {
            parts << settingText(rule, rules);
        }
    }
    return QStringList{Text::tr("Checked against: %1.").arg(parts.join("; ")), presetScope(rules.preset),
                       pastTheLawText(rules), uncheckedText(rules),
                       Text::tr("Homeward does not certify compliance.")}
        .join(' ')
        .simplified();
}

QString checkedDutyRulesText(const labour::RuleSet& rules) {
    QStringList parts;
    for (const labour::Rule& rule : labour::rulebook()) {
        const bool isLawOfAShift = std::holds_alternative<labour::InShift>(rule.family) ||
                                   std::holds_alternative<labour::WithoutBreak>(rule.family) ||
                                   std::holds_alternative<labour::BreaksInShift>(rule.family) ||
                                   rule.key == std::string_view("max_night_work");
        const bool isTerm =
            rule.group == labour::Group::Agreement && *rule.breach != 0 && !rule.in(rules).isNone();
        if ((isLawOfAShift && rule.isOn(rules)) || isTerm) {
            parts << settingText(rule, rules);
        }
    }
    return QStringList{
        Text::tr("Checked against: %1.").arg(parts.join("; ")),
        Text::tr("Rests and weekly limits depend on who works which duties, and are not checked here."),
        uncheckedText(rules), Text::tr("Homeward does not certify compliance.")}
        .join(' ');
}

QString presetScope(Preset preset) {
    switch (preset) {
    case Preset::Basic: return Text::tr("This preset follows no law. Choose the one that binds you.");
    case Preset::GbDomestic: return Text::tr("The GB domestic rules are for regular routes of up to 50 km.");
    case Preset::Us: return Text::tr("These US rules are for passenger carriers in interstate commerce.");
    case Preset::Ua: return Text::tr("Order 340 is for routes of any length within Ukraine.");
    case Preset::Eu:
    case Preset::EuTwoDrivers:
    case Preset::EuWorkingTime: break;
    }
    return Text::tr("The EU regulation is for regular routes of over 50 km, and for hires.");
}

QString pastTheLawText(const labour::RuleSet& rules) {
    const auto listed = [&](const std::vector<const labour::Rule*>& some) {
        QStringList parts;
        for (const labour::Rule* rule : some) {
            parts << settingText(*rule, rules);
        }
        return parts.join("; ");
    };
    QStringList sentences;
    if (const auto looser = labour::looserThanThePreset(rules); !looser.empty()) {
        sentences << Text::tr("This is looser than the preset %1: %2.")
                         .arg(quoted(presetTitle(rules.preset)), listed(looser));
    }
    if (const auto past = labour::allowancesPastTheLaw(rules); !past.empty()) {
        sentences << (rules.preset == Preset::Ua
                          ? Text::tr("This goes further than Order 340 allows: %1.")
                          : Text::tr("This goes further than Regulation 561/2006 allows: %1."))
                         .arg(listed(past));
    }
    if (const auto ignored = labour::ignoredAllowances(rules); !ignored.empty()) {
        sentences << Text::tr("Ignored, since the preset %1 does not allow it: %2.")
                         .arg(quoted(presetTitle(rules.preset)), listed(ignored))
                  << allowancesText(rules.preset);
    }
    return sentences.join(' ');
}

QString allowancesText(Preset preset) {
    if (preset == Preset::GbDomestic) {
        return Text::tr(
            "The GB domestic rules allow three reduced rests of 8:30 in a week, and no longer day for them.");
    }
    if (preset == Preset::Us) {
        return Text::tr("The US rules have none of these allowances.");
    }
    if (preset == Preset::Ua) {
        return Text::tr(
            "Order 340 allows split breaks, three reduced rests of 9:00, and two extended days of 10:00.");
    }
    return Text::tr("Regulation 561/2006 allows split breaks, three reduced rests of 9:00, and two extended "
                    "days of %1.")
        .arg(hoursText(labour::presetRuleSet(preset).extendedDriving));
}

QString newerRulesText(const labour::RuleSet& rules, int format) {
    const labour::RuleSet newer = labour::withNewerRules(rules, format);
    QStringList titles;
    for (const labour::Rule& rule : labour::rulebook()) {
        if (rule.in(newer) != rule.in(rules)) {
            titles << ruleTitle(rule);
        }
    }
    return titles.isEmpty() ? QString()
                            : Text::tr("The preset %1 now has rules that this project does not check: %2.")
                                  .arg(quoted(presetTitle(rules.preset)), titles.join("; "));
}

QString uncheckedText(const labour::RuleSet& rules) {
    const Preset preset = rules.preset;
    QStringList off;
    for (const labour::Rule& rule : labour::rulebook()) {
        const bool isOfTheLaw = std::ranges::any_of(
            rule.articles, [&](const labour::Article& each) { return isLawOf(preset, each.act); });
        // A US carrier keeps one of its two limits on duty.
        const bool hasOtherWindow =
            preset == Preset::Us && std::holds_alternative<labour::RollingWindow>(rule.family) &&
            (rules.maxSevenDayDuty || labour::ruleNamed("max_eight_day_duty").isOn(rules));
        if (rule.group == labour::Group::Law && isOfTheLaw && !rule.isOn(rules) && !hasOtherWindow) {
            off << uncheckedRuleText(rule, preset);
        }
    }
    return Text::tr("Not checked: %1.").arg((off << beyondTheRulebook(preset)).join("; "));
}

QString objectiveTitle(Objective objective) {
    return objective == Objective::Longest ? Text::tr("Longest time away") : Text::tr("Total time away");
}

QString rulesDisclaimer() {
    return Text::tr("The presets are cautious readings of the law. They take no allowance unless you ask, "
                    "and count a passenger ride as driving. Homeward does not certify compliance.");
}

} // namespace homeward
