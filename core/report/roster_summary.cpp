#include "labour/judge.h"
#include "report/idle_time.h"
#include "report/record/bus_words.h"
#include "report/roster_report.h"
#include "report/staff_words.h"
#include "text/dates.h"
#include "text/place_words.h"
#include "text/translate.h"

// The part of a RosterReport that speaks of the roster as a whole.

namespace homeward {

using namespace roster;

QStringList RosterReport::summary() const {
    QStringList sentences;
    for (const DepotId depot : depots()) {
        const int used = roster_.crewsUsed(depot);
        const auto [bound, more] = roster_.needs[depot];
        const int open = static_cast<int>(
            std::ranges::count_if(roster_.roundTrips, [&](const RosteredRoundTrip& roundTrip) {
                return roundTrip.depot == depot && roundTrip.crew == noCrew && !roundTrip.isStranded;
            }));
        QString text = depotText(depotName(depot)) + ": " + Text::tr("%n crew(s)", nullptr, used);
        if (open > 0) {
            text += ", " + uncoveredText(open);
            text += more > 0 ? ", " + Text::tr("%n more crew(s) needed", nullptr, more) : QString();
        } else if (used > 0) {
            const bool isLawful = std::ranges::all_of(breaches_, [&](const Breach& breach) {
                return breach.isInOneRoundTrip || roster_.crews[breach.crew].depot != depot;
            });
            if (used == bound && isLawful) {
                text += ", " + (roster_.hasDuties() ? Text::tr("the fewest possible for these duties")
                                                    : Text::tr("the fewest possible for these round trips"));
            } else {
                text += "; " + (roster_.hasDuties() ? Text::tr("these duties need at least %1")
                                                    : Text::tr("these round trips need at least %1"))
                                   .arg(bound);
            }
        }
        sentences << text + '.';
    }
    if (!crewless_.empty()) {
        sentences << crewlessText();
    }
    sentences << busShortages(*this, roster_.dates());
    sentences << strandedLines() << staffLines(*this);
    if (!breaches_.empty()) {
        sentences << Text::tr("Breaches of the rules: %1.").arg(breaches_.size());
    }
    // A weekly rest of 24 hours need not take in a calendar day.
    const auto worksDaily = [&](CrewId crew) {
        return crew != noCrew && !roster_.crews[crew].isOutside && totals(crew).daysOff == 0 &&
               !roster_.spares.contains(crew) && roster_.crews[crew].datesOff().empty();
    };
    if (const auto count = std::ranges::count_if(crews_, worksDaily);
        count > 0 && roster_.days >= daysInWeek) {
        sentences << Text::tr(
                         "Crews with no whole day off: %1. Set days off among the rules to give them one.")
                         .arg(count);
    }
    if (const QString missing = missingBreaksText(); !missing.isEmpty()) {
        sentences << missing;
    }
    return sentences;
}

QString RosterReport::crewlessText() const {
    if (crewless_.empty()) {
        return {};
    }
    QStringList runs;
    std::ranges::transform(crewless_, std::back_inserter(runs),
                           [&](const DatedLeg& leg) { return runText(leg); });
    runs.removeDuplicates();
    return Text::tr("No crew is named for %n run(s) whose round trip leaves before %1: %2.", nullptr,
                    static_cast<int>(crewless_.size()))
        .arg(dateText(roster_.start), firstFewOf(runs));
}

QStringList RosterReport::strandedLines() const {
    const auto first = std::ranges::find_if(roster_.roundTrips, &DatedRoundTrip::isStranded);
    if (first == roster_.roundTrips.end()) {
        return {};
    }
    const int count =
        static_cast<int>(std::ranges::count_if(roster_.roundTrips, &DatedRoundTrip::isStranded));
    const DatedLeg& run = first->legs.front();
    const QString sentence =
        isOfCompany_ || roster_.hasDuties()
            ? Text::tr("No crew can drive %n run(s) and get home within the rules, such as %1 on %2.",
                       nullptr, count)
            : Text::tr("No trip takes a crew there or back within the rules for %n run(s), such as %1 on %2.",
                       nullptr, count);

    return QStringList{sentence.arg(runText(run), dateText(roster_.dateOf(*first)))} + unreachable_;
}

QStringList RosterReport::idleLines() const {
    constexpr std::size_t mostNamed = 5;
    if (!isOfCompany_ || roster_.hasDuties()) {
        return {};
    }
    const IdleTime idle = idleTimeOf(roster_);
    QStringList causes;
    for (const IdleTime::Cause& cause :
         std::span(idle.causes).first(std::min(mostNamed, idle.causes.size()))) {
        causes << idleCauseText(cause, *this);
    }
    return causes.isEmpty()
               ? QStringList{idleTotalsText(idle)}
               : QStringList{idleTotalsText(idle),
                             Text::tr("The trips that cause the most: %1.").arg(causes.join("; "))};
}

QString RosterReport::missingBreaksText(std::optional<CrewId> onlyCrew) const {
    // A transfer is known by its places.
    std::set<std::pair<TripId, Ends>> trips;
    QStringList named;
    for (const RosteredRoundTrip& roundTrip : roster_.roundTrips) {
        for (const DatedLeg& leg : roundTrip.legs) {
            const std::pair key(leg.trip, Ends(leg.from, leg.to));
            if (onlyCrew.value_or(roundTrip.crew) == roundTrip.crew && !trips.contains(key) &&
                labour::needsBreakOnTheWay(leg, roster_.rules)) {
                trips.insert(key);
                named << (leg.kind == DatedLeg::Kind::Transfer && !leg.isHire()
                              ? placeName(leg.from) + " → " + placeName(leg.to)
                              : runText(leg));
            }
        }
    }
    if (named.isEmpty()) {
        return {};
    }
    return Text::tr("The roster keeps the rules only if %n trip(s) get breaks on the way that the timetable "
                    "does not list.",
                    nullptr, static_cast<int>(named.size())) +
           ' ' + Text::tr("That is %1.").arg(firstFewOf(named));
}

QString RosterReport::unmetTerms() const {
    return unmetTermsText(std::span(roster_.crews.begin(), roster_.crews.end()),
                          pointersTo(roster_.roundTrips), roster_.rules, roster_.network);
}

QString RosterReport::uncoveredText(int count) const {
    return roster_.hasDuties() ? Text::tr("%n duty(s) uncovered", nullptr, count)
                               : Text::tr("%n round trip(s) uncovered", nullptr, count);
}

} // namespace homeward
