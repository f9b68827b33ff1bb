#include "report/idle_time.h"

#include "text/time_words.h"
#include "text/translate.h"

namespace homeward {

IdleTime idleTimeOf(const roster::Roster& roster) {
    IdleTime idle;
    std::map<TripId, IdleTime::Cause> byTrip;
    for (const DatedRoundTrip& roundTrip : roster.roundTrips) {
        std::vector<std::pair<const DatedLeg*, Minutes>> drives;
        Minutes pending{};
        for (const DatedLeg& leg : roundTrip.legs) {
            if (leg.kind == DatedLeg::Kind::Drive) {
                drives.emplace_back(&leg, std::exchange(pending, {}));
            } else if (!roundTrip.isExtra()) {
                (leg.kind == DatedLeg::Kind::Ride ? idle.riding : idle.transfers) +=
                    leg.arrives - leg.departs;
                pending += leg.arrives - leg.departs;
            }
        }
        for (const auto& [leg, before] : drives) {
            if (const Minutes time = before + (leg == drives.back().first ? pending : Minutes(0));
                time > Minutes(0)) {
                IdleTime::Cause& cause = byTrip.try_emplace(leg->trip, IdleTime::Cause{*leg}).first->second;
                ++cause.runs;
                cause.time += time;
            }
        }
    }
    for (auto& [trip, cause] : byTrip) {
        idle.causes.push_back(std::move(cause));
    }
    std::ranges::stable_sort(idle.causes, std::greater(), &IdleTime::Cause::time);
    return idle;
}

QString idleTotalsText(const IdleTime& idle) {
    return Text::tr("Rides take %1, and transfers %2.")
        .arg(lengthText(idle.riding), lengthText(idle.transfers));
}

QString idleCauseText(const IdleTime::Cause& cause, const RosterReport& report) {
    return report.runText(cause.run) + ": " +
           Text::tr("%1 for %n run(s)", nullptr, cause.runs).arg(lengthText(cause.time));
}

} // namespace homeward
