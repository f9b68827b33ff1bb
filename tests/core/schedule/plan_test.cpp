#include "schedule/advice.h"
#include "schedule/alternatives.h"
#include "schedule/plan.h"
#include "schedule/trade_off.h"
#include "support/lines.h"

#include <gmock/gmock.h>

#include <numeric>

// The search is compared with exhaustive search over a model that is written again here, slowly and plainly.

namespace homeward {
namespace {

using namespace std::chrono_literals;
using test::Dice;

class PlainModel {
public:
    explicit PlainModel(const Request& request)
        : request_(request), runs_(request.line), betas_(betasOf(request)) {}

    /// Nothing if it is forbidden.
    Limit away(Terminal depot, Pair pair, std::optional<Terminal> passenger) const {
        const Rules& rules = request_.rules;
        const Departure& out = runs_.at(depot, pair[depot]);
        const Departure& back = runs_.at(other(depot), pair[other(depot)]);
        const auto firstAfter = [&](Minutes least) {
            Minutes layover = back.departs - out.departs - out.duration;
            while (layover < least) {
                layover += runs_.period();
            }
            return layover;
        };
        const Minutes signs = rules.signOn + rules.signOff;
        const Minutes work = signs + out.duration + back.duration;
        const Minutes driving = out.duration - out.breaks + back.duration - back.breaks;
        const Minutes starts =
            wrap(out.departs + clockOffset(depot, request_.line.bAhead) - rules.signOn - rules.nightStarts,
                 oneDay);
        const auto overworksNight = [&](Minutes shift, Minutes worked) {
            return (starts < rules.night() || starts + shift > oneDay) && !within(worked, rules.maxNightWork);
        };
        const auto wayBackOverworksNight = [&](Minutes layover) {
            const Minutes signsOn = out.duration + layover;
            Minutes inTheDay{};
            bool isAtNight = false;
            for (; signsOn + inTheDay < oneDay && inTheDay < signs + back.duration; ++inTheDay) {
                isAtNight = isAtNight || wrap(starts + signsOn + inTheDay, oneDay) < rules.night();
            }
            const Minutes worked =
                signs + out.duration - out.breaks + std::min(inTheDay, signs + back.duration - back.breaks);
            return isAtNight && !within(worked, rules.maxNightWork);
        };
        // A trip here has one break at most.
        const auto hasBreak = [&](const Departure& run) {
            return !run.placedBreaks.empty() && run.breaks >= rules.minBreak;
        };
        const Minutes unbroken =
            driving - (hasBreak(out) ? out.placedBreaks[0].after : 0min) -
            (hasBreak(back) ? back.duration - back.breaks - back.placedBreaks[0].after : 0min);
        Minutes least =
            std::max(rules.minLayover, within(unbroken, rules.maxUnbrokenDriving) ? 0min : rules.minBreak);
        Minutes layover = firstAfter(least);
        if (!within(work + layover, rules.maxShift) || !within(driving, rules.maxDriving) ||
            overworksNight(work + layover, signs + driving)) {
            least = std::max(least, rules.rest + signs);
            if (overworksNight(out.duration + signs, driving + 2 * signs)) {
                least = std::max(least, oneDay - *rules.maxNightWork + signs);
            }
            layover = firstAfter(least);
            if (rules.maxNightWork && wayBackOverworksNight(layover)) {
                layover += runs_.period();
            }
        }
        const bool isAllowed = within(layover, rules.maxLayover) && within(work + layover, rules.maxAway) &&
                               rules.depot != other(depot);
        return isAllowed && obeys(depot, pair, passenger) ? Limit(work + layover) : std::nullopt;
    }

    Limit best(Pair pair, std::optional<Terminal> passenger) const {
        return least(away(Terminal::A, pair, passenger), away(Terminal::B, pair, passenger));
    }

    /// The figures of every plan.
    std::vector<Figures> allPlans() const {
        const Terminal longer = runs_.surplusSide().value_or(Terminal::A);
        std::vector<int> partners(runs_.count(longer));
        std::iota(partners.begin(), partners.end(), 0);
        std::vector<Figures> plans;
        do {
            std::optional<Figures> plan = Figures{};
            for (int index = 0; plan && index < std::ssize(partners); ++index) {
                const Limit time = partners[index] < runs_.count(other(longer))
                                       ? best(pairOf(longer, index, partners[index]), {})
                                       : ride(longer, index);
                plan = time ? std::optional(Figures{std::max(plan->longest, *time), plan->total + *time})
                            : std::nullopt;
            }
            if (plan) {
                plans.push_back(*plan);
            }
        } while (std::ranges::next_permutation(partners).found);
        return plans;
    }

