#pragma once

#include "pairing/dated_company.h"
#include "planning/duty_source.h"
#include "roster/timeline.h"
#include "rota/rota.h"

namespace homeward {

/// All that planning and repair need to know of a company. Its zones serve the dates that it was made for,
/// and its runs are within the limits on those.
struct Operation {
    DatedCompany company;
    std::vector<roster::Crew> crews = {};
    roster::Timeline rosters = {};
    roster::Basis basis = roster::Basis::RoundTrips;    ///< Of a new roster.
    std::shared_ptr<const DutySource> duties = nullptr; ///< Only rosters of duties need it.
    std::vector<rota::Rota> rotas = {};
};

/// By the list's days off for the crew, which are newer than a roster's own.
inline bool isOffAt(const Operation& operation, const roster::Crew& known, const Zone& zone, Interval time) {
    const auto listed =
        std::ranges::find_if(operation.crews, [&](const roster::Crew& each) { return each.isSameAs(known); });
    return std::ranges::any_of((listed == operation.crews.end() ? known : *listed).timesOff(zone),
                               [&](Interval off) { return off.overlap(time) > Minutes(0); });
}

} // namespace homeward
