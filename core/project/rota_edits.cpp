#include "project/rota_edits.h"

#include "planning/rota_crews.h"

namespace homeward {
namespace {

/// The rota must keep its first week, since that says which duties it is made of.
template <typename Change>
void changeInWeekOf(rota::Rota& rota, Date date, Change change) {
    const Date from = rota.from;
    rota = rota.since(date);
    change(rota);
    rota = rota.since(from);
}

void sortRotas(Project& project) {
    std::erase_if(project.rotas, [](const rota::Rota& each) { return each.rows.empty(); });
    std::ranges::stable_sort(project.rotas, {},
                             [](const rota::Rota& each) { return std::pair(each.depot, each.name); });
}

} // namespace

bool setRotaCell(Project& project, int index, RotaCell where, const rota::Cell& cell) {
    rota::Rota& own = project.rotas.at(index);
    rota::Row& row = own.rows.at(where.row);
    if (row.isLocked) {
        return false;
    }
    for (rota::Rota& rota : project.rotas) {
        for (rota::Row& other : rota.rows) {
            if (rota.depot != own.depot || cell.duty.empty() || other.cells.at(where.day).duty != cell.duty) {
                continue;
            }
            if (other.isLocked) {
                return false;
            }
            other.cells.at(where.day) = row.cells.at(where.day);
            rota.isByHand = true;
        }
    }
    row.cells.at(where.day) = cell;
    own.isByHand = true;
    return true;
}

bool swapRotaCells(Project& project, int index, RotaCell where, int otherRow) {
    rota::Rota& rota = project.rotas.at(index);
    if (rota.rows.at(where.row).isLocked || rota.rows.at(otherRow).isLocked) {
        return false;
    }
    std::swap(rota.rows[where.row].cells.at(where.day), rota.rows[otherRow].cells.at(where.day));
    rota.isByHand = true;
    return true;
}

void insertRotaRow(Project& project, int index, int row, Date date) {
    changeInWeekOf(project.rotas.at(index), date,
                   [&](rota::Rota& rota) { rota.rows.emplace(rota.rows.begin() + row); });
}

void removeRotaRows(Project& project, int index, const std::set<int>& rows, Date date) {
    changeInWeekOf(project.rotas.at(index), date, [&](rota::Rota& rota) {
        std::for_each(rows.rbegin(), rows.rend(), [&](int row) { rota.rows.erase(rota.rows.begin() + row); });
    });
    sortRotas(project);
}

void splitOffRotaRows(Project& project, int index, const std::set<int>& rows, const std::string& name,
                      Date date) {
    rota::Rota own = project.rotas.at(index);
    own.name = name;
    own.hasOwnDuties = true;
    changeInWeekOf(own, date, [&](rota::Rota& rota) {
        const std::vector<rota::Row> all = std::exchange(rota.rows, {});
        std::ranges::transform(rows, std::back_inserter(rota.rows), [&](int row) { return all.at(row); });
    });
    project.rotas.push_back(std::move(own));
    removeRotaRows(project, index, rows, date);
}

void seatOnRow(Project& project, int index, int row, const rota::Holder& crew, Date date) {
    const rota::Holder before = project.rotas.at(index).since(date).rows.at(row).crew;
    for (rota::Rota& rota : project.rotas) {
        for (rota::Row& each : rota.rows) {
            each.crew = !crew.name.empty() && each.crew == crew ? before : each.crew;
        }
    }
    changeInWeekOf(project.rotas[index], date, [&](rota::Rota& rota) { rota.rows[row].crew = crew; });
}

void setRotaKind(Project& project, int index, rota::Kind kind, Date date) {
    changeInWeekOf(project.rotas.at(index), date, [&](rota::Rota& rota) { rota.kind = kind; });
    project.rotaKind = project.rotas[index].name.empty() ? kind : project.rotaKind;
}

void takeRotas(Project& project, std::vector<rota::Rota> rotas, const std::map<DepotId, rota::Week>& weeks) {
    const Date from = project.rotas.empty() ? rotas.at(0).from : project.rotas.front().from;
    std::erase_if(project.rotas, [&](const rota::Rota& old) {
        return std::ranges::count(rotas, old.depot, &rota::Rota::depot) > 0;
    });
    for (const auto& [depot, week] : weeks) {
        seatCrews(rotas, week, project.crews, DateRange::weekOf(rotas.at(0).from));
    }
    std::ranges::transform(rotas, std::back_inserter(project.rotas),
                           [&](const rota::Rota& each) { return each.since(from); });
    sortRotas(project);
}

} // namespace homeward
