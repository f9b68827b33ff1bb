#pragma once

#include "assignment/watch.h"
#include "roster/bounds/certificate.h"
#include "roster/roster.h"

namespace homeward::roster {

/// No crew can earn more than the dearest workload, so all the prices over that one's are a bound, for any
/// prices. Round after round, what the dearest workload takes is made cheaper.
///
/// It stops once it has proved `enough` crews, or spent steps that take about a second for each unit of
/// `effort`. Empty where the workloads cannot be listed. Throws Cancelled.
Certificate boundByPrices(const Roster& roster, DepotId depot, int enough, double effort,
                          const Watch& watch = {});

} // namespace homeward::roster
