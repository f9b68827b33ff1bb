#include "report/duties/duty_cards.h"

#include "labour/judge.h"
#include "text/time_words.h"
#include "text/translate.h"

namespace homeward {
namespace {

using duties::Duty;

/// Empty for a leg that is uncovered.
QString dutyDriving(const DutyReport& report, const duties::Leg& leg) {
    for (const Duty& duty : report.schedule().duties) {
        if (std::ranges::find(duty.legs, leg) != duty.legs.end()) {
            return QString::fromStdString(duty.name);
        }
    }
    return {};
}

/// The leg that its bus runs so many steps later. Null if it runs none.
const duties::Leg* onItsBus(const DutyReport& report, const duties::Leg& leg, int steps) {
    const std::vector<duties::Leg>& legs = report.schedule().blocks[leg.block].legs;
    const auto index = std::ranges::find(legs, leg) - legs.begin() + steps;
    return index >= 0 && index < std::ssize(legs) ? &legs[index] : nullptr;
}

QString timingPoints(const DutyReport& report, const duties::Leg& leg) {
    std::multimap<Moment, QString> points;
    for (const duties::DayCall& call :
         leg.run < 0 ? std::vector<duties::DayCall>() : report.day().runs[leg.run].calls) {
        if (call.at > leg.departs && call.at < leg.arrives) {
            points.emplace(call.at,
                           QString::fromStdString(call.name) + ' ' + report.clockAt(leg.from, call.at));
        }
    }
    for (const PlacedBreak& each : leg.placedBreaks) {
        const Moment begins = leg.departs + each.after;
        points.emplace(begins, Text::tr("break %1")
                                   .arg(report.clockAt(leg.from, begins) + "–" +
                                        report.clockAt(leg.from, begins + each.length)));
    }
    QStringList texts;
    if (leg.placedBreaks.empty() && leg.breaks > Minutes(0)) {
        texts << Text::tr("breaks of %1 on the way").arg(lengthText(leg.breaks));
    }
    if (labour::needsBreakOnTheWay(leg, report.day().rules)) {
        texts << "! " + Text::tr("it needs a break that the timetable does not list");
    }
    for (const auto& [moment, text] : points) {
        texts << text;
    }
    return texts.join(" · ");
}

Card::Line legLine(const DutyReport& report, const duties::Leg& leg) {
    const QString time = report.clockAt(leg.from, leg.departs);
    const QString to = report.placeName(leg.to) + ", " + report.clockAt(leg.to, leg.arrives);
    if (!leg.isTrip()) {
        return {time,
                (leg.isEmptyRun() ? Text::tr("Empty to %1") : Text::tr("Go without a bus to %1")).arg(to)};
    }
    const QString sentence =
        report.routeOf(leg).isEmpty() ? Text::tr("Trip %1 to %2") : Text::tr("Route %1 to %2");
    return {time, sentence.arg(report.tripLabel(leg), to), false, timingPoints(report, leg)};
}

/// Two crews do not meet over a bus that waits at its depot for long.
bool isParkedBetween(const DutyReport& report, const duties::Leg& first, const duties::Leg& second) {
    return report.day().depotAt(first.to) && second.departs - first.arrives > std::chrono::hours(1);
}

Card::Line takingLine(const DutyReport& report, const duties::Leg& leg) {
    const duties::Leg* before = onItsBus(report, leg, -1);
    const bool isParked = before == nullptr || isParkedBetween(report, *before, leg);
    const QString giver = isParked ? QString() : dutyDriving(report, *before);
    const QString text =
        Text::tr("Take bus %1 at %2").arg(report.blockName(leg.block), report.placeName(leg.from));
    return {{}, giver.isEmpty() ? text : Text::tr("%1, from duty %2").arg(text, giver), true};
}

Card::Line leavingLine(const DutyReport& report, const duties::Leg& leg) {
    const duties::Leg* next = onItsBus(report, leg, 1);
    const QString text = Text::tr("Leave bus %1").arg(report.blockName(leg.block));
    if (next == nullptr || isParkedBetween(report, leg, *next) || dutyDriving(report, *next).isEmpty()) {
        return {{}, text, true};
    }
    return {{},
            Text::tr("%1 to duty %2, who drives on at %3")
                .arg(text, dutyDriving(report, *next), report.clockAt(next->from, next->departs)),
            true};
}

/// Nothing for a wait that is too short to mention.
std::optional<Card::Line> gapLine(const DutyReport& report, const duties::DutyFacts& facts,
                                  const duties::Leg& before, const duties::Leg& after) {
    const Interval gap{before.arrives, after.departs};
    const auto line = [&](const QString& sentence, bool isStressed) {
        return Card::Line{report.clockAt(before.to, gap.begins),
                          sentence.arg(report.placeName(before.to), lengthText(gap.length())), isStressed};
    };
    if (after.followsRest) {
        return line(Text::tr("Rest at %1, %2"), true);
    }
    if (facts.unpaid == gap) {
        return line(Text::tr("Unpaid at %1, %2"), true);
    }
    if (std::ranges::find(facts.meals, gap) != facts.meals.end()) {
        return line(Text::tr("Meal at %1, %2"), true);
    }
    return gap.length() >= 2 * shortestBreak ? std::optional(line(Text::tr("Wait at %1, %2"), false))
                                             : std::nullopt;
}

/// The first legs, up to a change of bus.
std::span<const duties::Leg> pieceFrom(const DutyReport& report, std::span<const duties::Leg> legs) {
    std::size_t count = 1;
    while (count < legs.size() && isSamePiece(report.schedule(), legs[count - 1], legs[count])) {
        ++count;
    }
    return legs.first(count);
}

} // namespace

Card dutyCard(const DutyReport& report, int duty) {
    const Duty& own = report.schedule().duties[duty];
    const duties::DutyFacts& facts = report.verdict().duties[duty];
    const Interval time = own.time(report.day().rules);
    const PlaceId depot = own.legs.front().from;
    Card card{
        Text::tr("Duty %1").arg(QString::fromStdString(own.name)) + " · " +
            dutyKindTitle(report.kindOf(duty)),
        report.spanText(own) + " · " + Text::tr("Paid %1").arg(lengthText(facts.paid)),
        {{report.clockAt(depot, time.begins), Text::tr("Sign on at %1").arg(report.placeName(depot)), true}}};
    std::optional<duties::Leg> before;
    for (std::span<const duties::Leg> left = own.legs; !left.empty();) {
        const std::span<const duties::Leg> piece = pieceFrom(report, left);
        const bool isAboard = piece.front().block != duties::noBlock;
        for (bool isFirst = true; const duties::Leg& leg : duties::withWholeTrips(piece)) {
            if (const auto gap = before ? gapLine(report, facts, *before, leg) : std::nullopt) {
                card.lines << *gap;
            }
            if (std::exchange(isFirst, false) && isAboard) {
                card.lines << takingLine(report, piece.front());
            }
            card.lines << legLine(report, leg);
            before = leg;
        }
        if (isAboard) {
            card.lines << leavingLine(report, piece.back());
        }
        left = left.subspan(piece.size());
    }
    card.lines << Card::Line{report.clockAt(depot, time.ends), Text::tr("Sign off"), true};
    return card;
}

Card runningBoard(const DutyReport& report, int block) {
    const std::vector<duties::Leg>& legs = report.schedule().blocks[block].legs;
    Card card{Text::tr("Bus %1").arg(report.blockName(block)),
              Text::tr("From %1 at %2, to %3 at %4")
                  .arg(report.placeName(legs.front().from),
                       report.clockAt(legs.front().from, legs.front().departs),
                       report.placeName(legs.back().to), report.clockAt(legs.back().to, legs.back().arrives)),
              {}};
    for (auto first = legs.begin(); first != legs.end();) {
        const QString duty = dutyDriving(report, *first);
        const auto end = std::find_if(
            first, legs.end(), [&](const duties::Leg& leg) { return dutyDriving(report, leg) != duty; });
        const QString place = report.placeName(first->from);
        card.lines << Card::Line{{},
                                 duty.isEmpty() ? Text::tr("No duty from %1").arg(place)
                                                : Text::tr("Duty %1 from %2").arg(duty, place),
                                 true};
        for (const duties::Leg& leg : duties::withWholeTrips({first, end})) {
            card.lines << legLine(report, leg);
        }
        first = end;
    }
    return card;
}

} // namespace homeward
