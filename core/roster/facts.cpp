#include "roster/facts.h"

namespace homeward::roster {
namespace {

/// A break that no longer fits in is dropped.
void setRealTime(DatedLeg& leg, Interval time) {
    const bool isAllBreak = leg.driving() == Minutes(0);
    leg.departs = time.begins;
    leg.arrives = std::max(time.ends, time.begins + Minutes(1));
    const Minutes length = leg.arrives - leg.departs;
    while (!leg.placedBreaks.empty() &&
           leg.placedBreaks.back().after + leg.placedBreaks.back().length >= length) {
        leg.breaks -= leg.placedBreaks.back().length;
        leg.placedBreaks.pop_back();
    }
    leg.breaks = isAllBreak ? length : std::min(leg.breaks, length);
}

/// It is not known where on the way the time was lost, so each relief is as late as the arrival.
void delay(DatedLeg& leg, const RunFact& fact) {
    const bool beginsTrip = leg.tripTime().begins == leg.departs;
    setRealTime(
        leg, {leg.departs + (beginsTrip ? fact.leftLate : fact.arrivedLate), leg.arrives + fact.arrivedLate});
}

/// A run keeps its own times, and any other leg gives way.
void sign(DatedLeg& leg, const ShiftFact& fact, const Rules& rules) {
    if (!leg.isRun()) {
        setRealTime(leg, {std::max(leg.departs, fact.signOn.value_or(leg.departs)),
                          std::min(leg.arrives, fact.signOff.value_or(leg.arrives))});
    }
    if (fact.signOn) {
        leg.longerSignOn =
            static_cast<int>((std::max(Minutes(0), leg.departs - *fact.signOn) - rules.signOn).count());
    }
    if (fact.signOff) {
        leg.longerSignOff =
            static_cast<int>((std::max(Minutes(0), *fact.signOff - leg.arrives) - rules.signOff).count());
    }
}

bool hasRealTimes(const DatedRoundTrip& planned, const EventId& event, const Facts& facts) {
    for (auto each = facts.shifts.lower_bound({event});
         each != facts.shifts.end() && each->first.event == event; ++each) {
        if (each->second.signOn || each->second.signOff) {
            return true;
        }
    }
    return !facts.runs.empty() &&
           std::ranges::any_of(planned.legs, [&](const DatedLeg& leg) { return facts.of(leg) != RunFact(); });
}

} // namespace

RunFact Facts::of(const DatedLeg& planned) const {
    const auto found = planned.isRun() ? runs.find(RunId::of(planned)) : runs.end();
    return found == runs.end() ? RunFact() : found->second;
}

void Facts::add(Facts others) {
    runs.merge(others.runs);
    shifts.merge(others.shifts);
    reasons.merge(others.reasons);
    buses.merge(others.buses);
}

std::optional<Moment> missedUntil(const DatedRoundTrip& planned, const DatedLeg& leg, const Facts& facts) {
    Moment isFree = Moment::min();
    for (const DatedLeg& before : planned.legs) {
        if (const Minutes late = facts.of(before).arrivedLate;
            before.departs < leg.departs && late > Minutes(0)) {
            isFree = std::max(isFree, before.arrives + late);
        }
    }
    return leg.isRun() && isFree > leg.departs + facts.of(leg).leftLate ? std::optional(isFree)
                                                                        : std::nullopt;
}

std::shared_ptr<const DatedRoundTrip> asWorked(const DatedRoundTrip& planned, const EventId& event,
                                               const Facts& facts, const Rules& rules) {
    if (!hasRealTimes(planned, event, facts)) {
        return nullptr;
    }
    auto worked = std::make_shared<DatedRoundTrip>(planned);
    Moment isFree = planned.departs();
    for (int index = 0; DatedLeg & leg : worked->legs) {
        const Moment due = leg.departs;
        if (leg.isRun()) {
            delay(leg, facts.of(leg));
        } else if (leg.departs < isFree) {
            setRealTime(leg, {isFree, isFree + (leg.arrives - leg.departs)});
        }
        sign(leg, facts.of(LegId{event, index++}), rules);
        isFree = leg.arrives;
        if (auto& duty = worked->duty; duty && due < duty->unpaid.begins) {
            duty->unpaid.begins = std::clamp(leg.arrives, duty->unpaid.begins, duty->unpaid.ends);
        }
    }
    return worked;
}

} // namespace homeward::roster
