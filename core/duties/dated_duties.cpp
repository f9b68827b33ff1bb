#include "duties/dated_duties.h"

#include "labour/terms.h"
#include "pairing/pairing.h"

namespace homeward::duties {
namespace {

/// Its crew rides where its bus is shown to run empty.
std::vector<DatedLeg> legsOfNightAway(const ServiceDay& day, const Duty& duty) {
    const Leg& drive = *std::ranges::find_if(duty.legs, &Leg::isTrip);
    std::vector<DatedLeg> legs =
        std::ranges::find(day.nightsAway, drive.trip, [](const DatedRoundTrip& each) {
            return each.firstDrive().trip;
        })->legs;
    for (DatedLeg& leg : legs) {
        leg.bus = leg.kind == DatedLeg::Kind::Drive ? drive.bus : std::string();
    }
    return legs;
}

std::vector<DatedLeg> plainLegsOf(const Duty& duty) {
    const std::vector<Leg> whole = withWholeTrips(duty.legs);
    return {whole.begin(), whole.end()};
}

} // namespace

std::vector<DatedRoundTrip> datedDuties(const JudgedDay& judged) {
    const ServiceDay& day = judged.day;
    std::vector<DatedRoundTrip> all;
    for (std::size_t index = 0; const Duty& duty : judged.schedule.duties) {
        const DutyFacts& facts = judged.verdict.duties[index++];
        all.push_back({duty.depot, duty.hasNightAway ? legsOfNightAway(day, duty) : plainLegsOf(duty), false,
                       DutyLabel{duty.name, day.date, facts.paid, facts.unpaid.value_or(Interval())}});
    }
    const DutyLabel nameless{.date = day.date, .isPart = true};
    for (const Duty& stretch : judged.schedule.uncovered) {
        DatedRoundTrip& open =
            all.emplace_back(DatedRoundTrip{stretch.depot, plainLegsOf(stretch), true, nameless});
        std::erase_if(open.legs, [](const DatedLeg& leg) { return leg.kind != DatedLeg::Kind::Drive; });
    }
    for (const int run : judged.schedule.unreached) {
        all.push_back({DepotId(), {day.runs[run].leg}, true, nameless});
    }
    sortByDeparture(all);
    return all;
}

std::optional<DatedRoundTrip> dutyFrom(const ServiceDay& day, DepotId depot, std::span<const DatedLeg> legs,
                                       DutyLabel label, Moment now) {
    DatedRoundTrip duty{depot, {}};
    const PlaceId home = day.network.depots[depot];
    const auto goTo = [&](PlaceId place) {
        const PlaceId here = duty.legs.empty() ? home : duty.legs.back().to;
        const Limit time = day.travel.between(here, place);
        if (here != place && time) {
            const Moment departs =
                duty.legs.empty() ? legs.front().departs - *time : std::max(now, duty.arrives());
            duty.legs.push_back({DatedLeg::Kind::Transfer,
                                 {},
                                 {},
                                 here,
                                 place,
                                 departs,
                                 departs + std::max(Minutes(1), *time)});
        }
        return here == place || time.has_value();
    };
    for (const DatedLeg& leg : legs) {
        if (!goTo(leg.from)) {
            return std::nullopt;
        }
        duty.legs.push_back(leg);
    }
    if (legs.empty() || !goTo(home)) {
        return std::nullopt;
    }

    const Interval wasUnpaid = std::exchange(label.unpaid, {});
    for (std::size_t index = 1; index < duty.legs.size(); ++index) {
        const Interval gap{duty.legs[index - 1].arrives, duty.legs[index].departs};
        if (wasUnpaid.overlap(gap) > Minutes(0) && gap.length() >= day.rules.unpaidGap.value_or(oneDay)) {
            label.unpaid = gap;
        }
    }
    duty.duty = label;
    const Minutes worked = labour::timeWorked(duty, day.rules);
    duty.duty->paid = label.isPart || duty.hasNightAway() ? worked : day.rules.paidFor(worked);
    return duty;
}

std::vector<DatedLeg> legsOnBuses(const DatedRoundTrip& duty) {
    std::vector<DatedLeg> legs = duty.legs;
    std::erase_if(
        legs, [](const DatedLeg& leg) { return leg.kind == DatedLeg::Kind::Transfer && !leg.isEmptyRun(); });
    return legs;
}

} // namespace homeward::duties
