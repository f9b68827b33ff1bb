#include "report/plan_words.h"

#include "text/problem.h"
#include "text/time_words.h"
#include "text/translate.h"
#include "text/trip_words.h"

#include <algorithm>

namespace homeward {
namespace {

QString tripText(const Trip& trip) {
    return QString("%1 (%2)")
        .arg(tripLabel(QString::fromStdString(trip.name)), clockText(trip.departs))
        .trimmed();
}

} // namespace

ByTerminal<QString> namesOf(const Line& line) {
    return {QString::fromStdString(line.names.a), QString::fromStdString(line.names.b)};
}

QString warningText(const Warning& warning, const Line& line) {
    const auto& trips = line.trips[warning.from];
    const auto say = [&](const QString& sentence) {
        return sentence.arg(tripText(trips[warning.tripIndex]), lengthText(warning.length),
                            lengthText(warning.expected));
    };
    switch (warning.kind) {
    case Warning::Kind::OverMaxDriving:
        return say(Text::tr("Trip %1 has %2 of driving, over the %3 allowed in a shift. It needs a second "
                            "driver or a relief."));
    case Warning::Kind::OverMaxShift:
        return say(Text::tr(
            "Trip %1 makes a shift of %2, over the %3 allowed. It needs a second driver or a relief."));
    case Warning::Kind::NeedsBreak:
        return say(Text::tr("Trip %1 has %2 of driving, over the %3 allowed without a break. It needs %n "
                            "break(s) on the way: list what it gets under Breaks.",
                            nullptr, warning.breaks));
    case Warning::Kind::BreaksTooFarApart:
        return say(Text::tr("Trip %1 has %2 of driving without a full break, over the %3 allowed. Move or "
                            "lengthen a break, or add one."));
    case Warning::Kind::FarLonger:
        return say(
            Text::tr("Trip %1 takes %2, far longer than the %3 of the trips around it. Check its times."));
    case Warning::Kind::FarShorter:
        return say(
            Text::tr("Trip %1 takes %2, far shorter than the %3 of the trips around it. Check its times."));
    case Warning::Kind::Duplicate: break;
    }
    return Text::tr("Trip %1 has the same times as trip %2. Is it entered twice?")
        .arg(tripText(trips[warning.tripIndex]), QString::fromStdString(trips[warning.twin].name));
}

QStringList warningsText(const std::vector<Warning>& warnings, const Line& line) {
    constexpr int mostNamed = 30;
    QStringList lines;
    // By the number of breaks that they need: the line of the first such trip, and the names of the others.
    std::map<int, std::pair<qsizetype, QStringList>> alike;
    for (const Warning& warning : warnings) {
        if (warning.kind == Warning::Kind::NeedsBreak) {
            const auto [group, isFirst] = alike.try_emplace(warning.breaks, lines.size(), QStringList());
            if (!isFirst) {
                group->second.second << QString::fromStdString(
                    line.trips[warning.from][warning.tripIndex].name);
                continue;
            }
        }
        lines << warningText(warning, line);
    }
    for (const auto& [breaks, group] : alike) {
        if (const auto& [first, others] = group; !others.isEmpty()) {
            lines[first] +=
                ' ' +
                Text::tr("The same goes for %n more trip(s): %1.", nullptr, static_cast<int>(others.size()))
                    .arg(others.mid(0, mostNamed).join(", ") + (others.size() > mostNamed ? "…" : ""));
        }
    }
    return lines;
}

QString moveText(const Suggestion& suggestion, const Line& line) {
    return (suggestion.shift < Minutes(0) ? Text::tr("Run trip %1 earlier by %2")
                                          : Text::tr("Run trip %1 later by %2"))
        .arg(tripText(line.trips[suggestion.from][suggestion.tripIndex]),
             lengthText(std::chrono::abs(suggestion.shift)));
}

QString figuresText(Figures figures) {
    return Text::tr("longest %1, total %2").arg(lengthText(figures.longest), lengthText(figures.total));
}

QString PlanWords::label(int roundTrip) {
    return '#' + QString::number(roundTrip + 1);
}

QString PlanWords::tripName(Terminal from, int departure) const {
    const Trip& trip = solution_.tripOf(from, departure);
    return tripTitle(QString::fromStdString(trip.name), routeOf(trip), trip.departs);
}

QString PlanWords::routeOf(const Trip& trip) const {
    const auto route = solution_.routes.find(trip.id);
    return route == solution_.routes.end() ? QString() : QString::fromStdString(route->second);
}

QString PlanWords::departureTime(Terminal from, int index) const {
    const Minutes time = local(solution_.departures().at(from, index).departs, from);
    return solution_.departures().isWeekly() ? weekClockText(time) : clockText(time);
}

QString PlanWords::departure(Terminal from, int index) const {
    const Trip& trip = solution_.tripOf(from, index);
    return QString("%1 (%2)")
        .arg(tripLabel(QString::fromStdString(trip.name), routeOf(trip)), departureTime(from, index))
        .trimmed();
}

QString PlanWords::clock(Minutes time, Terminal at, const Leg& out) const {
    // A week on, the name of the day alone would mislead.
    QString counted = clockText(local(time, at), local(out.departs, out.from));
    if (!solution_.departures().isWeekly()) {
        return counted;
    }
    const bool isWeekLater = dayOf(local(time, at)) - dayOf(local(out.departs, out.from)) >= daysInWeek;
    return isWeekLater ? weekdayText(dayOf(local(time, at))) + ' ' + counted : weekClockText(local(time, at));
}

QString PlanWords::notes(const RoundTrip& trip) const {
    QStringList parts;
    if (trip.passenger) {
        parts << (trip.passenger == trip.depot ? Text::tr("rides out as a passenger")
                                               : Text::tr("rides back as a passenger"));
    }
    if (trip.sleepsOver) {
        parts << Text::tr("sleeps over");
    }
    if (solution_.betas.isPinned(trip)) {
        parts << Text::tr("pinned");
    }
    return parts.join(", ");
}

QStringList PlanWords::arithmetic(const RoundTrip& trip) const {
    const Legs legs = legsOf(trip, solution_.departures());
    const Rules& rules = solution_.betas.rules();
    const auto legText = [&](const Leg& leg) {
        const Minutes breaks = solution_.tripOf(leg.from, leg.departure).breaks;
        const QString length = lengthText(leg.arrives - leg.departs);
        return (leg.passenger ? Text::tr("Rides trip %1 as a passenger, %2 to %3: %4")
                              : Text::tr("Drives trip %1, %2 to %3: %4"))
            .arg(tripName(leg.from, leg.departure), clock(leg.departs, leg.from, legs.out),
                 clock(leg.arrives, other(leg.from), legs.out),
                 breaks > Minutes(0) ? Text::tr("%1, with %2 of breaks").arg(length, lengthText(breaks))
                                     : length);
    };
    QStringList lines{legText(legs.out),
                      (trip.sleepsOver ? Text::tr("Rest at %1: %2") : Text::tr("Layover at %1: %2"))
                          .arg(names_[other(trip.depot)], lengthText(trip.layover)),
                      legText(legs.back)};
    if (rules.signOn + rules.signOff > Minutes(0)) {
        lines << Text::tr("Sign-on and sign-off: %1").arg(lengthText(rules.signOn + rules.signOff));
    }
    lines << Text::tr("Time away: %1").arg(lengthText(trip.away));
    if (!trip.isAllowed()) {
        lines << Text::tr("Forbidden: %1.").arg(obstacles(trip));
    }
    return lines;
}

QString PlanWords::obstacles(const RoundTrip& trip) const {
    const Rules& rules = solution_.betas.rules();
    const auto reason = [&](Obstacle obstacle) {
        switch (obstacle) {
        case Obstacle::MaxLayover:
            return Text::tr("the layover of %1 is over the longest layover allowed, %2")
                .arg(lengthText(trip.layover), lengthText(*rules.maxLayover));
        case Obstacle::MaxAway:
            return Text::tr("%1 is over the longest time away allowed, %2")
                .arg(lengthText(trip.away), lengthText(*rules.maxAway));
        case Obstacle::Depot: return Text::tr("the rules take all crews from %1").arg(names_[*rules.depot]);
        case Obstacle::Ban: return Text::tr("the pair is banned");
        case Obstacle::DepotPin: return Text::tr("one of the trips is fixed to the other depot");
        case Obstacle::Pin: break;
        }
        return Text::tr("one of the trips is pinned in another round trip");
    };
    QStringList reasons;
    for (const Obstacle obstacle : allObstacles) {
        if (trip.obstacles.has(obstacle)) {
            reasons << reason(obstacle);
        }
    }
    return reasons.join("; ");
}

QString PlanWords::headline() const {
    return QString("%1 – %2: %3 (%4)")
        .arg(names_.a, names_.b, figuresText(solution_.plan->figures), periodSummary());
}

QString PlanWords::periodSummary() const {
    const int count = static_cast<int>(solution_.plan->roundTrips.size());
    return solution_.departures().isWeekly() ? Text::tr("a week, %n round trip(s)", nullptr, count)
                                             : Text::tr("a day, %n round trip(s)", nullptr, count);
}

QString PlanWords::proofTitle() const {
    if (!solution_.plan) {
        return Text::tr("Why is there no plan?");
    }
    const Figures figures = solution_.plan->figures;
    return solution_.proof ? Text::tr("Why not under %1?").arg(lengthText(figures.longest))
                           : Text::tr("Why %1 for the longest?").arg(lengthText(figures.longest));
}

QString PlanWords::list(Terminal from, std::vector<int> departures, int mostNamed) const {
    std::ranges::stable_sort(departures, {},
                             [&](int index) { return solution_.departures().at(from, index).departs; });
    QStringList names;
    for (int index = 0; index < std::min<qsizetype>(mostNamed, std::ssize(departures)); ++index) {
        names << departure(from, departures[index]);
    }
    return andMore(names, std::ssize(departures));
}

QString PlanWords::shortage(const Proof& proof) const {
    if (proof.partners.empty()) {
        return (proof.below ? Text::tr("Trip %1 from %2 has no partner that brings its crew home sooner.")
                            : Text::tr("Trip %1 from %2 has no partner that is allowed."))
            .arg(departure(proof.from, proof.departures.front()), names_[proof.from]);
    }
    const int count = static_cast<int>(proof.partners.size());
    const QString first =
        Text::tr("Take %n departure(s) from %1.", nullptr, count + 1).arg(names_[proof.from]);
    const QString second =
        proof.below
            ? Text::tr("Between them they have only %n partner(s) that would bring a crew home sooner.",
                       nullptr, count)
            : Text::tr("Between them they are allowed only %n partner(s).", nullptr, count);
    return first + ' ' + second;
}

QString PlanWords::nearMiss(const Proof& proof, const RoundTrip& trip) const {
    const QString own = departure(proof.from, trip.pair[proof.from]);
    const QString partner = departure(other(proof.from), trip.pair[other(proof.from)]);
    if (!proof.below) {
        return Text::tr("Trip %1 could go with trip %2 and a crew from %3, but %4.")
            .arg(own, partner, names_[trip.depot], obstacles(trip));
    }
    if (solution_.betas.isPinned(trip)) {
        return Text::tr("Trip %1 is pinned to trip %2, at %3.").arg(own, partner, lengthText(trip.away));
    }
    return proof.partners.empty()
               ? Text::tr("Its best is trip %1, at %2.").arg(partner, lengthText(trip.away))
               : Text::tr("So one must take another. The best is %1 with %2, at %3.")
                     .arg(own, partner, lengthText(trip.away));
}

QStringList PlanWords::proof(int mostNamed) const {
    if (!solution_.proof) {
        return {Text::tr("No plan has a smaller total than %1. Among the plans with that total, none has a "
                         "shorter longest time away.")
                    .arg(lengthText(solution_.plan->figures.total))};
    }
    const Proof& proof = *solution_.proof;
    QStringList sentences{shortage(proof)};
    for (const RoundTrip& trip : proof.nearMisses) {
        sentences << nearMiss(proof, trip);
    }
    if (!proof.partners.empty()) {
        sentences << Text::tr("The departures: %1.").arg(list(proof.from, proof.departures, mostNamed))
                  << Text::tr("Their partners: %1.").arg(list(other(proof.from), proof.partners, mostNamed));
    }
    for (const Terminal from : terminals) {
        if (!proof.alsoStranded[from].empty()) {
            sentences << Text::tr("Also without such a partner, from %1: %2.")
                             .arg(names_[from], list(from, proof.alsoStranded[from], mostNamed));
        }
    }
    return sentences;
}

} // namespace homeward
