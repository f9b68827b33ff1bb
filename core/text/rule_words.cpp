#include "text/rule_words.h"

#include "text/time_words.h"
#include "text/translate.h"

#include <algorithm>

namespace homeward {
namespace {

using labour::Act;

bool isLawOf(Preset preset, Act act) {
    return act == Act::GbDomesticRules    ? preset == Preset::GbDomestic
           : act == Act::UsHoursOfService ? preset == Preset::Us
                                          : isEuPreset(preset);
}

/// The parts of each law for which the rulebook has no rule.
QString beyondTheRulebook(Preset preset) {
    switch (preset) {
    case Preset::Basic: return Text::tr("This preset follows no law. Choose the one that binds you.");
    case Preset::GbDomestic:
        return Text::tr("Never checked: the law on working time, and work for other employers.");
    case Preset::Us:
        return Text::tr("Never checked: 70 hours in 8 days, sleeper berths, and work for other employers.");
    case Preset::Eu:
    case Preset::EuTwoDrivers:
    case Preset::EuWorkingTime: break;
    }
    return Text::tr("Never checked: the sum of breaks in a day of over six hours' work, rests on a ferry or "
                    "a train, your country's own additions, and work for other employers.");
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
    const labour::Article& article = own == rule.articles.end() ? rule.articles.front() : *own;
    switch (article.act) {
    case Act::Regulation561: return Text::tr("Reg. 561/2006, Art. %1").arg(article.number);
    case Act::WorkingTimeDirective: return Text::tr("Dir. 2002/15, Art. %1").arg(article.number);
    case Act::GbDomesticRules: return Text::tr("GB domestic rules");
    case Act::UsHoursOfService: break;
    }
    return QString("49 CFR ") + article.number;
}

bool isEuPreset(Preset preset) {
    return preset == Preset::Eu || preset == Preset::EuWorkingTime || preset == Preset::EuTwoDrivers;
}

QString presetTitle(Preset preset) {
    switch (preset) {
    case Preset::Basic: return Text::tr("Basic");
    case Preset::Eu: return Text::tr("EU, one driver");
    case Preset::EuTwoDrivers: return Text::tr("EU, two drivers");
    case Preset::Us: return Text::tr("US");
    case Preset::EuWorkingTime: return Text::tr("EU with working time");
    case Preset::GbDomestic: return Text::tr("GB domestic");
    }
    return {};
}

QString rulesTitle(Preset preset, const labour::RuleSet& rules) {
    if (rules == labour::presetRuleSet(preset)) {
        return presetTitle(preset);
    }
    return (rules == labour::presetInFormat(preset, 1) ? Text::tr("%1 (older)") : Text::tr("%1 (changed)"))
        .arg(presetTitle(preset));
}

QStringList uncheckedText(Preset preset, const labour::RuleSet& rules) {
    QStringList off;
    for (const labour::Rule& rule : labour::rulebook()) {
        const bool isOfTheLaw = std::ranges::any_of(
            rule.articles, [&](const labour::Article& each) { return isLawOf(preset, each.act); });
        if (rule.group == labour::Group::Law && isOfTheLaw && !rule.isOn(rules)) {
            off << ruleTitle(rule);
        }
    }
    QStringList sentences;
    if (!off.isEmpty()) {
        sentences << Text::tr("Not checked with these values: %1.").arg(off.join("; "));
    }
    return sentences << beyondTheRulebook(preset);
}

QString objectiveTitle(Objective objective) {
    return objective == Objective::Longest ? Text::tr("Longest time away") : Text::tr("Total time away");
}

QString rulesDisclaimer() {
    return Text::tr("The presets are cautious readings of the law. They take no allowance unless you ask, "
                    "and count a passenger ride as driving. Homeward does not certify compliance.");
}

} // namespace homeward
