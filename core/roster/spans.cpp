#include "roster/spans.h"

#include "roster/bounds/lower_bound.h"
#include "roster/seams.h"

namespace homeward::roster {
namespace {

void boundAgain(Roster& roster) {
    roster.boundForAnyPlan = 0;
    for (const DepotId depot : roster.needs.ids()) {
        const bool isShort = std::ranges::any_of(roster.roundTrips, [&](const RosteredRoundTrip& each) {
            return each.depot == depot && each.crew == noCrew && !each.isStranded;
        });
        roster.needs[depot] = {lowerBound(roster, depot), isShort ? roster.needs[depot].more : 0};
    }
}

void appendTo(Roster& span, const Roster& next) {
    for (const Crew& crew : next.crews) {
        // The later record knows of more absences.
        const CrewId known = span.find(crew);
        span.crews[known == noCrew ? span.crews.add({}) : known] = crew;
    }
    const ById<CrewId, CrewId> same = sameCrews(span, next);
    for (const auto list : {&Roster::roundTrips, &Roster::standbys}) {
        for (RosteredRoundTrip each : next.*list) {
            if (each.crew != noCrew) {
                each.crew = same[each.crew];
            }
            (span.*list).push_back(std::move(each));
        }
    }
    for (const auto& [day, work] : next.had) {
        span.had[{same[day.first], day.second}] = work;
    }
    for (const DepotId depot : span.needs.ids()) {
        span.needs[depot].more = std::max(span.needs[depot].more, next.needs[depot].more);
    }
    for (const auto& [crew, dates] : next.spares) {
        std::ranges::for_each(dates.ranges(),
                              [&, &own = span.spares[same[crew]]](DateRange range) { own.add(range); });
    }
    span.basis = std::max(span.basis, next.basis);
    span.facts.add(next.facts);
    span.isClosed = span.isClosed && next.isClosed;
    span.unusual.insert(next.unusual.begin(), next.unusual.end());
    span.days += next.days;
}

} // namespace

Roster partOf(const Roster& whole, DateRange dates) {
    if (dates == whole.dates()) {
        return whole;
    }
    Roster part = whole;
    part.start = dates.first;
    part.days = dates.days();
    part.currentFrom = std::clamp(whole.currentFrom, dates.first, dates.end);
    for (auto* roundTrips : {&part.roundTrips, &part.standbys}) {
        std::erase_if(*roundTrips,
                      [&](const DatedRoundTrip& each) { return !dates.contains(whole.dateOf(each)); });
    }
    std::erase_if(part.had, [&](const auto& entry) { return !dates.contains(entry.first.second); });
    for (auto& [crew, spare] : part.spares) {
        spare.remove(DateRange{whole.start, dates.first});
        spare.remove(DateRange{dates.end, whole.end()});
    }
    std::erase_if(part.unusual, [&](const auto& entry) { return !dates.contains(entry.first); });
    std::erase_if(part.carriedIn, [&](const DatedRoundTrip& each) { return !part.carriesIn(each); });
    takeHistory(part, Timeline(whole));
    boundAgain(part);
    return part;
}

std::vector<DateRange> gapsIn(const Timeline& timeline, DateRange dates) {
    DateSet gaps;
    gaps.add(dates);
    for (const Roster& stored : timeline) {
        gaps.remove(stored.dates());
    }
    return gaps.ranges();
}

Roster spanOf(const Timeline& timeline, DateRange dates) {
    const auto partAt = [&](int index) {
        return partOf(timeline[index], timeline[index].dates().within(dates));
    };
    int index = timeline.indexOn(dates.first).value();
    Roster span = partAt(index);
    if (span.end() < dates.end) {
        while (span.end() < dates.end) {
            appendTo(span, partAt(++index));
        }
        std::ranges::stable_sort(span.roundTrips, {}, &DatedRoundTrip::departs);
        span.choice = {};
        boundAgain(span);
    }
    return span;
}

std::vector<Breach> checkSpan(const Roster& span, const Timeline& timeline) {
    std::vector<Breach> all;
    for (int index = timeline.indexFrom(span.start);
         index < timeline.size() && timeline[index].start < span.end(); ++index) {
        const Roster& stored = timeline[index];
        const ById<CrewId, CrewId> same = sameCrews(span, stored);
        for (Breach breach : check(stored, timeline)) {
            const auto own = std::ranges::find(span.roundTrips, stored.roundTrips[breach.roundTrip].legs,
                                               &DatedRoundTrip::legs);
            if (own != span.roundTrips.end()) {
                breach.crew = same[breach.crew];
                breach.roundTrip = static_cast<int>(own - span.roundTrips.begin());
                all.push_back(breach);
            }
        }
    }
    std::ranges::stable_sort(all, {}, &Breach::crew);
    return all;
}

} // namespace homeward::roster
