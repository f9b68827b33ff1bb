#pragma once

#include "blocks/stints.h"
#include "cutting/tasks.h"
#include "duties/day_plan.h"
#include "duties/service_day.h"

#include <cstdint>

namespace homeward::duties {

/// A day as the search takes it: the parts of its runs, with plain numbers for places and for minutes from
/// the day's origin.
class DayTasks {
public:
    using Task = cutting::Task;

    /// Why one bus must run the next task too.
    enum class Tie : std::uint8_t { None, Block, RoundTrip, Trip };

    /// A task's driving or work, from its start to its first break and from its last break to its end.
    struct Unbroken {
        int first = 0;
        int last = 0;
        bool hasBreak = false;
    };

    struct Info {
        int from = 0;
        int to = 0;
        int departs = 0;
        int arrives = 0;
        int driving = 0;
        int breaks = 0; ///< That count as breaks from work.
        Unbroken unbrokenDriving = {};
        Unbroken unbrokenWork = {};
        int layover = 0;
        int route = 0;
        int run = 0;
        int part = 0;
        Task tiedTo = cutting::noTask;
        Tie tie = Tie::None;
        bool isTiedFrom = false;
    };

    struct Place {
        bool isDepot = false;
        bool isRelief = false;
        bool isBreakPlace = false;
        int nearestDepot = 0; ///< Its place.
    };

    /// `day` must outlive it.
    explicit DayTasks(const ServiceDay& day);

    const ServiceDay& day() const { return day_; }
    int count() const { return static_cast<int>(infos_.size()); }
    const Info& operator[](Task task) const { return infos_[task]; }
    const Place& place(int place) const { return places_[place]; }
    const blocks::Roads& roads() const { return roads_; }
    int travel(int from, int to) const { return roads_.minutes[from][to]; }

    /// The runs that have no tasks, because no depot can reach them.
    const std::vector<int>& unreached() const { return unreached_; }

    const DatedLeg& legOf(Task task) const { return legs_[task]; }
    Part partOf(Task task) const { return {legs_[task].trip, infos_[task].part}; }
    std::optional<Task> find(Part part) const;

    /// Those that the day has, by their start.
    cutting::Duty findAll(const std::vector<Part>& parts) const;

    /// The break that a crew needs between so much driving and an empty run or a transfer.
    int pauseBetween(int driving, int travel) const {
        return travel > 0 && driving + travel > mostUnbroken_ ? minBreak_ : 0;
    }

    bool mayLeaveBus(int at, int stand) const {
        return places_[at].isDepot || (places_[at].isRelief && stand <= longestStand_);
    }

    /// A crew that changes buses transfers first, unless only the place that it leaves is one for breaks.
    bool waitsBeforeTransfer(int from, int to) const {
        return places_[from].isBreakPlace && !places_[to].isBreakPlace;
    }

    /// For the cutting engine.
    cutting::Tasks spans() const;

private:
    void findPlaces();
    Info infoOf(const DatedLeg& part) const;
    void tie(Task first, Task second, Tie why);
    void tieRuns();

    const ServiceDay& day_;
    int mostUnbroken_;
    int minBreak_;
    int longestStand_;
    blocks::Roads roads_;
    std::vector<Place> places_;
    std::vector<Info> infos_;
    std::vector<DatedLeg> legs_;
    std::map<Part, Task> byPart_;
    std::vector<int> unreached_;
};

/// For the search. No limit is one that is never reached.
inline int plainMinutes(Limit limit) {
    return limit ? static_cast<int>(limit->count()) : 10 * blocks::Roads::noWay;
}

} // namespace homeward::duties
