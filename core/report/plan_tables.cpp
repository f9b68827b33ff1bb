#include "report/plan_tables.h"

#include "report/plan_words.h"
#include "text/time_words.h"
#include "text/translate.h"

namespace homeward {

QStringList roundTripHeader() {
    return {Text::tr("Round trip"), Text::tr("Depot"),   Text::tr("Trip out"),  Text::tr("Departs"),
            Text::tr("Arrives"),    Text::tr("Layover"), Text::tr("Trip back"), Text::tr("Departs"),
            Text::tr("Arrives"),    Text::tr("Away"),    Text::tr("Notes")};
}

QStringList roundTripCells(const Solution& solution, int roundTrip, LengthFormat length) {
    const PlanWords words(solution);
    const RoundTrip& trip = solution.plan->roundTrips[roundTrip];
    const Legs legs = legsOf(trip, solution.departures());
    const auto cellsOf = [&](const Leg& leg) {
        return QStringList{words.tripName(leg.from, leg.departure),
                           words.clock(leg.departs, leg.from, legs.out),
                           words.clock(leg.arrives, other(leg.from), legs.out)};
    };
    return QStringList{PlanWords::label(roundTrip), words.terminal(trip.depot)}
           << cellsOf(legs.out) << length(trip.layover) << cellsOf(legs.back) << length(trip.away)
           << words.notes(trip);
}

RoundTrip matrixCell(const Betas& betas, WhichMatrix which, Pair pair) {
    return which ? betas.from(*which, pair) : betas.best(pair);
}

QString matrixTitle(const Solution& solution, WhichMatrix which) {
    if (!which) {
        return Text::tr("β⁰: the better depot");
    }
    return Text::tr("%1: crews from %2")
        .arg(which == Terminal::A ? "βᴬ" : "βᴮ", PlanWords(solution).terminal(*which));
}

QStringList matrixRow(const Solution& solution, WhichMatrix which, int row) {
    const PlanWords words(solution);
    QStringList cells{row < 0 ? QString() : words.departure(Terminal::A, row)};
    for (int column = 0; column < solution.departures().count(Terminal::B); ++column) {
        if (row < 0) {
            cells << words.departure(Terminal::B, column);
        } else {
            const RoundTrip trip = matrixCell(solution.betas, which, {row, column});
            cells << (trip.isAllowed() ? hoursText(trip.away) : "∞");
        }
    }
    return cells;
}

void writeRoundTripsCsv(const Solution& solution, QIODevice& device, CsvStyle style) {
    CsvWriter csv(device, style);
    csv.row(roundTripHeader());
    for (int index = 0; solution.plan && index < std::ssize(solution.plan->roundTrips); ++index) {
        csv.row(roundTripCells(solution, index, hoursText));
    }
}

void writeMatricesCsv(const Solution& solution, QIODevice& device, CsvStyle style, const Watch& watch) {
    CsvWriter csv(device, style);
    const int rows = solution.departures().count(Terminal::A);
    int done = 0;
    for (const WhichMatrix which : allMatrices) {
        if (which != allMatrices.front()) {
            csv.row({});
        }
        for (int row = -1; row < rows; ++row) {
            watch.report(done++, std::ssize(allMatrices) * (rows + 1));
            QStringList cells = matrixRow(solution, which, row);
            cells[0] = row < 0 ? matrixTitle(solution, which) : cells[0];
            csv.row(cells);
        }
    }
}

} // namespace homeward
