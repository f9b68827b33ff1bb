#include "duties/checker.h"

#include "labour/judge.h"
#include "labour/rulebook.h"

namespace homeward::duties {
namespace {

using labour::Rule;
using labour::ruleNamed;
using labour::translatable;

const Rule twoPlacesRule{.key = "two_places",
                         .group = labour::Group::Agreement,
                         .kind = labour::Kind::Length,
                         .breach = translatable("Text", "it would be in two places at once for %1")};

const Rule reliefRule{
    .key = "reliefs",
    .group = labour::Group::Agreement,
    .kind = labour::Kind::Count,
    .breach = translatable("Text", "a bus is left or taken where crews may not change (places: %1)")};

const Rule balanceRule{.key = "depots",
                       .group = labour::Group::Agreement,
                       .kind = labour::Kind::Count,
                       .breach =
                           translatable("Text", "buses end the day at another depot than needs them (%1)")};

std::vector<Leg>::const_iterator placeInBlock(const Schedule& schedule, const Leg& leg) {
    return std::ranges::find(schedule.blocks[leg.block].legs, leg);
}

class DutyJudge {
public:
    DutyJudge(const ServiceDay& day, const Schedule& schedule, const Duty& duty)
        : day_(day), schedule_(schedule), duty_(duty),
          rules_(duty.hasNightAway ? day.rules : day.rulesOfADuty()), time_(duty.time(rules_)) {}

    DutyFacts facts() && {
        for (const Leg& leg : duty_.legs) {
            facts_.idle += leg.isTrip() ? Minutes(0) : leg.length();
        }
        judgeLaw();
        if (!duty_.hasNightAway) {
            judgePieces();
            judgeHandovers();
            judgeGaps();
        }
        return std::move(facts_);
    }

private:
    void report(const Rule& rule, labour::Value shortfall, Moment when) {
        if (shortfall.count() > 0) {
            facts_.breaches.push_back({&rule, shortfall, when});
        }
    }

    void reportExcess(std::string_view key, Minutes amount, Moment when) {
        const Rule& rule = ruleNamed(key);
        report(rule, amount - rule.in(rules_).limit().value_or(amount), when);
    }

    /// A duty with a night away is paid for each of its shifts.
    void judgeLaw() {
        const DatedRoundTrip roundTrip{duty_.depot, {duty_.legs.begin(), duty_.legs.end()}};
        labour::RuleSet law = rules_;
        if (!duty_.hasNightAway) {
            // It is one shift, however long a gap it has.
            law.rest = std::max(law.rest, time_.length());
        }
        const labour::Horizon horizon(DateRange::of(day_.date), law);
        labour::WorkLog log({{&roundTrip, true}}, {}, horizon, day_.network.zoneOf(duty_.depot));
        labour::judge(log);
        for (const labour::Finding& finding : log.findings()) {
            if (finding.rule->group == labour::Group::Law) {
                report(*finding.rule, finding.shortfall, finding.when);
            }
        }
        if (duty_.hasNightAway) {
            facts_.pieces = 1;
            for (const labour::WorkLog::Shift& shift : log.shifts()) {
                facts_.worked += shift.duty.length();
                facts_.paid += rules_.paidFor(shift.duty.length());
            }
        }
    }

    void judgePieces() {
        const Leg* aboard = nullptr;
        Minutes transfers{};
        for (const Leg& leg : duty_.legs) {
            if (leg.block == noBlock) {
                reportExcess("max_transfer", leg.length(), leg.departs);
                transfers += leg.length();
                continue;
            }
            if (aboard == nullptr) {
                facts_.pieces = 1;
            } else if (aboard + 1 != &leg || !isSamePiece(schedule_, *aboard, leg)) {
                const Minutes wait = leg.departs - aboard->arrives - transfers;
                ++facts_.pieces;
                facts_.isSplit = facts_.isSplit || wait >= splitGap;
                report(wait < Minutes(0) ? twoPlacesRule : ruleNamed("change_time"),
                       wait < Minutes(0) ? -wait : rules_.changeTime - wait, aboard->arrives);
            }
            aboard = &leg;
            transfers = {};
        }
        report(ruleNamed("max_pieces"), facts_.pieces - rules_.maxPieces, time_.begins);
    }

    /// A bus that stands too long is the breach of the duty that leaves it.
    void judgeHandovers() {
        for (auto leg = duty_.legs.begin(); leg != duty_.legs.end(); ++leg) {
            if (leg->block == noBlock) {
                continue;
            }
            const bool takesIt = leg == duty_.legs.begin() || !isSamePiece(schedule_, *std::prev(leg), *leg);
            report(reliefRule, takesIt && !day_.isRelief(leg->from) ? 1 : 0, leg->departs);
            const auto next = std::next(placeInBlock(schedule_, *leg));
            if (next == schedule_.blocks[leg->block].legs.end() ||
                (std::next(leg) != duty_.legs.end() && *std::next(leg) == *next)) {
                continue;
            }
            if (!day_.isRelief(leg->to)) {
                report(reliefRule, 1, leg->arrives);
            } else if (!day_.depotAt(leg->to)) {
                reportExcess("max_stand", next->departs - leg->arrives, leg->arrives);
            }
        }
    }

