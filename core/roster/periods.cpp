#include "roster/periods.h"

#include "roster/standby.h"

namespace homeward::roster {

std::vector<Period> periodsOf(const Shift& shift) {
    using enum Period::Kind;
    std::vector<Period> periods;
    Moment reached = shift.duty.begins;
    const auto add = [&](Period::Kind kind, Moment until) {
        until = std::min(until, shift.duty.ends);
        if (until <= reached) {
            return;
        }
        if (periods.empty() || periods.back().kind != kind) {
            periods.push_back({kind, {reached, until}});
        }
        periods.back().time.ends = reached = until;
    };
    const auto pause = [&](Moment until) {
        const Period::Kind kind = until - reached >= shortestBreak ? Break : Waiting;
        for (const DutyLabel& label : shift.labels) {
            if (label.unpaid.overlap({reached, until}) > Minutes(0)) {
                add(kind, label.unpaid.begins);
                add(Unpaid, std::min(until, label.unpaid.ends));
            }
        }
        add(kind, until);
    };

    add(isStandby(shift.legs.front()) ? Standby : OtherWork, shift.legs.front().departs);
    for (const DatedLeg& leg : shift.legs) {
        pause(leg.departs);
        if (isStandby(leg)) {
            add(Standby, leg.arrives);
            continue;
        }
        const bool drives = leg.kind == DatedLeg::Kind::Drive || leg.isEmptyRun() || leg.isHire();
        leg.forEachSpell([&](const Spell& spell) {
            pause(spell.departs);
            add(drives ? Driving : OtherWork, spell.atWork().ends);
            pause(spell.arrives);
        });
    }
    add(isStandby(shift.legs.back()) ? Standby : OtherWork, shift.duty.ends);
    return periods;
}

} // namespace homeward::roster
