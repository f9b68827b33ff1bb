#include "rota/search/swaps.h"

#include "cutting/climate.h"

#include <cmath>

namespace homeward::rota {
namespace {

class Swapper {
public:
    Swapper(Layout& layout, std::uint64_t seed) : layout_(layout), random_(seed) {}

    /// Says whether the layout changed.
    bool tryMove(const cutting::Climate& climate, double priceOfFault) {
        const int one = pickRow();
        const int day = random_.below(daysInWeek);
        const int other = partnerOf(one, day);
        const int length = 1 + random_.smallBelow(daysInWeek);
        if (other < 0 || other == one) {
            return false;
        }
        const double allowance = climate.drawAllowance(random_);
        if (!isWorthATry(one, other, day, length, allowance / priceOfFault) ||
            !exchange(one, other, day, length)) {
            layout_.undo();
            return false;
        }
        const auto isTaken = [&, before = layout_.score()](const Score& score) {
            return static_cast<double>(score.cost - before.cost) +
                       priceOfFault * static_cast<double>(score.fault - before.fault) <=
                   allowance;
        };
        const bool isKept = isTaken(layout_.rescoreRoughly()) && isTaken(layout_.rescoreRests());
        isKept ? layout_.keep() : layout_.undo();
        return isKept;
    }

private:
    /// A faulty one is the likelier.
    int pickRow() {
        int row = random_.below(layout_.size());
        for (int tries = layout_.score().fault > 0 ? random_.below(8) : 0;
             tries > 0 && !layout_.isFaulty(row); --tries) {
            row = random_.below(layout_.size());
        }
        return row;
    }

    /// So many days after a row's Monday, or on the Sunday before it.
    int dutyAt(int row, int day) const {
        const int itsRow = day < 0 ? layout_.previous(row) : day < daysInWeek ? row : layout_.next(row);
        return layout_.cells()[itsRow][(day + daysInWeek) % daysInWeek];
    }

    /// Mostly one that starts at about the same time, on that day or on one beside it.
    int partnerOf(int row, int day) {
        const int duty = dutyAt(row, std::clamp(day - 1 + random_.below(3), 0, daysInWeek - 1));
        if (duty == noDuty || random_.chance(30)) {
            return random_.below(layout_.size());
        }
        const int near =
            duty + (1 + random_.smallBelow(1 + layout_.size() / 4)) * (random_.chance(50) ? 1 : -1);
        return near >= 0 && near < layout_.test().count() ? layout_.rowOf(near) : -1;
    }

    /// Most moves fail at a seam, which is quick to see.
    bool isWorthATry(int one, int other, int day, int length, double bearableFault) const {
        constexpr int hopedFor = 40;
        if (layout_.isFaulty(one) || layout_.isFaulty(other)) {
            return true;
        }
        const RowTest& test = layout_.test();
        int fault = 0;
        for (const int seam : {day, day + length}) {
            fault += test.faultBetween(dutyAt(one, seam - 1), dutyAt(other, seam)) +
                     test.faultBetween(dutyAt(other, seam - 1), dutyAt(one, seam));
        }
        return fault <= bearableFault + hopedFor;
    }

    bool exchange(int one, int other, int day, int length) {
        // One row after the other, which Layout rescores the quickest.
        std::array<std::array<int, 3>, daysInWeek> swaps{};
        std::size_t count = 0;
        for (; length > 0; --length, ++day) {
            if (day == daysInWeek) {
                day = 0;
                one = layout_.next(one);
                other = layout_.next(other);
            }
            const int given = layout_.cells()[one][day];
            const int taken = layout_.cells()[other][day];
            if (given != taken) {
                if (!layout_.mayHold(one, taken) || !layout_.mayHold(other, given)) {
                    return false;
                }
                layout_.set(one, day, taken);
                swaps[count++] = {other, day, given};
            }
        }
        for (const auto& swap : std::span(swaps).first(count)) {
            layout_.set(swap[0], swap[1], swap[2]);
        }
        return count > 0;
    }

    Layout& layout_;
    cutting::Random random_;
};

/// Rounded, since libraries may differ in the last digit of a power.
double partWay(double first, double last, double done) {
    return std::round(1024 * first * std::pow(last / first, done)) / 1024;
}

} // namespace

Layout swapDays(Layout layout, const Chill& chill, std::uint64_t seed, const Watch& watch) {
    constexpr int steps = 500;
    constexpr double priceStep = 1.04;
    constexpr double dearest = 60;
    constexpr double toleratedPerRow = 15;
    double priceOfFault = chill.priceOfFault;
    Swapper swapper(layout, seed);
    cutting::Climate climate(1);
    Score best = layout.score();
    std::vector<Cells> bestCells = layout.cells();
    const auto isDone = [&] {
        return layout.size() < 2 || (chill.stopsOnceBearable && best.fault <= chill.bearable);
    };
    for (int step = 0; step < steps && !isDone(); ++step) {
        watch.check();
        const double done = static_cast<double>(step) / (steps - 1);
        climate.temperature = partWay(chill.hot, chill.cold, done);
        // While it is hot, the search may pass through a few faults.
        const bool isTooFaulty = static_cast<double>(layout.score().fault - chill.bearable) >
                                 toleratedPerRow * layout.size() * std::max(0.0, 1 - 2 * done);
        priceOfFault =
            std::clamp(isTooFaulty ? priceOfFault * priceStep : priceOfFault / priceStep, 0.5, dearest);
        for (long long move = 0; move < chill.moves / steps && !isDone(); ++move) {
            if (swapper.tryMove(climate, priceOfFault) && layout.score() < best) {
                best = layout.score();
                bestCells = layout.cells();
            }
        }
    }
    return {layout.test(), layout.framesWith(bestCells)};
}

bool place(Layout& layout, int duty, int mostTried, cutting::Random& random) {
    const int day = layout.test().dayOf(duty);
    std::optional<std::pair<Score, int>> best;
    const int first = random.below(std::max(1, layout.size()));
    for (int turn = 0; turn < layout.size() && mostTried > 0; ++turn) {
        const int row = (first + turn) % layout.size();
        if (layout.cells()[row][day] == noDuty && layout.mayHold(row, duty)) {
            layout.set(row, day, duty);
            const std::pair tried(layout.rescore(), row);
            best = std::min(tried, best.value_or(tried));
            layout.undo();
            --mostTried;
        }
    }
    if (best) {
        layout.set(best->second, day, duty);
        layout.rescore();
        layout.keep();
    }
    return best.has_value();
}

void dropFaults(Layout& layout, long long enough) {
    while (layout.score().fault > enough) {
        std::optional<std::tuple<Score, int, int>> best;
        for (int row = 0; row < layout.size(); ++row) {
            for (int day = 0; day < daysInWeek && layout.mayHold(row, noDuty); ++day) {
                if (layout.cells()[row][day] != noDuty) {
                    layout.set(row, day, noDuty);
                    const std::tuple tried(layout.rescore(), row, day);
                    best = std::min(tried, best.value_or(tried));
                    layout.undo();
                }
            }
        }
        if (!best) {
            return;
        }
        layout.set(std::get<1>(*best), std::get<2>(*best), noDuty);
        layout.rescore();
        layout.keep();
    }
}

} // namespace homeward::rota
