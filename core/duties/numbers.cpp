#include "duties/numbers.h"

#include <map>

namespace homeward::duties {
namespace {

/// A name to give or to hand on, with the parts that it stands for.
struct Named {
    std::string name;
    std::vector<Part> parts;
};

Named namedOf(const DayPlan::Block& block) {
    Named named{block.name, {}};
    std::ranges::transform(block.steps, std::back_inserter(named.parts), &DayPlan::Step::part);
    return named;
}

std::vector<std::string> namesFor(const std::vector<Named>& fresh, const std::vector<Named>& old,
                                  int firstNumber) {
    std::map<Part, const std::string*> oldNameOf;
    for (const Named& each : old) {
        for (const Part part : each.parts) {
            oldNameOf[part] = &each.name;
        }
    }
    std::multimap<int, std::pair<std::size_t, std::string>, std::greater<>> claims;
    for (std::size_t index = 0; index < fresh.size(); ++index) {
        std::map<std::string, int> shared;
        for (const Part part : fresh[index].parts) {
            if (const auto found = oldNameOf.find(part);
                found != oldNameOf.end() && !found->second->empty()) {
                ++shared[*found->second];
            }
        }
        for (const auto& [name, count] : shared) {
            claims.emplace(count, std::pair(index, name));
        }
    }
    std::vector<std::string> names(fresh.size());
    std::set<std::string> taken;
    for (const auto& [count, claim] : claims) {
        if (names[claim.first].empty() && taken.insert(claim.second).second) {
            names[claim.first] = claim.second;
        }
    }
    for (int number = firstNumber; std::string & name : names) {
        while (name.empty()) {
            if (const std::string next = std::to_string(number++); !taken.contains(next)) {
                name = next;
            }
        }
    }
    return names;
}

/// Whether a trip's number has so many digits and begins as a series of duties does: with 1, 6 or 7.
bool hasTripsLikeDuties(const ServiceDay& day, std::size_t digits) {
    const auto isLike = [&](const DatedLeg& leg) {
        return leg.name.size() == digits && leg.name.find_first_of("167") == 0 &&
               leg.name.find_first_not_of("0123456789") == std::string::npos;
    };
    return std::ranges::any_of(day.runs, isLike, &DayRun::leg) ||
           std::ranges::any_of(day.nightsAway, [&](const DatedRoundTrip& each) {
               return std::ranges::any_of(each.legs, isLike);
           });
}

} // namespace

int firstDutyNumber(const ServiceDay& day, std::size_t duties) {
    constexpr int saturday = 5;
    const int weekday = weekdayOf(day.date);
    const int series = weekday < saturday ? 1 : weekday + 1;
    const bool isLong = duties >= 100 || (hasTripsLikeDuties(day, 3) && !hasTripsLikeDuties(day, 4));
    return series * (isLong ? 1000 : 100) + 1;
}

void giveNames(DayPlan& plan, const std::vector<bool>& isCovered, const DayPlan& old, const ServiceDay& day) {
    std::vector<Named> fresh;
    std::vector<Named> before;
    std::ranges::transform(plan.blocks, std::back_inserter(fresh), namedOf);
    std::ranges::transform(old.blocks, std::back_inserter(before), namedOf);
    for (std::size_t index = 0; std::string & name : namesFor(fresh, before, 1)) {
        plan.blocks[index++].name = std::move(name);
    }

    fresh.clear();
    before.clear();
    std::vector<DayPlan::Duty*> covered;
    for (std::size_t index = 0; index < plan.duties.size(); ++index) {
        if (isCovered[index]) {
            covered.push_back(&plan.duties[index]);
            fresh.push_back({{}, plan.duties[index].parts});
        }
    }
    for (const DayPlan::Duty& duty : old.duties) {
        before.push_back({duty.name, duty.parts});
    }
    for (std::size_t index = 0;
         std::string & name : namesFor(fresh, before, firstDutyNumber(day, fresh.size()))) {
        covered[index++]->name = std::move(name);
    }
}

std::string freeDutyName(const DayPlan& plan, const ServiceDay& day) {
    int number = firstDutyNumber(day, plan.duties.size());
    while (std::ranges::count(plan.duties, std::to_string(number), &DayPlan::Duty::name) > 0) {
        ++number;
    }
    return std::to_string(number);
}

} // namespace homeward::duties
