#pragma once

#include "cutting/climate.h"
#include "cutting/exchange.h"

namespace homeward::cutting {

/// A day's duties, with the choices of the model that go with them.
template <typename Model>
struct Day {
    Model model;
    std::vector<Duty> duties;
    Price price = {};
};

/// One thread's walk from day to day, by moves that are taken if they are not too much worse.
template <typename Model>
class Annealing {
public:
    /// The duties of the tasks that are not `movable` stay as they are. `tasks` must outlive it.
    Annealing(const Tasks& tasks, Day<Model> day, const std::vector<bool>& movable, Climate climate,
              std::uint64_t seed)
        : tasks_(&tasks), model_(std::move(day.model)), cut_(tasks.count(), day.duties), isMovable_(movable),
          climate_(climate), random_(seed), prices_(cut_.slots()), ownPrice_(model_.ownPrice()),
          total_(ownPrice_) {
        for (Task task = 0; task < tasks.count(); ++task) {
            if (movable[task]) {
                movable_.push_back(task);
            }
        }
        for (int duty = 0; duty < cut_.slots(); ++duty) {
            prices_[duty] = priceOf(cut_[duty]);
            total_ = total_ + prices_[duty];
        }
    }

    Climate& climate() { return climate_; }
    const Price& price() const { return total_; }
    const Model& model() const { return model_; }
    const Cut& cut() const { return cut_; }
    Day<Model> day() const { return {model_, cut_.duties(), total_}; }

    /// From now on the duties stay, and only the model's own choices change.
    void keepDuties() { variedPercent_ = 100; }

    /// Leaves so much of the limit on the whole day to another search.
    void reserveShare(long long share) { total_.share += share; }

    /// Tries so many moves. Where `best` is given, it takes each day that is better.
    void run(long long moves, Day<Model>* best) {
        const long long betweenAdaptions = std::max<long long>(200, 2 * std::ssize(movable_));
        for (long long move = 1; move <= moves && !movable_.empty(); ++move) {
            if (tryMove() && best != nullptr && total_.isBetterThan(best->price)) {
                *best = day();
            }
            if (++sinceAdaption_ >= betweenAdaptions) {
                adapt();
            }
        }
    }

private:
    Price priceOf(const Duty& duty) const {
        Price price = duty.empty() ? Price() : model_.price(duty);
        long long minutes = 0;
        for (const Task task : duty) {
            minutes += (*tasks_)[task].ends - (*tasks_)[task].begins;
        }
        price.fullness = minutes * minutes;
        return price;
    }

    void adapt() {
        int faulty = 0;
        int duties = 0;
        for (int duty = 0; duty < cut_.slots(); ++duty) {
            if (!cut_[duty].empty() && isMovable_[cut_[duty].front()]) {
                ++duties;
                faulty += prices_[duty].fault > 0 ? 1 : 0;
            }
        }
        climate_.adapt(total_, faulty, duties);
        sinceAdaption_ = 0;
    }

    bool tryMove() {
        const Task task = movable_[random_.below(static_cast<int>(movable_.size()))];
        touched_.clear();
        repriced_.clear();
        const bool isVaried = variedPercent_ > 0 && random_.chance(variedPercent_);
        const bool isMade = isVaried ? model_.vary(task, cut_, random_, touched_) : exchangeAt(task);
        if (!isMade || !isWorthIt()) {
            model_.undo();
            return false;
        }
        model_.keep();
        for (int index = 0; const auto& [duty, price] : repriced_) {
            prices_[duty] = price;
            if (!isVaried && index < 2) {
                cut_.swapIn(duty, built_[index++]);
            }
        }
        prices_.resize(cut_.slots());
        return true;
    }

    std::optional<Exchange> propose(Task first) {
        const Exchanges<Model> exchanges(*tasks_, cut_, model_, random_);
        const int kind = random_.below(100);
        if (kind < 2) {
            return exchanges.splitting(first);
        }
        Task second = model_.usualNext(first);
        if (second == cut_.after(first) || second == noTask || random_.chance(70)) {
            second = tasks_->laterThan(first, random_);
        }
        if (second == noTask || !isMovable_[second] || cut_.dutyOf(second) == cut_.dutyOf(first) ||
            !tasks_->mayFollow(first, second)) {
            return std::nullopt;
        }
        return kind < 65 ? exchanges.pulling(first, second) : exchanges.pushing(first, second);
    }

    /// Builds and prices the two new duties.
    bool exchangeAt(Task task) {
        const std::optional<Exchange> exchange = propose(task);
        std::array<Join, 4> joins;
        const int count = exchange ? exchange->findJoins(cut_, *tasks_, joins) : 0;
        if (count == 0 || !model_.follow(std::span(joins).first(count), random_, touched_)) {
            return false;
        }
        Exchange::build(cut_, exchange->one, exchange->other, built_[0]);
        if (!reprice(exchange->one.duty, built_[0])) {
            return false;
        }
        Exchange::build(cut_, exchange->other, exchange->one, built_[1]);
        return reprice(exchange->other.duty, built_[1]);
    }

    bool reprice(int duty, const Duty& tasks) {
        return repriced_.emplace_back(duty, priceOf(tasks)).second.isPossible();
    }

    /// Takes the new total if it is.
    bool isWorthIt() {
        for (const Task task : touched_) {
            const int duty = cut_.dutyOf(task);
            if (std::ranges::count(repriced_, duty, &std::pair<int, Price>::first) == 0 &&
                !reprice(duty, cut_[duty])) {
                return false;
            }
        }
        Price total = total_;
        for (const auto& [duty, price] : repriced_) {
            total = total + price - prices_[duty];
        }
        const double most = climate_.valueOf(total_) + climate_.drawAllowance(random_);
        if (climate_.valueOf(total) > most && !model_.mayGetCheaper()) {
            return false;
        }
        const std::optional<Price> own = model_.settle(climate_.isDesperate());
        if (!own || climate_.valueOf(total + *own - ownPrice_) > most) {
            return false;
        }
        total_ = total + *own - ownPrice_;
        ownPrice_ = *own;
        return true;
    }

    const Tasks* tasks_;
    Model model_;
    Cut cut_;
    std::vector<bool> isMovable_;
    std::vector<Task> movable_;
    Climate climate_;
    Random random_;
    int variedPercent_ = Model::variedPercent;
    std::vector<Price> prices_; ///< For each duty.
    Price ownPrice_;
    Price total_;
    long long sinceAdaption_ = 0;

    // Of the move in hand. An exchange's two duties are the first that are priced again.
    std::array<Duty, 2> built_;
    std::vector<Task> touched_;
    std::vector<std::pair<int, Price>> repriced_;
};

} // namespace homeward::cutting
