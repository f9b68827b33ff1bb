#pragma once

#include "planning/operation.h"
#include "rota/week.h"

namespace homeward {

// A company's rotas, kept in step with its duties and its crews. This is work for a worker thread, and throws
// Cancelled.

/// For each depot that has duties.
using UsualWeeks = std::map<DepotId, rota::Week>;

/// The usual weeks for rotas that begin in the week of a date.
UsualWeeks usualWeeksFrom(const Operation& operation, Date date, const Watch& watch = {});

/// The operation's rotas, with those of the week's depot made again around their locked rows. With `only`,
/// the index of one that has its own duties, just that one is.
std::vector<rota::Rota> rotasMadeAgain(const Operation& operation, const rota::Week& week, rota::Kind kind,
                                       Date from, std::optional<int> only = {}, const Watch& watch = {});

/// The same with the fewest changes that give each duty a cell and keep the rules.
std::vector<rota::Rota> rotasMended(const Operation& operation, const rota::Week& week,
                                    const Watch& watch = {});

struct CurrentRotas {
    std::vector<rota::Rota> rotas;
    UsualWeeks weeks;
};

/// For some dates. A depot with none gets one of `kind`. Others are mended if their duties have changed, as
/// at a new season, and rows that leavers have freed go to other crews.
CurrentRotas rotasFor(Operation operation, DateRange dates, rota::Kind kind, const Watch& watch = {});

} // namespace homeward