    void judgeGaps() {
        const auto firstTrip = std::ranges::find_if(duty_.legs, &Leg::isTrip);
        const auto lastTrip =
            std::find_if(duty_.legs.rbegin(), duty_.legs.rend(), [](const Leg& leg) { return leg.isTrip(); });
        Interval longest;
        Moment sinceMeal = time_.begins;
        for (std::size_t index = 1; index < duty_.legs.size(); ++index) {
            const Leg& before = duty_.legs[index - 1];
            const Leg& after = duty_.legs[index];
            const Interval gap{before.arrives, after.departs};
            const bool isFree = isSamePiece(schedule_, before, after)
                                    ? day_.mayLeaveBus(after.from, gap.length())
                                    : day_.isRelief(after.from);
            facts_.isSplit = facts_.isSplit || (isFree && gap.length() >= splitGap);
            if (!isFree || !day_.isBreakPlace(after.from)) {
                continue;
            }
            longest = gap.length() > longest.length() ? gap : longest;
            const bool isBetweenTrips = firstTrip != duty_.legs.end() && firstTrip->departs < gap.begins &&
                                        gap.ends <= lastTrip->departs;
            if (gap.length() >= rules_.mealBreak && isBetweenTrips &&
                gap.begins - time_.begins >= rules_.mealNotBefore &&
                time_.ends - gap.ends >= rules_.mealNotBefore) {
                reportExcess("meal_after", gap.begins - sinceMeal, sinceMeal);
                facts_.meals.push_back(gap);
                sinceMeal = gap.ends;
            }
        }
        reportExcess("meal_after", time_.ends - sinceMeal, sinceMeal);
        facts_.worked = time_.length();
        if (rules_.unpaidGap && longest.length() >= *rules_.unpaidGap) {
            facts_.unpaid = longest;
            facts_.worked -= longest.length();
        }
        facts_.paid = rules_.paidFor(facts_.worked);
        reportExcess("max_worked", facts_.worked, time_.begins);
    }

    const ServiceDay& day_;
    const Schedule& schedule_;
    const Duty& duty_;
    labour::RuleSet rules_;
    Interval time_;
    DutyFacts facts_;
};

void judgeLayovers(const ServiceDay& day, const Block& block, int index, Verdict& verdict) {
    const Leg* lastTrip = nullptr;
    Minutes empty{};
    for (const Leg& leg : block.legs) {
        if (!leg.isTrip()) {
            empty += leg.length();
            continue;
        }
        if (lastTrip != nullptr && leg.run >= 0 && leg.run != lastTrip->run) {
            const DayRun& before = day.runs[lastTrip->run];
            const bool isGiven = (day.settings.keepsBlocks && !before.block.empty() &&
                                  before.block == day.runs[leg.run].block) ||
                                 before.pairedWith == leg.trip;
            const Minutes lacking = (isGiven ? Minutes(0) : day.layoverAfter(before.leg)) -
                                    (leg.departs - lastTrip->arrives - empty);
            if (lacking > Minutes(0)) {
                verdict.breachesOfTheDay.emplace_back(
                    index, Breach{&ruleNamed("min_layover"), lacking, lastTrip->arrives});
            }
        }
        lastTrip = &leg;
        empty = {};
    }
}

void judgeBlocks(const ServiceDay& day, const Schedule& schedule, Verdict& verdict) {
    std::map<PlaceId, int> gained;
    for (int index = 0; const Block& block : schedule.blocks) {
        judgeLayovers(day, block, index++, verdict);
        --gained[block.legs.front().from];
        ++gained[block.legs.back().to];
    }
    int astray = 0;
    for (const auto& [place, buses] : gained) {
        astray += std::max(0, buses);
    }
    if (astray > 0) {
        verdict.breachesOfTheDay.emplace_back(noBlock, Breach{&balanceRule, astray, day.origin()});
    }
}

} // namespace

bool isSamePiece(const Schedule& schedule, const Leg& first, const Leg& second) {
    return first.block != noBlock && first.block == second.block &&
           std::next(placeInBlock(schedule, first)) == placeInBlock(schedule, second);
}

int Verdict::breachCount() const {
    std::size_t count = breachesOfTheDay.size();
    for (const DutyFacts& duty : duties) {
        count += duty.breaches.size();
    }
    return static_cast<int>(count);
}

Verdict check(const ServiceDay& day, const Schedule& schedule) {
    Verdict verdict;
    verdict.cost = day.rules.busCost * std::ssize(schedule.blocks);
    for (const Duty& duty : schedule.duties) {
        const DutyFacts& facts = verdict.duties.emplace_back(DutyJudge(day, schedule, duty).facts());
        verdict.paid += facts.paid;
        verdict.cost += facts.paid + day.rules.dutyCost + facts.idle;
        verdict.splits += facts.isSplit ? 1 : 0;
    }
    for (const Duty& stretch : schedule.uncovered) {
        verdict.uncovered.push_back(DutyJudge(day, schedule, stretch).facts());
    }
    judgeBlocks(day, schedule, verdict);
    const int mostSplits = day.rules.maxSplits * static_cast<int>(schedule.duties.size()) / 100;
    if (verdict.splits > mostSplits) {
        verdict.breachesOfTheDay.emplace_back(
            noBlock, Breach{&ruleNamed("max_splits"), verdict.splits - mostSplits, day.origin()});
    }
    return verdict;
}

} // namespace homeward::duties
