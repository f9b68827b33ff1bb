#include "assignment/sparse_matching.h"
#include "pairing/line_runs.h"
#include "pairing/mending.h"

namespace homeward {
namespace {

using assignment::SparseMatrix;

DatedLine withoutOverrules(DatedLine line) {
    line.request.overrules = {};
    return line;
}

/// A ban still holds for a new pair.
DatedLine withOnlyBans(DatedLine line) {
    line.request.overrules = {{}, {}, line.request.overrules.bans};
    return line;
}

class LineMender : public Mender {
public:
    LineMender(DatedLine line, DateRange dates)
        : line_(withoutOverrules(line)), banned_(withOnlyBans(std::move(line))), all_(line_, dates),
          allowed_(banned_, dates) {
        for (const Terminal from : terminals) {
            for (const Run& run : all_.from(from)) {
                runs_[keyOf(run, line_.network)] = &run;
            }
        }
    }

    const std::map<RunKey, const Run*>& runs() const override { return runs_; }
    bool gainsByOpening() const override { return true; }

    std::optional<DatedRoundTrip> renewed(const DatedRoundTrip& roundTrip) const override {
        Pair pair;
        std::optional<Terminal> passenger;
        for (const DatedLeg& leg : roundTrip.legs) {
            const auto run = runs_.find(keyOf(leg, line_.network));
            if (run == runs_.end() || run->second->trip->from != leg.from) {
                return std::nullopt;
            }
            pair[terminalOf(leg.from)] = indexOf(*run->second);
            passenger = leg.kind == DatedLeg::Kind::Ride ? terminalOf(leg.from) : passenger;
        }
        const auto connection = all_.connect(terminalOf(roundTrip.depot), pair, passenger);
        return connection ? std::optional(all_.roundTripOf(*connection)) : std::nullopt;
    }

    std::optional<DatedRoundTrip> finished(const DatedRoundTrip& begun, std::span<const Run* const> /*left*/,
                                           Moment now) const override {
        const DatedLeg& out = begun.legs.front();
        if (out.kind == DatedLeg::Kind::Drive) {
            return std::nullopt;
        }
        const Terminal home = terminalOf(out.from);
        const int ridden = indexOf(*runs_.at(keyOf(out, line_.network)));
        const auto [first, end] = all_.departingIn(other(home), {now, now + oneWeek});
        for (int bus = first; bus < end; ++bus) {
            if (const auto ride = all_.connect(home, pairOf(home, ridden, bus), other(home))) {
                DatedRoundTrip roundTrip = all_.roundTripOf(*ride);
                roundTrip.legs.front() = out;
                return roundTrip;
            }
        }
        return std::nullopt;
    }

    std::vector<DatedRoundTrip> join(const LooseRuns& loose, const Watch& watch) const override {
        std::vector<DatedRoundTrip> joined;
        Settled paired;
        const assignment::Matching matching = assignment::matchMostAtLeastSum(matrixOf(loose, watch), watch);
        for (int row = 0; row < matching.rows(); ++row) {
            if (matching.columnOf(row) != assignment::unmatched) {
                joined.push_back(
                    allowed_.roundTripOf(allowed_.connect({row, matching.columnOf(row)}).value()));
                paired.add(joined.back(), line_.network);
            }
        }
        for (const auto& [key, depot] : loose.runs) {
            watch.check();
            if (!paired.runs.contains(key)) {
                joined.push_back(withRide(*runs_.at(key), depot, loose));
            }
        }
        return joined;
    }

private:
    int indexOf(const Run& run) const {
        return static_cast<int>(&run - all_.from(terminalOf(run.trip->from)).data());
    }
    RunKey keyAt(Terminal from, int index) const { return keyOf(all_.from(from)[index], line_.network); }

    bool leavesInTime(const Connection& connection, const LooseRuns& loose) const {
        const auto departs = [&](Terminal from) { return all_.from(from)[connection.pair[from]].departs; };
        return departs(connection.depot) >= loose.leaving.begins &&
               departs(connection.depot) < loose.leaving.ends &&
               (!connection.passenger || departs(*connection.passenger) >= loose.now);
    }

    /// Nothing if the two may not be paired.
    std::optional<assignment::Cost> costOf(Pair pair, const LooseRuns& loose) const {
        constexpr assignment::Cost newPartner = 100'000;
        const ByTerminal<RunKey> keys{keyAt(Terminal::A, pair.a), keyAt(Terminal::B, pair.b)};
        const auto connection = allowed_.connect(pair);
        const auto fits = [&](Terminal from) {
            const auto run = loose.runs.find(keys[from]);
            return run == loose.runs.end()
                       ? loose.spare.contains(keys[from]) && from != connection->depot
                       : run->second.value_or(depotAt(connection->depot)) == depotAt(connection->depot);
        };
        if (!connection || connection->away > loose.longest || !leavesInTime(*connection, loose) ||
            !std::ranges::all_of(terminals, fits)) {
            return std::nullopt;
        }
        const auto partner = loose.partners.find(keys.a);
        return static_cast<assignment::Cost>(connection->away.count()) +
               (partner != loose.partners.end() && partner->second == keys.b ? 0 : newPartner);
    }

    SparseMatrix matrixOf(const LooseRuns& loose, const Watch& watch) const {
        SparseMatrix matrix(all_.count(Terminal::B));
        for (int row = 0; const Run& run : all_.from(Terminal::A)) {
            watch.check();
            const RunKey key = keyAt(Terminal::A, row);
            const auto [first, end] = loose.runs.contains(key) || loose.spare.contains(key)
                                          ? all_.departingIn(Terminal::B, {run.departs - loose.longest,
                                                                           run.departs + loose.longest})
                                          : std::pair(0, 0);
            std::vector<SparseMatrix::Cell> cells;
            for (int column = first; column < end; ++column) {
                if (const auto cost = costOf({row, column}, loose)) {
                    cells.push_back({column, *cost});
                }
            }
            matrix.addRow(cells);
            ++row;
        }
        return matrix;
    }

    DatedRoundTrip withRide(const Run& run, std::optional<DepotId> depot, const LooseRuns& loose) const {
        const Terminal from = terminalOf(run.trip->from);
        const auto rank = [&](const Connection& each) {
            return std::pair(depot.value_or(depotAt(each.depot)) != depotAt(each.depot), each.away);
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
        return best ? allowed_.roundTripOf(*best) : DatedRoundTrip{depotAt(from), {run.leg()}, true};
    }

    DatedLine line_;
    DatedLine banned_;
    LineRuns all_;
    LineRuns allowed_; ///< The same runs in the same order.
    std::map<RunKey, const Run*> runs_;
};

} // namespace

std::unique_ptr<Mender> menderOf(DatedLine line, DateRange dates) {
    return std::make_unique<LineMender>(std::move(line), dates);
}

} // namespace homeward
