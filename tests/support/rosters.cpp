#include "support/rosters.h"

#include "labour/rule_choices.h"
#include "labour/rulebook.h"
#include "pairing/line_network.h"
#include "planning/roster_orders.h"
#include "project/planning.h"
#include "text/dates.h"
#include "text/keys.h"
#include "text/rule_values.h"

namespace homeward::test {

using namespace roster;
using namespace std::chrono_literals;

labour::RuleSet rulesWith(const QString& settings) {
    labour::RuleSet rules;
    for (const QString& setting : settings.split(' ', Qt::SkipEmptyParts)) {
        if (const auto preset = byKey(presets, rulesKey, setting)) {
            rules = labour::presetRuleSet(*preset);
            continue;
        }
        const labour::Rule& rule = labour::ruleNamed(setting.section('=', 0, 0).toStdString());
        rule.set(rules, parseRuleValue(rule, setting.section('=', 1)).value());
    }
    return rules;
}

labour::RuleSet randomRules(Dice& dice) {
    QStringList settings;
    for (const QString choices : {"min_layover 0:05 0:10",
                                  "sign_on 0:20 0:45",
                                  "sign_off 0:10",
                                  "rest 9:00 10:00",
                                  "weekly_rest 45:00 36:00",
                                  "fortnight_rests 2 3",
                                  "max_driving 6:00 9:00",
                                  "max_shift 10:00 13:00 16:00",
                                  "max_unbroken_driving 3:00 4:30",
                                  "min_break 0:30",
                                  "max_unbroken_work 4:00 6:00",
                                  "day_breaks on",
                                  "max_seven_day_duty 40:00 60:00",
                                  "max_eight_day_duty 45:00 70:00",
                                  "max_week_driving 30:00 45:00",
                                  "max_fortnight_driving 50:00 70:00",
                                  "max_week_work 35:00 48:00",
                                  "average_week_work 25:00 35:00",
                                  "max_night_work 7:00 10:00",
                                  "night_starts 01:00 22:00",
                                  "night_ends 03:00 06:00",
                                  "split_breaks on",
                                  "reduced_rests 1 3",
                                  "reduced_rest 7:00",
                                  "extended_days 1 2",
                                  "days_off 1 2",
                                  "weekends_off 1 2",
                                  "max_start_change 3:00 14:00",
                                  "max_start_drift 3:00 6:00"}) {
        const QStringList words = choices.split(' ');
        if (dice.oneIn(words[0] == "max_shift" || words[0] == "min_layover" ? 1 + dice.between(0, 1) : 3)) {
            settings << words[0] + '=' + dice.pick(words.mid(1));
        }
    }
    labour::RuleSet rules = rulesWith(settings.join(' '));
    rules.preset = dice.pick(presets);
    if (rules.reducedRests == 0 && dice.oneIn(8)) {
        rules.weeklyRest.reset();
    }
    return rules;
}

DatedRoundTrip roundTripAt(Minutes departs, Minutes out, Minutes layover, Minutes back) {
    const Moment start = Zone().startOf(monday) + departs;
    const PlaceId a = placeAt(Terminal::A);
    const PlaceId b = placeAt(Terminal::B);
    return {depotAt(Terminal::A),
            {{DatedLeg::Kind::Drive, {}, "1", a, b, start, start + out},
             {DatedLeg::Kind::Drive, {}, "2", b, a, start + out + layover, start + out + layover + back}}};
}

Roster workedByOne(const labour::RuleSet& rules, const std::vector<DatedRoundTrip>& roundTrips) {
    Roster roster{monday, 28, rules, networkOfLine({}), {{"One"}}};
    for (const DatedRoundTrip& roundTrip : roundTrips) {
        roster.roundTrips.push_back({roundTrip, CrewId{0}});
    }
    return roster;
}

Order orderOf(const Project& project, QDate start, int days, double effort) {
    const DateRange dates{fromQDate(start), fromQDate(start.addDays(days))};
    Order order = orderFor(plannable(project, dates), dates);
    order.effort = effort;
    return order;
}

Roster joined(const Timeline& rosters) {
    Roster whole{rosters.front().start, 0, rosters.front().rules, rosters.front().network};
    for (const Roster& part : rosters) {
        whole.days += part.days;
        for (RosteredRoundTrip roundTrip : part.roundTrips) {
            if (roundTrip.crew != noCrew) {
                const Crew& crew = part.crews[roundTrip.crew];
                roundTrip.crew = whole.find(crew) == noCrew ? whole.crews.add(crew) : whole.find(crew);
            }
            whole.roundTrips.push_back(roundTrip);
        }
    }
    return whole;
}

std::string breachesOfItsMaking(const Roster& roster, const Timeline& others) {
    QStringList keys;
    for (const Breach& breach : check(roster, others)) {
        if (!breach.isInOneRoundTrip && !keys.contains(breach.rule->key)) {
            keys << breach.rule->key;
        }
    }
    return keys.join(", ").toStdString();
}

} // namespace homeward::test
