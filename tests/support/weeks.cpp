#include "support/weeks.h"

#include "support/lines.h"

namespace homeward::test {

using namespace std::chrono_literals;

rota::Week weekOf(const std::vector<PlainDuty>& duties, const labour::RuleSet& rules) {
    std::vector<DatedRoundTrip> dated;
    std::array<int, daysInWeek> counts{};
    for (const auto& [day, departs, length] : duties) {
        const Minutes each = std::min<Minutes>(length * 2 / 5, 4h);
        dated.push_back(roundTripAt(Days(day) + departs, each, length - 2 * each, each));
        dated.back().duty = DutyLabel{std::to_string(++counts.at(day)), monday + Days(day), length};
    }
    return {monday, rules, networkOfLine({}), depotAt(Terminal::A), dated};
}

rota::Week townWeek(int rows) {
    Dice dice(static_cast<unsigned>(rows));
    std::vector<PlainDuty> duties;
    for (int day = 0; day < daysInWeek; ++day) {
        const int percent = day < 5 ? 82 : 54 - 18 * (day - 5);
        for (int duty = 0; duty < rows * percent / 100; ++duty) {
            duties.push_back({day, 5h + 270min * (duty % 3) + Minutes(dice.between(0, 100)),
                              Minutes(dice.between(390, 530))});
        }
    }
    return weekOf(duties, rulesWith("eu days_off=2 weekends_off=1"));
}

rota::Rota rotaOf(const rota::Week& week, rota::Kind kind, double effort) {
    return rota::makeRotas(week, {{rotaWith({}, kind)}}, effort).front();
}

rota::Rota rotaWith(const QStringList& rows, rota::Kind kind) {
    rota::Rota rota{{}, depotAt(Terminal::A), kind, monday};
    for (const QString& text : rows) {
        rota::Row& row = rota.rows.emplace_back();
        for (int day = 0; const QString& cell : text.split(' ')) {
            row.cells.at(day++).duty = cell == "-" ? std::string() : cell.toStdString();
        }
    }
    return rota;
}

roster::Roster worked(const rota::Rota& rota, const rota::Week& week, int weeks) {
    roster::Roster roster{monday, weeks * daysInWeek, week.rules(), networkOfLine({})};
    roster.basis = roster::Basis::Rota;
    for (int row = 0; row < rota.size(); ++row) {
        const roster::CrewId crew = roster.crews.add({std::to_string(row)});
        for (int day = 0; day < roster.days; ++day) {
            const int later = day / daysInWeek;
            if (const DatedRoundTrip* duty =
                    week.dutyIn(rota.rows[rota.rowAfter(row, later)], day % daysInWeek)) {
                roster.roundTrips.push_back({*duty, crew});
                roster.roundTrips.back().moveBy(Days(later * daysInWeek));
            }
        }
    }
    std::ranges::stable_sort(roster.roundTrips, {}, &DatedRoundTrip::departs);
    return roster;
}

} // namespace homeward::test
