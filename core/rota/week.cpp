#include "rota/week.h"

namespace homeward::rota {

Week::Week(Date monday, labour::RuleSet rules, const Network& network, DepotId depot,
           std::span<const DatedRoundTrip> duties)
    : monday_(monday), depot_(depot), rules_(std::move(rules)),
      zone_{network.zoneOf(depot).offsetAt(network.zoneOf(depot).startOf(monday))} {
    rules_.reducedRests = 0;
    std::ranges::copy_if(duties, std::back_inserter(duties_), [&](const DatedRoundTrip& each) {
        return each.depot == depot && each.isWholeDuty() && !each.isStranded &&
               mondayOf(each.duty->date) == monday;
    });
    std::ranges::stable_sort(
        duties_, {}, [](const DatedRoundTrip& each) { return std::pair(each.duty->date, each.departs()); });
    index();
}

void Week::index() {
    byName_.clear();
    for (int duty = 0; duty < count(); ++duty) {
        byName_[{dayOf(duty), duties_[duty].duty->name}] = duty;
    }
}

std::optional<int> Week::find(int day, const std::string& name) const {
    const auto found = byName_.find({day, name});
    return found == byName_.end() ? std::nullopt : std::optional(found->second);
}

const DatedRoundTrip* Week::dutyIn(const Row& row, int day) const {
    const std::optional<int> duty = find(day, row.cells[day].duty);
    return duty ? &duties_[*duty] : nullptr;
}

std::vector<int> Week::leftBy(std::span<const Rota> rotas) const {
    auto left = byName_;
    for (const Rota& rota : rotas) {
        for (const Row& row : rota.rows) {
            for (int day = 0; day < daysInWeek && rota.depot == depot_; ++day) {
                left.erase({day, row.cells[day].duty});
            }
        }
    }
    std::vector<int> duties;
    std::ranges::transform(left, std::back_inserter(duties), [](const auto& each) { return each.second; });
    std::ranges::sort(duties);
    return duties;
}

Week Week::only(std::vector<int> duties) const {
    std::ranges::sort(duties);
    Week rest = *this;
    rest.duties_.clear();
    std::ranges::transform(duties, std::back_inserter(rest.duties_), [&](int duty) { return duties_[duty]; });
    rest.index();
    return rest;
}

} // namespace homeward::rota
