#pragma once

#include "pairing/basings.h"
#include "planning/operation.h"

// Plans chosen for the crews that they need. No such choice is proved the best: a plan counts once the search
// has staffed it. This is work for a worker thread, and throws Cancelled.

namespace homeward {

struct ChosenPlan {
    Operation operation; ///< With the depot pins that give the plan.
    roster::Choice choice = {};
    Basing basing = {}; ///< Those pins. Empty if the plan stays as it was.
};

/// Each plan that it tries is staffed for these dates, or for their first five weeks.
ChosenPlan choosePlan(const Operation& operation, DateRange dates, roster::Way way, const Watch& watch = {});

/// A new roster on the plan that is chosen that way, or on one for each timetable if that changes.
roster::Roster rosterFor(const Operation& operation, DateRange dates, roster::Way way,
                         const Watch& watch = {});

/// A plan with the crews that the search found it to need, whoever is listed.
struct CrewPoint {
    Minutes longest{};
    std::map<DepotId, int> crews = {};
    Basing basing = {}; ///< Empty for the paper's plan.

    int total() const;
};

/// The paper's plan, and then each longer one within `max_away` that is found to need fewer crews than all
/// before it.
std::vector<CrewPoint> crewsAgainstLongest(const Operation& operation, DateRange dates,
                                           const Watch& watch = {});

/// The crews that a short search finds for each depot, whoever is listed.
std::map<DepotId, int> crewsNeeded(const DatedCompany& company, DateRange dates, const Watch& watch = {});

/// What a depot needs.
struct DepotNeed {
    int crews = 0;
    std::vector<int> atWork; ///< On each date: those that are away at any time of it.
    bool isOfRoster = false; ///< Otherwise it is an estimate.
};
/// By the same short search.
std::map<DepotId, DepotNeed> needsByDate(const DatedCompany& company, DateRange dates,
                                         const Watch& watch = {});

/// As a roster that holds the dates has them, with the crews that it lacks.
std::map<DepotId, DepotNeed> needsByDate(const roster::Roster& made, DateRange dates);

} // namespace homeward
