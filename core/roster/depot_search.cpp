#include "roster/depot_search.h"

#include "roster/staffing.h"

#include <algorithm>
#include <tuple>

namespace homeward::roster {
namespace {

using Hand = Staffing::Hand;

/// Lines tested in trying to do without one crew, and in all for a depot; swaps tried for each duty.
constexpr double stepsPerCrew = 5e6;
constexpr double stepsPerDepot = 5e7;
constexpr double swapsPerDuty = 1000;

class DepotSearch {
public:
    DepotSearch(Roster& roster, Terminal depot, Date firstOpen, double effort, const Watch& watch)
        : roster_(roster), depot_(depot), effort_(effort), watch_(watch), duties_(roster, depot, firstOpen),
          staffing_(duties_, hands(), watch) {}

    void make() {
        const bool isListed =
            std::ranges::any_of(staffing_.hands(), [](const Hand& hand) { return !hand.isSpare; });
        for (const int duty : openDuties()) {
            staffing_.giveOrHire(duty);
        }
        roster_.lowerBound[depot_] = lowerBound(duties_);
        dismissSpares();
        if (isListed) {
            leaveSparesUncovered(true);
        }
        for (Hand& hand : staffing_.hands()) {
            hand.isOpen = !hand.isSpare || staffing_.hasOpenDuties(hand);
        }
        staffing_.balance(budget(swapsPerDuty) * duties_.count());
        writeBack();
    }

    void repair(const std::vector<int>& gone) {
        std::vector<Hand>& hands = staffing_.hands();
        for (Hand& hand : hands) {
            hand.isSpare = false;
            hand.isOpen = std::ranges::count(gone, hand.crew) == 0;
        }
        std::vector<int> pool = openDuties();
        std::erase_if(pool, [&](int duty) {
            const auto own = std::ranges::find(hands, duties_[duty].crew, &Hand::crew);
            return own != hands.end() && staffing_.tryGive(*own, duty);
        });
        const bool allMove = pool.size() == openDuties().size();
        // Chains of ejections move few. Shuffling moves many, and is the last resort.
        if (coversAll(pool, budget(stepsPerCrew) / 10, false) ||
            coversAll(pool, budget(stepsPerCrew), true)) {
            pool.clear();
        }
        // Short of crews, it is not worth a reshuffle to cover one more of those that never had a crew.
        std::vector<int> displaced;
        const auto hadCrew = [&](int duty) { return duties_[duty].crew != noCrew; };
        std::ranges::copy_if(pool, std::back_inserter(displaced), hadCrew);
        std::erase_if(pool, hadCrew);
        std::ranges::copy(staffing_.absorb(std::move(displaced), budget(stepsPerCrew) / 10, false),
                          std::back_inserter(pool));
        staffing_.restore();
        for (const int duty : pool) {
            staffing_.giveOrHire(duty);
        }
        roster_.lowerBound[depot_] = boundOnCrews(roster_, depot_);

        // The count of further crews comes from a search whose moves are not kept.
        const std::vector<Hand> repaired = hands;
        dismissSpares();
        const auto needed = std::ranges::count_if(
            hands, [&](const Hand& hand) { return hand.isSpare && staffing_.hasOpenDuties(hand); });
        hands = repaired;
        leaveSparesUncovered(false);
        roster_.moreNeeded[depot_] =
            std::min(roster_.moreNeeded[depot_], std::max(1, static_cast<int>(needed)));
        if (allMove) {
            staffing_.balance(budget(swapsPerDuty) * duties_.count());
        }
        writeBack();
    }

private:
    long long budget(double steps) const { return static_cast<long long>(steps * effort_); }

    /// Or else changes nothing.
    bool coversAll(const std::vector<int>& pool, long long steps, bool mayShuffle) {
        const std::vector<Hand> before = staffing_.hands();
        if (staffing_.absorb(pool, steps, mayShuffle).empty()) {
            return true;
        }
        staffing_.hands() = before;
        return false;
    }

    std::vector<int> openDuties() const {
        std::vector<int> open;
        for (int duty = 0; duty < duties_.count(); ++duty) {
            if (!duties_[duty].isFixed) {
                open.push_back(duty);
            }
        }
        return open;
    }

