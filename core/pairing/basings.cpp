#include "pairing/basings.h"

#include "network/in_parallel.h"
#include "pairing/depot_splits.h"

namespace homeward {
namespace {

struct SplitLine {
    ByTerminal<DepotId> depots;
    std::vector<DepotSplit> splits; ///< By rising longest. None if only one end is a depot.
    ByTerminal<Minutes> away;       ///< In a week of the paper's plan.
};

SplitLine splitLineOf(const DatedCompany& company, const CompanyLine& whole, Date date, const Watch& watch) {
    const auto base = baseForPairing(whole, company);
    if (!base) {
        return {};
    }
    const DatedLine dated = lineOf(whole, *base, company);
    Request request = dated.request;
    request.line = usualWeekOf(dated, date);
    if (!isPlannable(request.line)) {
        return {};
    }
    SplitLine line{{base->depots.a.value_or(DepotId()), base->depots.b.value_or(DepotId())}, {}, {}};
    const Solution paper = solve(request, watch);
    for (const RoundTrip& trip : paper.plan ? paper.plan->roundTrips : std::vector<RoundTrip>()) {
        line.away[trip.depot] += trip.away * (oneWeek / paper.departures().period());
    }
    if (paper.plan && base->depots.a && base->depots.b && !request.rules.depot) {
        line.splits = depotSplits(request, watch);
    }
    return line;
}

/// Which split each line takes. A line that is absent keeps the paper's plan.
using Picks = std::map<std::ptrdiff_t, std::size_t>;

/// Least where the work is shared as the staff is.
double strainOf(const std::vector<SplitLine>& lines, const Picks& picks,
                const std::map<DepotId, double>& staff) {
    std::map<DepotId, double> work;
    for (std::ptrdiff_t index = 0; const SplitLine& line : lines) {
        const auto pick = picks.find(index++);
        for (const Terminal end : terminals) {
            work[line.depots[end]] += static_cast<double>(
                (pick == picks.end() ? line.away : line.splits[pick->second].away)[end].count());
        }
    }
    double strain = 0;
    for (const auto& [depot, minutes] : work) {
        constexpr double nobody = 0.01;
        strain += minutes * minutes / std::max(nobody, staff.contains(depot) ? staff.at(depot) : 0);
    }
    return strain;
}

/// Line after line takes the split within the cap that suits the staff best, until none changes.
Picks picksFor(const std::vector<SplitLine>& lines, Minutes cap, const std::map<DepotId, double>& staff) {
    Picks picks;
    double least = strainOf(lines, picks, staff);
    for (bool hasGained = true; std::exchange(hasGained, false);) {
        for (std::ptrdiff_t line = 0; line < std::ssize(lines); ++line) {
            const std::vector<DepotSplit>& splits = lines[line].splits;
            for (std::size_t split = 0; split < splits.size() && splits[split].figures.longest <= cap;
                 ++split) {
                Picks tried = picks;
                tried[line] = split;
                if (const double strain = strainOf(lines, tried, staff); strain < least) {
                    least = strain;
                    picks = std::move(tried);
                    hasGained = true;
                }
            }
        }
    }
    return picks;
}

/// Evenly through the list, with its first.
template <typename T>
std::vector<T> thinned(const std::vector<T>& all, std::size_t most) {
    std::vector<T> some;
    for (std::size_t index = 0; index < std::min(most, all.size()); ++index) {
        some.push_back(all[index * all.size() / std::min(most, all.size())]);
    }
    return some;
}

/// One line at a time. The shortest for each number of round trips from A comes before any second.
std::vector<Picks> singlePicks(const std::vector<SplitLine>& lines, std::size_t most) {
    std::map<int, std::vector<Picks>> byTurn;
    for (std::ptrdiff_t index = 0; const SplitLine& line : lines) {
        std::map<int, int> turns;
        for (std::size_t split = 0; split < line.splits.size(); ++split) {
            byTurn[turns[line.splits[split].fromA]++].push_back({{index, split}});
        }
        ++index;
    }
    std::vector<Picks> picks;
    for (const auto& [turn, all] : byTurn) {
        std::ranges::copy(thinned(all, most - picks.size()), std::back_inserter(picks));
    }
    return picks;
}

} // namespace

DatedCompany withBasing(DatedCompany company, const Basing& basing) {
    for (const auto& [line, pins] : basing) {
        company.lines[line].overrules.depotPins = pins;
    }
    return company;
}

std::vector<Basing> otherBasings(const DatedCompany& company, Date date,
                                 const std::map<DepotId, double>& staff, std::size_t most,
                                 const Watch& watch) {

    const std::vector<SplitLine> lines = inParallel(company.lines.size(), [&](std::size_t index) {
        return splitLineOf(company, company.lines[index], date, watch);
    });
    std::set<Picks> all;
    if (!staff.empty() &&
        std::ranges::count_if(lines, [](const SplitLine& line) { return !line.splits.empty(); }) > 1) {
        std::set<Minutes> caps;
        for (const SplitLine& line : lines) {
            std::ranges::for_each(line.splits,
                                  [&](const DepotSplit& each) { caps.insert(each.figures.longest); });
        }
        for (const Minutes cap : thinned(std::vector(caps.begin(), caps.end()), most - most / 4)) {
            watch.check();
            all.insert(picksFor(lines, cap, staff));
        }
    }
    std::ranges::copy(singlePicks(lines, most - all.size()), std::inserter(all, all.end()));
    std::multimap<std::pair<Minutes, Minutes>, Basing> ranked;
    for (const Picks& picks : all) {
        Basing basing;
        Figures figures;
        for (const auto& [line, pick] : picks) {
            const DepotSplit& split = lines[line].splits[pick];
            basing[line] = split.pins;
            figures = {std::max(figures.longest, split.figures.longest), figures.total + split.figures.total};
        }
        ranked.emplace(figures.rank(Objective::Longest), std::move(basing));
    }
    std::vector<Basing> basings;
    for (auto& [rank, basing] : ranked) {
        basings.push_back(std::move(basing));
    }
    return basings;
}

} // namespace homeward
