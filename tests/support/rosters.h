#pragma once

#include "project/planning.h"
#include "roster/checker.h"
#include "roster/make_roster.h"
#include "roster/restaffing.h"
#include "support/lines.h"

namespace homeward::test {

/// 1 February 2027.
inline constexpr Date monday{std::chrono::year(2027) / 2 / 1};

/// The basic rules or a preset's, but for some, as in "eu max_shift=12:00 days_off=1".
labour::RuleSet rulesWith(const QString& settings);

/// Every rule on or off at random, with values that a few short round trips a day can reach.
labour::RuleSet randomRules(Dice& dice);

/// From depot A, with times from `monday`'s midnight in UTC.
DatedRoundTrip roundTripAt(Minutes departs, Minutes out, Minutes layover, Minutes back);

/// Four weeks from `monday`, in UTC.
roster::Roster workedByOne(const labour::RuleSet& rules, const std::vector<DatedRoundTrip>& roundTrips);

/// For the project's own plan.
roster::Order orderOf(const Project& project, QDate start, int days, double effort = 1);

/// Of the project's roster that begins when this one does.
inline bool isStale(const roster::Roster& stored, const Project& project) {
    return isOutOfDate(project, project.rosters.indexFrom(stored.start));
}

/// A repair of all rosters, before the first begins.
inline RepairCall repairFrom(Date from) {
    return {Moment::min(), from};
}

/// Rosters in a row as one, with no help from the history that each carries.
roster::Roster joined(const roster::Timeline& rosters);

/// The rules that round trips break together, which the search must never let them, as "rest, days_off".
std::string breachesOfItsMaking(const roster::Roster& roster, const roster::Timeline& others = {});

} // namespace homeward::test
