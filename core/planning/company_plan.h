#pragma once

#include "project/project.h"

// A company as a whole. What takes a Watch is work for a worker thread, and throws Cancelled.

namespace homeward {

/// Without what changes neither a plan's figures nor the crews that it takes. Equal ones need no new work.
Project essenceOf(Project project);

/// For each line, the longest time away of its own plan in the week in view. If the rules allow no plan, it
/// is that of the runs that can be paired, and nothing if none can.
std::vector<Limit> longestOfEachLine(const Project& project, const Watch& watch = {});

/// The round trips that leave in the week in view, with no crews. The timetables must have no fault. Throws
/// Refusal past the limits.
roster::Roster weekOfCompany(const Project& project, const Watch& watch = {});

struct Sharing {
    int together = 0;
    int apart = 0; ///< If each line, loop and one-way route had crews of its own.
};

/// The crews that a short search finds for a fortnight from the week in view. The timetables must have no
/// fault. Throws Refusal past the limits.
Sharing crewsTogetherAndApart(const Project& project, const Watch& watch = {});

} // namespace homeward
