#include "report/duties/duty_report.h"

#include "duties/cost_bound.h"
#include "duties/make_duties.h"
#include "labour/judge.h"
#include "project/company.h"
#include "report/route_words.h"
#include "text/dates.h"
#include "text/rule_words.h"
#include "text/time_words.h"
#include "text/translate.h"

#include <cmath>

namespace homeward {

using namespace std::chrono_literals;

namespace {

DutyKind kindByClock(Minutes begins, Minutes length) {
    if (wrap(2h - begins, oneDay) < length) {
        return DutyKind::Night;
    }
    if (begins < 8h) {
        return DutyKind::Early;
    }
    return begins + length <= 19h ? DutyKind::Middle : DutyKind::Late;
}
} // namespace

DutyYardsticks yardsticksFor(const duties::JudgedDay& own, const Watch& watch, double effort) {
    DutyYardsticks found{duties::fewestBuses(own.day),
                         duties::boundCost(own.day, own.schedule, {effort}, watch).cost};
    if (auto present = duties::presentDuties(own.day, watch)) {
        found.present =
            std::make_shared<const duties::JudgedDay>(duties::withBlocksKept(own.day), std::move(*present));
    }
    return found;
}

QString dutyKindTitle(DutyKind kind) {
    return std::array{Text::tr("Early", "of a duty"), Text::tr("Middle"), Text::tr("Late"),
                      Text::tr("Night", "of a duty"), Text::tr("Split"),  Text::tr("Away", "of a duty")}
        .at(static_cast<std::size_t>(kind));
}

QString breachesText(const std::vector<duties::Breach>& breaches) {
    QStringList texts;
    for (const duties::Breach& breach : breaches) {
        texts << shortfallText(*breach.rule, breach.shortfall);
    }
    return texts.join("; ");
}

DutyReport::DutyReport(const Project& project, JudgedPtr judged, DutyYardsticks yardsticks)
    : judged_(std::move(judged)), yardsticks_(std::move(yardsticks)),
      company_(project.companyName.isEmpty() ? projectTitle(project) : project.companyName),
      places_(placeNames(project)), routeOrder_(routeNumbers(routesOf(project))) {
    for (const TripRow& row : project.allTrips()) {
        routes_[row.id] = row.route;
    }
}

DutyReport DutyReport::with(JudgedPtr other) const {
    DutyReport copy = *this;
    copy.judged_ = std::move(other);
    copy.yardsticks_ = {yardsticks_.fewest};
    return copy;
}

QString DutyReport::title(const QString& days) const {
    return Text::tr("Duties, %1, %2")
        .arg(company_,
             !days.isEmpty() ? days : languageLocale().toString(toQDate(day().date), "dddd d MMMM yyyy"));
}

QString DutyReport::tripLabel(const duties::Leg& leg) const {
    const QString route = routeOf(leg);
    return route.isEmpty() ? QString::fromStdString(leg.name) : route;
}

QString DutyReport::tripText(const DatedLeg& leg) const {
    const QString route = routes_.value(leg.trip);
    return QString("%1, %2 %3 → %4")
        .arg(route.isEmpty() ? Text::tr("Trip %1").arg(QString::fromStdString(leg.name))
                             : Text::tr("Route %1").arg(route),
             clockAt(leg.from, leg.departs), placeName(leg.from), placeName(leg.to));
}

QDateTime DutyReport::timeAt(PlaceId place, Moment moment) const {
    return toQDateTime(moment, day().network.zones[place].offsetAt(moment));
}

QString DutyReport::clockAt(PlaceId place, Moment moment) const {
    return clockText(day().network.zones[place].toLocal(moment) - day().date, Minutes(0));
}

QString DutyReport::spanText(const duties::Duty& duty) const {
    const Interval time = duty.time(day().rules);
    return clockAt(duty.legs.front().from, time.begins) + "–" + clockAt(duty.legs.back().to, time.ends);
}

DutyKind DutyReport::kindOf(int duty) const {
    const duties::Duty& own = schedule().duties[duty];
    const Interval time = own.time(day().rules);
    const Minutes begins = day().network.zoneOf(own.depot).toLocal(time.begins) - day().date;
    if (own.hasNightAway || verdict().duties[duty].isSplit) {
        return own.hasNightAway ? DutyKind::NightAway : DutyKind::Split;
    }
    return kindByClock(begins, time.length());
}

QString dutyKindLetter(DutyKind kind) {
    return Text::tr("E M L N S A", "early, middle, late, night, split, night away")
        .section(' ', static_cast<int>(kind), static_cast<int>(kind));
}

DutyKind dutyKindOf(const DatedRoundTrip& duty, const Rules& rules, const Zone& zone) {
    if (duty.hasNightAway() || duty.duty->unpaid.length() >= duties::splitGap) {
        return duty.hasNightAway() ? DutyKind::NightAway : DutyKind::Split;
    }
    return kindByClock(zone.toLocal(duty.away(rules).begins) - duty.duty->date, duty.away(rules).length());
}

Minutes DutyReport::timeOnTrips() const {
    Minutes sum{};
    for (const duties::Duty& duty : schedule().duties) {
        for (const duties::Leg& leg : duty.legs) {
            sum += leg.isTrip() ? leg.length() : 0min;
        }
    }
    return sum;
}

QStringList DutyReport::summary() const {
    QStringList sentences{Text::tr("Buses: %1 · Duties: %2 · Splits: %3 · Paid: %4 · Cost: %5")
                              .arg(schedule().blocks.size())
                              .arg(schedule().duties.size())
                              .arg(verdict().splits)
                              .arg(lengthText(verdict().paid), lengthText(verdict().cost)),
                          busesText()};
    if (!gapText().isEmpty()) {
        sentences << Text::tr("No duties for these blocks cost less than %1, so the cost is %2.")
                         .arg(lengthText(*yardsticks_.leastCost), gapText());
    }
    sentences << presentText();
    sentences.removeAll(QString());
    return sentences;
}

QString DutyReport::busesText() const {
    if (!yardsticks_.fewest || yardsticks_.fewest->count == 0) {
        return {};
    }
    const duties::FewestBuses& fewest = *yardsticks_.fewest;
    QString text = Text::tr("No fewer than %n bus(es) can run the trips.", nullptr, fewest.count);
    if (fewest.isProofComplete && fewest.count > 1) {
        const auto departure = [&](int run) {
            return clockAt(day().runs[run].leg.from, day().runs[run].leg.departs);
        };
        text = Text::tr("At least %n bus(es) are needed: so many trips leave from %1 to %2, and no bus can "
                        "run two of them.",
                        nullptr, fewest.count)
                   .arg(departure(fewest.proof.front()), departure(fewest.proof.back()));
    }
    if (!day().nightsAway.empty()) {
        text += ' ' + Text::tr("That leaves out the round trips with a night away.");
    } else if (day().settings.keepsBlocks && std::ssize(schedule().blocks) != fewest.count) {
        text += ' ' + Text::tr("That is for new blocks, with the layovers of your rules.");
    }
    return text;
}

QString DutyReport::gapText() const {
    if (yardsticks_.leastCost <= 0min || verdict().breachCount() > 0) {
        return {};
    }
    if (verdict().cost <= yardsticks_.leastCost) {
        return Text::tr("the least");
    }
    const double tenths =
        std::ceil(1000.0 * static_cast<double>((verdict().cost - *yardsticks_.leastCost).count()) /
                  static_cast<double>(yardsticks_.leastCost->count()));
    return Text::tr("within %1 %").arg(languageLocale().toString(tenths / 10, 'f', 1));
}

QString DutyReport::presentText() const {
    const JudgedPtr& present = yardsticks_.present;
    if (!present) {
        return {};
    }
    QString text =
        Text::tr("The present duties: %1 on %2, paid %3, at a cost of %4.")
            .arg(Text::tr("%n duty(s)", nullptr, static_cast<int>(present->schedule.duties.size())),
                 Text::tr("%n bus(es)", nullptr, static_cast<int>(present->schedule.blocks.size())),
                 lengthText(present->verdict.paid), lengthText(present->verdict.cost));
    if (const int breaches = present->verdict.breachCount(); breaches > 0) {
        text += ' ' + Text::tr("Breaches of the rules: %1.").arg(breaches);
    }
    return present->isCovered()
               ? text
               : text + ' ' +
                     Text::tr("They leave some trips without a duty, so the costs cannot be compared.");
}

QStringList DutyReport::breachLines() const {
    QStringList lines;
    for (std::size_t index = 0; index < schedule().duties.size(); ++index) {
        if (const auto& breaches = verdict().duties[index].breaches; !breaches.empty()) {
            lines << Text::tr("Duty %1: %2.")
                         .arg(QString::fromStdString(schedule().duties[index].name), breachesText(breaches));
        }
    }
    for (const auto& [block, breach] : verdict().breachesOfTheDay) {
        lines << (block == duties::noBlock
                      ? Text::tr("The day: %1.").arg(breachesText({breach}))
                      : Text::tr("Bus %1: %2.").arg(blockName(block), breachesText({breach})));
    }
    return lines;
}

QStringList DutyReport::uncoveredLines() const {
    QStringList lines;
    for (std::size_t index = 0; index < schedule().uncovered.size(); ++index) {
        QStringList trips;
        for (const duties::Leg& leg : duties::withWholeTrips(schedule().uncovered[index].legs)) {
            if (leg.isTrip()) {
                trips << QString("%1 (%2)").arg(QString::fromStdString(leg.name), tripText(leg));
            }
        }
        const QString named = andMore(trips.size() > 2 ? trips.first(1) : trips, trips.size());
        const auto& breaches = verdict().uncovered[index].breaches;
        lines << (breaches.empty() ? Text::tr("No duty has %1.").arg(named)
                                   : Text::tr("No duty has %1. As a duty by itself, %2.")
                                         .arg(named, breachesText(breaches)));
    }
    for (const int run : schedule().unreached) {
        const DatedLeg& leg = day().runs[run].leg;
        lines << Text::tr("No depot can reach %1 (%2). Give a travel time.")
                     .arg(QString::fromStdString(leg.name), tripText(leg));
    }
    return lines;
}

QStringList DutyReport::warnings() const {
    QStringList lines;
    for (const duties::Block& block : schedule().blocks) {
        for (const duties::Leg& leg : block.legs) {
            if (const Limit time = day().travel.between(leg.from, leg.to);
                leg.isEmptyRun() && leg.run >= 0 && leg.length() < time) {
                lines << Text::tr("Bus %1 has only %2 from %3 to %4 at %5, where the travel time is %6.")
                             .arg(QString::fromStdString(block.name), lengthText(leg.length()),
                                  placeName(leg.from), placeName(leg.to), clockAt(leg.from, leg.departs),
                                  lengthText(*time));
            }
            if (leg.isTrip() && labour::needsBreakOnTheWay(leg, day().rules)) {
                lines
                    << Text::tr(
                           "%1 keeps the rules only with a further break on the way, or a relief place among "
                           "its calls.")
                           .arg(tripText(leg));
            }
        }
    }
    if (!day().nightsAway.empty()) {
        lines << Text::tr("A duty with a night away counts one bus, on the day that it leaves. With those of "
                          "the days before, more buses are out at once.");
    }
    if (day().rules.maxSplits == 100 && day().rules.minPaid == 0min && verdict().splits > 2 &&
        verdict().splits > std::ssize(schedule().duties) / 2) {
        lines << Text::tr(
            "Most duties are splits, because the agreement neither limits them nor guarantees any pay.");
    }
    std::vector<Minutes> lengths;
    std::ranges::transform(day().runs, std::back_inserter(lengths),
                           [](const duties::DayRun& run) { return run.leg.arrives - run.leg.departs; });
    std::ranges::sort(lengths);
    if (!lengths.empty() && !day().settings.keepsBlocks &&
        3 * day().rules.minLayover > 2 * lengths[lengths.size() / 2]) {
        lines << Text::tr(
                     "Each bus waits at least %1 after a trip, and the usual trip takes %2. That shortest "
                     "layover is the likely cause of so many buses: in a town it is 0 to 15 minutes.")
                     .arg(lengthText(day().rules.minLayover), lengthText(lengths[lengths.size() / 2]));
    }
    return lines;
}

} // namespace homeward
