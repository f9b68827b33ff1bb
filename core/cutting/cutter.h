#pragma once

#include "assignment/watch.h"
#include "cutting/annealing.h"
#include "network/in_parallel.h"

#include <cmath>

namespace homeward::cutting {

/// One cooling. Temperatures are in minutes of cost.
struct Cooling {
    long long moves = 0; ///< For each of the two workers.
    double hot = 60;
    double cold = 3.5;
    double tolerance = 0.6; ///< At first, as is the lure. See Climate.
    double lure = 0.001;
    long long movesBetweenMeetings = 40; ///< For each task.
};

/// Cools a day with two workers. There are two on any machine, and neither sees the other between their
/// meetings, so the result is the same on one core as on many.
template <typename Model>
class Cutter {
public:
    /// `minute` is the cost of a minute. `tasks` and `watch` must outlive it.
    Cutter(const Tasks& tasks, Day<Model> start, std::vector<bool> movable, double minute, const Watch& watch)
        : tasks_(tasks), movable_(std::move(movable)), minute_(minute), watch_(watch),
          best_(std::move(start)) {
        best_ = annealingOf(best_, movable_, Climate(minute_)).day();
    }

    const Day<Model>& best() const { return best_; }

    /// Goes on from another day, whether it is better or not.
    void restartFrom(Day<Model> day) {
        best_ = annealingOf(std::move(day), movable_, Climate(minute_)).day();
    }

    /// The same search, over the model's own choices alone.
    void keepDuties() { keepsDuties_ = true; }

    /// Heats the best day and cools it again. Calls `onStep` with the share that is done, and says whether it
    /// found a better day. Throws Cancelled.
    template <typename OnStep>
    bool cool(const Cooling& cooling, OnStep onStep) {
        const Price before = best_.price;
        Day<Model> day = best_;
        Climate climate(minute_);
        int step = 0;
        // Halves of a large day are searched side by side, which doubles the moves. The last steps need the
        // whole day, to see that it is lawful.
        if (hasManyDuties() && !keepsDuties_) {
            for (; step < coolingSteps; ++step) {
                setWeather(climate, cooling, step);
                const long long moves = cooling.moves / allSteps;
                const long long rounds = 1 + moves / (cooling.movesBetweenMeetings * tasks_.count());
                for (long long round = 0; round < rounds; ++round) {
                    searchHalves(day, climate, moves / rounds);
                }
                onStep(static_cast<double>(step) / allSteps);
            }
        }
        std::array walks{annealingOf(day, movable_, climate), annealingOf(day, movable_, climate)};
        std::array bests{best_, best_};
        for (; step < allSteps; ++step) {
            inParallel(walks.size(), [&](std::size_t worker) {
                setWeather(walks[worker].climate(), cooling, step);
                runWatched(walks[worker], cooling.moves / allSteps, &bests[worker]);
                return 0;
            });
            onStep(static_cast<double>(step) / allSteps);
        }
        best_ = std::move(bests[bests[1].price.isBetterThan(bests[0].price) ? 1 : 0]);
        return best_.price.isBetterThan(before);
    }

private:
    static constexpr int coolingSteps = 92;
    static constexpr int allSteps = 100; ///< The rest drive out the faults, and freeze the day.
    bool hasManyDuties() const {
        constexpr int many = 150;
        return std::ranges::count_if(best_.duties,
                                     [&](const Duty& duty) { return movable_[duty.front()]; }) >= many;
    }

    Annealing<Model> annealingOf(Day<Model> day, const std::vector<bool>& movable, const Climate& climate) {
        Annealing<Model> annealing(tasks_, std::move(day), movable, climate, random_.next());
        if (keepsDuties_) {
            annealing.keepDuties();
        }
        return annealing;
    }

    void setWeather(Climate& climate, const Cooling& cooling, int step) const {

        constexpr double lureEnds = 0.8;
        constexpr int firstInsistence = 82;
        const double done = std::min(1.0, static_cast<double>(step) / coolingSteps);
        const double degrees = cooling.hot * std::pow(cooling.cold / cooling.hot, done) /
                               (1 << std::max(0, step - coolingSteps));
        // Rounded, since libraries may differ in the last digit of a power.
        climate.temperature = std::round(1024 * degrees) / 1024 * minute_;
        climate.tolerance = cooling.tolerance * (1 - done);
        climate.lure = cooling.lure * std::max(0.0, 1 - done / lureEnds) * minute_;
        if (step >= firstInsistence) {
            climate.insistOn(1 << ((step - firstInsistence) / 2));
        }
    }

    void runWatched(Annealing<Model>& annealing, long long moves, Day<Model>* best) const {
        constexpr long long betweenChecks = 100'000;
        for (; moves > 0; moves -= betweenChecks) {
            watch_.check();
            annealing.run(std::min(moves, betweenChecks), best);
        }
    }

    void searchHalves(Day<Model>& day, Climate& climate, long long moves) {
        std::array halves{std::vector<bool>(movable_.size()), std::vector<bool>(movable_.size())};
        std::vector<Duty> fixed;
        for (const Duty& duty : day.duties) {
            std::vector<bool>& half = halves[random_.below(2)];
            for (const Task task : duty) {
                half[task] = movable_[task];
            }
            if (!movable_[duty.front()]) {
                fixed.push_back(duty);
            }
        }
        const auto walkIn = [&](std::size_t worker) {
            Day<Model> copy = day;
            copy.model.confineTo(halves[worker], worker == 0);
            Annealing<Model> walk = annealingOf(std::move(copy), halves[worker], climate);
            walk.reserveShare(worker == 0 ? 0 : std::max(0LL, -day.price.share));
            return walk;
        };
        std::array walks{walkIn(0), walkIn(1)};
        inParallel(walks.size(), [&](std::size_t worker) {
            runWatched(walks[worker], moves, nullptr);
            return 0;
        });
        day.duties = std::move(fixed);
        for (std::size_t worker = 0; worker < walks.size(); ++worker) {
            day.model.takeFrom(walks[worker].model());
            std::ranges::copy_if(walks[worker].cut().duties(), std::back_inserter(day.duties),
                                 [&](const Duty& duty) { return halves[worker][duty.front()]; });
        }
        day.price = day.model.ownPrice();
        for (const Duty& duty : day.duties) {
            day.price = day.price + day.model.price(duty);
        }
        climate = walks[0].climate();
        climate.meet(walks[1].climate());
        if (day.price.isBetterThan(best_.price)) {
            best_ = day;
        }
    }

    const Tasks& tasks_;
    std::vector<bool> movable_;
    double minute_;
    const Watch& watch_;
    Day<Model> best_;
    bool keepsDuties_ = false;
    Random random_{1};
};

} // namespace homeward::cutting
