#pragma once

#include "project/project.h"

namespace homeward::test {

/// Routes 1, 2 and 3 each make one duty a day: early, by day and late. Crews are "Crew 1" and so on.
Project rotaTown(int crews);

/// Stores a new roster on the project's basis.
const roster::Roster& addRoster(Project& project, DateRange dates);

/// For each crew that works on the date, its name and its duties' numbers.
std::map<std::string, std::string> dutiesOn(const roster::Roster& roster, Date date);

} // namespace homeward::test
