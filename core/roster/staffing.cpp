#include "roster/staffing.h"

#include <algorithm>

namespace homeward::roster {
namespace {

using Line = Duties::Line;

/// Beside those that clash, so many neighbours may be pushed out to make room for a rest.
constexpr int longestRunEjected = 3;
constexpr int swapsPerEjection = 60;

void insertInOrder(Line& line, int duty) {
    line.insert(std::ranges::upper_bound(line, duty), duty);
}

} // namespace

bool Staffing::hasOpenDuties(const Hand& hand) const {
    return !std::ranges::all_of(hand.line, [&](int duty) { return duties_[duty].isFixed; });
}

std::vector<int> Staffing::strip(Hand& hand) const {
    const auto open =
        std::ranges::stable_partition(hand.line, [&](int duty) { return duties_[duty].isFixed; });
    std::vector<int> taken(open.begin(), open.end());
    hand.line.erase(open.begin(), open.end());
    return taken;
}

bool Staffing::isAbsent(const Hand& hand, int duty) const {
    return std::ranges::any_of(hand.absences, [&](const auto& away) {
        return duties_[duty].starts() < away.second && duties_[duty].ends() > away.first;
    });
}

bool Staffing::tryGive(Hand& hand, int duty) const {
    const auto next = std::ranges::upper_bound(hand.line, duty);
    if (!hand.isOpen || (next != hand.line.end() && duties_.clash(*next, duty)) ||
        (next != hand.line.begin() && duties_.clash(next[-1], duty)) || isAbsent(hand, duty)) {
        return false;
    }
    const auto added = hand.line.insert(next, duty);
    const bool isLawful = duties_.isLawful(hand.line);
    if (!isLawful) {
        hand.line.erase(added);
    }
    return isLawful;
}

void Staffing::giveOrHire(int duty) {
    watch_.check();
    if (std::ranges::none_of(hands_, [&](Hand& hand) { return tryGive(hand, duty); })) {
        hands_.push_back({.isSpare = true, .line = {duty}});
    }
}

void Staffing::seekEjection(Hand& hand, int duty, const std::vector<int>& prices, Ejection& best) const {
    auto& [kept, shorter] = trial_;
    kept.clear();
    long long price = 0;
    for (const int other : hand.line) {
        if (!duties_.clash(other, duty)) {
            kept.push_back(other);
        } else if (price += prices[other]; duties_[other].isFixed || price >= best.price) {
            return;
        }
    }
    insertInOrder(kept, duty);
    if (duties_.isLawful(kept)) {
        best = {price, &hand, kept};
        return;
    }
    for (auto first = kept.begin(); first != kept.end(); ++first) {
        long long runPrice = price;
        const bool isNear =
            std::chrono::abs(duties_[*first].starts() - duties_[duty].starts()) < oneWeek + oneDay;
        for (auto last = first; isNear && last != kept.end() && last - first < longestRunEjected; ++last) {
            if (runPrice += prices[*last];
                *last == duty || duties_[*last].isFixed || runPrice >= best.price) {
                break;
            }
            shorter.assign(kept.begin(), first);
            shorter.insert(shorter.end(), last + 1, kept.end());
            if (duties_.isLawful(shorter)) {
                best = {runPrice, &hand, shorter};
            }
        }
    }
}

template <typename IsWanted>
bool Staffing::trySwap(Hand& x, Hand& y, Moment from, Moment to, IsWanted isWanted) {
    const auto startOf = [&](int duty) { return duties_[duty].starts(); };
    const auto stretchOf = [&](const Line& line) {
        return std::pair(std::ranges::lower_bound(line, from, {}, startOf),
                         std::ranges::lower_bound(line, to, {}, startOf));
    };
    using Stretch = std::pair<Line::const_iterator, Line::const_iterator>;
    const auto clashes = [&](const Hand& taker, Stretch cut, Stretch taken) {
        return taken.first != taken.second &&
               ((cut.first != taker.line.begin() && duties_.clash(cut.first[-1], *taken.first)) ||
                (cut.second != taker.line.end() && duties_.clash(*cut.second, taken.second[-1])));
    };
    const auto splice = [&](const Hand& taker, Stretch cut, Stretch taken, Line& result) {
        const auto [cutFirst, cutEnd] = cut;
        const auto [first, end] = taken;
        result.assign(taker.line.begin(), cutFirst);
        result.insert(result.end(), first, end);
        result.insert(result.end(), cutEnd, taker.line.end());
        return std::none_of(first, end,
                            [&](int duty) { return duties_[duty].isFixed || isAbsent(taker, duty); });
    };
    if (&x == &y || !x.isOpen || !y.isOpen) {
        return false;
    }
    const Stretch ofX = stretchOf(x.line);
    const Stretch ofY = stretchOf(y.line);
    // Most swaps fail at a seam, which is quicker to see than to test both lines.
    if (clashes(x, ofX, ofY) || clashes(y, ofY, ofX)) {
        duties_.countStep();
        return false;
    }
    auto& [forX, forY] = trial_;
    if (!splice(x, ofX, ofY, forX) || !splice(y, ofY, ofX, forY) || forX == x.line ||
        !isWanted(x, forX, y, forY) || !duties_.isLawful(forX) || !duties_.isLawful(forY)) {
        return false;
    }
    x.line.swap(forX);
    y.line.swap(forY);
    return true;
}

template <typename IsWanted>
bool Staffing::tryRandomSwap(Minutes longest, IsWanted isWanted) {
    Hand& x = hands_[below(hands_.size())];
    Hand& y = hands_[below(hands_.size())];
    if (x.line.empty()) {
        return false;
    }
    const Moment from = duties_[x.line[below(x.line.size())]].starts() - Minutes(below(oneDay.count() / 2));
    // Mostly short stretches, and now and then all that follows.
    const Minutes length =
        below(8) == 0 ? 1000 * oneWeek : Minutes(below(below(longest.count()) + oneDay.count()));
    return trySwap(x, y, from, from + length, isWanted);
}

std::vector<int> Staffing::absorb(std::vector<int> pool, long long steps, bool mayShuffle) {
    std::vector<int> prices(duties_.count(), 1);
    std::vector<Hand> bestHands = hands_;
    std::vector<int> bestPool = pool;
    // Each round also counts, so that the search ends even where it has no line to test.
    for (long long round = 0, first = duties_.steps();
         !pool.empty() && !hands_.empty() && duties_.steps() - first + round < steps; round += 20) {
        watch_.check();
        const int duty = pool.back();
        pool.pop_back();
        const int offset = below(hands_.size());
        const auto handAt = [&](std::size_t turn) -> Hand& {
            return hands_[(offset + turn) % hands_.size()];
        };
        bool isPlaced = false;
        for (std::size_t turn = 0; turn < hands_.size() && !isPlaced; ++turn) {
            isPlaced = tryGive(handAt(turn), duty);
        }
        if (isPlaced) {
            if (pool.size() < bestPool.size()) {
                bestHands = hands_;
                bestPool = pool;
            }
            continue;
        }
        ++prices[duty];
        Ejection best;
        for (std::size_t turn = 0; turn < hands_.size(); ++turn) {
            if (handAt(turn).isOpen && !isAbsent(handAt(turn), duty)) {
                seekEjection(handAt(turn), duty, prices, best);
            }
        }
        if (best.hand == nullptr) {
            pool.insert(pool.begin(), duty);
        } else {
            std::ranges::set_difference(best.hand->line, best.line,
                                        std::inserter(pool, pool.begin() + below(pool.size() + 1)));
            best.hand->line = std::move(best.line);
        }
        for (int swap = 0; mayShuffle && swap < swapsPerEjection; ++swap) {
            tryRandomSwap(oneWeek, [](const auto&...) { return true; });
        }
    }
    hands_ = std::move(bestHands);
    return bestPool;
}

void Staffing::balance(long long tries) {
    // A night or a weekend day weighs as much as this many minutes away.
    constexpr double weight = 150;
    const auto burden = [&](const Hand& hand, const Line& line) {
        std::array<double, 3> sums{};
        for (const int duty : line) {
            const Load& load = duties_[duty].load;
            sums = {sums[0] + static_cast<double>(load.away.count()), sums[1] + weight * load.nights,
                    sums[2] + weight * load.weekendDays};
        }
        return (sums[0] * sums[0] + sums[1] * sums[1] + sums[2] * sums[2]) / hand.availability;
    };
    for (long long done = 0; done < tries && hands_.size() > 1; ++done) {
        watch_.check();
        tryRandomSwap(oneWeek, [&](const Hand& x, const Line& forX, const Hand& y, const Line& forY) {
            return burden(x, forX) + burden(y, forY) <= burden(x, x.line) + burden(y, y.line);
        });
    }
}

void Staffing::restore() {
    const auto strangers = [&](const Hand& hand, const Line& line) {
        return std::ranges::count_if(line, [&](int duty) { return duties_[duty].crew != hand.crew; });
    };
    const auto movesFewer = [&](const Hand& x, const Line& forX, const Hand& y, const Line& forY) {
        return strangers(x, forX) + strangers(y, forY) < strangers(x, x.line) + strangers(y, y.line);
    };
    const auto sendHome = [&](Hand& hand, int duty) {
        const auto home = std::ranges::find(hands_, duties_[duty].crew, &Hand::crew);
        for (const Minutes before : {Minutes(0), oneDay / 2, oneDay}) {
            for (int days = 0; home != hands_.end() && days < 16; ++days) {
                if (trySwap(hand, *home, duties_[duty].starts() - before,
                            duties_[duty].starts() + Minutes(1) + days * days * oneDay / 4, movesFewer)) {
                    return true;
                }
            }
        }
        return false;
    };
    for (bool hasMoved = true; std::exchange(hasMoved, false);) {
        for (Hand& hand : hands_) {
            watch_.check();
            hasMoved |= std::ranges::any_of(Line(hand.line), [&](int duty) {
                return duties_[duty].crew != hand.crew && sendHome(hand, duty);
            });
        }
    }
}

} // namespace homeward::roster
