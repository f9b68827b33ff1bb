#include "rota/make_rotas.h"

#include "network/in_parallel.h"
#include "rota/figures.h"
#include "rota/search/frames.h"
#include "rota/search/levelling.h"
#include "rota/search/swaps.h"

#include <functional>

namespace homeward::rota {
namespace {

class RotaSearch {
public:
    RotaSearch(const Week& week, const std::vector<Draft>& drafts, double effort, const Watch& watch)
        : week_(week), drafts_(drafts), effort_(effort), watch_(watch), test_(week),
          given_(framesOf(week, test_, drafts)), bare_(given_) {
        for (Frame& frame : bare_) {
            for (Frame::Line& line : frame.rows) {
                line.cells = line.isLocked ? line.cells : emptyCells;
            }
        }
        chooseDuties();
    }

    std::vector<Rota> make() const {
        const Layout fewest = withFewestRows();
        watch_.report(1, 2);
        const Chill chill{movesFor(fewest.size(), 15'000, 2.2e6 + 15e3 * fewest.size()), 450, 8, 6,
                          fewest.score().fault};
        const auto polished = inParallel(
            2, [&](std::size_t seed) { return std::optional(swapDays(fewest, chill, seed, watch_)); });
        Layout best = *polished[polished[1]->score() < polished[0]->score() ? 1 : 0];
        level(best, watch_);
        return rotasOf(week_, drafts_, std::move(best));
    }

    std::vector<Rota> mend() const {
        std::vector<Frame> frames = given_;
        for (Frame& frame : frames) {
            for (Frame::Line& line : frame.rows) {
                line.anchor = line.cells;
                std::ranges::replace_if(
                    line.cells,
                    [&](int duty) { return !line.isLocked && duty != noDuty && !frame.allows[duty]; },
                    noDuty);
            }
        }
        const auto size = static_cast<int>(frames.front().rows.size());
        for (int rows = std::max(size, leastOfFirst());; rows += 1 + (rows - size) / 3) {
            frames.front().rows.resize(rows);
            Attempt attempt = tryWith(frames, std::numeric_limits<int>::max(), 0);
            if (attempt.works || rows >= mostRows()) {
                dropFaults(*attempt.layout, attempt.enough);
                return rotasOf(week_, drafts_,
                               swapDays(*attempt.layout,
                                        {movesFor(rows, 1'500, 3e6), 150, 20, 30, attempt.enough}, 0,
                                        watch_));
            }
        }
    }

private:
    struct Attempt {
        std::optional<Layout> layout;
        long long enough = 0; ///< The fault that the locked rows have by themselves.
        bool works = false;
    };

    long long movesFor(int rows, double perCell, double most) const {
        // A small rota is quick, and every row of it counts.
        const double cells = daysInWeek * std::max<double>(rows, std::min(40, 4 * rows));
        return static_cast<long long>(effort_ * std::min(most, perCell * cells));
    }

    int framesThatAllow(int duty) const {
        return static_cast<int>(
            std::ranges::count_if(bare_, [&](const Frame& frame) { return frame.allows[duty]; }));
    }

    /// More rows help only the duties that the first rota allows. Of the others it keeps what the other rotas
    /// can hold.
    void chooseDuties() {
        std::vector<Frame> others = bare_;
        others.front().rows.clear();
        const Layout locked(test_, bare_);
        Layout layout(test_, others);
        const long long enough = layout.score().fault;
        cutting::Random random(0);
        for (int duty = 0; duty < week_.count(); ++duty) {
            if (locked.rowOf(duty) < 0 && !bare_.front().allows[duty]) {
                place(layout, duty, layout.size(), random);
            }
        }
        layout = swapDays(layout, trialChill(layout.size(), enough), 0, watch_);
        dropFaults(layout, enough);
        for (int duty = 0; duty < week_.count(); ++duty) {
            if (locked.rowOf(duty) < 0 && (bare_.front().allows[duty] || layout.rowOf(duty) >= 0)) {
                open_.push_back(duty);
            }
        }
        std::ranges::stable_sort(open_, {}, [&](int duty) {
            return std::pair(bare_.front().allows[duty], framesThatAllow(duty));
        });
    }

    Chill trialChill(int rows, long long enough) const {
        return {movesFor(rows, 4'000, 6e6), 700, 150, 15, enough, true};
    }

    int leastOfFirst() const {
        const auto& first = bare_.front().rows;
        const int locked = static_cast<int>(std::ranges::count(first, true, &Frame::Line::isLocked));
        if (std::ssize(open_) < week_.count() && locked == 0) {
            return std::max(0, leastRows(week_.only(open_), drafts_.front().rota.kind) - rowsOfOthers());
        }
        return std::max(locked, leastRows(week_, drafts_.front().rota.kind) - rowsOfOthers());
    }

    int rowsOfOthers() const {
        int rows = 0;
        std::for_each(bare_.begin() + 1, bare_.end(),
                      [&](const Frame& frame) { rows += static_cast<int>(frame.rows.size()); });
        return rows;
    }

    int mostRows() const { return static_cast<int>(bare_.front().rows.size()) + 4 * week_.count() + 8; }

    /// Its locked rows keep their places as far as they can.
    std::vector<Frame> bareWith(int rows) const {
        std::vector<Frame> frames = bare_;
        std::vector<Frame::Line>& first = frames.front().rows;
        while (std::ssize(first) > rows) {
            first.erase(std::prev(
                std::find_if_not(first.rbegin(), first.rend(), std::mem_fn(&Frame::Line::isLocked)).base()));
        }
        first.resize(rows);
        return frames;
    }

    Attempt tryWith(std::vector<Frame> frames, int cellsTried, std::uint64_t seed) const {
        shareOutWork(week_, drafts_, frames);
        const long long enough =
            Layout(test_, bareWith(static_cast<int>(frames.front().rows.size()))).score().fault;
        Layout layout(test_, std::move(frames));
        cutting::Random random(seed);
        bool holdsAll = true;
        for (const int duty : open_) {
            holdsAll = (layout.rowOf(duty) >= 0 || place(layout, duty, cellsTried, random)) && holdsAll;
        }
        if (holdsAll) {
            layout = swapDays(layout, trialChill(layout.size(), enough), seed, watch_);
        }
        const bool works = holdsAll && layout.score().fault <= enough;
        return {std::move(layout), enough, works};
    }

    /// It tries two sizes at a time: in growing steps until one works, and then between that and the last
    /// that did not.
    Layout withFewestRows() const {
        constexpr int cellsTried = 12;
        int tooFew = leastOfFirst() - 1;
        std::optional<std::pair<int, Layout>> best;
        const auto trySizes = [&](std::array<int, 2> sizes) {
            const std::vector<Attempt> attempts = inParallel(sizes.size(), [&](std::size_t which) {
                return tryWith(bareWith(sizes[which]), cellsTried,
                               2 * static_cast<std::uint64_t>(sizes[which]) + which);
            });
            const auto first = std::ranges::find_if(attempts, &Attempt::works);
            if (first != attempts.end()) {
                best.emplace(sizes[first - attempts.begin()], *first->layout);
            } else if (!best && sizes.back() >= mostRows()) {
                best.emplace(sizes.back(), *attempts.back().layout);
                dropFaults(best->second, attempts.back().enough);
            }
            for (const int size : sizes) {
                tooFew =
                    !best || size < best->first || first == attempts.end() ? std::max(tooFew, size) : tooFew;
            }
        };
        for (int step = 1; !best; step = std::max(step + 1, std::min(2 * step, tooFew / 10))) {
            trySizes({tooFew + step, tooFew + 2 * step});
        }
        while (best->first - tooFew > 1) {
            const int gap = best->first - tooFew;
            trySizes({tooFew + std::max(1, gap / 3), tooFew + std::max(1, 2 * gap / 3)});
        }
        return best->second;
    }

    const Week& week_;
    const std::vector<Draft>& drafts_;
    double effort_;
    const Watch& watch_;
    RowTest test_;
    std::vector<Frame> given_;
    std::vector<Frame> bare_; ///< With only their locked rows filled.
    std::vector<int> open_;   ///< The duties to place, those with the least choice first.
};

} // namespace

std::vector<Rota> makeRotas(const Week& week, const std::vector<Draft>& drafts, double effort,
                            const Watch& watch) {
    return RotaSearch(week, drafts, effort, watch).make();
}

std::vector<Rota> mendRotas(const Week& week, const std::vector<Draft>& drafts, const Watch& watch) {
    return RotaSearch(week, drafts, 0.5, watch).mend();
}

} // namespace homeward::rota
