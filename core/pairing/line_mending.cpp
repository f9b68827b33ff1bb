#include "pairing/line_mending.h"

#include "assignment/sparse_matching.h"

namespace homeward {
namespace {

DatedLine withOverrules(DatedLine line, Overrules overrules) {
    line.request.overrules = std::move(overrules);
    return line;
}

} // namespace

LineMending::LineMending(const CompanyLine& line, const Base& base, const DatedCompany& company,
                         DateRange dates)
    : whole_(line), base_(base), network_(company.network),
      free_(withOverrules(lineOf(line, base, company), {})),
      banned_(withOverrules(free_, {{}, {}, line.overrules.bans})), all_(free_, dates),
      allowed_(banned_, dates) {}

DatedRoundTrip LineMending::roundTripOf(const Connection& connection) const {
    DatedRoundTrip roundTrip = all_.roundTripOf(connection);
    putInCompany(roundTrip, whole_, base_, network_);
    return roundTrip;
}

std::optional<DatedRoundTrip> LineMending::renewed(const DatedRoundTrip& roundTrip, const Run& out,
                                                   const Run& back) const {
    const Terminal home = originOf(out);
    if (originOf(back) == home || base_.depots[home] != roundTrip.depot) {
        return std::nullopt;
    }
    std::optional<Terminal> passenger;
    if (roundTrip.legs.front().kind == DatedLeg::Kind::Ride) {
        passenger = home;
    } else if (roundTrip.legs.back().kind == DatedLeg::Kind::Ride) {
        passenger = other(home);
    }
    const auto connection = all_.connect(home, pairOf(home, indexOf(out), indexOf(back)), passenger);
    return connection ? std::optional(roundTripOf(*connection)) : std::nullopt;
}

bool LineMending::leavesInTime(const Connection& connection, const LooseRuns& loose) const {
    const int out = connection.pair[connection.depot];
    return all_.from(connection.depot)[out].departs >= loose.now &&
           loose.leaving.contains(keyAt(connection.depot, out).second);
}

/// Nothing if the two may not be paired.
std::optional<assignment::Cost> LineMending::costOf(Pair pair, const LooseRuns& loose) const {
    constexpr assignment::Cost newPartner = 100'000;
    const ByTerminal<RunKey> keys{keyAt(Terminal::A, pair.a), keyAt(Terminal::B, pair.b)};
    const auto connection = allowed_.connect(pair);
    const auto fits = [&](Terminal from) {
        const auto run = loose.runs.find(keys[from]);
        if (run == loose.runs.end()) {
            return loose.spare.contains(keys[from]) && from != connection->depot;
        }
        return !run->second || run->second == base_.depots[connection->depot];
    };
    if (!connection || connection->away > loose.longest || !leavesInTime(*connection, loose) ||
        !std::ranges::all_of(terminals, fits)) {
        return std::nullopt;
    }
    const auto partner = loose.partners.find(keys.a);
    const bool isKept = partner != loose.partners.end() && partner->second == keys.b;
    return static_cast<assignment::Cost>(connection->away.count()) + (isKept ? 0 : newPartner);
}

std::vector<DatedRoundTrip> LineMending::pairs(const LooseRuns& loose, const Watch& watch) const {
    assignment::SparseMatrix matrix(all_.count(Terminal::B));
    for (int row = 0; row < all_.count(Terminal::A); ++row) {
        watch.check();
        std::vector<assignment::SparseMatrix::Cell> cells;
        if (const RunKey key = keyAt(Terminal::A, row);
            loose.runs.contains(key) || loose.spare.contains(key)) {
            const Moment departs = all_.from(Terminal::A)[row].departs;
            const auto [first, end] =
                all_.departingIn(Terminal::B, {departs - loose.longest, departs + loose.longest});
            for (int column = first; column < end; ++column) {
                if (const auto cost = costOf({row, column}, loose)) {
                    cells.push_back({column, *cost});
                }
            }
        }
        matrix.addRow(cells);
    }
    std::vector<DatedRoundTrip> made;
    const assignment::Matching matching = assignment::matchMostAtLeastSum(matrix, watch);
    for (int row = 0; row < matching.rows(); ++row) {
        if (matching.columnOf(row) != assignment::unmatched) {
            made.push_back(roundTripOf(allowed_.connect({row, matching.columnOf(row)}).value()));
        }
    }
    return made;
}

DatedRoundTrip LineMending::withRide(const Run& run, std::optional<DepotId> depot,
                                     const LooseRuns& loose) const {
    const Terminal from = originOf(run);
    const auto rank = [&](const Connection& each) {
        return std::pair(depot && depot != base_.depots[each.depot], each.away);
    };
    std::optional<Connection> best;
    const auto [first, end] =
        all_.departingIn(other(from), {run.departs - 2 * oneWeek, run.departs + 2 * oneWeek});
    for (int bus = first; bus < end; ++bus) {
        const auto ride = allowed_.connect(pairOf(from, indexOf(run), bus), other(from));
        if (ride && leavesInTime(*ride, loose) && (!best || rank(*ride) < rank(*best))) {
            best = ride;
        }
    }
    return best ? roundTripOf(*best) : DatedRoundTrip{base_.depots[from].value(), {run.leg()}, true};
}

} // namespace homeward
