#include "report/crew_states.h"

#include "report/shift_words.h"
#include "roster/standby.h"
#include "text/time_words.h"
#include "text/translate.h"

namespace homeward {

namespace {

using namespace roster;
using Kind = CrewState::Kind;

CrewState stateIn(const RosterReport& report, const Shift& shift, Moment now) {
    const auto next =
        std::ranges::find_if(shift.legs, [&](const DatedLeg& leg) { return leg.arrives > now; });
    const DatedLeg& leg = next == shift.legs.end() ? shift.legs.back() : *next;
    if (isStandby(leg)) {
        return {Kind::Standby, Text::tr("on standby until %1").arg(signOffText(report, shift))};
    }
    if (next == shift.legs.end() || now < leg.departs) {
        return {Kind::Waiting, next == shift.legs.end() ? Text::tr("signs off")
                                                        : Text::tr("waits until %2 in %1")
                                                              .arg(report.placeName(leg.from),
                                                                   timeAt(report, leg.from, leg.departs))};
    }
    const QString until = timeAt(report, leg.to, leg.arrives);
    if (leg.errand != DatedLeg::Errand::None) {
        return {leg.isHire() ? Kind::Driving : Kind::Waiting,
                Text::tr("%1 until %2").arg(report.errandText(leg), until)};
    }
    return {Kind::Driving, leg.kind == DatedLeg::Kind::Drive
                               ? Text::tr("drives %1 until %2").arg(report.tripTitle(leg), until)
                               : Text::tr("travels to %1 until %2").arg(report.placeName(leg.to), until)};
}

} // namespace

CrewState stateOf(const RosterReport& report, const Checker& checker, CrewId crew, Moment now) {
    const std::vector<Shift>& shifts = report.shifts(crew);
    const auto next = std::ranges::find_if(shifts, [&](const Shift& shift) { return shift.duty.ends > now; });
    if (next != shifts.end() && next->duty.begins <= now) {
        return stateIn(report, *next, now);
    }
    if (next != shifts.begin() && std::prev(next)->endsAway) {
        return {Kind::RestingAway,
                Text::tr("rests in %1").arg(report.placeName(std::prev(next)->legs.back().to))};
    }
    if (report.roster().crews[crew].isOutside) {
        return {Kind::AtHome, Text::tr("outside driver")};
    }
    const auto hindrance = hindranceToStandby(checker, crew, {now, now + std::chrono::hours(4)});
    const bool worksSoon = next != shifts.end() && next->duty.begins < now + oneDay;
    const auto signOn = [&] {
        const PlaceId place = next->legs.front().from;
        return timeSeenFrom(report.roster().network.zones[place].dateAt(now), report, place,
                            next->duty.begins);
    };
    if (!hindrance) {
        return {Kind::Free,
                worksSoon ? Text::tr("free until %1").arg(signOn()) : Text::tr("free to be called")};
    }
    if (hindrance->cause == Hindrance::Cause::Absent && hindrance->time.begins <= now) {
        return {Kind::Absent, hindranceText(report, *hindrance)};
    }
    return {Kind::AtHome, worksSoon ? Text::tr("at home until %1").arg(signOn()) : Text::tr("rests at home")};
}

QString stateTitle(Kind kind) {
    return std::array{Text::tr("On the road"),
                      Text::tr("Waiting"),
                      Text::tr("Resting away"),
                      Text::tr("Standby"),
                      Text::tr("Free for the next four hours"),
                      Text::tr("At home"),
                      Text::tr("Absent")}
        .at(static_cast<std::size_t>(kind));
}

} // namespace homeward
