#pragma once

#include "planning/operation.h"
#include "roster/make_roster.h"

// From a company's trips to the round trips of its rosters. What takes a Watch pairs runs, which is work for
// a worker thread, and throws Cancelled.

namespace homeward {

/// The order for a new roster, between those that there are.
roster::Order orderFor(const Operation& operation, DateRange dates, const Watch& watch = {});

/// The order that plans a roster again from a date on. What left before then stays.
roster::Order orderToReplan(const roster::Roster& old, const Operation& operation, Date from,
                            const Watch& watch = {});

/// Whether the plan would give a roster the round trips that it has.
bool followsPlan(const roster::Roster& stored, const Operation& operation, const Watch& watch = {});

/// As the timetables have them now. The counts of other round trips stay.
UnusualDates unusualDatesOf(const roster::Roster& stored, const DatedCompany& company);

/// For a roster that kept no list of them: its plan tells which of the runs that it lacks were carried in.
std::vector<DatedRoundTrip> carriedInByPlan(const roster::Roster& stored, const Operation& operation,
                                            const Watch& watch = {});

} // namespace homeward
