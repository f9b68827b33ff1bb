#pragma once

#include "roster/roster.h"
#include "rota/make_rotas.h"
#include "support/lines.h"
#include "support/rosters.h"

namespace homeward::test {

struct PlainDuty {
    int day = 0; ///< From Monday.
    Minutes departs{};
    Minutes length{};
};

/// The week of `monday` at depot A. Each day's duties are numbered from 1, and stand idle in the middle.
rota::Week weekOf(const std::vector<PlainDuty>& duties, const labour::RuleSet& rules);

/// Early, day and late duties under the EU's rules with two days off, for about so many rows.
rota::Week townWeek(int rows);

rota::Rota rotaOf(const rota::Week& week, rota::Kind kind = rota::Kind::Rotating, double effort = 1);

/// Rows such as "1 1 - 2 2 - -", where "-" is a day off.
rota::Rota rotaWith(const QStringList& rows, rota::Kind kind = rota::Kind::Rotating);

/// A crew for each row works it for so many weeks.
roster::Roster worked(const rota::Rota& rota, const rota::Week& week, int weeks);

} // namespace homeward::test
