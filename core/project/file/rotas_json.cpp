#include "project/file/rotas_json.h"

#include "project/file/roster_json.h"
#include "text/dates.h"

namespace homeward {
namespace {

QJsonObject storedRowJson(const rota::Row& row) {
    QJsonArray spares;
    for (int day = 0; day < daysInWeek; ++day) {
        if (row.cells[day].isSpare) {
            spares << day;
        }
    }
    return {{"duties",
             jsonList(row.cells, [](const rota::Cell& cell) { return QString::fromStdString(cell.duty); })},
            {"spare_days", spares},
            {"locked", row.isLocked},
            {"crew", QString::fromStdString(row.crew.name)},
            {"number", QString::fromStdString(row.crew.number)}};
}

rota::Row readStoredRow(const JsonNode& node) {
    rota::Row row{{},
                  node["locked"].flag(),
                  {node["crew"].textOrEmpty().toStdString(), node["number"].textOrEmpty().toStdString()}};
    const std::vector<JsonNode> duties = node["duties"].items();
    if (duties.size() != row.cells.size()) {
        node["duties"].refuse();
    }
    std::ranges::transform(duties, row.cells.begin(),
                           [](const JsonNode& duty) { return rota::Cell{duty.text().toStdString()}; });
    for (const JsonNode& day : node["spare_days"].items()) {
        row.cells.at(day.integer(0, daysInWeek - 1)).isSpare = true;
    }
    return row;
}

} // namespace

QString rotaKindKey(rota::Kind kind) {
    return kind == rota::Kind::Fixed ? "fixed" : "rotating";
}

QJsonObject rotasJson(const Project& project) {
    if (project.basis == roster::Basis::RoundTrips && project.rotas.empty() &&
        project.rotaKind == rota::Kind::Rotating) {
        return {};
    }
    const auto rotaJson = [](const rota::Rota& rota) {
        return QJsonObject{{"name", QString::fromStdString(rota.name)},
                           {"depot", static_cast<int>(rota.depot)},
                           {"kind", rotaKindKey(rota.kind)},
                           {"from", isoText(rota.from)},
                           {"own_duties", rota.hasOwnDuties},
                           {"by_hand", rota.isByHand},
                           {"rows", jsonList(rota.rows, storedRowJson)}};
    };
    return {{"basis", basisKey(project.basis)},
            {"kind", rotaKindKey(project.rotaKind)},
            {"rotas", jsonList(project.rotas, rotaJson)}};
}

void readRotas(const JsonNode& node, Project& project) {
    if (node.isMissing()) {
        return;
    }
    project.basis = readBasis(node["basis"]);
    project.rotaKind = node["kind"].oneOf(rota::kinds, rotaKindKey);
    for (const JsonNode& each : node["rotas"].items()) {
        rota::Rota read{each["name"].textOrEmpty().toStdString(),
                        static_cast<DepotId>(each["depot"].integer(0, project.depots.size() - 1)),
                        each["kind"].oneOf(rota::kinds, rotaKindKey),
                        mondayOf(fromQDate(each["from"].date())),
                        {},
                        each["own_duties"].flag(),
                        each["by_hand"].flag()};
        std::ranges::transform(each["rows"].items(), std::back_inserter(read.rows), readStoredRow);
        if (read.rows.empty()) {
            each["rows"].refuse();
        }
        project.rotas.push_back(std::move(read));
    }
}

} // namespace homeward
