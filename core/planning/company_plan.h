#pragma once

#include "assignment/watch.h"
#include "planning/operation.h"

// A company as a whole. This is work for a worker thread, and throws Cancelled.

namespace homeward {

/// For each line, the longest time away of its own plan in the week of a Monday. If the rules allow no plan,
/// it is that of the runs that can be paired, and nothing if none can.
std::vector<Limit> longestOfEachLine(const DatedCompany& company, Date monday, const Watch& watch = {});

/// The round trips that leave in that week, with no crews.
roster::Roster weekOfCompany(const DatedCompany& company, Date monday, const Watch& watch = {});

struct Sharing {
    int together = 0;
    int apart = 0; ///< If each line, loop and one-way route had crews of its own.
};

/// The crews that a short search finds for a fortnight from that Monday.
Sharing crewsTogetherAndApart(const DatedCompany& company, Date monday, const Watch& watch = {});

} // namespace homeward
