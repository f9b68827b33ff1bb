#include "text/rule_words.h"

#include "text/time_words.h"
#include "text/times.h"
#include "text/translate.h"

#include <QRegularExpression>

namespace homeward {

std::span<const RuleField> ruleFields() {
    static const std::vector<RuleField> fields{
        {"min_layover", &Rules::minLayover, QT_TRANSLATE_NOOP("Text", "Shortest layover"),
         QT_TRANSLATE_NOOP("Text", "The least time between arriving and starting back.")},
        {"max_layover", &Rules::maxLayover, QT_TRANSLATE_NOOP("Text", "Longest layover"),
         QT_TRANSLATE_NOOP("Text", "No crew waits longer at the far terminal, a night's rest included.")},
        {"max_away", &Rules::maxAway, QT_TRANSLATE_NOOP("Text", "Longest time away"),
         QT_TRANSLATE_NOOP("Text", "No round trip lasts longer, from sign-on to sign-off.")},
        {"sign_on", &Rules::signOn, QT_TRANSLATE_NOOP("Text", "Sign-on"),
         QT_TRANSLATE_NOOP("Text", "Work before the first departure of a shift.")},
        {"sign_off", &Rules::signOff, QT_TRANSLATE_NOOP("Text", "Sign-off"),
         QT_TRANSLATE_NOOP("Text", "Work after the last arrival of a shift.")},
        {"max_shift", &Rules::maxShift, QT_TRANSLATE_NOOP("Text", "Longest shift"),
         QT_TRANSLATE_NOOP("Text", "If a round trip would take longer, the crew sleeps over.")},
        {"max_driving", &Rules::maxDriving, QT_TRANSLATE_NOOP("Text", "Driving in a shift"),
         QT_TRANSLATE_NOOP("Text", "If both trips add up to more, the crew sleeps over.")},
        {"rest", &Rules::rest, QT_TRANSLATE_NOOP("Text", "Rest between shifts"),
         QT_TRANSLATE_NOOP("Text", "The least rest of a crew that sleeps over, or is at home.")},
        {"weekly_rest", &Rules::weeklyRest, QT_TRANSLATE_NOOP("Text", "Weekly rest"),
         QT_TRANSLATE_NOOP("Text", "In a roster: time at home after at most six days of work.")},
        {"max_week_driving", &Rules::maxWeekDriving, QT_TRANSLATE_NOOP("Text", "Driving in a week"),
         QT_TRANSLATE_NOOP("Text", "In a roster: the most from Monday to Sunday.")},
        {"max_fortnight_driving", &Rules::maxFortnightDriving,
         QT_TRANSLATE_NOOP("Text", "Driving in two weeks"),
         QT_TRANSLATE_NOOP("Text", "In a roster: the most in two calendar weeks in a row.")},
        {"max_seven_day_duty", &Rules::maxSevenDayDuty, QT_TRANSLATE_NOOP("Text", "On duty in 7 days"),
         QT_TRANSLATE_NOOP("Text", "In a roster: the most time on shift in any seven days.")},
    };
    return fields;
}

Limit RuleField::get(const Rules& rules) const {
    return std::visit([&](auto pointer) { return Limit(rules.*pointer); }, member);
}

bool RuleField::set(Rules& rules, const QString& text) const {
    if (mayBeNone() && text.trimmed().compare("none", Qt::CaseInsensitive) == 0) {
        rules.*std::get<Limit Rules::*>(member) = std::nullopt;
        return true;
    }
    const auto value = parseRuleTime(text);
    if (value) {
        std::visit([&](auto pointer) { rules.*pointer = *value; }, member);
    }
    return value.has_value();
}

QString RuleField::text(const Rules& rules) const {
    const Limit value = get(rules);
    return value ? hoursText(*value) : "none";
}

std::optional<Minutes> parseRuleTime(const QString& text) {
    static const QRegularExpression bareNumber(R"(\A[\d.,\s]*[1-9][\d.,\s]*\z)");
    return text.size() > 40 || text.contains(bareNumber) ? std::nullopt : parseLength(text);
}

QString presetTitle(Preset preset) {
    switch (preset) {
    case Preset::Basic: return Text::tr("Basic");
    case Preset::Eu: return Text::tr("EU, one driver");
    case Preset::EuTwoDrivers: return Text::tr("EU, two drivers");
    case Preset::Us: return Text::tr("US");
    }
    return {};
}

QString rulesTitle(Preset preset, const Rules& rules) {
    return rules == presetRules(preset) ? presetTitle(preset)
                                        : Text::tr("%1 (changed)").arg(presetTitle(preset));
}

QString objectiveTitle(Objective objective) {
    return objective == Objective::Longest ? Text::tr("Longest time away") : Text::tr("Total time away");
}

QString rulesDisclaimer() {
    return Text::tr(
        "The presets are cautious readings of the law. They take no reduced rest or extended day, and count "
        "a "
        "passenger ride as driving. Breaks within a trip are the timetable's business. Homeward does not "
        "certify compliance.");
}

} // namespace homeward
