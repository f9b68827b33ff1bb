#include "report/staff_words.h"

#include "roster/fleet.h"
#include "text/time_words.h"
#include "text/translate.h"

namespace homeward {
namespace {

using namespace roster;

QString choiceText(const RosterReport& report) {
    const Roster& made = report.roster();
    const Choice& choice = made.choice;
    const QString longest = lengthText(made.longestAway());
    QStringList lacking;
    int atShortest = 0;
    for (const auto& [depot, needed] : choice.crews) {
        const auto listed = std::ranges::count_if(
            made.crews, [depot = depot](const Crew& crew) { return crew.isListed && crew.depot == depot; });
        if (needed > listed) {
            lacking
                << Text::tr("%1 more in %2").arg(QString::number(needed - listed), report.depotName(depot));
        }
        atShortest += needed;
    }
    if (choice.way == Way::FewestCrews) {
        return Text::tr("%1 with %n crew(s), the fewest that were found; %2 with %3 on the shortest plan.",
                        nullptr, made.crewsUsed())
            .arg(longest, lengthText(choice.shortest), QString::number(atShortest));
    }
    if (lacking.isEmpty()) {
        return Text::tr("%1 with your crews, on the shortest plan.").arg(longest);
    }
    return (made.uncovered() > 0 ? Text::tr("%1, with some work uncovered; %2 with %3.")
                                 : Text::tr("%1 with your crews; %2 with %3."))
        .arg(longest, lengthText(choice.shortest), lacking.join(", "));
}

std::map<CrewId, std::vector<const Change*>> byCrew(const std::vector<Change>& changes) {
    std::map<CrewId, std::vector<const Change*>> all;
    for (const Change& change : changes) {
        for (const std::optional<CrewId> crew : std::set{change.before, change.after}) {
            // One that was uncovered and is no longer is its new crew's news.
            if (crew && (crew != noCrew || change.after.value_or(noCrew) == noCrew)) {
                all[*crew].push_back(&change);
            }
        }
    }
    return all;
}

/// A crew of another depot may travel far for a duty, which its number does not show.
QStringList longestDutyLines(const RosterReport& report) {
    const Roster& made = report.roster();
    const auto awayOn = [&](const RosteredRoundTrip& each) {
        return each.crew == noCrew || !each.duty ? Minutes(0) : each.away(made.rules).length();
    };
    const auto longest = std::ranges::max_element(made.roundTrips, {}, awayOn);
    if (longest == made.roundTrips.end() || awayOn(*longest) == Minutes(0)) {
        return {};
    }
    Minutes transfers{};
    for (const DatedLeg& leg : longest->legs) {
        transfers += leg.kind == DatedLeg::Kind::Transfer && !leg.isEmptyRun() ? leg.arrives - leg.departs
                                                                               : Minutes(0);
    }
    const QString text = Text::tr("The longest duty takes %1: %2 on %3, for %4.")
                             .arg(lengthText(awayOn(*longest)), report.roundTripName(*longest),
                                  dateText(made.dateOf(*longest)), report.crewName(longest->crew));
    return {transfers == Minutes(0)
                ? text
                : text + ' ' + Text::tr("Its transfers take %1.").arg(lengthText(transfers))};
}

} // namespace

std::vector<QString> crewLabels(const std::vector<Crew>& crews) {
    std::map<std::string, int> counts;
    for (const Crew& crew : crews) {
        ++counts[crew.name];
    }
    std::vector<QString> labels;
    std::ranges::transform(crews, std::back_inserter(labels), [&](const Crew& crew) {
        return QString::fromStdString(
            counts[crew.name] > 1 && !crew.number.empty() ? crew.name + " (" + crew.number + ')' : crew.name);
    });
    return labels;
}

QString wayTitle(Way way) {
    return std::array{Text::tr("The shortest time away"), Text::tr("Fit my crews"),
                      Text::tr("The fewest crews")}
        .at(static_cast<std::size_t>(way));
}

QStringList staffLines(const RosterReport& report) {
    const Roster& made = report.roster();
    QStringList lines;
    if (made.boundForAnyPlan > 0) {
        lines << Text::tr("Whatever the plan, the runs need at least %n crew(s).", nullptr,
                          made.boundForAnyPlan);
    }
    if (made.choice.way != Way::Shortest) {
        lines << Text::tr("Longest time away: %1").arg(choiceText(report));
    }
    if (made.hasDuties()) {
        lines << longestDutyLines(report);
    }
    if (const QString unmet = report.unmetTerms(); !unmet.isEmpty()) {
        lines << unmet;
    }
    if (const int fleet = fleetOf(made); fleet > 0) {
        lines << Text::tr("At most %n bus(es) are out at once.", nullptr, fleet);
    }
    if (const WishCount wishes = report.wishes(); wishes.all > 0) {
        lines << Text::tr("Wishes for a day off that are met: %1 of %2.").arg(wishes.met).arg(wishes.all);
    }
    return lines;
}

QString needChangeText(const std::map<DepotId, int>& before, const std::map<DepotId, int>& after,
                       const ById<DepotId, QString>& depots) {
    QStringList parts;
    for (const auto& [depot, crews] : after) {
        if (const int more = crews - (before.contains(depot) ? before.at(depot) : 0); more != 0) {
            parts << (more > 0 ? Text::tr("%n more crew(s) in %1", nullptr, more)
                               : Text::tr("%n crew(s) fewer in %1", nullptr, -more))
                         .arg(depots[depot]);
        }
    }
    return parts.isEmpty() ? Text::tr("the same crews") : parts.join(", ");
}

QString needText(const std::map<DepotId, int>& crews, const ById<DepotId, QString>& depots) {
    QStringList parts;
    for (const auto& [depot, count] : crews) {
        parts << depots[depot] + ' ' + QString::number(count);
    }
    return parts.join(" · ");
}

QString repairText(const std::vector<Change>& changes, const RosterReport& repaired) {
    auto touched = byCrew(changes);
    touched.erase(noCrew);
    QStringList left;
    if (const int uncovered = repaired.roster().uncovered(); uncovered > 0) {
        left << (repaired.roster().hasDuties() ? Text::tr("Uncovered duties: %1.")
                                               : Text::tr("Uncovered round trips: %1."))
                    .arg(uncovered);
    }
    if (!repaired.crewless().empty()) {
        left << repaired.crewlessText();
    }
    if (left.isEmpty()) {
        left << Text::tr("Everything is covered.");
    }
    return (changes.empty()
                ? Text::tr("Nothing changes.")
                : (repaired.roster().hasDuties()
                       ? Text::tr("Changes: %1. Duties that change crew: %2. Crews to tell: %3.")
                       : Text::tr("Changes: %1. Round trips that change crew: %2. Crews to tell: %3."))
                      .arg(changes.size())
                      .arg(std::ranges::count_if(changes, &Change::isMove))
                      .arg(touched.size())) +
           ' ' + left.join(' ');
}

QStringList changesByCrew(const std::vector<Change>& changes, const RosterReport& repaired) {
    QStringList lines;
    for (const auto& [crew, own] : byCrew(changes)) {
        lines << repaired.crewName(crew);
        for (const Change* change : own) {
            lines << (change->after != crew    ? "  − "
                      : change->before != crew ? "  + "
                                               : "  ~ ") +
                         repaired.changeText(*change);
        }
    }
    return lines;
}

QString unmetTermsText(std::span<const Crew> crews, std::span<const DatedRoundTrip* const> work,
                       const labour::RuleSet& rules, const Network& network) {
    QStringList names;
    for (const Crew& crew : crews) {
        const auto isOwn = [&](const DatedRoundTrip* each) { return each->depot == crew.depot; };
        const auto meets = [&](const DatedRoundTrip* each) {
            return isOwn(each) && labour::allows(crew.terms, *each, rules, network.zoneOf(crew.depot));
        };
        if (std::ranges::any_of(work, isOwn) && std::ranges::none_of(work, meets)) {
            names << QString::fromStdString(crew.name);
        }
    }
    return names.isEmpty()
               ? QString()
               : Text::tr("No work of their depot meets the terms of: %1.").arg(firstFewOf(names));
}

QString contractsText(const WeeklyHours& hours, bool hasDuties) {
    if (hours.contracts >= hours.work || hours.contracts == Minutes(0)) {
        return {};
    }
    const auto whole = [](Minutes time) {
        return languageLocale().toString(
            static_cast<int>(std::chrono::round<std::chrono::hours>(time).count()));
    };
    return (hasDuties ? Text::tr("The contracts add up to %1 hours a week, for %2 of duties.")
                      : Text::tr("The contracts add up to %1 hours a week, for %2 of round trips."))
        .arg(whole(hours.contracts), whole(hours.work));
}

} // namespace homeward