    std::optional<Figures> optimum() const {
        const std::vector<Figures> plans = allPlans();
        return plans.empty() ? std::nullopt : std::optional(std::ranges::min(plans, {}, [&](Figures plan) {
            return plan.rank(request_.objective);
        }));
    }

    Limit ride(Terminal from, int departure) const {
        Limit shortest;
        for (int bus = 0; runs_.surplusSide() == from && bus < runs_.count(other(from)); ++bus) {
            shortest = least(shortest, best(pairOf(from, departure, bus), other(from)));
        }
        return shortest;
    }

private:
    static Limit least(Limit x, Limit y) { return x && y ? std::min(x, y) : x ? x : y; }

    /// Which pins hold is taken from the product. That they bind is judged here.
    bool obeys(Terminal depot, Pair pair, std::optional<Terminal> passenger) const {
        const ByTerminal<TripDay> names{runs_.nameOf(Terminal::A, pair.a), runs_.nameOf(Terminal::B, pair.b)};
        bool isFree = std::ranges::none_of(request_.overrules.bans,
                                           [&](const Ban& ban) { return overlap(ban.trips, names); });
        for (const Terminal from : terminals) {
            isFree = isFree && (passenger == from || betas_.pinnedDepot(from, pair[from]) != other(depot));
            for (const RoundTrip& pin : betas_.pinned()) {
                const bool clashes = passenger != from && pin.drives(from) && pin.pair[from] == pair[from];
                isFree = isFree &&
                         (!clashes || (pin.pair == pair && pin.depot == depot && pin.passenger == passenger));
            }
        }
        return isFree;
    }

