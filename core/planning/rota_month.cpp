#include "planning/rota_month.h"

#include "assignment/solve.h"
#include "planning/roster_orders.h"
#include "planning/rota_crews.h"
#include "roster/restaffing.h"
#include "roster/search/depots.h"

namespace homeward {
namespace {

using namespace roster;

/// A crew on the row of a rota, which it may be nobody's.
struct Seat {
    const rota::Rota* rota;
    int firstRow;
    CrewId crew;

    const rota::Row& rowOn(Date date) const { return rota->rows[rota->rowOn(firstRow, date)]; }
};

/// What a row asks of a crew on one date, by the clock.
struct Turn {
    CrewId crew;
    std::string duty;
    LocalTime begins;
    LocalTime ends;
};

class RotaLayer {
public:
    RotaLayer(Roster& roster, const std::vector<rota::Rota>& rotas, const rota::Week& week)
        : roster_(roster), week_(week), zone_(roster.network.zoneOf(week.depot())) {
        for (const rota::Rota& rota : rotas) {
            for (int row = 0; row < rota.size() && rota.depot == week.depot(); ++row) {
                const auto holder = std::ranges::find_if(roster.crews, [&](const Crew& crew) {
                    return crew.depot == rota.depot && isHolder(crew, rota.rows[row].crew);
                });
                seats_.push_back({&rota, row,
                                  holder == roster.crews.end()
                                      ? noCrew
                                      : static_cast<CrewId>(holder - roster.crews.begin())});
            }
        }
    }

    void lay(Date date, std::vector<RosteredRoundTrip*> duties) {
        std::vector<Turn> turns = turnsOn(date);
        // A duty that has only been retimed is still its row's.
        constexpr Minutes nearEnough = std::chrono::hours(2);
        std::erase_if(duties, [&](RosteredRoundTrip* duty) {
            const auto own = std::ranges::find(turns, duty->duty->name, &Turn::duty);
            if (own == turns.end() || distance(*own, *duty) > nearEnough) {
                return false;
            }
            duty->crew = own->crew;
            turns.erase(own);
            return true;
        });
        std::erase_if(turns, [&](const Turn& turn) {
            return turn.crew == noCrew || roster_.crews[turn.crew].isAbsentOn(date);
        });
        if (!turns.empty() && !duties.empty()) {
            giveAtNearestTimes(turns, duties);
        }
        markSpares(date);
    }

private:
    std::vector<Turn> turnsOn(Date date) const {
        std::vector<Turn> turns;
        for (const Seat& seat : seats_) {
            if (const DatedRoundTrip* duty = week_.dutyIn(seat.rowOn(date), weekdayOf(date))) {
                const Days later = date - duty->duty->date;
                turns.push_back({seat.crew, duty->duty->name, week_.zone().toLocal(duty->departs()) + later,
                                 week_.zone().toLocal(duty->arrives()) + later});
            }
        }
        return turns;
    }

    Minutes distance(const Turn& turn, const DatedRoundTrip& duty) const {
        return std::chrono::abs(zone_.toLocal(duty.departs()) - turn.begins) +
               std::chrono::abs(zone_.toLocal(duty.arrives()) - turn.ends);
    }

    void giveAtNearestTimes(const std::vector<Turn>& turns, const std::vector<RosteredRoundTrip*>& duties) {
        constexpr assignment::Cost barred = 1'000'000;
        assignment::CostMatrix costs(static_cast<int>(duties.size()), static_cast<int>(turns.size()));
        for (int row = 0; row < costs.rows(); ++row) {
            for (int column = 0; column < costs.columns(); ++column) {
                const bool suits = labour::allows(roster_.crews[turns[column].crew].terms, *duties[row],
                                                  roster_.rules, zone_);
                costs(row, column) =
                    suits ? static_cast<assignment::Cost>(distance(turns[column], *duties[row]).count())
                          : barred;
            }
        }
        const assignment::Matching takers =
            assignment::solve(costs, {assignment::Objective::Sum}).assignment.value().matching;
        for (int row = 0; row < costs.rows(); ++row) {
            if (takers.columnOf(row) != assignment::unmatched && costs(row, takers.columnOf(row)) < barred) {
                duties[row]->crew = turns[takers.columnOf(row)].crew;
            }
        }
    }

    /// A crew without a row is spare from Monday to Friday.
    void markSpares(Date date) {
        constexpr int saturday = 5;
        std::map<CrewId, bool> isSpareByRow;
        for (const Seat& seat : seats_) {
            isSpareByRow[seat.crew] = seat.rowOn(date).cells[weekdayOf(date)].isSpare;
        }
        for (const CrewId id : roster_.crews.ids()) {
            const Crew& crew = roster_.crews[id];
            if (crew.depot == week_.depot() && crew.terms.worksOn.has(weekdayOf(date)) &&
                (isSpareByRow.contains(id) ? isSpareByRow[id] : weekdayOf(date) < saturday)) {
                roster_.spares[id].add(date);
            }
        }
    }

    Roster& roster_;
    const rota::Week& week_;
    const Zone& zone_;
    std::vector<Seat> seats_;
};

/// With the absences that the last roster to have it knows of.
Crew numberedCrew(const rota::Holder& holder, DepotId depot, const Timeline& rosters) {
    Crew crew{holder.name, depot, {}, false};
    for (const Roster& stored : rosters) {
        if (const CrewId known = stored.find(crew); known != noCrew) {
            crew.absences = stored.crews[known].absences;
        }
    }
    return crew;
}

} // namespace

void layRotas(Roster& roster, const CurrentRotas& current, Date from) {
    for (auto& [crew, dates] : roster.spares) {
        dates.remove(DateRange{from, roster.end()});
    }
    std::map<std::pair<DepotId, Date>, std::vector<RosteredRoundTrip*>> byDay;
    std::map<RosteredRoundTrip*, CrewId> kept;
    for (RosteredRoundTrip& each : roster.roundTrips) {
        if (each.isWholeDuty() && each.duty->date >= from) {
            byDay[{each.depot, each.duty->date}].push_back(&each);
            const CrewId had = std::exchange(each.crew, noCrew);
            if (each.isLocked || each.isByHand) {
                kept[&each] = had;
            }
        }
    }
    for (const auto& [depot, week] : current.weeks) {
        RotaLayer layer(roster, current.rotas, week);
        for (Date date = from; date < roster.end(); ++date) {
            layer.lay(date, byDay[{depot, date}]);
        }
    }
    for (const auto& [duty, crew] : kept) {
        duty->crew = crew;
    }
}

Roster rosterByRota(const Operation& operation, const CurrentRotas& current, DateRange dates,
                    const Watch& watch) {
    Order order = orderFor(operation, dates, watch);
    for (const rota::Rota& rota : current.rotas) {
        for (int row = 0; row < rota.size() && !hasList(operation.crews, rota.depot); ++row) {
            order.crews.push_back(numberedCrew(rota.rows[row].crew, rota.depot, operation.rosters));
        }
    }
    Roster laid = rosterToFill(order);
    layRotas(laid, current, dates.first);
    order.reach = Order::Reach::FreeCrews;
    return restaff(laid, laid, order, watch);
}

} // namespace homeward
