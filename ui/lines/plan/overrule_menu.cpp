#include "ui/lines/plan/overrule_menu.h"

#include "report/plan_tables.h"
#include "report/plan_words.h"
#include "ui/common/widgets.h"
#include "ui/lines/plan/partners_dialog.h"

#include <QMenu>

namespace homeward::ui {
namespace {

class MenuFiller {
public:
    MenuFiller(QMenu& menu, Desk& desk)
        : menu_(menu), desk_(desk), solution_(*desk.planner.solution()), words_(solution_) {}

    void addForPair(Pair pair, std::optional<Terminal> depot) {
        const RoundTrip trip = roundTripAt(pair, depot);
        const NamedRoundTrip named = nameRoundTrip(trip, solution_.departures());
        const Terminal driven = trip.passenger ? other(*trip.passenger) : trip.depot;
        const QString back = " + " + words_.tripName(other(trip.depot), pair[other(trip.depot)]);
        const QString trips = words_.tripName(trip.depot, pair[trip.depot]) + back;
        const QString names =
            solution_.departures().isWeekly() ? words_.departure(trip.depot, pair[trip.depot]) + back : trips;
        if (solution_.betas.isPinned(trip)) {
            add(menu_, Text::tr("Unpin %1").arg(names), Text::tr("unpin %1").arg(names),
                [=](Overrules& all) { all.unpin(driven, named.trips[driven]); });
        } else {
            add(menu_, Text::tr("Pin %1").arg(names), Text::tr("pin %1").arg(names),
                [=](Overrules& all) { all.pin(named); });
        }
        if (solution_.betas.isBanned(pair)) {
            add(menu_, Text::tr("Lift the ban on %1").arg(names), Text::tr("lift the ban on %1").arg(names),
                [=](Overrules& all) {
                    std::erase_if(all.bans, [&](const Ban& ban) { return overlap(ban.trips, named.trips); });
                });
        } else {
            add(menu_, Text::tr("Ban %1").arg(names), Text::tr("ban %1").arg(names),
                [=](Overrules& all) { all.ban({named.trips}); });
        }
        if (solution_.departures().isWeekly()) {
            NamedRoundTrip always = named;
            always.trips.a.day = always.trips.b.day = std::nullopt;
            add(menu_, Text::tr("Pin %1 on all their days").arg(trips), Text::tr("pin %1").arg(trips),
                [=](Overrules& all) { all.pin(always); });
            add(menu_, Text::tr("Ban %1 on all their days").arg(trips), Text::tr("ban %1").arg(trips),
                [=](Overrules& all) { all.ban({always.trips}); });
        }
    }

    void addForDeparture(Terminal from, int departure, TripDay trip, QWidget* parent) {
        const QString name = words_.tripName(from, departure);
        const QString step = Text::tr("fix the depot of trip %1").arg(name);
        QMenu* depots = menu_.addMenu(plainMenuText(
            Text::tr("Depot of trip %1").arg(trip.day ? words_.departure(from, departure) : name)));
        const auto tick = [&](QAction* action, std::optional<Terminal> depot) {
            action->setCheckable(true);
            action->setChecked(solution_.betas.pinnedDepot(from, departure) == depot);
        };
        tick(add(*depots, Text::tr("Either"), step,
                 [=](Overrules& all) {
                     std::erase_if(all.depotPins,
                                   [&](const DepotPin& pin) { return overlap(pin.trip, trip); });
                 }),
             std::nullopt);
        for (const Terminal depot : terminals) {
            tick(add(*depots, words_.depot(depot), step,
                     [=](Overrules& all) {
                         all.pinDepot({from, trip, depot});
                     }),
                 depot);
        }
        menu_.addAction(plainMenuText(Text::tr("Other partners for trip %1…").arg(name)), parent,
                        [=, &desk = desk_] { choosePartner(parent, desk, from, departure); });
    }

private:
    /// The plan's own if it has one here, which may be a ride.
    RoundTrip roundTripAt(Pair pair, std::optional<Terminal> depot) const {
        for (const int index : desk_.selection.roundTrips(solution_)) {
            if (const RoundTrip& trip = solution_.plan->roundTrips[index];
                trip.pair == pair && depot.value_or(trip.depot) == trip.depot) {
                return trip;
            }
        }
        return matrixCell(solution_.betas, depot, pair);
    }

    QAction* add(QMenu& menu, const QString& text, const QString& step,
                 const std::function<void(Overrules&)>& change) {
        return menu.addAction(plainMenuText(text), &desk_.document, [=, &document = desk_.document] {
            document.edit(step, [&](Project& project) { change(project.line(project.shown).overrules); });
        });
    }

    QMenu& menu_;
    Desk& desk_;
    const Solution& solution_;
    PlanWords words_;
};

} // namespace

void fillOverruleMenu(QMenu& menu, Desk& desk, QWidget* parent, std::optional<Terminal> depot) {
    if (!desk.planner.isReady()) {
        return;
    }
    const Solution& solution = *desk.planner.solution();
    const Selection& selection = desk.selection;
    MenuFiller filler(menu, desk);
    if (const auto pair = selection.pair(solution)) {
        filler.addForPair(*pair, depot);
    }
    if (const auto departure = selection.departure(solution)) {
        filler.addForDeparture(selection.lead(), *departure, *selection.trip(selection.lead()), parent);
    }
}

void showOverruleMenu(Desk& desk, QWidget* parent, QPoint globalPosition, std::optional<Terminal> depot) {
    QMenu menu(parent);
    fillOverruleMenu(menu, desk, parent, depot);
    if (!menu.isEmpty()) {
        menu.exec(globalPosition);
    }
}

} // namespace homeward::ui
