#pragma once

#include "project/project.h"
#include "rota/week.h"

namespace homeward {

// Changes by hand to a project's rotas, which are known by their indices.

struct RotaCell {
    int row = 0;
    int day = 0;
};

/// If another cell of the depot has that duty, it gets what this one had. False, with nothing changed, if
/// either row is locked.
bool setRotaCell(Project& project, int index, RotaCell where, const rota::Cell& cell);
/// Within one weekday.
bool swapRotaCells(Project& project, int index, RotaCell where, int otherRow);

// These keep each crew on the row that it has in the week of `date`.

void insertRotaRow(Project& project, int index, int row, Date date);
/// The last row of a rota takes the rota with it.
void removeRotaRows(Project& project, int index, const std::set<int>& rows, Date date);
/// They become a rota with its own duties and crews.
void splitOffRotaRows(Project& project, int index, const std::set<int>& rows, const std::string& name,
                      Date date);
/// The row that the crew had gets this one's crew.
void seatOnRow(Project& project, int index, int row, const rota::Holder& crew, Date date);
void setRotaKind(Project& project, int index, rota::Kind kind, Date date);

/// In place of all that their depots have.
void takeRotas(Project& project, std::vector<rota::Rota> rotas, const std::map<DepotId, rota::Week>& weeks);

} // namespace homeward
