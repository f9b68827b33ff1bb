#include "duties/search/day_tasks.h"

#include <utility>

namespace homeward::duties {

DayTasks::DayTasks(const ServiceDay& day)
    : day_(day), mostUnbroken_(plainMinutes(day.rules.maxUnbrokenDriving)),
      minBreak_(plainMinutes(day.rules.minBreak)), longestStand_(plainMinutes(day.rules.maxStand)) {
    findPlaces();
    std::map<std::string, int> routes;
    std::vector<std::pair<Info, DatedLeg>> all;
    for (int index = 0; index < std::ssize(day.runs); ++index) {
        const DayRun& run = day.runs[index];
        if (!day.travel.nearestDepot(run.leg.from, day.network) ||
            !day.travel.nearestDepot(run.leg.to, day.network)) {
            unreached_.push_back(index);
            continue;
        }
        for (int part = 0; DatedLeg & leg : day.partsOf(run)) {
            Info info = infoOf(leg);
            info.layover = plainMinutes(day.layoverAfter(run.leg));
            info.route = routes.try_emplace(run.leg.route, static_cast<int>(routes.size())).first->second;
            info.run = index;
            info.part = part++;
            all.emplace_back(info, std::move(leg));
        }
    }
    std::ranges::stable_sort(all, {}, [](const auto& each) { return each.first.departs; });
    for (auto& [info, leg] : all) {
        byPart_[{leg.trip, info.part}] = count();
        infos_.push_back(info);
        legs_.push_back(std::move(leg));
    }
    tieRuns();
}

void DayTasks::findPlaces() {
    const std::vector<PlaceId> ids = day_.network.zones.ids();
    for (const PlaceId place : ids) {
        std::vector<int>& row = roads_.minutes.emplace_back();
        for (const PlaceId other : ids) {
            row.push_back(std::min(blocks::Roads::noWay, plainMinutes(day_.travel.between(place, other))));
        }
        const std::optional<DepotId> nearest = day_.travel.nearestDepot(place, day_.network);
        places_.push_back({day_.depotAt(place).has_value(), day_.isRelief(place), day_.isBreakPlace(place),
                           nearest ? static_cast<int>(day_.network.depots[*nearest]) : 0});
        if (places_.back().isDepot) {
            roads_.depots.push_back(static_cast<int>(place));
        }
    }
}

DayTasks::Info DayTasks::infoOf(const DatedLeg& part) const {
    const auto unbroken = [&](Minutes wholeBreak, bool countsPauses) {
        const std::vector<Minutes> stretches = part.journey().stretches(wholeBreak, false, countsPauses);
        return Unbroken{plainMinutes(stretches.front()), plainMinutes(stretches.back()),
                        stretches.size() > 1};
    };
    Minutes breaks = part.placedBreaks.empty() && part.breaks >= shortestBreak ? part.breaks : Minutes(0);
    for (const PlacedBreak& each : part.placedBreaks) {
        breaks += each.length >= shortestBreak ? each.length : Minutes(0);
    }
    const Moment origin = day_.origin();
    return {static_cast<int>(part.from),          static_cast<int>(part.to),
            plainMinutes(part.departs - origin),  plainMinutes(part.arrives - origin),
            plainMinutes(part.driving()),         plainMinutes(breaks),
            unbroken(day_.rules.minBreak, false), unbroken(shortestBreak, true)};
}

void DayTasks::tie(Task first, Task second, Tie why) {
    if (infos_[first].tie == Tie::None && !infos_[second].isTiedFrom &&
        infos_[first].arrives <= infos_[second].departs) {
        infos_[first].tiedTo = second;
        infos_[first].tie = why;
        infos_[second].isTiedFrom = true;
    }
}

void DayTasks::tieRuns() {
    std::map<std::string, Task> lastOfBlock;
    for (const DayRun& run : day_.runs) {
        const std::optional<Task> first = find({run.leg.trip, 0});
        if (!first) {
            continue;
        }
        Task last = *first;
        while (const std::optional<Task> next = find({run.leg.trip, infos_[last].part + 1})) {
            tie(last, *next, Tie::Trip);
            last = *next;
        }
        if (const std::optional<Task> paired = run.pairedWith ? find({*run.pairedWith, 0}) : std::nullopt) {
            tie(last, *paired, Tie::RoundTrip);
        }
        if (day_.settings.keepsBlocks && !run.block.empty()) {
            if (const auto [before, isFirst] = lastOfBlock.try_emplace(run.block, last); !isFirst) {
                tie(std::exchange(before->second, last), *first, Tie::Block);
            }
        }
    }
}

std::optional<cutting::Task> DayTasks::find(Part part) const {
    const auto found = byPart_.find(part);
    return found == byPart_.end() ? std::nullopt : std::optional(found->second);
}

cutting::Duty DayTasks::findAll(const std::vector<Part>& parts) const {
    cutting::Duty found;
    for (const Part part : parts) {
        if (const std::optional<Task> task = find(part)) {
            found.push_back(*task);
        }
    }
    std::ranges::sort(found);
    return found;
}

cutting::Tasks DayTasks::spans() const {
    // The search may cross a duty that is a little too long.
    constexpr int slack = 45;
    std::vector<cutting::Tasks::Span> spans;
    spans.reserve(infos_.size());
    std::vector<std::vector<int>> minutes = roads_.minutes;
    for (const Info& info : infos_) {
        spans.push_back({info.from, info.to, info.departs, info.arrives});
        // A kept block may be quicker than the travel time, and its crew with it.
        if (info.tiedTo != cutting::noTask) {
            int& time = minutes[info.to][infos_[info.tiedTo].from];
            time = std::min(time, infos_[info.tiedTo].departs - info.arrives);
        }
    }
    const labour::RuleSet rules = day_.rulesOfADuty();
    const Minutes usualWait =
        rules.mealAfter ? std::max(rules.changeTime, rules.mealBreak) : rules.changeTime;
    return {spans, minutes, plainMinutes(rules.maxShift) + slack, plainMinutes(usualWait)};
}

} // namespace homeward::duties
