#include "dispatch/news.h"

#include "roster/seams.h"
#include "roster/standby.h"

namespace homeward {
namespace {

/// Calls `visit` with each round trip and standby that is not over when a date begins, and leaves before its
/// end. With a crew, only with that crew's.
template <typename Visit>
void forWorkOn(const roster::Timeline& rosters, Date date, const roster::Crew* crew, Visit visit) {
    for (int index = rosters.indexFrom(date - roster::longestRoundTrip);
         index < rosters.size() && rosters[index].start <= date; ++index) {
        const roster::Roster& stored = rosters[index];
        const roster::CrewId id = crew == nullptr ? roster::noCrew : stored.find(*crew);
        for (const auto* list : {&stored.carriedIn, &stored.roundTrips, &stored.standbys}) {
            for (const roster::RosteredRoundTrip& each : *list) {
                const Interval day = stored.network.zoneOf(each.depot).intervalOf(DateRange::of(date));
                if ((crew == nullptr || (id != roster::noCrew && each.crew == id)) &&
                    each.away(stored.rules).overlap(day) > Minutes(0)) {
                    visit(stored, each, day);
                }
            }
        }
    }
}

} // namespace

roster::Absence illnessOf(const roster::Timeline& rosters, const roster::Crew& crew, DateRange dates,
                          Moment now) {
    roster::Absence illness{dates.first, dates.last(), true};
    forWorkOn(rosters, dates.first, &crew,
              [&](const roster::Roster& stored, const DatedRoundTrip& work, Interval day) {
                  // An illness that is told afterwards holds for the whole day, and the work in it is listed.
                  if (now >= day.ends) {
                      return;
                  }
                  for (const DatedLeg& leg : work.legs) {
                      if (leg.departs < now) {
                          const Minutes signOff =
                              &leg == &work.legs.back() ? stored.rules.signOff : Minutes(0);
                          const Moment ends = roster::isStandby(leg) ? std::min(now, leg.arrives + signOff)
                                                                     : leg.arrives + signOff;
                          illness.since = std::max(illness.since, ends - day.begins);
                      }
                  }
              });
    return illness;
}

RepairCall callForNews(const roster::Timeline& rosters, DateRange dates, Moment now,
                       const roster::Crew* crew) {
    RepairCall call{now, dates.first, dates.last()};
    forWorkOn(rosters, dates.first, crew,
              [&](const roster::Roster& stored, const DatedRoundTrip& work, Interval /*day*/) {
                  if (work.departs() >= now) {
                      call.from = std::min(call.from, std::max(stored.start, stored.dateOf(work)));
                  }
              });
    return call;
}

void renumberRun(roster::Timeline& rosters, RunKey run, TripId successor) {
    for (int index = rosters.indexFrom(run.second - roster::longestRoundTrip);
         index < rosters.size() && rosters[index].start <= run.second; ++index) {
        rosters.change(index, [&](roster::Roster& stored) {
            for (auto* list : {&stored.carriedIn, &stored.roundTrips}) {
                for (DatedRoundTrip& each : *list) {
                    for (DatedLeg& leg : each.legs) {
                        if (leg.kind != DatedLeg::Kind::Transfer && keyOf(leg, stored.network) == run) {
                            leg.trip = successor;
                        }
                    }
                }
            }
        });
    }
}

} // namespace homeward
