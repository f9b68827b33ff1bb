#pragma once

#include "cutting/model.h"
#include "duties/search/duty_price.h"
#include "duties/search/fleet.h"

namespace homeward::duties {

/// The cutting engine's model of a day. Its own choices are the buses' links, so blocks and duties are found
/// together.
class DayModel {
public:
    using Task = cutting::Task;
    using Price = cutting::Price;
    using Random = cutting::Random;

    enum class Mode {
        Strict,
        GivesUp, ///< A faulty stretch that cannot be cut is left uncovered, at a great cost.
        Lenient, ///< For duties that people have made.
    };

    static constexpr int variedPercent = 12;

    /// `tasks` and `spans` must outlive it. No link of a task that is not `movable` changes.
    DayModel(const DayTasks& tasks, const cutting::Tasks& spans, BusLinks links, std::vector<bool> movable,
             Mode mode);

    const BusLinks& links() const { return links_; }
    void setMode(Mode mode) { mode_ = mode; }

    /// Whether a duty keeps every rule.
    bool isLawful(std::span<const Task> duty) const { return pricer_.price(links_, duty).fault == 0; }

    // cutting/model.h says what these do.
    Price price(std::span<const Task> duty) const;
    Task usualNext(Task task) const { return links_.after(task).other; }
    bool follow(std::span<const cutting::Join> joins, Random& random, std::vector<Task>& touched);
    bool vary(Task task, const cutting::Cut& cut, Random& random, std::vector<Task>& touched);
    Price ownPrice() const;
    bool mayGetCheaper() const { return fleet_.buses() > firstBuses_ || fleet_.astray() > 0; }
    std::optional<Price> settle(bool isDesperate);
    void keep();
    void undo();
    void confineTo(const std::vector<bool>& tasks, bool ownsTotals);
    void takeFrom(const DayModel& copy);

private:
    bool isMovable(Task task) const { return task == cutting::noTask || isMovable_[task]; }
    int depotBetween(Task first, Task second) const;
    std::optional<int> pickWaitingPlace(Task first, Task second, bool mustBeOpen, Random& random) const;

    // Each says whether it could.
    bool bringBus(Task first, Task second, bool mustBeOpen, Random& random);
    bool waitElsewhere(Task first, bool mustBeOpen, Random& random);
    bool sendToDepot(Task first);
    bool changeDepot(Task task, Random& random);

    void countBuses();
    void countEnds(Task task, const BusLinks::Ends& ends, int sign);
    void countChanges(int sign);
    void noteTouched(std::vector<Task>& touched) const;

    const DayTasks* tasks_;
    const cutting::Tasks* spans_;
    DutyPricer pricer_;
    BusLinks links_;
    std::vector<bool> isMovable_;
    Mode mode_;
    std::vector<int> depotIndex_; ///< For each place that is one.
    Fleet fleet_{0};
    int firstBuses_ = 0;
    bool areBusesFluid_ = false; ///< One that is added is easily shed again, or costs little.
    bool mayAddBuses_ = true;
    bool areChangesCounted_ = false;
};

} // namespace homeward::duties
