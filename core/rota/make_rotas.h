#pragma once

#include "assignment/watch.h"
#include "labour/terms.h"
#include "rota/week.h"

namespace homeward::rota {

// This is work for a worker thread, and throws Cancelled. The same input always gives the same rotas.

/// A rota to fill, with what its crews have agreed to.
struct Draft {
    Rota rota;
    std::vector<labour::Terms> terms = {}; ///< Every row keeps them all.
    Limit contract = {};                   ///< Its rows aim at so many hours, and work no more.
};

/// Puts the week's duties into the drafts, whose locked rows stay. The first gets the fewest rows that are
/// found to do, and the others keep their number. A duty that no row can lawfully have is left out.
///
/// With those rows it seeks few days off that stand alone, even weeks, and starts that move little.
std::vector<Rota> makeRotas(const Week& week, const std::vector<Draft>& drafts, double effort = 1,
                            const Watch& watch = {});

/// The same with as few changed cells as it finds, after the duties or the rules have changed. Rows are added
/// only if they must be, and none is taken away.
std::vector<Rota> mendRotas(const Week& week, const std::vector<Draft>& drafts, const Watch& watch = {});

} // namespace homeward::rota
