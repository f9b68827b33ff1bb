#include "report/overrule_words.h"

#include "project/line_view.h"
#include "report/plan_words.h"
#include "text/time_words.h"
#include "text/translate.h"
#include "text/trip_words.h"

namespace homeward {
namespace {

QString tripDayText(Terminal from, TripDay trip, const Project& project, LineId line) {
    const Direction& direction = directionFrom(project.line(line), from);
    const TripRow row = direction.trips.value(direction.indexOf(trip.trip));
    const QString label = tripLabel(row.name, row.route);
    const Minutes departs = row.departs.value.value_or(Minutes(0));
    const QString time = trip.day ? weekClockText(*trip.day * oneDay + departs) : clockText(departs);
    return row.departs.value ? QString("%1 (%2)").arg(label, time) : label;
}

} // namespace

QString pinText(const NamedRoundTrip& pin, const Project& project, LineId line) {
    const Terminal far = other(pin.depot);
    QString text = Text::tr("%1 out and %2 back, %3")
                       .arg(tripDayText(pin.depot, pin.trips[pin.depot], project, line),
                            tripDayText(far, pin.trips[far], project, line),
                            depotText(terminalNames(project, line)[pin.depot]));
    if (!pin.passenger) {
        return text;
    }
    return text + ", " +
           (pin.passenger == pin.depot ? Text::tr("rides out as a passenger")
                                       : Text::tr("rides back as a passenger"));
}

QString depotPinText(const DepotPin& pin, const Project& project, LineId line) {
    return Text::tr("%1 is driven by a crew from %2")
        .arg(tripDayText(pin.from, pin.trip, project, line), terminalNames(project, line)[pin.depot]);
}

QString banText(const Ban& ban, const Project& project, LineId line) {
    return Text::tr("%1 never goes with %2")
        .arg(tripDayText(Terminal::A, ban.trips.a, project, line),
             tripDayText(Terminal::B, ban.trips.b, project, line));
}

QString pinFaultText(const PinFault& fault, const Project& project, LineId line, const Solution& solution) {
    const QString pin = fault.isDepotPin
                            ? depotPinText(project.line(line).overrules.depotPins[fault.index], project, line)
                            : pinText(project.line(line).overrules.pins[fault.index], project, line);
    QString reason = PlanWords(solution).obstacles(fault.roundTrip);
    if (fault.cause != PinFault::Cause::Forbidden) {
        reason = fault.cause == PinFault::Cause::NoRide ? Text::tr("no crew is left over to ride that way")
                 : project.isDated() ? Text::tr("a trip does not run on that day of this week")
                                     : Text::tr("a trip does not run on that day");
    }
    return Text::tr("The pin “%1” is set aside: %2.").arg(pin, reason);
}

} // namespace homeward
