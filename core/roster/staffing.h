#pragma once

#include "assignment/watch.h"
#include "roster/duties.h"

#include <random>

namespace homeward::roster {

/// One depot's crews with their lines, and the moves that the search makes. No move makes a line unlawful.
class Staffing {
public:
    struct Hand {
        int crew = noCrew;    ///< In the roster; noCrew for one that the search added.
        bool isSpare = false; ///< The search tries to do without it.
        bool isOpen = true;   ///< It may be given work.
        std::vector<std::pair<Moment, Moment>> absences = {};
        double availability = 1; ///< The share of the roster's days.
        Duties::Line line = {};
    };

    Staffing(const Duties& duties, std::vector<Hand> hands, const Watch& watch)
        : duties_(duties), hands_(std::move(hands)), watch_(watch) {}

    std::vector<Hand>& hands() { return hands_; }
    bool hasOpenDuties(const Hand& hand) const;

    /// Removes and gives the duties that are not fixed.
    std::vector<int> strip(Hand& hand) const;

    bool tryGive(Hand& hand, int duty) const;

    /// To the first hand that can take it, or else to a new spare one.
    void giveOrHire(int duty);

    /// The ejection search. It places the pool's duties by pushing out others, the costlier the more often
    /// they have been hard to place, and if `mayShuffle` it swaps stretches of days between crews to move on.
    /// It ends on the best state that it met, and gives what is left over.
    std::vector<int> absorb(std::vector<int> pool, long long steps, bool mayShuffle);

    /// Evens out time away, nights and weekends among the open hands.
    void balance(long long tries);

    /// Undoes the moves, against the crews that the duties came with, that turned out not to be needed.
    void restore();

private:
    struct Ejection {
        long long price = std::numeric_limits<long long>::max();
        Hand* hand = nullptr;
        Duties::Line line = {};
    };

    int below(std::size_t count) { return static_cast<int>(dice_() % count); }
    bool isAbsent(const Hand& hand, int duty) const;
    void seekEjection(Hand& hand, int duty, const std::vector<int>& prices, Ejection& best) const;

    /// Swaps what two hands start between two moments, if that is lawful and `isWanted` takes the new lines.
    template <typename IsWanted>
    bool trySwap(Hand& x, Hand& y, Moment from, Moment to, IsWanted isWanted);
    template <typename IsWanted>
    bool tryRandomSwap(Minutes longest, IsWanted isWanted);

    const Duties& duties_;
    std::vector<Hand> hands_;
    const Watch& watch_;
    std::mt19937 dice_; ///< With its default seed, so that the same input gives the same roster.
    mutable std::array<Duties::Line, 2> trial_;
};

} // namespace homeward::roster
