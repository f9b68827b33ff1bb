#include "ui/duties/duty_moves.h"

#include "duties/edits.h"
#include "text/time_words.h"
#include "text/translate.h"
#include "ui/common/messages.h"

namespace homeward::ui {
namespace {

int overlapsIn(const duties::Verdict& verdict) {
    std::ptrdiff_t count = 0;
    for (const duties::DutyFacts& facts : verdict.duties) {
        count += std::ranges::count_if(facts.breaches, [](const duties::Breach& breach) {
            return breach.rule->key == std::string_view("two_places");
        });
    }
    return static_cast<int>(count);
}

} // namespace

DutyMove judgeMove(const DutyReport& report, const DutyRow& from, std::span<const duties::Leg> legs,
                   const std::string& to) {
    std::vector<duties::Part> parts;
    for (const duties::Leg& leg : legs) {
        if (leg.isTrip() && leg.run >= 0) {
            parts.push_back(leg.part);
        }
    }
    const bool isOfBuses = from.of == DutyRow::Of::Bus;
    DutyMove move{isOfBuses ? Text::tr("swap the ends of two blocks") : Text::tr("move a piece")};
    if (!parts.empty()) {
        const duties::DayPlan& plan = report.judged().plan;
        move.plan = isOfBuses ? swapBlockEnds(report.day(), plan, parts.front(), to)
                              : moveParts(report.day(), plan, parts, to);
    }
    if (!move.plan) {
        move.text =
            isOfBuses
                ? Text::tr("The two buses cannot swap there: one has not the time, or its block is kept.")
                : Text::tr("A locked duty, or one with a night away, stays as it is.");
        return move;
    }
    const DutyReport after = report.with(std::make_shared<const duties::JudgedDay>(report.day(), *move.plan));
    const QStringList known = report.breachLines();
    std::ranges::copy_if(after.breachLines(), std::back_inserter(move.breaches),
                         [&](const QString& line) { return !known.contains(line); });
    if (overlapsIn(after.verdict()) > overlapsIn(report.verdict())) {
        move.plan.reset();
        move.text = move.breaches.join(' ');
        return move;
    }
    const Minutes change = after.verdict().cost - report.verdict().cost;
    move.text = (change == Minutes(0) ? Text::tr("It costs the same.")
                                      : Text::tr("Cost: %1.").arg(changeText(change))) +
                ' ' + (move.breaches.isEmpty() ? Text::tr("It breaks no rule.") : move.breaches.join(' '));
    return move;
}

void applyMove(DutyPlanner& planner, const DutyMove& move, QWidget* parent) {
    if (!move.plan) {
        ask(parent, Text::tr("That cannot be done."), move.text, {Text::tr("Close")});
    } else if (move.breaches.isEmpty() || ask(parent, Text::tr("This breaks a rule."), move.text,
                                              {Text::tr("Do it anyway"), Text::tr("Cancel")}) == 0) {
        planner.edit(move.undoName, *move.plan);
    }
}

} // namespace homeward::ui
