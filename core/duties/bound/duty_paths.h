#pragma once

#include "cutting/lower_bound.h"
#include "duties/bound/stretch_node.h"
#include "duties/service_day.h"

namespace homeward::duties {

/// Finds the duties that are worth the most at given prices, as longest paths through the stretches of the
/// blocks.
///
/// It keeps the depot, the pay, the time worked, the pieces, the time to change, the first meal and the
/// length of a duty without an unpaid gap. It drops the law on driving and breaks, later meals and the length
/// of a split, and among more than four depots lets a crew end at any. So it knows every lawful duty and some
/// more.
class DutyPaths : public cutting::Pricing {
public:
    using Task = cutting::Task;

    using Node = StretchNode;

    /// `nodes` rise by their start. `day` must outlive it.
    DutyPaths(const ServiceDay& day, std::vector<Node> nodes);

    double findUnderpriced(const cutting::Certificate& prices, std::vector<cutting::Column>& found) override;

private:
    /// How far a duty has come. A duty that needs no meal begins as Fed.
    enum Phase { Hungry, Fed, HadUnpaidGap, PhaseCount };

    /// A duty up to the end of a task. Its age is the time that it has worked, in grains.
    struct State {
        Task task = 0;
        int changes = 0;
        Phase phase = Hungry;
        int age = 0;
    };

    /// One way from a task to a later one.
    struct Step {
        Phase from;
        Phase to;
        int leastWait;
    };

    /// A value for each age, in each phase, after each number of changes, for each task.
    class Values {
    public:
        Values(int tasks, int layers, int ages)
            : layers_(layers), ages_(ages), all_(static_cast<std::size_t>(tasks) * layers * ages) {}
        std::span<float> of(Task task) { return std::span(all_).subspan(indexOf(task, 0), indexOf(1, 0)); }
        std::span<float> of(Task task, int layer) {
            return std::span(all_).subspan(indexOf(task, layer), ages_);
        }

    private:
        std::size_t indexOf(Task task, int layer) const {
            return (static_cast<std::size_t>(task) * layers_ + layer) * ages_;
        }

        int layers_;
        int ages_;
        std::vector<float> all_;
    };

    static int layerOf(int changes, Phase phase) { return changes * PhaseCount + phase; }
    int travel(PlaceId from, PlaceId to) const;
    int grainOf(int minute) const;
    int workedAt(Task task, int age) const;
    int firstAge(Task task) const;
    int ageGained(Task from, Task to, const Step& step, int transfer) const;
    int mostWorked(Phase phase) const { return phase == Hungry ? mostHungry_ : mostWorked_; }
    float tollOf(const Step& step) const;

    double search(double allowance, std::vector<cutting::Column>& found);
    void enter(Task task, float price);
    void arriveOnBus(Task task);
    void arriveByChange(Task task, PlaceId place);
    void queue(Task task);

    /// `cost` is that of the duty, but for the transfers before its last task.
    cutting::Column traceBack(State state, double cost);

    const ServiceDay& day_;
    std::vector<Node> nodes_;
    std::vector<Task> before_;            ///< On its bus.
    std::vector<std::vector<int>> homes_; ///< For each search, the minutes from each place to its depot.
    std::vector<Task> byEnd_;
    std::vector<Step> steps_;
    int mostWorked_;
    int mostHungry_;
    int mostChanges_;
    bool lastLayerAbsorbs_; ///< More pieces are allowed than are counted.
    int grain_;
    int ages_;
    std::vector<double> pay_; ///< For each minute worked, with the cost of a duty.

    // Of one search.
    std::vector<int> toDepot_;
    std::vector<float> prices_;
    float splitToll_ = 0;
    Values best_;    ///< The most that a duty which ends with the task is worth.
    Values waiting_; ///< The same over all the tasks that have ended at its place by then.
    Values resting_; ///< The same for a crew whose wait is unpaid, so that its age stands still.
    ById<PlaceId, std::vector<Task>> queues_; ///< The tasks that have ended there, in order.
    std::size_t queued_ = 0;
};

} // namespace homeward::duties
