#include "roster/bounds/relaxed_work.h"

#include "labour/rulebook.h"

namespace homeward::roster {
namespace {

using namespace labour;

/// The other rules may forbid a part and allow the whole: a start may be too
/// late only because the round trip before it in its shift is left out, or a break too short without its
/// first part.
RuleSet rulesForParts(const RuleSet& rules) {
    RuleSet loose = rules;
    for (const Rule& rule : rulebook()) {
        const auto* window = std::get_if<CalendarWindow>(&rule.family);
        const auto* between = std::get_if<BetweenShifts>(&rule.family);
        const auto* withoutBreak = std::get_if<WithoutBreak>(&rule.family);
        const bool holds = std::holds_alternative<Parameter>(rule.family) ||
                           std::holds_alternative<InShift>(rule.family) ||
                           (between != nullptr && *between != BetweenShifts::StartDrift &&
                            *between != BetweenShifts::StartChange) ||
                           (window != nullptr && window->measure == Measure::Driving) ||
                           (withoutBreak != nullptr && withoutBreak->measure == Measure::Driving);
        if (!holds) {
            rule.set(loose, rule.kind == Kind::Limit ? Value() : Value(0));
        }
    }
    loose.minBreak -= allowancesOf(rules).splitBreaks ? shortestBreak : Minutes(0);
    loose.splitBreaks = false;
    loose.extendedDays = rules.extendedDays > 0 ? std::numeric_limits<int>::max() : 0;
    return loose;
}

Roster relaxed(const Roster& roster) {
    Roster bare{roster.start, roster.days, rulesForParts(roster.rules), roster.network};
    for (const DatedRoundTrip& roundTrip : roster.roundTrips) {
        bare.roundTrips.push_back({roundTrip});
    }
    return bare;
}

} // namespace

RelaxedWork::RelaxedWork(const Roster& roster, DepotId depot)
    : work_(relaxed(roster), depot, Moment::min(), {}), test_(work_) {}

bool RelaxedWork::allowsLastOf(std::span<const int> workload) const {
    const Moment departs = work_[workload.back()].departs;
    return !work_.clash(workload.end()[-2], workload.back()) &&
           !test_.faultIn(workload, {departs, departs}, anyCrew_);
}

} // namespace homeward::roster
