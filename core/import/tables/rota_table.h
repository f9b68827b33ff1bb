#pragma once

#include "formats/table.h"
#include "import/tables/mapper.h"
#include "planning/rota_plans.h"

namespace homeward {

/// A duty's number, which its times may follow, or "spare", or a day off. Nothing if it is none of these.
std::optional<rota::Cell> readRotaCell(const QString& text, int day, const rota::Week& week);
QString unknownDutyText(const QString& text, int day);

struct RotaTables {
    std::vector<rota::Rota> rotas; ///< Each is of the depot whose duties it has.
    Problems remarks;
};

TableKind rotaTable();

/// Reads each visible sheet that has a column for each weekday, or just seven columns, as a rota. Throws
/// Refusal at each duty that is unknown, of another depot, or there twice.
RotaTables readRotaTables(const Workbook& book, const UsualWeeks& weeks, rota::Kind kind, Date from,
                          const Answers& answers = {});

} // namespace homeward