    Hand handOf(int index) const {
        const Crew& crew = roster_.crews[index];
        const Zone& zone = roster_.zones[depot_];
        Hand hand{index, !crew.isListed};
        for (const Absence& absence : crew.absences) {
            hand.absences.emplace_back(zone.startOf(absence.first) - roster_.rules.signOff,
                                       zone.startOf(absence.last + std::chrono::days(1)) +
                                           roster_.rules.signOn);
        }
        int present = 0;
        for (Date date = roster_.start; date < roster_.end(); ++date) {
            present += std::ranges::none_of(crew.absences,
                                            [&](const Absence& absence) {
                                                return date >= absence.first && date <= absence.last;
                                            })
                           ? 1
                           : 0;
        }
        hand.availability = std::max(1, present) / static_cast<double>(roster_.days);
        for (int duty = 0; duty < duties_.count(); ++duty) {
            if (duties_[duty].isFixed && duties_[duty].crew == index) {
                hand.line.push_back(duty);
            }
        }
        return hand;
    }

    std::vector<Hand> hands() const {
        std::vector<Hand> own;
        for (int index = 0; index < std::ssize(roster_.crews); ++index) {
            if (roster_.crews[index].depot == depot_) {
                own.push_back(handOf(index));
            }
        }
        return own;
    }

    /// One at a time, the least used first, until one cannot be done without.
    void dismissSpares() {
        std::vector<Hand>& hands = staffing_.hands();
        const auto atWork = [&] {
            return std::ranges::count_if(
                hands, [&](const Hand& hand) { return !hand.isSpare || staffing_.hasOpenDuties(hand); });
        };
        const auto atFirst = atWork();
        for (const long long first = duties_.steps();
             duties_.steps() - first < budget(stepsPerDepot) && atWork() > roster_.lowerBound[depot_];) {
            const auto range = atFirst - roster_.lowerBound[depot_];
            watch_.report((depot_ == Terminal::B ? range : 0) + atFirst - atWork(), 2 * range);
            for (Hand& hand : hands) {
                hand.isOpen = hand.isOpen && (!hand.isSpare || staffing_.hasOpenDuties(hand));
            }
            const auto least = std::ranges::min_element(hands, {}, [](const Hand& hand) {
                return std::tuple(!hand.isSpare || !hand.isOpen, hand.crew != noCrew, hand.line.size());
            });
            if (!least->isSpare || !least->isOpen) {
                return;
            }
            const std::vector<Hand> before = hands;
            std::vector<int> pool = staffing_.strip(*least);
            least->isOpen = false;
            std::erase_if(hands, [](const Hand& hand) { return !hand.isOpen && hand.crew == noCrew; });
            if (!staffing_.absorb(std::move(pool), budget(stepsPerCrew), true).empty()) {
                hands = before;
                return;
            }
        }
    }

    void leaveSparesUncovered(bool triesAgain) {
        std::vector<int> pool;
        roster_.moreNeeded[depot_] = 0;
        for (Hand& hand : staffing_.hands()) {
            if (hand.isSpare && staffing_.hasOpenDuties(hand)) {
                ++roster_.moreNeeded[depot_];
                std::ranges::copy(staffing_.strip(hand), std::back_inserter(pool));
            }
        }
        std::erase_if(staffing_.hands(), [](const Hand& hand) { return hand.isSpare; });
        if (triesAgain && staffing_.absorb(std::move(pool), budget(stepsPerCrew), true).empty()) {
            roster_.moreNeeded[depot_] = 0;
        }
    }

    void writeBack() {
        for (const int duty : openDuties()) {
            roster_.tours[duties_[duty].tour].crew = noCrew;
        }
        int number = 0;
        for (Hand& hand : staffing_.hands()) {
            while (hand.crew == noCrew && !hand.line.empty()) {
                const Crew fresh{
                    std::string(1, depot_ == Terminal::A ? 'A' : 'B').append(std::to_string(++number)),
                    depot_,
                    {},
                    false};
                if (std::ranges::count(roster_.crews, fresh.name, &Crew::name) == 0) {
                    hand.crew = static_cast<int>(roster_.crews.size());
                    roster_.crews.push_back(fresh);
                }
            }
            for (const int duty : hand.line) {
                if (duties_[duty].tour >= 0) {
                    roster_.tours[duties_[duty].tour].crew = hand.crew;
                }
            }
        }
    }

    Roster& roster_;
    Terminal depot_;
    double effort_;
    const Watch& watch_;
    Duties duties_;
    Staffing staffing_;
};

} // namespace

void staffDepot(Roster& roster, Terminal depot, double effort, const Watch& watch) {
    DepotSearch(roster, depot, roster.start, effort, watch).make();
}

void repairDepot(Roster& roster, Terminal depot, Date from, const std::vector<int>& gone, double effort,
                 const Watch& watch) {
    DepotSearch(roster, depot, from, effort, watch).repair(gone);
}

int boundOnCrews(Roster roster, Terminal depot) {
    std::ranges::for_each(roster.tours, [](Tour& tour) { tour.crew = noCrew; });
    return lowerBound(Duties(roster, depot, roster.start));
}

} // namespace homeward::roster