    const Request& request_;
    Departures runs_;
    Betas betas_;
};

void expectValidPlan(const Solution& solution, const PlainModel& model) {
    Figures figures;
    ByTerminal<std::vector<int>> driven{std::vector(solution.departures().count(Terminal::A), 0),
                                        std::vector(solution.departures().count(Terminal::B), 0)};
    for (const RoundTrip& trip : solution.plan->roundTrips) {
        EXPECT_EQ(model.away(trip.depot, trip.pair, trip.passenger), trip.away);
        figures = {std::max(figures.longest, trip.away), figures.total + trip.away};
        for (const Terminal from : terminals) {
            driven[from][trip.pair[from]] += trip.drives(from) ? 1 : 0;
        }
    }
    EXPECT_EQ(figures, solution.plan->figures);
    EXPECT_THAT(driven.a, testing::Each(1));
    EXPECT_THAT(driven.b, testing::Each(1));
}

void expectValidProof(const Solution& solution, const PlainModel& model) {
    const Proof& proof = *solution.proof;
    EXPECT_EQ(proof.below, solution.plan ? Limit(solution.plan->figures.longest) : std::nullopt);
    const auto serves = [&](Limit away) { return away && (!proof.below || *away < *proof.below); };
    std::vector<int> partners;
    for (int partner = 0; partner < solution.departures().count(other(proof.from)); ++partner) {
        if (std::ranges::any_of(proof.departures, [&](int own) {
                return serves(model.best(pairOf(proof.from, own, partner), {}));
            })) {
            partners.push_back(partner);
        }
    }
    EXPECT_EQ(proof.partners, partners);
    EXPECT_EQ(proof.departures.size(), partners.size() + 1);
    EXPECT_TRUE(
        std::ranges::none_of(proof.departures, [&](int own) { return serves(model.ride(proof.from, own)); }));
    ASSERT_FALSE(proof.nearMisses.empty());
    EXPECT_EQ(proof.nearMisses[0].isAllowed() ? Limit(proof.nearMisses[0].away) : std::nullopt, proof.below);
}

TEST(Plan, EqualsExhaustiveSearchAndEveryProofHolds) {
    int withoutPlan = 0;
    for (unsigned seed = 0; seed < 5000 && !HasFailure(); ++seed) {
        SCOPED_TRACE(seed);
        Dice dice(seed);
        Request request = test::smallRequest(dice, seed % 2 == 0);
        const PlainModel model(request);
        const Solution solution = solve(request);
        ASSERT_EQ(solution.plan ? std::optional(solution.plan->figures) : std::nullopt, model.optimum());
        ASSERT_EQ(solution.proof.has_value(), !solution.plan || request.objective == Objective::Longest);
        if (solution.proof) {
            expectValidProof(solution, model);
        }
        if (!solution.plan) {
            ++withoutPlan;
            continue;
        }
        expectValidPlan(solution, model);
        request.preferred = nameRoundTrips(*solution.plan, solution.departures());
        EXPECT_EQ(solve(request).plan->roundTrips, solution.plan->roundTrips);
    }
    EXPECT_THAT(withoutPlan, testing::AllOf(testing::Gt(200), testing::Lt(2500)));
}

TEST(TradeOff, EqualsExhaustiveSearch) {
    int withChoice = 0;
    for (unsigned seed = 0; seed < 2000; ++seed) {
        Dice dice(seed);
        const Request request = test::smallRequest(dice, seed % 3 == 0);
        std::vector<Figures> plans = PlainModel(request).allPlans();
        std::ranges::sort(plans, {}, [](Figures plan) { return plan.rank(Objective::Longest); });
        std::vector<Figures> unbeaten;
        std::ranges::copy_if(plans, std::back_inserter(unbeaten), [&](Figures plan) {
            return unbeaten.empty() || plan.total < unbeaten.back().total;
        });
        ASSERT_EQ(tradeOff(request), unbeaten) << seed;
        withChoice += unbeaten.size() > 1 ? 1 : 0;
    }
    EXPECT_GT(withChoice, 30);
}

std::set<std::pair<bool, int>> pinsSetAside(const Request& request) {
    const Betas betas = betasOf(request);
    std::set<std::pair<bool, int>> pins;
    for (const PinFault& fault : betas.pinFaults()) {
        pins.emplace(fault.isDepotPin, fault.index);
    }
    return pins;
}

std::optional<Suggestion> bestMoveByTrial(const Request& request, Terminal from, int index) {
    std::optional<Figures> toBeat = PlainModel(request).optimum();
    std::optional<Suggestion> best;
    for (const Minutes shift : {-5min, 5min, -10min, 10min, -15min, 15min, -20min, 20min}) {
        Request moved = request;
        // A whole week later is the same trip, and keeps its times above zero.
        moved.line.trips[from][index].departs += shift + oneWeek;
        moved.line.trips[from][index].arrives += shift + oneWeek;
        const auto figures = PlainModel(moved).optimum();
        const bool keepsPins = std::ranges::includes(pinsSetAside(request), pinsSetAside(moved));
        if (figures && keepsPins &&
            (!toBeat || figures->rank(request.objective) < toBeat->rank(request.objective))) {
            toBeat = figures;
            best = {from, index, shift, *figures};
        }
    }
    return best;
}

TEST(Advice, EqualsTryingEveryMove) {
    std::size_t offered = 0;
    for (unsigned seed = 0; seed < 700; ++seed) {
        Dice dice(seed);
        const Request request = test::smallRequest(dice, seed % 3 == 0);
        std::vector<Suggestion> expected;
        for (const Terminal from : terminals) {
            for (int index = 0; index < std::ssize(request.line.trips[from]); ++index) {
                if (const auto move = bestMoveByTrial(request, from, index)) {
                    expected.push_back(*move);
                }
            }
        }
        std::ranges::stable_sort(expected, {}, [&](const Suggestion& move) {
            return std::pair(move.figures.rank(request.objective), std::chrono::abs(move.shift));
        });
        ASSERT_TRUE(advise(request, 22min) == expected) << seed;
        offered += expected.size();
    }
    EXPECT_GT(offered, 1000U);
}

TEST(Alternatives, ListEveryAllowedPartnerWithTheOptimumThatItLeaves) {
    for (unsigned seed = 0; seed < 800; ++seed) {
        SCOPED_TRACE(seed);
        Dice dice(seed);
        const Request request = test::smallRequest(dice, false);
        const Departures departures(request.line);
        const PlainModel model(request);
        const Terminal from = dice.pick(terminals);
        int allowed = model.ride(from, 0) ? 1 : 0;
        for (int partner = 0; partner < departures.count(other(from)); ++partner) {
            allowed += model.best(pairOf(from, 0, partner), {}) ? 1 : 0;
        }
        const std::vector<Alternative> choices = alternatives(request, from, 0, 100);
        ASSERT_EQ(std::ssize(choices), allowed);
        for (const Alternative& choice : choices) {
            Request pinned = request;
            pinned.overrules.pin(nameRoundTrip(choice.roundTrip, departures));
            ASSERT_EQ(choice.figures, PlainModel(pinned).optimum());
        }
        EXPECT_EQ(choices.empty() ? std::nullopt : choices[0].figures, model.optimum());
    }
}

} // namespace
} // namespace homeward
