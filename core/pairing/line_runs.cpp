#include "pairing/line_runs.h"

namespace homeward {
namespace {

/// So long that the formula's next connection, a period later, is never a real one.
constexpr Minutes noPeriod = 100'000 * oneDay;

bool names(TripDay trip, const Run& run) {
    return overlap(trip, {run.trip->id, weekdayOf(run.date)});
}

/// The longest shift from this moment that does not touch the night.
Minutes untilNight(Moment signOn, const Zone& zone, const Rules& rules) {
    for (LocalTime falls = zone.dateAt(signOn) - Days(1) + rules.nightStarts;; falls += oneDay) {
        if (zone.fromLocal(falls + rules.night()) > signOn) {
            return std::max(Minutes(0), zone.fromLocal(falls) - signOn);
        }
    }
}

} // namespace

LineRuns::LineRuns(const DatedLine& line, DateRange dates)
    : line_(line), dates_(dates), origin_(Zone().startOf(dates.first - Days(2))),
      formula_(line.request.rules, noPeriod) {
    for (const Terminal from : terminals) {
        runs_[from] = runsOf(line.trips[from], line.holidays, line.network, dates);
        pinnedDepots_[from].resize(runs_[from].size());
        for (int index = 0; const Run& run : runs_[from]) {
            legs_[from].push_back(legOf(run));
            byTrip_[from][run.trip->id].push_back(index++);
        }
    }
    // As in a plan, a depot pin gives way to the rules and to an earlier one.
    for (const DepotPin& pin : line.request.overrules.depotPins) {
        for (const int run :
             line.request.rules.depot == other(pin.depot) ? std::vector<int>() : named(pin.from, pin.trip)) {
            pinnedDepots_[pin.from][run] = pinnedDepots_[pin.from][run].value_or(pin.depot);
        }
    }
    for (const Ban& ban : line.request.overrules.bans) {
        bans_.emplace(ban.trips.a.trip, ban);
    }
}

AwayFormula::Leg LineRuns::legOf(const Run& run) const {
    const Rules& rules = line_.request.rules;
    const Moment departs =
        run.departs - (rules.depot == terminalOf(run.trip->from) ? line_.approach : Minutes(0));
    AwayFormula::Leg leg = formula_.leg({.departs = departs - origin_,
                                         .duration = run.trip->duration + line_.approach,
                                         .breaks = run.trip->breaks,
                                         .placedBreaks = breaksAfter(run.departs - departs, *run.trip)});
    if (rules.maxNightWork) {
        leg.untilNight = static_cast<assignment::Cost>(
            untilNight(departs - rules.signOn, line_.network.zones[run.trip->from], rules).count());
    }
    return leg;
}

std::optional<int> LineRuns::find(Terminal from, TripId trip, Date date) const {
    const auto ofTrip = byTrip_[from].find(trip);
    if (ofTrip == byTrip_[from].end()) {
        return std::nullopt;
    }
    const auto found =
        std::ranges::equal_range(ofTrip->second, date, {}, [&](int run) { return runs_[from][run].date; });
    return found.empty() ? std::nullopt : std::optional(found.front());
}

std::vector<int> LineRuns::named(Terminal from, TripDay trip) const {
    std::vector<int> runs =
        byTrip_[from].contains(trip.trip) ? byTrip_[from].at(trip.trip) : std::vector<int>();
    std::erase_if(runs, [&](int run) { return !names(trip, runs_[from][run]); });
    return runs;
}

std::pair<int, int> LineRuns::departingIn(Terminal from, Interval interval) const {
    const auto firstFrom = [&](Moment moment) {
        return static_cast<int>(std::ranges::lower_bound(runs_[from], moment, {}, &Run::departs) -
                                runs_[from].begin());
    };
    return {firstFrom(interval.begins), firstFrom(interval.ends)};
}

bool LineRuns::isBanned(Pair pair) const {
    const auto [first, end] = bans_.equal_range(runs_.a[pair.a].trip->id);
    return std::any_of(first, end, [&](const auto& entry) {
        return names(entry.second.trips.a, runs_.a[pair.a]) && names(entry.second.trips.b, runs_.b[pair.b]);
    });
}

std::optional<Connection> LineRuns::connect(Terminal depot, Pair pair,
                                            std::optional<Terminal> passenger) const {
    const Rules& rules = line_.request.rules;
    const Terminal far = other(depot);
    const AwayFormula::Leg& out = legs_[depot][pair[depot]];
    const AwayFormula::Leg& back = legs_[far][pair[far]];
    const AwayFormula::Timing timing = formula_.timing(out, back);
    const auto isForOtherDepot = [&](Terminal from) {
        return passenger != from && pinnedDepots_[from][pair[from]] == far;
    };
    if (timing.layover != back.departs - out.arrives || !within(Minutes(timing.layover), rules.maxLayover) ||
        !within(Minutes(timing.away), rules.maxAway) || rules.depot == far ||
        std::ranges::any_of(terminals, isForOtherDepot) || isBanned(pair)) {
        return std::nullopt;
    }
    return Connection{pair, depot, passenger, Minutes(timing.away), timing.sleepsOver};
}

std::optional<Connection> LineRuns::connect(Pair pair, std::optional<Terminal> passenger) const {
    return connect(runs_.a[pair.a].departs <= runs_.b[pair.b].departs ? Terminal::A : Terminal::B, pair,
                   passenger);
}

DatedRoundTrip LineRuns::roundTripOf(const Connection& connection) const {
    DatedRoundTrip roundTrip{depotAt(connection.depot), {}};
    for (const Terminal from : {connection.depot, other(connection.depot)}) {
        roundTrip.legs.push_back(runs_[from][connection.pair[from]].leg(
            connection.passenger == from ? DatedLeg::Kind::Ride : DatedLeg::Kind::Drive));
    }
    roundTrip.legs.back().followsRest = connection.sleepsOver;
    return roundTrip;
}

} // namespace homeward
