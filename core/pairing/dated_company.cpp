#include "pairing/dated_company.h"

namespace homeward {

std::optional<Base> baseOf(ByTerminal<PlaceId> ends, const DatedCompany& company) {
    if (!company.hasTransfers) {
        return Base{{depotAt(Terminal::A), depotAt(Terminal::B)}};
    }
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

std::optional<Base> baseForPairing(const CompanyLine& line, const DatedCompany& company) {
    return line.runsBothWays() ? baseOf(line.ends, company) : std::nullopt;
}

DatedLine lineOf(const CompanyLine& line, const Base& base, const DatedCompany& company) {
    DatedLine alone{networkOfLine({company.network.zones[line.ends.a], company.network.zones[line.ends.b]}),
                    line.trips,
                    company.holidays,
                    {{.bAhead = line.bAhead}, company.rules, company.objective, line.overrules, line.pairs},
                    base.approach};
    if (company.hasTransfers) {
        alone.request.rules.depot.reset();
    }
    for (const Terminal from : terminals) {
        if (!base.depots[other(from)]) {
            alone.request.rules.depot = from;
        }
        for (ScheduledTrip& trip : alone.trips[from]) {
            trip.from = placeAt(from);
            trip.to = placeAt(other(from));
        }
    }
    return alone;
}

std::vector<Run> runsOf(const DatedCompany& company, DateRange dates) {
    std::vector<Run> all;
    for (const CompanyLine& line : company.lines) {
        for (const Terminal from : terminals) {
            std::ranges::copy(runsOf(line.trips[from], company.holidays, company.network, dates),
                              std::back_inserter(all));
        }
    }
    std::ranges::stable_sort(all, {}, &Run::departs);
    return all;
}

void putInCompany(DatedRoundTrip& roundTrip, const CompanyLine& line, const Base& base,
                  const Network& network) {
    std::vector<DatedLeg>& legs = roundTrip.legs;
    roundTrip.depot = base.depots[terminalOf(roundTrip.depot)].value();
    for (DatedLeg& leg : legs) {
        leg.from = line.ends[terminalOf(leg.from)];
        leg.to = line.ends[terminalOf(leg.to)];
    }
    if (base.approach > Minutes(0)) {
        const PlaceId home = network.depots[roundTrip.depot];
        const PlaceId end = legs.front().from;
        const Interval trips{roundTrip.departs(), roundTrip.arrives()};
        legs.insert(
            legs.begin(),
            {DatedLeg::Kind::Transfer, {}, {}, home, end, trips.begins - base.approach, trips.begins});
        legs.push_back({DatedLeg::Kind::Transfer, {}, {}, end, home, trips.ends, trips.ends + base.approach});
    }
}

std::vector<ScheduledTrip> tripsOf(const DatedCompany& company) {
    std::vector<ScheduledTrip> all;
    for (const CompanyLine& line : company.lines) {
        for (const Terminal from : terminals) {
            all.insert(all.end(), line.trips[from].begin(), line.trips[from].end());
        }
    }
    return all;
}

} // namespace homeward
