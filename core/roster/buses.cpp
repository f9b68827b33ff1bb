#include "roster/buses.h"

namespace homeward::roster {
namespace {

void addBusWork(const Roster& roster, std::vector<BusWork>& all) {
    std::map<BlockId, BusWork> blocks;
    for (const DatedRoundTrip& each : roster.roundTrips) {
        for (const DatedLeg& leg : each.legs) {
            if (const auto id = blockOf(roster, each, leg)) {
                const Interval time{leg.departs, leg.arrives};
                BusWork& block = blocks
                                     .try_emplace(*id, BusWork{*id, leg.bus.empty() ? each.firstDrive() : leg,
                                                               each.depot, time})
                                     .first->second;
                block.time = block.time.joinedWith(time);
            }
        }
    }
    for (auto& [id, block] : blocks) {
        block.bus = roster.facts.buses.contains(id) ? roster.facts.buses.at(id) : std::string();
        all.push_back(std::move(block));
    }
    std::ranges::stable_sort(all, {}, [](const BusWork& each) { return each.time.begins; });
}

/// Whether all buses are home at some time up to a moment, so that nothing earlier bears on it.
bool hasLull(const std::vector<BusWork>& all, Moment since, Moment until) {
    Moment busy = since;
    for (const BusWork& each : all) {
        if (each.time.begins >= busy) {
            return busy <= until;
        }
        busy = std::max(busy, each.time.ends);
    }
    return busy <= until;
}

/// When each bus is taken.
class BusDiary {
public:
    bool isFree(const std::string& bus, Interval time) {
        const std::map<Moment, Moment>& own = taken_[bus];
        const auto next = own.lower_bound(time.ends);
        return next == own.begin() || std::prev(next)->second <= time.begins;
    }

    void take(const std::string& bus, Interval time) { taken_[bus][time.begins] = time.ends; }

private:
    std::map<std::string, std::map<Moment, Moment>> taken_;
};

/// The bus that each would have if no bus were off the road, and there were no hire or choice by hand.
std::vector<const Bus*> usualBusesOf(const std::vector<BusWork>& all, std::span<const Bus> fleet) {
    BusDiary diary;
    std::vector<const Bus*> usual;
    for (const BusWork& each : all) {
        const auto found = std::ranges::find_if(fleet, [&](const Bus& bus) {
            return !each.first.isHire() && bus.depot == each.depot && diary.isFree(bus.name, each.time);
        });
        usual.push_back(found == fleet.end() ? nullptr : &*found);
        if (found != fleet.end()) {
            diary.take(found->name, each.time);
        }
    }
    return usual;
}

void giveBuses(std::vector<BusWork>& all, std::span<const Bus> fleet, const Network& network,
               Date closedUntil) {
    BusDiary diary;
    const auto give = [&](BusWork& work, const Bus& bus) {
        const DateRange dates = network.zoneOf(work.depot).datesOf(work.time);
        const auto isOff = [&](DateRange off) { return off.within(dates).days() > 0; };
        if (work.bus.empty() && std::ranges::none_of(bus.offRoad.ranges(), isOff) &&
            diary.isFree(bus.name, work.time)) {
            diary.take(work.bus = bus.name, work.time);
        }
    };
    for (BusWork& work : all) {
        if (work.id.first < closedUntil) {
            diary.take(work.bus, work.time);
        } else if (const auto chosen = std::ranges::find(fleet, std::exchange(work.bus, {}), &Bus::name);
                   chosen != fleet.end()) {
            give(work, *chosen);
        }
    }
    const auto isOpen = [&](const BusWork& work) { return work.id.first >= closedUntil; };
    for (std::size_t index = 0; const Bus* usual : usualBusesOf(all, fleet)) {
        if (BusWork& work = all[index++]; usual != nullptr && isOpen(work)) {
            give(work, *usual);
        }
    }
    for (BusWork& work : all) {
        for (const Bus& bus : fleet) {
            if (bus.depot == work.depot && isOpen(work)) {
                give(work, bus);
            }
        }
    }
}

} // namespace

std::optional<BlockId> blockOf(const Roster& roster, const DatedRoundTrip& roundTrip, const DatedLeg& leg) {
    if (!leg.bus.empty()) {
        return BlockId{roster.dateOf(roundTrip), leg.bus};
    }
    if (!leg.isHire() && (roundTrip.duty || leg.kind != DatedLeg::Kind::Drive)) {
        return std::nullopt;
    }
    const DatedLeg& first = roundTrip.firstDrive();
    return BlockId{roster.dateOf(roundTrip), (leg.isHire() ? "hire " : "trip ") +
                                                 std::to_string(static_cast<int>(first.trip)) + ' ' +
                                                 std::to_string(first.departs.time_since_epoch().count())};
}

std::vector<BusWork> busWorkOf(const Roster& roster, const Timeline& others, std::span<const Bus> fleet) {
    std::vector<BusWork> all;
    addBusWork(roster, all);
    Date closedUntil = roster.isClosed ? roster.end() : Date::min();
    // Buses that are out overnight make one month depend on the last.
    for (Date first = roster.start;
         !fleet.empty() && closedUntil == Date::min() && others.covers(first - Days(1));) {
        const Roster& before = others[others.indexFrom(first - Days(1))];
        if (before.end() != first) {
            break;
        }
        addBusWork(before, all);
        closedUntil = before.isClosed ? before.end() : closedUntil;
        first = before.start;
        if (hasLull(all, roster.network.startOf(first + Days(daysInWeek)),
                    roster.network.startOf(roster.start))) {
            break;
        }
    }
    giveBuses(all, fleet, roster.network, closedUntil);
    std::erase_if(all, [&](const BusWork& each) { return !roster.dates().contains(each.id.first); });
    return all;
}

} // namespace homeward::roster
