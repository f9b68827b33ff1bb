#include "measure.h"
#include "planning/rota_month.h"
#include "project/new_roster.h"
#include "project/planning.h"
#include "rota/checker.h"
#include "rota/figures.h"
#include "support/towns.h"
#include "support/weeks.h"

namespace homeward::test {
namespace {

void rotaOfRows(benchmark::State& state) {
    const rota::Week week = townWeek(static_cast<int>(state.range(0)));
    rota::Rota made;
    for ([[maybe_unused]] auto round : state) {
        made = rotaOf(week);
    }
    require(week.leftBy({&made, 1}).empty() && rota::check(made, week).empty(), "the rota is not lawful");
    state.counters["rows"] = made.size();
    state.counters["bound"] = rota::leastRows(week, made.kind);
}
BENCHMARK(rotaOfRows)->ArgName("about")->Arg(70)->Arg(400)->UseRealTime()->Iterations(1);

/// The duties and the rota are there, as for every month but the first.
void monthFromRota(benchmark::State& state) {
    Project project = largeTown(static_cast<int>(state.range(0)));
    project.basis = roster::Basis::Rota;
    const DateRange dates{monday, monday + Days(31)};
    updateRotas(project, dates);
    state.counters["rows"] = project.rotas.at(0).size();
    for ([[maybe_unused]] auto round : state) {
        require(newRoster(project, dates, roster::Way::Shortest).uncovered() == 0,
                "the month is not covered");
    }
}
BENCHMARK(monthFromRota)->ArgName("trips")->Arg(450)->Arg(2700)->UseRealTime()->Iterations(1);

} // namespace

} // namespace homeward::test
