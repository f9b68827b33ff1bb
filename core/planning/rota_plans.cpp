#include "planning/rota_plans.h"

#include "planning/rota_crews.h"
#include "rota/checker.h"

namespace homeward {
namespace {

using rota::Rota;

DateRange firstWeeksOf(Date from) {
    return {from, from + Days(4 * daysInWeek)};
}

/// Takes them out of `all`.
template <typename Holds>
std::vector<Rota> takeRotas(std::vector<Rota>& all, Holds holds) {
    const auto taken = std::ranges::stable_partition(all, std::not_fn(holds));
    std::vector<Rota> some(taken.begin(), taken.end());
    all.erase(taken.begin(), taken.end());
    return some;
}

std::vector<Rota> joinedAndSeated(std::vector<Rota> others, const std::vector<Rota>& made,
                                  const Operation& operation, const rota::Week& week) {
    std::ranges::copy_if(made, std::back_inserter(others),
                         [](const Rota& each) { return !each.rows.empty(); });
    std::ranges::stable_sort(others, {}, [](const Rota& each) { return std::pair(each.depot, each.name); });
    seatCrews(others, week, operation.crews, firstWeeksOf(made.front().from));
    return others;
}

bool needsMending(const std::vector<Rota>& rotas, const rota::Week& week) {
    const auto isStale = [&](const Rota& each) {
        return rota::hasUnknownDuty(each, week) || (!each.isByHand && !rota::check(each, week).empty());
    };
    return !week.leftBy(rotas).empty() || std::ranges::any_of(rotas, [&](const Rota& each) {
        return each.depot == week.depot() && isStale(each);
    });
}

/// Rows are free while crews whose terms they do not suit have none.
bool suitsOtherCrews(const Operation& operation, DepotId depot, DateRange dates) {
    const auto hasFreeRow = [&](const Rota& each) {
        return each.depot == depot && !each.isByHand && !each.hasOwnDuties &&
               std::ranges::any_of(each.rows, [](const rota::Row& row) { return row.crew.name.empty(); });
    };
    return std::ranges::any_of(operation.rotas, hasFreeRow) &&
           !crewsWithoutRow(operation.crews, depot, dates, operation.rotas).empty();
}

} // namespace

UsualWeeks usualWeeksFrom(const Operation& operation, Date date, const Watch& watch) {
    const Date monday = operation.duties->usualWeekFrom(date);
    const Pairing duties = operation.duties->dutiesOn(DateRange::weekOf(monday), {}, watch);
    UsualWeeks weeks;
    for (const DepotId depot : operation.company.network.openDepots()) {
        if (rota::Week week(monday, operation.company.rules, operation.company.network, depot,
                            duties.roundTrips);
            week.count() > 0) {
            weeks.emplace(depot, std::move(week));
        }
    }
    return weeks;
}

std::vector<Rota> rotasMadeAgain(const Operation& operation, const rota::Week& week, rota::Kind kind,
                                 Date from, std::optional<int> only, const Watch& watch) {
    std::vector<Rota> others = operation.rotas;
    std::vector<rota::Draft> drafts;
    if (only) {
        drafts = {draftOf(others[*only].since(from), operation.crews)};
        others.erase(others.begin() + *only);
    } else {
        const std::vector<Rota> old = takeRotas(
            others, [&](const Rota& each) { return each.depot == week.depot() && !each.hasOwnDuties; });
        const auto main = std::ranges::find(old, std::string(), &Rota::name);
        drafts = draftsForCrews(
            week, crewsWithoutRow(operation.crews, week.depot(), firstWeeksOf(from), others),
            main == old.end() ? Rota{{}, week.depot(), kind, mondayOf(from)} : main->since(from), old);
        // Those on the main one may have terms that it no longer suits.
        for (rota::Row& row : drafts.front().rota.rows) {
            row.crew = row.isLocked ? row.crew : rota::Holder();
        }
    }
    for (rota::Draft& draft : drafts) {
        draft.rota.kind = &draft == &drafts.front() || draft.rota.size() > 1 ? kind : draft.rota.kind;
        draft.rota.isByHand = std::ranges::any_of(draft.rota.rows, &rota::Row::isLocked);
    }
    return joinedAndSeated(others, rota::makeRotas(week.only(week.leftBy(others)), drafts, 1, watch),
                           operation, week);
}

std::vector<Rota> rotasMended(const Operation& operation, const rota::Week& week, const Watch& watch) {
    std::vector<Rota> others = operation.rotas;
    std::vector<rota::Draft> drafts;
    for (const Rota& each : takeRotas(others, [&](const Rota& own) { return own.depot == week.depot(); })) {
        drafts.push_back(draftOf(each, operation.crews));
    }
    return joinedAndSeated(others, rota::mendRotas(week, drafts, watch), operation, week);
}

CurrentRotas rotasFor(Operation operation, DateRange dates, rota::Kind kind, const Watch& watch) {
    std::vector<Rota>& rotas = operation.rotas;
    Date from = rotas.empty() ? mondayOf(dates.first) : rotas.front().from;
    if (!operation.duties->isMostlyLike(dates, operation.duties->usualWeekFrom(from))) {
        from = mondayOf(dates.first);
    }
    UsualWeeks weeks = usualWeeksFrom(operation, from, watch);
    // A rota stays through a time in which nothing runs.
    std::erase_if(rotas, [&](const Rota& each) { return !weeks.empty() && !weeks.contains(each.depot); });
    for (const auto& [depot, week] : weeks) {
        const bool isNew = std::ranges::count(rotas, depot, &Rota::depot) == 0;
        // Rows are added as the crews stand on the first date, so that none of them jumps.
        const auto tellFrom = [&](Date date) {
            std::ranges::for_each(rotas, [&](Rota& each) { each = each.since(date); });
        };
        tellFrom(dates.first);
        seatCrews(rotas, week, operation.crews, dates);
        if (isNew || suitsOtherCrews(operation, depot, dates)) {
            rotas = rotasMadeAgain(operation, week, kind, dates.first, {}, watch);
        } else if (needsMending(rotas, week)) {
            rotas = rotasMended(operation, week, watch);
        }
        tellFrom(from);
    }
    return {std::move(rotas), std::move(weeks)};
}

} // namespace homeward
