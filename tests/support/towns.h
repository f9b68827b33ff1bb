#pragma once

#include "duties/judged_day.h"
#include "support/lines.h"

namespace homeward::test {

/// Wednesday 3 February 2027.
inline constexpr Date townDay{std::chrono::year(2027) / 2 / 3};

/// Daily trips as "name from to departure arrival", and after a bar each any of route, calls, block and duty.
/// The depot is Garage, ten minutes from Hub, and any other place is twenty from Hub. `rules` are as for
/// rulesWith().
Project townOf(const QStringList& trips, const QString& rules = {});

/// A few short trips among three places, with random terms and law.
Project randomTown(Dice& dice, int trips, bool hasOneDepot);

/// Routes from a hub with peaks in the morning and the afternoon, under a town's agreement.
Project largeTown(int trips);

duties::JudgedDay dutiesOf(const Project& project, double effort = 1);

} // namespace homeward::test
