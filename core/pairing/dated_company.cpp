#include "pairing/dated_company.h"

namespace homeward {

std::optional<Base> baseOf(ByTerminal<PlaceId> ends, const DatedCompany& company) {
    const ById<DepotId, PlaceId>& depots = company.network.depots;
    const ByTerminal<std::optional<DepotId>> nearest{company.travel.nearestDepot(ends.a, company.network),
                                                     company.travel.nearestDepot(ends.b, company.network)};
    if (!nearest.a || !nearest.b) {
        return std::nullopt;
    }
    Base base;
    ByTerminal<Minutes> approaches;
    for (const Terminal end : terminals) {
        approaches[end] = company.travel.between(depots[*nearest[end]], ends[end]).value();
        if (depots[*nearest[end]] == ends[end]) {
            base.depots[end] = nearest[end];
        }
    }
    if (!base.depots.a && !base.depots.b) {
        const Terminal end = approaches.b < approaches.a ? Terminal::B : Terminal::A;
        base.depots[end] = nearest[end];
        base.approach = approaches[end];
    }
    return base;
}

DatedLine lineOf(const DatedRoute& route, const Base& base, const DatedCompany& company) {
    DatedLine line{networkOfLine({company.network.zones[route.ends.a], company.network.zones[route.ends.b]}),
                   route.trips,
                   company.holidays,
                   {{}, company.rules, company.objective, route.overrules, route.pairs},
                   base.approach};
    line.request.rules.depot.reset();
    for (const Terminal from : terminals) {
        if (!base.depots[other(from)]) {
            line.request.rules.depot = from;
        }
        for (ScheduledTrip& trip : line.trips[from]) {
            trip.from = placeAt(from);
            trip.to = placeAt(other(from));
        }
    }
    return line;
}

std::vector<Run> runsOf(const DatedCompany& company, DateRange dates) {
    std::vector<Run> all;
    for (const DatedRoute& route : company.routes) {
        for (const Terminal from : terminals) {
            std::ranges::copy(runsOf(route.trips[from], company.holidays, company.network, dates),
                              std::back_inserter(all));
        }
    }
    std::ranges::stable_sort(all, {}, &Run::departs);
    return all;
}

} // namespace homeward
