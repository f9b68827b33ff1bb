#include "pairing/chain_search.h"
#include "pairing/mending.h"

namespace homeward {
namespace {

using Kind = DatedLeg::Kind;

class CompanyMender : public Mender {
public:
    CompanyMender(DatedCompany company, DateRange dates, Date earliest, bool hasNewRules)
        : company_(std::move(company)), all_(runsOf(company_, dates)), itineraries_(company_, all_, earliest),
          earliest_(earliest), hasNewRules_(hasNewRules) {
        for (const Run& run : all_) {
            runs_[keyOf(run, company_.network)] = &run;
        }
    }

    const std::map<RunKey, const Run*>& runs() const override { return runs_; }

    /// A transfer takes a crew anywhere.
    bool gainsByOpening() const override { return false; }

    std::optional<DatedRoundTrip> renewed(const DatedRoundTrip& roundTrip) const override {
        if (company_.network.closed.contains(roundTrip.depot)) {
            return std::nullopt;
        }
        std::vector<const Run*> driven;
        bool isAsItWas = itineraries_.hasCurrentTransfers(roundTrip);
        for (DatedLeg leg : roundTrip.legs) {
            const auto run = runs_.find(keyOf(leg, company_.network));
            if (leg.kind == Kind::Drive && run == runs_.end()) {
                return std::nullopt;
            }
            if (leg.kind == Kind::Drive) {
                driven.push_back(run->second);
            }
            leg.followsRest = false;
            isAsItWas = isAsItWas && (leg.kind == Kind::Transfer ||
                                      (run != runs_.end() && run->second->leg(leg.kind) == leg));
        }
        if (isAsItWas && (!hasNewRules_ || itineraries_.isLawful(roundTrip))) {
            return roundTrip;
        }
        return itineraries_.of(roundTrip.depot, driven, company_.rules.maxAway);
    }

    std::optional<DatedRoundTrip> finished(const DatedRoundTrip& begun, std::span<const Run* const> left,
                                           Moment now) const override {
        const Itineraries fromNow(company_, all_, earliest_, now);
        // A round trip is known by its first run, so one that misses that drives no other.
        for (; !left.empty(); left = left.subspan(begun.drives() ? 1 : left.size())) {
            if (auto lawful = left.front()->departs >= std::max(now, begun.arrives())
                                  ? fromNow.onFrom(begun, left, company_.rules.maxAway)
                                  : std::nullopt) {
                return lawful;
            }
        }
        const auto lawful = fromNow.onFrom(begun, {}, company_.rules.maxAway);
        return lawful ? lawful : fromNow.straightHome(begun);
    }

    std::vector<DatedRoundTrip> join(const LooseRuns& loose, const Watch& watch) const override {
        std::vector<DatedRoundTrip> joined;
        const Itineraries fromNow(company_, all_, earliest_, loose.now);
        auto left = loose.runs;
        const auto keep = [&](std::optional<DepotId> only, const auto& isWanted) {
            for (DatedRoundTrip& each : joinAt(only, fromNow, left, loose.longest, watch)) {
                Settled own;
                own.add(each, company_.network);
                if (std::ranges::all_of(own.runs, [&](RunKey run) { return isWanted(each, left.at(run)); })) {
                    std::ranges::for_each(own.runs, [&](RunKey run) { left.erase(run); });
                    joined.push_back(std::move(each));
                }
            }
        };
        const auto staysHome = [](const DatedRoundTrip& each, std::optional<DepotId> home) {
            return !each.isStranded && home.value_or(each.depot) == each.depot;
        };
        keep(std::nullopt, staysHome);
        for (const DepotId depot : company_.network.openDepots()) {
            keep(depot, staysHome);
        }
        keep(std::nullopt, [](const DatedRoundTrip&, std::optional<DepotId>) { return true; });
        return joined;
    }

private:
    /// With a depot, it takes only the runs that belong there.
    std::vector<DatedRoundTrip> joinAt(std::optional<DepotId> only, const Itineraries& itineraries,
                                       const decltype(LooseRuns::runs)& loose, Minutes longest,
                                       const Watch& watch) const {
        std::vector<const Run*> runs;
        for (const auto& [key, depot] : loose) {
            if (!only || depot == only) {
                runs.push_back(runs_.at(key));
            }
        }
        std::ranges::sort(runs);
        if (!only || runs.empty()) {
            return joinRuns(company_, itineraries, runs, longest, watch);
        }
        DatedCompany narrowed = company_;
        for (const DepotId depot : narrowed.network.depots.ids()) {
            if (depot != only) {
                narrowed.network.closed.insert(depot);
            }
        }
        return joinRuns(narrowed, itineraries, runs, longest, watch);
    }

    DatedCompany company_;
    std::vector<Run> all_;
    Itineraries itineraries_;
    Date earliest_;
    bool hasNewRules_;
    std::map<RunKey, const Run*> runs_;
};

} // namespace

std::unique_ptr<Mender> menderOf(DatedCompany company, DateRange dates, Date earliest, bool hasNewRules) {
    return std::make_unique<CompanyMender>(std::move(company), dates, earliest, hasNewRules);
}

} // namespace homeward
