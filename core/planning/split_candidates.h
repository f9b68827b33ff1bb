#pragma once

#include "project/project.h"

namespace homeward {

/// The depot pins that give some of a project's lines another plan, by the index of the line.
using Basing = std::map<qsizetype, std::vector<DepotPin>>;

/// With the lines' own depot pins set aside for those of the basing, which keep to them.
Project withBasing(Project project, const Basing& basing);

/// At most `most` other ways to share the work between the depots, the shorter first. The lines are taken as
/// they usually run on a date. In a company with `staff`, some change many lines at once to suit it. Throws
/// Cancelled.
std::vector<Basing> otherBasings(const Project& project, Date date, const std::map<DepotId, double>& staff,
                                 std::size_t most, const Watch& watch = {});

} // namespace homeward
