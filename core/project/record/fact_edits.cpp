#include "project/record/fact_edits.h"

#include "project/record/typed_times.h"
#include "roster/seams.h"
#include "text/problem.h"
#include "text/time_words.h"
#include "text/translate.h"

namespace homeward {
namespace {

using namespace roster;

template <typename Map>
void putFact(Map& map, const typename Map::key_type& key, const typename Map::mapped_type& fact) {
    if (fact == typename Map::mapped_type()) {
        map.erase(key);
    } else {
        map[key] = fact;
    }
}

/// The indices of the rosters that have such work near a moment.
template <typename Holds>
std::vector<int> rostersWith(const Timeline& rosters, Moment near, Holds holds) {
    const Date date = Zone().dateAt(near);
    std::vector<int> found;
    for (int index = rosters.indexFrom(date - longestRoundTrip);
         index < rosters.size() && rosters[index].start <= date + longestRoundTrip; ++index) {
        const Roster& stored = rosters[index];
        if (std::ranges::any_of(
                std::array{&stored.roundTrips, &stored.standbys, &stored.carriedIn, &stored.history},
                [&](const auto* list) { return std::ranges::any_of(*list, holds); })) {
            found.push_back(index);
        }
    }
    return found;
}

std::vector<int> rostersWithLeg(const Timeline& rosters, const Shift& shift, LegId leg) {
    return rostersWith(rosters, shift.planned.begins,
                       [&](const RosteredRoundTrip& each) { return each.event == leg.event; });
}

template <typename Change>
void changeShiftFact(Project& project, const Shift& shift, LegId leg, Change change) {
    for (const int index : rostersWithLeg(project.rosters, shift, leg)) {
        project.rosters.change(index, [&](Roster& stored) {
            ShiftFact fact = stored.facts.of(leg);
            change(fact);
            putFact(stored.facts.shifts, leg, fact);
        });
    }
}

/// A crew cannot sign on after its first run has left, nor off before its last has arrived.
void requireLegsInside(const Shift& shift, Interval duty, const Network& network) {
    const auto clock = [&](PlaceId place, Moment moment) {
        return clockText(network.zones[place].toLocal(moment).time_since_epoch());
    };
    const DatedLeg& first = shift.legs.front();
    const DatedLeg& last = shift.legs.back();
    if (const Moment latest = first.isRun() ? first.departs : first.arrives - Minutes(1);
        duty.begins > latest) {
        throw Refusal(
            {},
            Text::tr("Sign-on at %1 is too late for work that begins at %2. Record that trip as late first.")
                .arg(clock(first.from, duty.begins), clock(first.from, first.departs)));
    }
    if (const Moment earliest = last.isRun() ? last.arrives : last.departs + Minutes(1);
        duty.ends < earliest) {
        throw Refusal(
            {},
            Text::tr(
                "Sign-off at %1 is too early for work that ends at %2. Record that trip's real times first.")
                .arg(clock(last.to, duty.ends), clock(last.to, last.arrives)));
    }
}

} // namespace

RunFact readRunFact(const RealTimes& typed, const DatedLeg& planned, const Network& network) {
    const Interval due = planned.tripTime();
    const Zone& from = network.zones[planned.restOfTrip ? planned.restOfTrip->from : planned.from];
    const Zone& to = network.zones[planned.restOfTrip ? planned.restOfTrip->to : planned.to];
    const Moment left =
        readRealTime(Text::tr("Departure"), typed.begins, due.begins, from).value_or(due.begins);
    const Moment arrived =
        readRealTime(Text::tr("Arrival"), typed.ends, due.ends, to).value_or(left + due.length());
    requireOrder(Text::tr("Arrival"), {left, arrived}, to);
    return {left - due.begins, arrived - due.ends, typed.note.simplified().toStdString()};
}

void recordRun(Project& project, const DatedLeg& planned, const RunFact& fact) {
    const RunId run = RunId::of(planned);
    const auto isOnIt = [&](const DatedRoundTrip& each) {
        return std::ranges::any_of(each.legs, [&](const DatedLeg& leg) {
            return leg.isRun() && leg.tripTime().begins == run.departs && RunId::of(leg) == run;
        });
    };
    for (const int index : rostersWith(project.rosters, run.departs, isOnIt)) {
        project.rosters.change(index, [&](Roster& stored) { putFact(stored.facts.runs, run, fact); });
    }
}

RunFact factOf(const Timeline& rosters, const DatedLeg& planned) {
    const auto found = std::ranges::find_if(
        rosters, [&](const Roster& each) { return each.facts.of(planned) != RunFact(); });
    return found == rosters.end() ? RunFact() : found->facts.of(planned);
}

void holdRuns(Project& project, const std::vector<Hold>& holds) {
    for (const auto& [run, by] : holds) {
        recordRun(project, run, {by, by});
    }
}

void recordShift(Project& project, int index, const Shift& shift, const RealTimes& typed) {
    const Network network = project.rosters[index].network;
    const Zone& lastZone = network.zones[shift.legs.back().to];
    const auto signOn = readRealTime(Text::tr("Sign-on", "its time of day"), typed.begins,
                                     shift.planned.begins, network.zones[shift.legs.front().from]);
    const auto signOff =
        readRealTime(Text::tr("Sign-off", "its time of day"), typed.ends, shift.planned.ends, lastZone);
    const Interval duty{signOn.value_or(shift.legs.front().departs),
                        signOff.value_or(shift.legs.back().arrives)};
    requireOrder(Text::tr("Sign-off", "its time of day"), duty, lastZone);
    requireLegsInside(shift, duty, network);
    changeShiftFact(project, shift, shift.first, [&](ShiftFact& fact) {
        fact.signOn = signOn;
        fact.note = typed.note.simplified().toStdString();
    });
    changeShiftFact(project, shift, shift.last, [&](ShiftFact& fact) { fact.signOff = signOff; });
}

void tickShift(Project& project, const Shift& shift, bool hasSignedOn) {
    changeShiftFact(project, shift, shift.first, [&](ShiftFact& fact) { fact.isTicked = hasSignedOn; });
}

ShiftFact factOf(const Timeline& rosters, const Shift& shift) {
    ShiftFact first;
    ShiftFact last;
    for (int index = rosters.indexFrom(shift.date - longestRoundTrip);
         index < rosters.size() && rosters[index].start <= shift.date + Days(1); ++index) {
        first = first == ShiftFact() ? rosters[index].facts.of(shift.first) : first;
        last = last == ShiftFact() ? rosters[index].facts.of(shift.last) : last;
    }
    first.signOff = last.signOff;
    return first;
}

void giveReason(Project& project, const std::vector<StoredBreach>& breaches, const QString& reason) {
    for (const StoredBreach& each : breaches) {
        project.rosters.change(each.roster, [&](Roster& stored) {
            putFact(stored.facts.reasons,
                    {stored.roundTrips[each.breach.roundTrip].event, each.breach.rule->key},
                    reason.simplified().toStdString());
        });
    }
}

QString reasonFor(const Roster& roster, const Breach& breach) {
    const auto found =
        roster.facts.reasons.find({roster.roundTrips[breach.roundTrip].event, breach.rule->key});
    return found == roster.facts.reasons.end() ? QString() : QString::fromStdString(found->second);
}

} // namespace homeward
